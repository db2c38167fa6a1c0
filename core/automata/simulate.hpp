#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "nfa.hpp"

namespace nerode {

/// `states` and all that they reach by ε-moves alone.
[[nodiscard]] StateSet epsilon_closure(const Nfa& nfa, StateSet states);

/// The targets of `states` on `symbol`, before any ε-move.
[[nodiscard]] StateSet targets(const Nfa& nfa, const StateSet& states, SymbolId symbol);

/// The ε-closure of the targets of `states` on `symbol`.
[[nodiscard]] StateSet step(const Nfa& nfa, const StateSet& states, SymbolId symbol);

/// The extended transition function: where `word` can lead from `states`.
[[nodiscard]] StateSet reach(const Nfa& nfa, const StateSet& states, const Word& word);

/// The set of states after each prefix of `word`, the empty prefix first.
[[nodiscard]] std::vector<StateSet> trace(const Nfa& nfa, const Word& word);

[[nodiscard]] bool any_accepting(const Nfa& nfa, const StateSet& states);
[[nodiscard]] bool accepts(const Nfa& nfa, const Word& word);

/// One path through a machine.
struct Run {
  enum class End : std::uint8_t { accepting, rejecting, stuck };
  StateId start = 0;
  std::vector<Arc> moves;
  End end = End::stuck;

  [[nodiscard]] StateId last() const { return moves.empty() ? start : moves.back().to; }
};

/// An accepting run on `word`, traced back through the sets of `trace`.
[[nodiscard]] std::optional<Run> accepting_run(const Nfa& nfa, const Word& word);

/// A run goes on while it can: it ends in an accepting state after the last symbol, or where it
/// has no move left. Between two symbols it visits no state twice, so runs are finitely many.
struct Runs {
  std::vector<Run> runs;
  bool truncated = false;          ///< There may be more than those listed.
  bool some_accepts = false;       ///< Exact, even if the list is truncated.
  std::optional<bool> all_accept;  ///< Unknown only if a truncated list meets an ε-cycle.
};

/// The first `limit` runs on `word`, depth first.
[[nodiscard]] Runs list_runs(const Nfa& nfa, const Word& word, std::size_t limit);

}  // namespace nerode
