#pragma once

#include <stdexcept>

#include "core/automata/dfa.hpp"
#include "core/language/formula.hpp"

namespace nerode {

/// The language depends on a sum that nothing bounds, as that of `count(0) = count(1)` does.
class NotRegular : public std::runtime_error {
 public:
  explicit NotRegular(Span condition);
  Span span;
};

/// The minimal DFA of a formula whose symbols are all in `alphabet`. It is exact, or else this
/// throws NotRegular or LimitReached.
[[nodiscard]] Dfa compile(const Formula& formula, const Alphabet& alphabet, const Budget& budget);

/// Nothing in place of either exception: for work that is welcome but not needed.
[[nodiscard]] std::optional<Dfa> try_to_compile(const Formula& formula, const Alphabet& alphabet,
                                                const Budget& budget);

/// An NFA of the formula's own shape, as a lecturer would draw it: it guesses for patterns, for
/// positions from the right, for `or` and for `then`. The rest is compiled. Throws likewise.
[[nodiscard]] Nfa shaped_nfa(const Formula& formula, const Alphabet& alphabet,
                             const Budget& budget);

}  // namespace nerode
