#include "generator/handout/sheet.hpp"

#include "core/formats/regex/regex.hpp"
#include "core/language/examples.hpp"
#include "core/support/format.hpp"
#include "core/support/strings.hpp"
#include "generator/tasks/setting.hpp"

namespace nerode {
namespace {

std::string points_text(Points points) {
  return points.text() + (points.hundredths == 100 ? " point" : " points");
}

void add_question(Sheet& sheet, const Exercise& exercise, const std::vector<View>& views) {
  sheet.blocks.emplace_back(Sheet::Heading{exercise.id, points_text(exercise.points)});
  add_paragraph(sheet, exercise.statement());
  const auto show = [&](const Machine& machine, std::string caption) {
    if (!caption.empty()) sheet.blocks.emplace_back(Sheet::Subheading{std::move(caption)});
    if (exercise.shows_regex()) {
      sheet.blocks.emplace_back(Sheet::Lines{write_regex(*machine.regex)});
      return;
    }
    for (const View view : views) add_machine(sheet, machine, view);
  };
  if (!exercise.hidden) show(exercise.reference, exercise.other ? "First machine" : "");
  if (exercise.other) show(*exercise.other, "Second machine");
  if (exercise.given) show(*exercise.given, exercise.hidden ? "" : "The DFA to finish");
}

void add_solution(Sheet& sheet, const Exercise& exercise, const Budget& budget) {
  Working working{sheet, exercise, budget.capped(1 << 18)};
  if (const std::string words = exercise.hidden && !exercise.shows_examples()
                                    ? examples_text(exercise.reference.nfa)
                                    : "";
      !words.empty())
    working.say(words);
  try {
    setting_of(exercise.task).work(working);
  } catch (const LimitReached&) {
    working.title("Solution");
    const std::optional<Certificate>& sizes = exercise.certificate;
    working.say(
        sizes && sizes->minimal_states
            ? str_format("The working is too large to print: the minimal DFA has {} states{}.",
                         *sizes->minimal_states,
                         sizes->by_formula ? ", by the family's formula" : "")
            : "The working is too large to print.");
  }
}

}  // namespace

Sheet make_sheet(const Assignment& assignment, const SheetOptions& options) {
  Sheet sheet{assignment.title.empty() ? "Finite automata" : assignment.title, {}, {}};
  if (options.solutions) sheet.title += ": solutions";
  if (const auto& student = assignment.student) {
    sheet.subtitle = student->name.empty() ? student->id + " · "
                                           : str_format("{} ({}) · ", student->name, student->id);
  }
  sheet.subtitle += points_text(assignment.total());
  for (const Exercise& exercise : assignment.exercises) {
    add_question(sheet, exercise, options.views.empty() ? exercise.views : options.views);
    if (options.solutions) add_solution(sheet, exercise, options.budget);
  }
  return sheet;
}

}  // namespace nerode
