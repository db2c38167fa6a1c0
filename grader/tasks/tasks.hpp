#pragma once

// One function a kind of task. Each fills in the judgement at every level, and returns the credit;
// judge() settles the score and cuts the feedback down. An answer is correct if its credit is 100.

#include <optional>

#include "core/formats/input.hpp"
#include "grader/feedback/attempt.hpp"
#include "grader/judgement.hpp"
#include "grader/scoring/credit.hpp"

namespace nerode {

/// Determinize, design, minimize, complete and subset. Throws LimitReached if undecided.
/// Below the level `explain_up_to`, explanations that the score does not need are skipped.
[[nodiscard]] Credit judge_machine(const Machine& answer, const Reference& reference,
                                   Feedback explain_up_to, Judgement& judgement);

/// The rows of a subset construction. Nothing if the states are not named by subsets.
/// `slips_at_most` is what a verified named slip counts as.
[[nodiscard]] std::optional<Credit> judge_subset_rows(const Attempt& attempt,
                                                      std::optional<std::size_t> slips_at_most,
                                                      Judgement& judgement);

// These read their own answers, and throw ReadError.
[[nodiscard]] Credit judge_trace(const Input& input, const Part& part, const Reference& reference,
                                 Judgement& judgement);
[[nodiscard]] Credit judge_words(const Input& input, const Part& part, const Reference& reference,
                                 Judgement& judgement);

}  // namespace nerode
