#pragma once

// Seeded exercises of each task, with answers near and far.

#include <memory>

#include "core/support/random.hpp"
#include "grader/feedback/judgement.hpp"
#include "grader/feedback/reference.hpp"

namespace nerode::test {

/// An exercise over {0, 1}, ready to judge answers in full.
class Trial {
 public:
  explicit Trial(Exercise exercise);

  [[nodiscard]] const Exercise& exercise() const { return *exercise_; }
  [[nodiscard]] const Nfa& key() const { return exercise_->reference.nfa; }
  [[nodiscard]] Judgement judge(const Machine& answer) const;
  [[nodiscard]] Judgement judge(std::string_view text) const;

 private:
  std::unique_ptr<Exercise> exercise_;
  std::unique_ptr<Reference> reference_;
};

/// For a task whose answer is a machine or a regex. Its minimal DFA has from 3 to 8 states.
[[nodiscard]] Trial random_trial(Random& random, Task task, AnswerKind kind = AnswerKind::dfa);

/// Of any kind, though mostly of that which is asked for: a right answer with up to five slips, or
/// now and then an unrelated one.
[[nodiscard]] Machine random_answer(Random& random, const Trial& trial);

/// With the edits of one step, or of all if `step` is `no_state`.
[[nodiscard]] Machine repaired(const Machine& machine, const NamedRepair& repair,
                               std::uint32_t step = no_state);

[[nodiscard]] std::int64_t percent(const Judgement& judgement);

}  // namespace nerode::test
