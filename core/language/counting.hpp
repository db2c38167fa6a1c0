#pragma once

// The automata of sums: lengths, counts of words, and values of numerals.

#include "core/automata/dfa.hpp"
#include "core/language/formula.hpp"

namespace nerode {

/// A sum such as count(0) - count(1) can wander without end. It is then followed only so far, and
/// every word that leads further is assumed to pass, or assumed to fail.
struct Horizon {
  Formula::Number slack;  ///< How many symbols' worth beyond the condition's own numbers.
  bool passes;
};

struct CountingDfa {
  Dfa minimal;
  bool is_exact;  ///< No word leads beyond the horizon.
};

/// The words of `condition` are over `alphabet`. Throws LimitReached.
[[nodiscard]] CountingDfa counting_dfa(const Formula::Arithmetic& condition,
                                       const Alphabet& alphabet, Horizon horizon,
                                       const Budget& budget);

}  // namespace nerode
