#pragma once

#include <optional>

#include "core/automata/dfa.hpp"
#include "grader/repair/edit.hpp"
#include "grader/repair/labelling.hpp"

namespace nerode {

// Both searches are bounded by steps, and take a student's machine over the minimal DFA's alphabet.
// How many edits they find does not depend on the order of the student's states.

/// Edits that give a DFA the language of `minimal`. There always are some.
[[nodiscard]] Repair repair_dfa(const Nfa& student, const Dfa& minimal, const Locks& locks = {},
                                std::uint64_t max_steps = 6'000'000);

/// One edit, or else two, that give a machine of up to 64 states the language of `minimal`, and
/// make it deterministic if that is asked for. No state is added.
[[nodiscard]] std::optional<Repair> repair_nfa(const Nfa& student, const Dfa& minimal,
                                               bool must_be_deterministic);

/// The edits that it takes to make `minimal` from a machine of one state, at best.
[[nodiscard]] std::size_t edits_from_scratch(const Dfa& minimal);

}  // namespace nerode
