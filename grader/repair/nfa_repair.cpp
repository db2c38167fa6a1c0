// One or two edits for an NFA, guided by counterexamples. Any repair must change what happens on a
// word that is judged wrongly, so only edits that touch that word's runs are tried. Every such word
// is kept, and most candidates fail on one of them long before a full comparison is needed.

#include <algorithm>
#include <bit>

#include "core/automata/id_table.hpp"
#include "grader/repair/repair.hpp"

namespace nerode {
namespace {

using Op = Edit::Op;
using Mask = std::uint64_t;

constexpr Mask bit(StateId state) {
  return Mask{1} << state;
}

template <class Visit>
void for_each_state(Mask mask, Visit visit) {
  for (; mask != 0; mask &= mask - 1) visit(static_cast<StateId>(std::countr_zero(mask)));
}

/// An NFA of up to 64 states that can be edited in place. Column `width` holds the ε-moves.
struct SmallNfa {
  explicit SmallNfa(const Nfa& nfa)
      : size(nfa.size()), width(nfa.alphabet().size()), cells(std::size_t{size} * (width + 1)) {
    for (const auto& [from, symbol, to] : nfa.transitions())
      cell(from, std::min(symbol, width)) |= bit(to);
    for (const StateId state : nfa.starts()) starts |= bit(state);
    for (const StateId state : nfa.accepting_states()) accepting |= bit(state);
    note_epsilon_sources();
  }

  Mask& cell(StateId state, SymbolId column) { return cells[std::size_t{column} * size + state]; }
  [[nodiscard]] Mask cell(StateId state, SymbolId column) const {
    return cells[std::size_t{column} * size + state];
  }

  void note_epsilon_sources() {
    for (StateId state = 0; state < size; ++state)
      epsilon_sources |= cell(state, width) != 0 ? bit(state) : 0;
  }

  [[nodiscard]] Mask targets(Mask states, SymbolId column) const {
    Mask result = 0;
    for_each_state(states, [&](StateId state) { result |= cell(state, column); });
    return result;
  }

  [[nodiscard]] Mask sources(Mask states, SymbolId column) const {
    Mask result = 0;
    for (StateId state = 0; state < size; ++state)
      result |= (cell(state, column) & states) != 0 ? bit(state) : 0;
    return result;
  }

  [[nodiscard]] Mask closure(Mask states) const {
    for (Mask fresh = states; (fresh & epsilon_sources) != 0; states |= fresh) {
      fresh = targets(fresh & epsilon_sources, width) & ~states;
    }
    return states;
  }

  [[nodiscard]] Mask backward_closure(Mask states) const {
    for (Mask fresh = epsilon_sources != 0 ? states : 0; fresh != 0; states |= fresh) {
      fresh = sources(fresh, width) & ~states;
    }
    return states;
  }

  [[nodiscard]] Mask step(Mask states, SymbolId symbol) const {
    return closure(targets(states, symbol));
  }

  StateId size;
  SymbolId width;
  std::vector<Mask> cells;
  Mask starts = 0;
  Mask accepting = 0;
  Mask epsilon_sources = 0;  ///< At least the states that have ε-moves.
};

/// Flips bits of one cell, of the start states or of the accepting states; a second flip undoes it.
struct Change {
  enum class Place : std::uint8_t { cell, starts, accepting };
  Place place;
  Mask flips;
  StateId state = 0;
  SymbolId column = 0;
};

struct Example {
  Word word;
  bool in_language;
};

class NfaSearch {
 public:
  NfaSearch(const Nfa& student, const Dfa& minimal, bool must_be_deterministic)
      : nfa_(student), minimal_(minimal), must_be_deterministic_(must_be_deterministic) {}

  std::optional<Repair> run() {
    for (int edits = 1; edits <= 2; ++edits) {
      if (search(edits)) return Repair{{found_.rbegin(), found_.rend()}, true};
    }
    return std::nullopt;
  }

 private:
  static constexpr std::size_t max_pairs = 1 << 12;
  static constexpr std::int64_t max_steps = 20'000'000;

  bool search(int edits_left) {
    std::vector<Change> changes;
    if (must_be_deterministic_ && remove_a_choice(changes)) {
      if (edits_left == 0) return false;
    } else {
      const std::optional<std::size_t> failure = first_failure();
      if (!failure || edits_left == 0) return !failure;
      if (*failure == examples_.size()) return false;  // Too large to compare.
      propose(examples_[*failure], edits_left == 1, changes);
    }
    return std::any_of(changes.begin(), changes.end(), [&](const Change& change) {
      if (steps_ > max_steps) return false;
      flip(change);
      const bool repaired = search(edits_left - 1);
      flip(change);
      if (repaired) found_.push_back(describe(change));
      return repaired;
    });
  }

  void flip(const Change& change) {
    if (change.place == Change::Place::starts) nfa_.starts ^= change.flips;
    if (change.place == Change::Place::accepting) nfa_.accepting ^= change.flips;
    if (change.place != Change::Place::cell) return;
    const Mask cell = nfa_.cell(change.state, change.column) ^= change.flips;
    if (change.column != nfa_.width) return;
    nfa_.epsilon_sources =
        (nfa_.epsilon_sources & ~bit(change.state)) | (cell != 0 ? bit(change.state) : 0);
  }

  /// An example that the machine gets wrong; the latest to fail is tried first.
  std::optional<std::size_t> first_failure() {
    for (auto& example : examples_) {
      Mask states = nfa_.closure(nfa_.starts);
      for (const SymbolId symbol : example.word) states = nfa_.step(states, symbol);
      steps_ += static_cast<std::int64_t>(example.word.size()) + 1;
      if (((states & nfa_.accepting) != 0) == example.in_language) continue;
      std::swap(examples_.front(), example);
      return 0;
    }
    return compare_fully();
  }

  /// Adds the first word that is judged wrongly as the first example.
  std::optional<std::size_t> compare_fully() {
    struct Visit {
      Mask states;
      StateId wanted;
      std::uint32_t parent;
      SymbolId symbol;
    };
    std::vector<Visit> queue{{nfa_.closure(nfa_.starts), minimal_.start(), 0, epsilon}};
    detail::IdTable seen;
    for (std::uint32_t head = 0; head < queue.size(); ++head) {
      const Visit visit = queue[head];
      if (((visit.states & nfa_.accepting) != 0) != minimal_.is_accepting(visit.wanted)) {
        Example example{{}, minimal_.is_accepting(visit.wanted)};
        for (std::uint32_t at = head; at != 0; at = queue[at].parent)
          example.word.push_back(queue[at].symbol);
        std::reverse(example.word.begin(), example.word.end());
        examples_.insert(examples_.begin(), std::move(example));
        return 0;
      }
      if (queue.size() > max_pairs) return examples_.size();
      steps_ += 4 * std::int64_t{nfa_.width};
      seen.reserve(queue.size() + nfa_.width);
      for (SymbolId symbol = 0; symbol < nfa_.width; ++symbol) {
        const Visit next{nfa_.step(visit.states, symbol), minimal_.next(visit.wanted, symbol), head,
                         symbol};
        const auto fresh = static_cast<std::uint32_t>(queue.size());
        const auto is_same = [&](std::uint32_t id) {
          return queue[id].states == next.states && queue[id].wanted == next.wanted;
        };
        if (seen.intern(detail::high_half(detail::mix(next.states * 31 + next.wanted)), fresh,
                        is_same) == fresh)
          queue.push_back(next);
      }
    }
    return std::nullopt;
  }

  /// If the machine is not deterministic, proposes the ways to undo its first choice.
  bool remove_a_choice(std::vector<Change>& changes) const {
    const auto drop_each = [&](Mask mask, Change change) {
      for_each_state(mask, [&](StateId state) {
        change.flips = bit(state);
        changes.push_back(change);
      });
      return true;
    };
    if (std::popcount(nfa_.starts) > 1) return drop_each(nfa_.starts, {Change::Place::starts, 0});
    for (SymbolId column = 0; column <= nfa_.width; ++column) {
      for (StateId state = 0; state < nfa_.size; ++state) {
        const Mask cell = nfa_.cell(state, column);
        if (std::popcount(cell) > (column == nfa_.width ? 0 : 1))
          return drop_each(cell, {Change::Place::cell, 0, state, column});
      }
    }
    return false;
  }

  /// The changes that could put `example` right. A last change must do it alone.
  void propose(const Example& example, bool last, std::vector<Change>& changes) {
    const Word& word = example.word;
    steps_ += static_cast<std::int64_t>((word.size() + 1) * nfa_.size);
    std::vector<Mask> ahead{nfa_.closure(nfa_.starts)};  // Where each prefix can lead.
    for (const SymbolId symbol : word) ahead.push_back(nfa_.step(ahead.back(), symbol));
    std::vector<Mask> useful(ahead.size(),
                             nfa_.backward_closure(nfa_.accepting));  // For each suffix.
    for (std::size_t at = word.size(); at-- > 0;)
      useful[at] = nfa_.backward_closure(nfa_.sources(useful[at + 1], word[at]));

    // A new arrow may be taken several times; its last use ends in a state that is useful already.
    const Mask everywhere = ~Mask{0} >> (64 - nfa_.size);
    std::vector<Mask> from(nfa_.width + 1);
    std::vector<Mask> to(nfa_.width + 1, last || !example.in_language ? 0 : everywhere);
    for (std::size_t at = 0; at <= word.size(); ++at) {
      const Mask on_runs = ahead[at] & (example.in_language ? everywhere : useful[at]);
      from[nfa_.width] |= on_runs;
      to[nfa_.width] |= useful[at];
      if (at == word.size()) break;
      from[word[at]] |= on_runs;
      to[word[at]] |= useful[at + 1];
    }

    for_each_state(
        ahead.back() & (example.in_language ? everywhere : nfa_.accepting),
        [&](StateId state) { changes.push_back({Change::Place::accepting, bit(state)}); });
    const auto vary = [&](Mask now, Mask relevant, Change change) {
      const auto add = [&](Mask flips) {
        change.flips = flips;
        changes.push_back(change);
      };
      const Mask dropped = example.in_language ? now : now & relevant;
      const Mask added = (example.in_language ? relevant : everywhere) & ~now;
      for_each_state(example.in_language ? added : dropped,
                     [&](StateId state) { add(bit(state)); });
      if (change.place == Change::Place::starts && std::popcount(now) != 1) return;
      for_each_state(dropped, [&](StateId old) {
        for_each_state(added, [&](StateId s) { add(bit(old) | bit(s)); });
      });
    };
    for (SymbolId column = 0; column <= nfa_.width; ++column) {
      for_each_state(from[column], [&](StateId state) {
        vary(nfa_.cell(state, column), to[column], {Change::Place::cell, 0, state, column});
      });
    }
    vary(nfa_.starts, last || !example.in_language ? useful[0] : everywhere,
         {Change::Place::starts, 0});
    std::erase_if(changes, [&](const Change& c) {
      return c.place == Change::Place::starts && c.flips == nfa_.starts;
    });
  }

  /// In the plainest of the edits that says it. The machine is as it was before the change.
  [[nodiscard]] Edit describe(const Change& change) const {
    const auto only = [](Mask mask) {
      return mask == 0 ? no_state : static_cast<StateId>(std::countr_zero(mask));
    };
    if (change.place == Change::Place::accepting) {
      return {.op = Op::set_accepting,
              .state = only(change.flips),
              .accepting = (nfa_.accepting & change.flips) == 0};
    }
    const Mask before = change.place == Change::Place::starts
                            ? nfa_.starts
                            : nfa_.cell(change.state, change.column);
    const Mask after = before ^ change.flips;
    const StateId added = only(after & ~before);
    const StateId dropped = only(before & ~after);
    if (change.place == Change::Place::starts) {
      if (std::popcount(after) == 1) return {Op::set_start, only(after)};
      return added != no_state ? Edit{Op::add_start, added} : Edit{Op::remove_start, dropped};
    }
    const SymbolId symbol = change.column == nfa_.width ? epsilon : change.column;
    if (std::popcount(after) <= 1) return {Op::set_transition, change.state, symbol, only(after)};
    const Op one_sided = added != no_state ? Op::add_transition : Op::remove_transition;
    return {added != no_state && dropped != no_state ? Op::redirect_transition : one_sided,
            change.state, symbol, added, dropped};
  }

  SmallNfa nfa_;
  const Dfa& minimal_;
  bool must_be_deterministic_;
  std::vector<Example> examples_;
  std::vector<Edit> found_;  ///< Last edit first.
  std::int64_t steps_ = 0;
};

}  // namespace

std::optional<Repair> repair_nfa(const Nfa& student, const Dfa& minimal,
                                 bool must_be_deterministic) {
  if (student.size() == 0 || student.size() > 64 || student.alphabet().size() > 256)
    return std::nullopt;
  return NfaSearch(student, minimal, must_be_deterministic).run();
}

}  // namespace nerode
