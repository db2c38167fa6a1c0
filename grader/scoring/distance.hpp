#pragma once

// How many slips an answer is from being right, in its own terms. Wherever a repair gives the
// count, making one step of it lowers the count.

#include <optional>

#include "core/assignment/assignment.hpp"
#include "grader/repair/regex_repair.hpp"
#include "grader/repair/repair.hpp"

namespace nerode {

struct Yardstick {
  const Dfa& key;            ///< Minimal, and over the answer's alphabet.
  const Alphabet& alphabet;  ///< The exercise's.
  AnswerKind kind;           ///< What the repaired answer must be.
  bool spare_states_are_free = false;
  Locks locks;
  std::size_t most_slips = 4;  ///< For the searches; a DFA's repair and an estimate may have more.
};

struct Distance {
  std::optional<std::size_t> slips;  ///< Nothing if they cannot be counted.
  bool is_estimate = false;  ///< They are counted on its minimal DFA, and not by one of these two.
  std::optional<Repair> repair;
  std::vector<RegexEdit> rewrites;
  std::optional<Repair> dfa_repair;  ///< A DFA's fewest edits, where `repair` is another.
};

/// `nfa` is the answer's, widened. `minimal` is its minimal DFA, or null.
[[nodiscard]] Distance measure(const Machine& answer, const Nfa& nfa, const Dfa* minimal,
                               const Yardstick& yardstick);

}  // namespace nerode
