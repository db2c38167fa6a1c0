#include "grader/class/summary.hpp"

#include "core/support/format.hpp"
#include "core/support/ranges.hpp"

namespace nerode {

void ClassSummary::add(Row row, const Report& report) {
  row.marks.resize(exercises.size());
  row.score = report.score();
  row.max_score = report.max_score();
  row.late_penalty = report.late_penalty;
  row.undecided = report.has_undecided();
  row.awaits_decision = row.undecided || report.is_provisional;
  row.has_set_total = report.adjustment.score.has_value();
  row.has_comment = !report.adjustment.comment.empty();
  for (const Judgement& judgement : report.exercises) {
    row.has_comment |= !judgement.adjustment.comment.empty();
    Column* const column =
        find_if(exercises, [&](const Column& c) { return c.id == judgement.id; });
    if (column == nullptr) continue;
    row.marks[static_cast<std::size_t>(column - exercises.data())] = {
        judgement.verdict, judgement.mark(), judgement.adjustment.score.has_value()};
    if (judgement.verdict != Verdict::incorrect) continue;
    // Where each student has a language of their own, only a named slip can be shared.
    const Insight& insight = judgement.insight;
    const bool by_slip = has_variants && !insight.slip.empty();
    const std::string& language = insight.group.empty() ? row.student.id : insight.group;
    Group& group = column->groups[by_slip ? insight.slip : language];
    if (group.rows.empty()) {
      group = {insight.mistake, insight.slip, insight.description, insight.sample};
    } else if (by_slip) {
      group = {"the same slip", insight.slip, {}, {}, std::move(group.rows)};
    }
    group.rows.push_back(rows.size());
    column->rows_by_sum[insight.marks].push_back(rows.size());
  }
  rows.push_back(std::move(row));
}

Points ClassSummary::max_score() const {
  Points sum;
  for (const Column& exercise : exercises) sum += exercise.points;
  return sum;
}

std::vector<std::string> ClassSummary::account() const {
  std::vector<std::string> lines;
  if (gradebook) {
    lines.push_back(str_format("gradebook.csv has {} for {}, in the column '{}', out of {}.",
                               count_of(gradebook->filled, "mark"), gradebook->platform,
                               gradebook->column, gradebook->maximum));
    if (!gradebook->held.empty()) {
      lines.push_back(
          str_format("It has none for {} until you decide: see 'To look at', and --adjust.",
                     list_of(gradebook->held)));
    }
  }
  extend(lines, notes);
  return lines;
}

}  // namespace nerode
