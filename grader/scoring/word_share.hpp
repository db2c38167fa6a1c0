#pragma once

#include <cstddef>

#include "core/automata/budget.hpp"
#include "core/automata/nfa.hpp"

namespace nerode {

/// Shares of all words up to some length, with each length given the same weight.
struct WordShares {
  double misjudged = 0;    ///< By the answer.
  double by_guessing = 0;  ///< By the better of "always accept" and "always reject".
};

/// Counts through the product of the two machines: no word is sampled. The machines share an
/// alphabet, and the words are over the symbols of `alphabet` alone. If the product outgrows the
/// budget, the lengths that it has covered by then are used.
[[nodiscard]] WordShares word_shares(const Nfa& answer, const Nfa& reference,
                                     const Alphabet& alphabet, std::size_t max_length,
                                     const Budget& budget);

}  // namespace nerode
