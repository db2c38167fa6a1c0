#include "generator/handout/starters.hpp"

#include "core/formats/writers.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/stamp.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

/// `text` as comment lines of a readable width.
std::string comment(std::string_view text, std::string_view mark) {
  constexpr std::size_t width = 88;
  std::string out;
  std::string line;
  for (const std::string_view word : fields(text)) {
    if (!line.empty() && line.size() + word.size() > width)
      out += std::string(mark) + std::exchange(line, {}) + '\n';
    line += (line.empty() ? "" : " ") + printable(word);
  }
  return out + std::string(mark) + line + '\n';
}

/// One state and no transitions: enough to show the form.
Machine blank_machine(const Exercise& exercise) {
  if (exercise.given) return *exercise.given;
  return {.nfa = Nfa(exercise.alphabet(), 1, {}, {0}, {}), .names = {"A"}};
}

std::string advice(const Exercise& exercise, Format format) {
  const bool yaml = format == Format::yaml;
  if (exercise.task == Task::trace)
    return yaml ? "Write one set a line, such as: - [p, q]"
                : "Write one set a line, such as: {p, q}";
  if (exercise.task == Task::distinguish) return "Write one word a line, and ε for the empty word.";
  if (exercise.answer == AnswerKind::regex)
    return "Write | for union, * for the star, and ε for the empty word.";
  const std::string& symbol = exercise.alphabet().empty() ? "ε" : exercise.alphabet()[0];
  const bool by_sets = exercise.task == Task::subset;
  const std::string rows =
      yaml ? str_format("Give each state a row, such as: {0}: {{{1}: {2}}}", by_sets ? "{p}" : "A",
                        yaml_scalar(symbol), by_sets ? "{p,q}" : "B")
           : "Give each state a row. Put -> before the start state, and * before each accepting "
             "one.";
  return by_sets && !yaml ? rows + " Name each state by its subset, such as {p,q}." : rows;
}

std::string form(const Exercise& exercise, Format format) {
  const bool yaml = format == Format::yaml;
  if (exercise.task == Task::trace) return yaml ? "trace:\n  - []\n" : "\n";
  if (exercise.task == Task::distinguish) return yaml ? "words:\n  - ε\n" : "\n";
  if (exercise.answer == AnswerKind::regex) return yaml ? "regex: \"\"\n" : "\n";
  return yaml ? write_yaml(blank_machine(exercise)) : write_table(blank_machine(exercise));
}

GeneratedFile starter_file(const Exercise& exercise, Format format) {
  if (format == Format::jflap && exercise.wants_machine() && exercise.answer != AnswerKind::regex) {
    return {exercise.id + ".jff",
            stamped(write_jflap(blank_machine(exercise)), xml_comment, starter_label)};
  }
  const bool yaml = format == Format::yaml;
  const CommentStyle style = yaml ? hash_comment : slash_comment;
  const std::string text = comment(exercise.statement(), style.open) +
                           comment(advice(exercise, format), style.open) + form(exercise, format);
  return {exercise.id + (yaml ? ".yaml" : ".txt"), stamped(text, style, starter_label)};
}

}  // namespace

std::vector<GeneratedFile> starter_files(const Assignment& assignment, Format format) {
  return map_to_vector(assignment.exercises,
                       [&](const Exercise& exercise) { return starter_file(exercise, format); });
}

std::optional<std::string> student_copy(const Assignment& assignment, bool include_hidden) {
  const Assignment copy = include_hidden ? assignment : without_hidden(assignment);
  if (copy.exercises.empty()) return std::nullopt;
  return stamped_assignment(copy, "student's copy");
}

}  // namespace nerode
