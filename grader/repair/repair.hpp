#pragma once

#include <optional>

#include "core/automata/dfa.hpp"
#include "grader/repair/edit.hpp"

namespace nerode {

// Both searches are bounded by steps, and take a student's machine over the minimal DFA's alphabet.
// How many edits they find does not depend on the order of the student's states.

/// Edits that give a DFA the language of `minimal`, each a step of its own. There always are some.
[[nodiscard]] Repair repair_dfa(const Nfa& student, const Dfa& minimal, const Locks& locks = {},
                                std::uint64_t max_steps = 6'000'000);

struct NfaRules {
  bool must_be_deterministic = false;
  bool spare_states_are_free = false;  ///< Else building on a state without arrows is a slip.
  std::size_t most_slips = 4;          ///< Or fewer.
  Locks locks;
  std::int64_t effort = 400;  ///< Steps for each pair of states, and for 16 states at least.
};

struct RepairSearch {
  std::optional<Repair> repair;
  std::size_t fewest = 1;  ///< No repair has fewer slips.
};

/// Edits that give a wrong machine of up to 61 states the language of `minimal`. An arrow is one
/// slip whatever list of symbols it carries, and one state may be added.
[[nodiscard]] RepairSearch repair_nfa(const Nfa& student, const Dfa& minimal,
                                      const NfaRules& rules = {});

/// The edits that it takes to make `minimal` from a machine of one state, at best.
[[nodiscard]] std::size_t edits_from_scratch(const Dfa& minimal);

}  // namespace nerode
