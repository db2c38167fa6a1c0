#include "core/assignment/tasks/rules.hpp"

#include <array>

#include "core/automata/minimize.hpp"
#include "core/automata/words.hpp"
#include "core/support/format.hpp"

namespace nerode {

const std::vector<std::string>& spellings(Task /*unused*/) {
#define NERODE_NAME(name) #name,
  static const std::vector<std::string> names{NERODE_TASKS(NERODE_NAME)};
#undef NERODE_NAME
  return names;
}

const TaskRules& rules_of(Task task) {
#define NERODE_CALL(name) name##_rules(),
  static const std::array all{NERODE_TASKS(NERODE_CALL)};
#undef NERODE_CALL
  return all.at(static_cast<std::size_t>(task));
}

Task usual_task(bool is_formula) {
  return is_formula ? Task::design : Task::determinize;
}

std::string_view reference_noun(const Exercise& exercise) {
  return exercise.reference.is_dfa() ? "DFA" : "NFA";
}

void require_key(Fields& fields, const Exercise& exercise, std::string_view key,
                 std::string_view or_else) {
  if (fields.node({key})) return;
  fields.reporter().error(
      fields.span_of("task"), "bad-value",
      str_format("the task '{}' needs '{}'{}", to_string(exercise.task), key, or_else));
}

void unsolvable(const Exercise& exercise, std::string_view reason) {
  throw UsageError(str_format("exercise {} has no solution: {}", exercise.id, reason));
}

Machine smallest_dfa(const Exercise& exercise, const Budget& budget) {
  Dfa dfa = minimize(exercise.reference.nfa, budget);
  const StateId most = exercise.requirements.max_states.value_or(no_state);
  if (dfa.size() > most && !exercise.requirements.complete) dfa = without_dead_state(dfa);
  if (dfa.size() > most) {
    unsolvable(exercise, str_format("the smallest DFA has {} states, and 'max_states' is {}",
                                    dfa.size(), most));
  }
  return {to_nfa(dfa)};
}

}  // namespace nerode
