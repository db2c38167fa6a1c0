#include "grader/class/variants.hpp"

#include "core/automata/minimize.hpp"
#include "core/automata/words.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/judge.hpp"

namespace nerode {
namespace {

/// One assignment serves everyone, even if it was made for someone.
std::vector<Student> owners_of(const std::vector<Assignment>& assignments) {
  if (assignments.size() == 1) return {};
  return map_to_vector(
      assignments, [](const Assignment& variant) { return variant.student.value_or(Student()); });
}

}  // namespace

Graders::Graders(const std::vector<Assignment>& assignments, const GradingOptions& options)
    : owners_(owners_of(assignments)), index_(owners_), budget_(options.budget) {
  for (const Assignment& assignment : assignments) graders_.emplace_back(assignment, options);
}

const Grader* Graders::find(const Student& student) const {
  if (!has_variants()) return &graders_.front();
  const auto match = index_.find(student);
  return match ? &graders_[match->index] : nullptr;
}

const Student& Graders::spokesperson(const std::vector<Student>& members) const {
  const Student* member = find_if(members, [&](const Student& s) { return find(s) != nullptr; });
  return member != nullptr ? *member : members.front();
}

Report Graders::grade(const Student& student, const std::vector<Upload>& uploads) const {
  if (const Grader* grader = find(student)) return grader->grade(uploads);
  const Assignment& any = graders_.front().assignment();
  return {any.title, map_to_vector(any.exercises, [&](const Exercise& exercise) {
            Judgement judgement = missing_answer(exercise);
            judgement.verdict = Verdict::undecided;
            judgement.diagnostics.push_back(
                {.code = "no-variant",
                 .message = str_format("no variant was made for {}",
                                       quote(student.id.empty() ? student.email : student.id)),
                 .fix = "this is not a mark: the instructor must add this student to the roster"});
            return judgement;
          })};
}

void Graders::index_languages() const {
  constexpr std::uint64_t most_states = 1 << 12;
  for (std::size_t index = 0; index < owners_.size(); ++index) {
    for (const Exercise& exercise : graders_[index].assignment().exercises) {
      if (!exercise.wants_machine()) continue;
      const auto key = within_limits([&] {
        return language_key(minimize(exercise.reference.nfa, budget_.capped(most_states)));
      });
      if (key) owners_of_language_[{exercise.id, *key}].push_back(owners_[index].id);
    }
  }
}

std::vector<Diagnostic> Graders::classmates_answers(const Student& student,
                                                    const Report& report) const {
  std::vector<Diagnostic> warnings;
  for (const Judgement& judgement : report.exercises) {
    if (!has_variants() || judgement.equivalent != false) continue;
    std::call_once(languages_once_, [&] { index_languages(); });
    const auto found = owners_of_language_.find({judgement.id, judgement.insight.group});
    if (found == owners_of_language_.end()) continue;
    warnings.push_back(
        {Severity::warning, "classmates-variant",
         str_format("{}: the answer of {} solves the variant of {} instead of their own",
                    judgement.id, student.id, list_of(found->second, "and", 3)),
         judgement.file});
  }
  return warnings;
}

}  // namespace nerode
