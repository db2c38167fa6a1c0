#pragma once

#include <functional>

#include "core/assignment/solution.hpp"
#include "core/document/fields.hpp"

namespace nerode {

/// Reads the machine under a key of the exercise. Nothing if it is absent, or after an error.
using MachineUnder = std::function<std::optional<Machine>(std::string_view key)>;

/// All that the assignment file, and whoever reads one, needs to know of a task.
struct TaskRules {
  /// For an exercise without a prompt.
  std::string (*question)(const Exercise&);
  /// Throws UsageError if there is no solution, and LimitReached if it is too large.
  Solution (*solve)(const Exercise&, const Budget&);

  AnswerForm form = AnswerForm::machine;
  bool hides_reference = false;  ///< Unless the exercise says otherwise.
  bool takes_any_kind = false;   ///< `answer` may be other than a DFA.
  bool shows_regex = false;      ///< A reference that is a regex is shown as one, not as its NFA.
  bool names_subsets = false;    ///< The answer's states are sets of the reference's.

  /// Its own keys, between spaces. They may leave it unsolvable, so it is solved once on reading.
  std::string_view keys;
  /// Before the reference is read.
  void (*check_keys)(Fields&, Exercise&) = [](Fields&, Exercise&) {};
  void (*read_keys)(Fields&, Exercise&, const MachineUnder&) = [](Fields&, Exercise&,
                                                                  const MachineUnder&) {};
  std::string (*write_keys)(const Exercise&) = [](const Exercise&) { return std::string(); };
};

#define NERODE_DECLARATION(name) [[nodiscard]] TaskRules name##_rules();
NERODE_TASKS(NERODE_DECLARATION)
#undef NERODE_DECLARATION

[[nodiscard]] const TaskRules& rules_of(Task task);

/// Of an exercise that names none: to determinize a machine, or to design one for a formula.
[[nodiscard]] Task usual_task(bool is_formula);

// What the tasks share.

/// "DFA" or "NFA".
[[nodiscard]] std::string_view reference_noun(const Exercise& exercise);

/// Reports that `key` is missing, if it is.
void require_key(Fields& fields, const Exercise& exercise, std::string_view key,
                 std::string_view or_else = {});

[[noreturn]] void unsolvable(const Exercise& exercise, std::string_view reason);

/// The minimal DFA; without its trap, if only so it keeps to `max_states`.
[[nodiscard]] Machine smallest_dfa(const Exercise& exercise, const Budget& budget);

}  // namespace nerode
