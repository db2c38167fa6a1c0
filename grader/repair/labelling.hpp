#pragma once

// A DFA is right exactly when its reachable part maps onto the minimal DFA. So the cheapest repair
// is the cheapest labelling of the student's states with minimal states, or with "unused": it pays
// for each mark and transition that disagrees, and for building each live state that it omits.

#include <cstdint>
#include <vector>

#include "core/automata/dfa.hpp"
#include "grader/repair/edit.hpp"

namespace nerode {

/// For each of the student's states, a state of the minimal DFA or LabellingProblem::unused.
using Labelling = std::vector<StateId>;

struct LabellingProblem {
  static constexpr int locked_cost = 1000;

  /// Both over one alphabet. They must outlive the problem.
  LabellingProblem(const Dfa& student_dfa, const Dfa& minimal_dfa, Locks student_locks = {});

  [[nodiscard]] int cell_weight(StateId state, SymbolId symbol) const {
    return !locks.targets.empty() && locks.targets[std::size_t{state} * width + symbol] != no_state
               ? locked_cost
               : 1;
  }
  /// What `state` costs under `label`, whatever the other states' labels are.
  [[nodiscard]] int own_cost(StateId state, StateId label) const;
  /// What it costs to build `label` as a new state; 0 if a repair can do without it.
  [[nodiscard]] int building_cost(StateId label) const;
  [[nodiscard]] std::int64_t cost(const Labelling& labelling) const;
  /// As many edits as `cost` says, where nothing is locked.
  [[nodiscard]] std::vector<Edit> edits(const Labelling& labelling) const;

  const Dfa& student;
  const Dfa& minimal;
  Locks locks;
  SymbolId width;
  StateId unused;  ///< One past the last minimal state.
  StateId dead;    ///< A missing transition is as good as one to this state.
};

/// Labels states by the first words that reach them, and then distrusts the transitions that cause
/// the most trouble. Near linear time, for machines of any size.
[[nodiscard]] Labelling greedy_labelling(const LabellingProblem& problem);

/// Improves `best` by branch and bound. True if it is then proved to be the cheapest.
[[nodiscard]] bool search_labellings(const LabellingProblem& problem, Labelling& best,
                                     std::uint64_t max_steps);

}  // namespace nerode
