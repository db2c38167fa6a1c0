// What is said of a wrong language as a whole.

#include "core/support/format.hpp"
#include "grader/feedback/feedback.hpp"
#include "grader/scoring/credit.hpp"

namespace nerode {

std::optional<Hint> described_language(const Attempt& attempt) {
  const Describer* const describer = attempt.reference().describer();
  const Dfa* const answer = attempt.minimal_answer();
  const Description* const description =
      describer != nullptr && answer != nullptr ? describer->describe(*answer) : nullptr;
  if (description == nullptr) return std::nullopt;
  return Hint{
      .code = "described",
      .message = str_format("Your {} {}.{}{}", attempt.noun(), description->predicate,
                            description->contrast.empty() ? "" : " ", description->contrast),
      .language = description->formula};
}

std::optional<Diagnosis> misread_formula(const Attempt& attempt) {
  // Whoever is given the machine has no formula to misread.
  const Exercise& exercise = attempt.exercise();
  const Describer* const describer =
      exercise.hidden && exercise.reference.formula ? attempt.reference().describer() : nullptr;
  const Dfa* const answer = attempt.minimal_answer();
  const Description* const change =
      describer != nullptr && answer != nullptr ? describer->as_changed_key(*answer) : nullptr;
  if (change == nullptr || !change->is_one_change) return std::nullopt;
  constexpr std::size_t counts_as = slips_for_idea(2);
  if (!change->formula.empty()) return Diagnosis{described_language(attempt).value(), counts_as};
  return Diagnosis{{"misread",
                    "This would be right for a question that differs in one word or number. Read "
                    "the question again."},
                   counts_as};
}

}  // namespace nerode
