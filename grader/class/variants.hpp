#pragma once

#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "core/assignment/roster.hpp"
#include "grader/grader.hpp"

namespace nerode {

/// A grader for each student: the same for all, or one for each variant. Threads may share it.
class Graders {
 public:
  /// The assignments must outlive this.
  Graders(const std::vector<Assignment>& assignments, const GradingOptions& options);

  [[nodiscard]] bool has_variants() const { return !owners_.empty(); }
  /// The students who have a variant.
  [[nodiscard]] const std::vector<Student>& owners() const { return owners_; }

  /// Null for a student who has no variant.
  [[nodiscard]] const Grader* find(const Student& student) const;

  /// Whose variant a group is graded on: the first member who has one. `members` is not empty.
  [[nodiscard]] const Student& spokesperson(const std::vector<Student>& members) const;

  /// A student with no variant is not marked down: every exercise is undecided.
  [[nodiscard]] Report grade(const Student& student, const std::vector<Upload>& uploads) const;

  /// A warning for each wrong answer that has the language of a classmate's variant.
  [[nodiscard]] std::vector<Diagnostic> classmates_answers(const Student& student,
                                                           const Report& report) const;

 private:
  void index_languages() const;

  std::deque<Grader> graders_;
  std::vector<Student> owners_;
  StudentIndex index_;
  Budget budget_;
  mutable std::once_flag languages_once_;
  /// From an exercise's id and a language to those whose variant has it.
  mutable std::map<std::pair<std::string, std::string>, std::vector<std::string>>
      owners_of_language_;
};

}  // namespace nerode
