#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/text_table.hpp"
#include "core/support/unicode.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {

std::string score_text(const Judgement& judgement) {
  const std::optional<Points> mark = judgement.mark();
  return (mark ? mark->text() : "?") + '/' + judgement.max_score.text();
}

std::string score_text(const Report& report) {
  return str_format("{}{}/{}", report.has_undecided() || report.is_provisional ? "at least " : "",
                    report.score().text(), report.max_score().text());
}

std::string adjustment_text(const Adjustment& adjustment) {
  if (adjustment.empty()) return {};
  if (!adjustment.score) return "Your instructor says: " + adjustment.comment;
  return str_format("Your instructor set this mark to {}{}{}", adjustment.score->text(),
                    adjustment.comment.empty() ? "." : ": ", adjustment.comment);
}

std::vector<std::string> notes_on_total(const Report& report) {
  std::vector<std::string> notes;
  if (report.late_penalty != Points())
    notes.push_back(str_format("This was late, which costs {}.", report.late_penalty.text()));
  if (report.is_provisional)
    notes.emplace_back(
        "This is not yet your mark: your instructor will look at what could not be graded.");
  if (!report.adjustment.empty()) notes.push_back(adjustment_text(report.adjustment));
  return notes;
}

std::string marks_text(const Judgement& judgement) {
  if (judgement.marks.empty()) return {};
  return (judgement.adjustment.score ? "Marks as computed: " : "Marks: ") +
         judgement.marks_in_words;
}

std::string headline(const Judgement& judgement) {
  const Diagnostic* error = find_if(
      judgement.diagnostics, [](const Diagnostic& d) { return d.severity == Severity::error; });
  if (error != nullptr) return error->message;
  if (!judgement.finding.empty()) return judgement.finding;
  if (judgement.verdict == Verdict::missing) return "No answer was found.";
  return str_format("The answer is {}.", to_string(judgement.verdict));
}

std::string_view hint_label(const Judgement& judgement, const Hint& hint) {
  if (judgement.verdict == Verdict::correct) return "Note";
  return &hint == judgement.hints.data() ? "Hint" : "Also";
}

std::string feedback_text(const Judgement& judgement) {
  constexpr std::size_t most_steps = 40;
  std::string out;
  for (const Diagnostic& diagnostic : judgement.diagnostics) {
    if (diagnostic.severity == Severity::error) out += render(diagnostic);
  }
  if (judgement.verdict == Verdict::missing) out += headline(judgement) + '\n';
  if (!judgement.finding.empty()) out += judgement.finding + '\n';
  out += to_columns(map_to_vector(judgement.paths,
                                  [](const Path& path) {
                                    return std::vector{path.owner, path.steps, path.outcome};
                                  }),
                    2);
  for (const Hint& hint : judgement.hints) {
    append(out, "{}: {}\n", hint_label(judgement, hint), hint.message);
    if (!hint.underline) continue;
    const auto& [before, text, after] = *hint.underline;
    append(out, "  {}{}{}\n  {}{}\n", before, text, after, std::string(display_width(before), ' '),
           std::string(display_width(text), '^'));
  }
  for (const std::string& remark : judgement.remarks) out += remark + '\n';
  for (const auto& [title, steps] : repair_texts(judgement)) {
    append(out, "{}:\n", title);
    for (std::size_t i = 0; i < std::min(steps.size(), most_steps); ++i)
      append(out, "  {}\n", steps[i]);
    if (steps.size() > most_steps) out += "  … the rest are in the JSON report.\n";
  }
  for (const std::string& correction : judgement.corrections)
    append(out, "Correction: {}\n", correction);
  for (const Diagnostic& diagnostic : judgement.diagnostics) {
    if (diagnostic.severity != Severity::error) out += render(diagnostic);
  }
  if (!judgement.reading.empty()) append(out, "{}\n", reading_title);
  for (const std::string_view line : fields(judgement.reading, "\n")) append(out, "  {}\n", line);
  for (const std::string& line : {adjustment_text(judgement.adjustment), marks_text(judgement)}) {
    if (!line.empty()) out += line + '\n';
  }
  return out;
}

std::string text_report(const Report& report) {
  std::string out;
  for (const Judgement& judgement : report.exercises) {
    append(out, "{}  {}  {}\n", judgement.id, to_string(judgement.verdict), score_text(judgement));
    if (judgement.verdict == Verdict::missing && report.exercises.size() > 1 &&
        judgement.adjustment.empty())
      continue;
    const std::string feedback = feedback_text(judgement);
    for (const std::string_view line : fields(feedback, "\n")) append(out, "  {}\n", line);
  }
  out += render(report.diagnostics);
  const std::vector<std::string> notes = notes_on_total(report);
  for (const std::string& note : notes) out += note + '\n';
  if (report.exercises.size() > 1 || !notes.empty()) append(out, "Total: {}\n", score_text(report));
  return out;
}

}  // namespace nerode
