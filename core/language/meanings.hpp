#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/automata/dfa.hpp"
#include "core/language/formula.hpp"

namespace nerode {

/// What a state of a minimal DFA remembers.
struct Meaning {
  /// It holds of each word that leads to the state, and of none that leads to another; but for
  /// words that lead into a state which is never left, and which is told apart by its own meaning.
  std::optional<Formula> formula;
  std::string text;  ///< "has just read 01; the number of 0s so far is 2 mod 3". Empty if unknown.
};

/// For each state. `formula` is that of the language, or null.
[[nodiscard]] std::vector<Meaning> state_meanings(const Dfa& minimal, const Formula* formula);

/// Whether every symbol leads back to it.
[[nodiscard]] bool is_sink(const Dfa& dfa, StateId state);

}  // namespace nerode
