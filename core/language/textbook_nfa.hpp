#pragma once

// The small NFAs that a textbook draws, and the ways to put two together. Operands are over one
// alphabet.

#include "core/automata/nfa.hpp"
#include "core/language/formula.hpp"

namespace nerode {

/// A chain that spells the word, or the regex's NFA; with a loop on every symbol at each end that
/// the pattern leaves open.
[[nodiscard]] Nfa pattern_nfa(const Formula::Pattern& pattern, const Alphabet& alphabet);

/// Guesses where the `n`th symbol from the right is: n + 1 states.
[[nodiscard]] Nfa from_right_nfa(StateId n, SymbolId symbol, const Alphabet& alphabet);

/// The union, from a new start state with ε-moves.
[[nodiscard]] Nfa either(const Nfa& first, const Nfa& second);

/// The concatenation, by ε-moves.
[[nodiscard]] Nfa one_then_other(const Nfa& first, const Nfa& second);

}  // namespace nerode
