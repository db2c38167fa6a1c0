#include "grader/class/summary.hpp"

#include <set>

#include "core/support/escape.hpp"
#include "core/support/ranges.hpp"
#include "core/support/text_table.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {

void ClassSummary::add(const Student& student, bool late, std::string page, const Report& report) {
  Row row{student,
          late,
          std::move(page),
          std::vector<Mark>(exercises.size(), {Verdict::missing, {}}),
          report.score(),
          report.max_score(),
          report.has_undecided()};
  for (const Judgement& judgement : report.exercises) {
    Column* const column =
        find_if(exercises, [&](const Column& c) { return c.id == judgement.id; });
    if (column == nullptr) continue;
    row.marks[static_cast<std::size_t>(column - exercises.data())] = {judgement.verdict,
                                                                      judgement.score};
    if (judgement.verdict == Verdict::invalid || judgement.verdict == Verdict::undecided) {
      flag(student.id, to_string(judgement.verdict), judgement.id + ": " + headline(judgement),
           judgement.file);
    }
    if (judgement.verdict != Verdict::incorrect) continue;
    // Where each student has a language of their own, only a named slip can be shared.
    const Insight& insight = judgement.insight;
    const bool by_slip = has_variants && !insight.slip.empty();
    Group& group =
        column
            ->groups[by_slip ? insight.slip : (insight.group.empty() ? student.id : insight.group)];
    if (group.rows.empty()) group = {by_slip ? "the same slip" : insight.mistake, insight.slip, {}};
    group.rows.push_back(rows.size());
  }
  for (const Diagnostic& diagnostic : report.diagnostics) flags.push_back({student.id, diagnostic});
  rows.push_back(std::move(row));
}

std::string grades_csv(const ClassSummary& summary) {
  TextTable table{{"id", "name", "email", "score", "max_score"}};
  for (const ClassSummary::Column& exercise : summary.exercises)
    table[0].push_back(defuse_formula(exercise.id));
  table[0].insert(table[0].end(), {"late", "status"});
  const auto begin_row = [&](const Student& student) -> std::vector<std::string>& {
    return table.emplace_back(
        map_to_vector(std::vector{student.id, student.name, student.email}, defuse_formula));
  };
  std::set<std::string_view> flagged;
  for (const ClassSummary::Flag& flag : summary.flags) {
    if (flag.diagnostic.severity != Severity::note) flagged.insert(flag.student);
  }
  for (const ClassSummary::Row& row : summary.rows) {
    const std::string status = flagged.contains(row.student.id) ? "review" : "graded";
    std::vector<std::string>& cells = begin_row(row.student);
    cells.push_back(row.undecided ? "" : row.score.text());
    cells.push_back(row.max_score.text());
    for (const ClassSummary::Mark& mark : row.marks)
      cells.push_back(mark.verdict == Verdict::undecided ? "" : mark.score.text());
    cells.emplace_back(row.late ? "yes" : "");
    cells.push_back(row.undecided ? "undecided" : status);
  }
  for (const Student& student : summary.no_upload) {
    begin_row(student).resize(table[0].size());
    table.back().back() = "no upload";
  }
  return to_csv(table);
}

}  // namespace nerode
