#include "nfa.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace nerode {
namespace {

void require_id(bool in_range) {
  if (!in_range) throw std::invalid_argument("Nfa: a state or symbol id is out of range");
}

constexpr auto arc_order = [](Arc a, Arc b) {
  return a.symbol != b.symbol ? a.symbol < b.symbol : a.to < b.to;
};

}  // namespace

Nfa::Nfa(Alphabet alphabet, StateId size, std::span<const Transition> transitions, StateSet starts,
         const StateSet& accepting)
    : alphabet_(std::move(alphabet)), starts_(std::move(starts)), accepting_(size) {
  std::sort(starts_.begin(), starts_.end());
  starts_.erase(std::unique(starts_.begin(), starts_.end()), starts_.end());
  require_id(starts_.empty() || starts_.back() < size);
  for (const StateId state : accepting) {
    require_id(state < size);
    accepting_[state] = 1;
  }
  group_by_source(transitions);
  normalize_rows();
}

/// A counting sort. Counts go in two places late, so that filling the rows moves each row's
/// cursor to exactly where the next row begins.
void Nfa::group_by_source(std::span<const Transition> transitions) {
  const StateId n = size();
  const SymbolId k = alphabet_.size();
  first_arc_ = detail::Buffer<std::uint32_t>(std::size_t{n} + 2);
  for (const auto& [from, symbol, to] : transitions) {
    require_id(from < n && to < n && (symbol < k || symbol == epsilon));
    ++first_arc_[from + 2];
  }
  std::partial_sum(first_arc_.begin(), first_arc_.end(), first_arc_.begin());
  arcs_.extend(transitions.size());
  for (const auto& [from, symbol, to] : transitions) arcs_[first_arc_[from + 1]++] = {symbol, to};
  first_arc_.truncate(std::size_t{n} + 1);
}

/// Sorts each row, drops repeated arcs, and notes what kind of machine this is.
void Nfa::normalize_rows() {
  std::uint32_t kept = 0;
  for (StateId state = 0; state < size(); ++state) {
    Arc* const first = arcs_.data() + first_arc_[state];
    Arc* const last = arcs_.data() + first_arc_[state + 1];
    if (!std::is_sorted(first, last, arc_order)) std::sort(first, last, arc_order);
    const std::uint32_t row = first_arc_[state] = kept;
    for (const Arc arc : std::span(first, static_cast<std::size_t>(last - first))) {
      const bool same_symbol = kept > row && arcs_[kept - 1].symbol == arc.symbol;
      if (same_symbol && arcs_[kept - 1].to == arc.to) continue;
      if (arc.symbol == epsilon) {
        has_epsilon_moves_ = true;
      } else if (same_symbol) {
        has_choices_ = true;
      } else {
        ++filled_cells_;
      }
      arcs_[kept++] = arc;
    }
  }
  first_arc_[size()] = kept;
  arcs_.truncate(kept);
}

bool Nfa::is_start(StateId state) const {
  return std::binary_search(starts_.begin(), starts_.end(), state);
}

StateSet Nfa::accepting_states() const {
  StateSet states;
  for (StateId state = 0; state < size(); ++state) {
    if (is_accepting(state)) states.push_back(state);
  }
  return states;
}

std::span<const Arc> Nfa::arcs(StateId from, SymbolId symbol) const {
  const std::span<const Arc> row = arcs(from);
  const auto [first, last] = std::equal_range(row.data(), row.data() + row.size(), Arc{symbol, 0},
                                              [](Arc a, Arc b) { return a.symbol < b.symbol; });
  return {first, static_cast<std::size_t>(last - first)};
}

std::vector<Transition> Nfa::transitions() const {
  std::vector<Transition> all;
  all.reserve(arcs_.size());
  for (StateId from = 0; from < size(); ++from) {
    for (const auto [symbol, to] : arcs(from)) all.push_back({from, symbol, to});
  }
  return all;
}

}  // namespace nerode
