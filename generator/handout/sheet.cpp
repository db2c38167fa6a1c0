#include "generator/handout/sheet.hpp"

#include "core/formats/writers.hpp"
#include "core/support/format.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

std::string points_text(Points points) {
  return points.text() + (points.hundredths == 100 ? " point" : " points");
}

void add_question(Sheet& sheet, const Exercise& exercise, const std::vector<View>& views) {
  sheet.blocks.emplace_back(Sheet::Heading{exercise.id, points_text(exercise.points)});
  sheet.blocks.emplace_back(Sheet::Paragraph{exercise.statement()});
  const auto show = [&](const Machine& machine, std::string caption) {
    if (!caption.empty()) sheet.blocks.emplace_back(Sheet::Subheading{std::move(caption)});
    if (machine.regex && exercise.task == Task::design) {
      sheet.blocks.emplace_back(Sheet::Lines{write_regex(*machine.regex)});
      return;
    }
    for (const View view : views) add_machine(sheet, machine, view);
  };
  if (!exercise.hidden) show(exercise.reference, exercise.other ? "First machine" : "");
  if (exercise.other) show(*exercise.other, "Second machine");
  if (exercise.given) show(*exercise.given, exercise.hidden ? "" : "The DFA to finish");
}

}  // namespace

void add_machine(Sheet& sheet, const Machine& machine, View view) {
  constexpr StateId most_drawn = 16;
  constexpr StateId most_listed = 128;
  if (machine.nfa.size() > most_listed) {
    sheet.blocks.emplace_back(Sheet::Paragraph{
        str_format("With {} states, this machine is too large to print.", machine.nfa.size())});
  } else if (view == View::tuple) {
    sheet.blocks.emplace_back(Sheet::Lines{write_tuple(machine)});
  } else if (view == View::diagram && machine.nfa.size() <= most_drawn) {
    sheet.blocks.emplace_back(Sheet::Diagram{machine});
  } else {
    sheet.blocks.emplace_back(display_table(machine));
  }
}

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
