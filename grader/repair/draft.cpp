#include "grader/repair/draft.hpp"

#include "core/support/ranges.hpp"

namespace nerode {

Draft::Draft(const Nfa& nfa, Mask spare)
    : original_(nfa, nfa.size() + 1),
      nfa_(original_),
      new_state_(nfa.size()),
      unused_(spare | bit(new_state_)),
      frozen_(nfa_.cell_count()) {}

Mask Draft::covered_targets(StateId from, SymbolId column) const {
  Mask covered = 0;
  for (const Slip& slip : slips_) {
    if (slip.from != from) continue;
    covered |= bit(slip.to);
    if (slip.other != no_state) {
      covered |= bit(slip.other);
    } else {
      const Mask cell = original_.cell(from, column);
      covered |= (cell & bit(slip.to)) != 0 ? nfa_.states() : cell;
    }
  }
  return covered;
}

void Draft::freeze(const Transition& transition) {
  frozen_[nfa_.cell_index(transition.from, transition.symbol)] |= bit(transition.to);
  log_.push_back({Entry::Kind::frozen, transition, 0});
}

void Draft::record_flip(const Transition& transition, SlipId slip) {
  nfa_.flip(transition);
  if ((unused_ & bit(transition.to)) != 0) ++spares_used_;
  unused_ &= ~bit(transition.to);
  frozen_[nfa_.cell_index(transition.from, transition.symbol)] |= bit(transition.to);
  log_.push_back({Entry::Kind::flipped, transition, slip});
}

/// Moves one symbol from the slip's old arrow to its new one, as far as that is not done.
bool Draft::redirect(SlipId slip, SymbolId column) {
  const auto [from, to, other, leaves_to] = slips_[slip];
  const Transition old{from, column, leaves_to ? to : other};
  const Transition fresh{from, column, leaves_to ? other : to};
  if (!original_.has(old)) return false;
  for (const Transition& transition : {old, fresh}) {
    if (nfa_.has(transition) == (transition == fresh)) continue;
    if ((free_targets(from, column) & bit(transition.to)) == 0) return false;
    record_flip(transition, slip);
  }
  return true;
}

bool Draft::flip(const Transition& transition, SlipId id) {
  const auto [from, column, to] = transition;
  if (id == slips_.size()) {
    if (any_of(slips_, [&](const Slip& slip) {
          return slip.from == transition.from && slip.to == transition.to && slip.other == no_state;
        })) {
      return false;  // That slip covers it.
    }
    slips_.push_back({from, to});
  }
  Slip& slip = slips_[id];
  if (slip.from != from) return false;
  const bool adds = !nfa_.has(transition);
  if (slip.other != no_state)
    return to == (adds == slip.leaves_to ? slip.other : slip.to) && redirect(id, column);
  if (slip.to == to) {
    record_flip(transition, id);
    return true;
  }

  if (to == nfa_.exit() || slip.to == nfa_.exit()) return false;
  slip.other = to;
  slip.leaves_to = adds;
  log_.push_back({Entry::Kind::redirected, transition, id});
  for (SymbolId each = 0; each <= nfa_.epsilon_column(); ++each) {
    const Transition first{from, each, slip.to};
    if (nfa_.has(first) == original_.has(first)) continue;
    if (nfa_.has(first) == adds || !redirect(id, each)) return false;
  }
  return redirect(id, column);
}

void Draft::undo(const Checkpoint& checkpoint) {
  for (; log_.size() > checkpoint.log; log_.pop_back()) {
    const auto& [kind, transition, slip] = log_.back();
    if (kind == Entry::Kind::redirected) {
      slips_[slip].other = no_state;
      continue;
    }
    frozen_[nfa_.cell_index(transition.from, transition.symbol)] &= ~bit(transition.to);
    if (kind == Entry::Kind::flipped) nfa_.flip(transition);
  }
  slips_.resize(checkpoint.slips);
  spares_used_ = checkpoint.spares_used;
  unused_ = checkpoint.unused;
}

Edit Draft::describe(const Transition& transition) const {
  using Op = Edit::Op;
  const auto [from, column, to] = transition;
  const bool added = nfa_.has(transition);
  if (from == nfa_.entry()) return {added ? Op::add_start : Op::remove_start, to};
  if (to == nfa_.exit()) return {.op = Op::set_accepting, .state = from, .accepting = added};
  const SymbolId symbol = column == nfa_.epsilon_column() ? epsilon : column;
  return added ? Edit{Op::add_transition, from, symbol, to}
               : Edit{Op::remove_transition, from, symbol, no_state, to};
}

std::vector<Edit> Draft::edits() const {
  using Op = Edit::Op;
  std::vector<Edit> edits;
  std::uint32_t step = 0;
  if ((unused_ & bit(new_state_)) == 0)
    edits.push_back({.op = Op::add_state, .state = new_state_, .step = step++});
  const bool has_one_start =
      std::has_single_bit(original_.cell(nfa_.entry(), nfa_.epsilon_column()));
  for (SlipId slip = 0; slip < slips_.size(); ++slip, ++step) {
    for (const Entry& entry : log_) {
      if (entry.kind != Entry::Kind::flipped || entry.slip != slip) continue;
      Edit edit = describe(entry.transition);
      edit.step = step;
      // A removal and an addition in one cell are said as one edit.
      Edit* const twin = find_if(edits, [&](const Edit& other) {
        const bool are_starts = edit.op == Op::add_start || edit.op == Op::remove_start;
        return other.step == step && other.symbol == edit.symbol && (!are_starts || has_one_start);
      });
      if (twin == nullptr) {
        edits.push_back(edit);
      } else if (entry.transition.from == nfa_.entry()) {
        *twin = {.op = Op::set_start,
                 .state = edit.op == Op::add_start ? edit.state : twin->state,
                 .step = step};
      } else {
        twin->op = Op::redirect_transition;
        twin->target = std::min(twin->target, edit.target);
        twin->old_target = std::min(twin->old_target, edit.old_target);
      }
    }
  }
  return edits;
}

}  // namespace nerode
