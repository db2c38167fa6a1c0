#pragma once

// Answers that can be written without understanding the question. Credit begins above them.

#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/automata/dfa.hpp"

namespace nerode {

/// Machines and regexes over the exercise's alphabet: the smallest ones, where `key` needs more
/// states; the shown NFA, whole and with its choices dropped; and the given part of a DFA, with
/// loops or arrows to the start in its blanks. Some may happen to be right.
[[nodiscard]] std::vector<Machine> thoughtless_answers(const Exercise& exercise, const Dfa& key);

/// The slips that leave nothing for an answer of this kind: `slip_limit`, or those of the nearest
/// wrong one of `answers`, if they are fewer.
[[nodiscard]] std::size_t limit_among(const std::vector<Machine>& answers, const Exercise& exercise,
                                      const Dfa& key, AnswerKind kind, const Budget& budget);

}  // namespace nerode
