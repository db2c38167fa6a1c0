#pragma once

#include <vector>

#include "budget.hpp"
#include "dfa.hpp"
#include "nfa.hpp"

namespace nerode {

/// The same machine over its own symbols and those of `extra`.
[[nodiscard]] Nfa widen(const Nfa& nfa, const Alphabet& extra);

/// For each state: can a start state reach it?
[[nodiscard]] std::vector<bool> reachable_states(const Nfa& nfa);

/// For each state: can it reach an accepting state?
[[nodiscard]] std::vector<bool> live_states(const Nfa& nfa);

/// Keeps the states that are reachable and live, in their order. There may be none.
[[nodiscard]] Nfa trim(const Nfa& nfa);

/// Accepts the words of `nfa` read backwards. States keep their ids.
[[nodiscard]] Nfa reverse(const Nfa& nfa);

/// Sends the missing transitions, if there are any, to a new last state: the trap.
[[nodiscard]] Dfa complete(Dfa dfa);

/// Accepts the words over the same alphabet that `dfa` rejects.
[[nodiscard]] Dfa complement(Dfa dfa);

/// The reachable part, complete, numbered breadth-first from the start with symbols in order.
/// Two DFAs whose reachable parts differ only in their numbering give equal results.
[[nodiscard]] Dfa canonical(Dfa dfa);

/// Bit (a + 2b) says whether a pair accepts when the first machine says a and the second b.
enum class SetOperation : std::uint8_t {
  intersection = 0b1000,
  set_union = 0b1110,
  difference = 0b0010,
  symmetric_difference = 0b0110,
};

/// The product construction over the union of the alphabets, reachable pairs only; a machine that
/// is not a DFA is determinized on the way. Throws LimitReached once `budget` is spent.
[[nodiscard]] Dfa product(const Nfa& first, const Nfa& second, SetOperation operation,
                          const Budget& budget = {});

}  // namespace nerode
