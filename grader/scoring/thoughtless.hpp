#pragma once

// Answers that can be written without understanding the question. Credit begins above them.

#include <optional>
#include <string_view>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/automata/dfa.hpp"
#include "core/automata/equivalence.hpp"

namespace nerode {

struct Thoughtless {
  Machine answer;
  std::optional<Dfa> minimal;  ///< Unless it is large.
  std::string_view how;        ///< For the student: "this only puts loops in the blanks".
};

/// Machines and regexes over the exercise's alphabet: the smallest ones, where `key` needs more
/// states; the shown NFA, whole and with its choices dropped; and the given part of a DFA, as it is
/// and with loops in its blanks. Some may happen to be right.
[[nodiscard]] std::vector<Thoughtless> thoughtless_answers(const Exercise& exercise,
                                                           const Dfa& key);

/// The slips that leave nothing for an answer of this kind: `slip_limit`, or those of the nearest
/// wrong one of `answers`, if they are fewer.
[[nodiscard]] std::size_t limit_among(const std::vector<Thoughtless>& answers,
                                      const Exercise& exercise, const Dfa& key, AnswerKind kind);

/// Whether an answer only spells out words of an infinite language: a regex without brackets or
/// stars, or a machine that is a tree of its first three words or more. `comparison` is with `key`.
[[nodiscard]] bool only_lists_words(const Machine& answer, const Dfa& key,
                                    const Comparison& comparison);

}  // namespace nerode
