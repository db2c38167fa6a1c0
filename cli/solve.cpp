#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/options.hpp"
#include "core/assignment/load.hpp"
#include "core/assignment/solution.hpp"
#include "core/formats/writers.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"

namespace nerode::cli {
namespace {

/// Sets and words have no format but YAML.
std::string answer_file(const Exercise& exercise, Format format, const Budget& budget) {
  const Solution solution = solve(exercise, budget);
  if (!solution.machine || format == Format::yaml) return write_solution(exercise, solution);
  const bool takes_regex =
      exercise.answer == AnswerKind::regex || exercise.answer == AnswerKind::any;
  if ((format == Format::regex && !takes_regex) ||
      (format == Format::att && (exercise.task == Task::subset || exercise.given))) {
    warn(str_format("as {}, this has the right language, but is not what {} asks for",
                    info(format).name, exercise.id));
  }
  const bool keeps_regex = format == Format::jflap || !info(format).readable;
  return write_machine(*solution.machine,
                       solution.machine->regex && !keeps_regex ? Format::regex : format);
}

}  // namespace

Exit solve_command(Flags& flags) {
  std::string path;
  std::string id;
  Budget budget;
  flags.argument("ASSIGNMENT", path, "An assignment, or a bare automaton");
  flags.text("--exercise", "ID", id,
             "Solve this one; otherwise all, in one YAML file or into a folder");
  MachineOutput output(flags);
  add_budget(flags, budget);
  flags.parse();

  refuse_overwriting(path, output.path());
  Assignment assignment = load_assignment(path);
  if (!id.empty()) assignment.exercises = {assignment.exercise(id)};
  const Format format = output.format();
  if (output.path().ends_with('/') || fs::is_directory(output.path())) {
    fs::create_directories(output.path());
    for (const Exercise& exercise : assignment.exercises) {
      const std::string_view extension =
          fields(info(exercise.wants_machine() ? format : Format::yaml).extensions).front();
      write_file(fs::path(output.path()) / str_format("{}.{}", exercise.id, extension),
                 answer_file(exercise, format, budget));
    }
  } else if (assignment.exercises.size() == 1) {
    if (!assignment.exercises[0].wants_machine() && format != Format::yaml &&
        format != Format::table)
      throw UsageError("this answer is not a machine, and can be written only as YAML");
    write_file(output.path(), answer_file(assignment.exercises[0], format, budget));
  } else if (format == Format::yaml) {
    std::string text = "answers:\n";
    for (const Exercise& exercise : assignment.exercises) {
      append(text, "  {}:\n{}", yaml_scalar(exercise.id),
             write_solution(exercise, solve(exercise, budget), 4));
    }
    write_file(output.path(), text);
  } else {
    throw UsageError(
        "only YAML holds several answers: choose one with --exercise, or give -o a folder, ending "
        "in /");
  }
  return Exit::done;
}

}  // namespace nerode::cli
