#pragma once

// Facts about a machine that do not depend on how its states are named or ordered.

#include <cstdint>
#include <vector>

#include "core/automata/nfa.hpp"

namespace nerode {

/// The states breadth-first from the start; then, likewise, from each unreachable state in the
/// order of its surroundings' hash. For a DFA, renumbering the states does not change the outcome.
[[nodiscard]] std::vector<StateId> invariant_order(const Nfa& dfa);

/// Whether the two are one machine but for names and useless states, as far as colour refinement
/// can tell. They share an alphabet.
[[nodiscard]] bool have_same_shape(const Nfa& first, const Nfa& second);

}  // namespace nerode
