#pragma once

#include "core/automata/dfa.hpp"
#include "core/language/formula.hpp"

namespace nerode {

/// The minimal DFA of the words that have at least `least` parts, of the kind that `parts` names,
/// in the language of `body`, which is a minimal DFA. Throws LimitReached.
[[nodiscard]] Dfa at_least(Formula::Number least, const Formula::Parts& parts, const Dfa& body,
                           const Budget& budget);

}  // namespace nerode
