#pragma once

#include <vector>

#include "budget.hpp"
#include "dfa.hpp"
#include "nfa.hpp"

namespace nerode {

/// The subset construction, reachable subsets only, numbered breadth-first from the start.
/// The result is complete: the empty set is a state wherever it is reachable.
/// Invariant: after reading w the DFA is in the set of NFA states that w can reach.
/// Time O(m k n^2 / 64) for m subsets, k symbols and n states; m can reach 2^n.
/// Throws LimitReached once `budget` is spent.
[[nodiscard]] Dfa determinize(const Nfa& nfa, const Budget& budget = {});

/// A determinized machine that remembers the subset behind each state.
struct SubsetTable {
  Dfa dfa;
  std::vector<StateSet> subsets;
  StateId reachable;  ///< The states below this id are those that the start reaches.
};

/// As `determinize`, with the subsets.
[[nodiscard]] SubsetTable reachable_subsets(const Nfa& nfa, const Budget& budget = {});

/// All 2^n subsets: the reachable ones as above, then the rest by size and in dictionary order.
[[nodiscard]] SubsetTable all_subsets(const Nfa& nfa, const Budget& budget = {});

}  // namespace nerode
