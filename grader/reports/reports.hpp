#pragma once

// Every format renders the same Report, and adds nothing to it.

#include <string>
#include <vector>

#include "core/support/json_writer.hpp"
#include "grader/feedback/judgement.hpp"

namespace nerode {

inline constexpr std::string_view reading_title = "Your answer was read as:";

[[nodiscard]] std::string text_report(const Report& report);
[[nodiscard]] std::string json_report(const Report& report);
/// One self-contained page.
[[nodiscard]] std::string html_report(const Report& report, std::string_view student = {});
[[nodiscard]] std::string junit_report(const Report& report);
/// Workflow commands that annotate the answers' lines.
[[nodiscard]] std::string github_annotations(const Report& report);
/// For a GitHub step summary.
[[nodiscard]] std::string markdown_report(const Report& report);

// Pieces that several formats share.

/// "7/10", or "?/10" where undecided.
[[nodiscard]] std::string score_text(const Judgement& judgement);
[[nodiscard]] std::string score_text(const Report& report);
/// Empty if the instructor has said nothing.
[[nodiscard]] std::string adjustment_text(const Adjustment& adjustment);
/// Why the total is not the plain sum, if it is not.
[[nodiscard]] std::vector<std::string> notes_on_total(const Report& report);
/// "Marks: 88%, as …", or empty.
[[nodiscard]] std::string marks_text(const Judgement& judgement);
/// The one sentence that says most.
[[nodiscard]] std::string headline(const Judgement& judgement);
/// All of the feedback as lines of text, without the verdict and the score.
[[nodiscard]] std::string feedback_text(const Judgement& judgement);
/// "Send A to C on 0."
[[nodiscard]] std::string edit_text(const NamedEdit& edit);
/// A repair to show: "Repair (the smallest)", and its steps.
struct RepairText {
  std::string title;
  std::vector<std::string> steps;
};
/// First the one that the mark rests on.
[[nodiscard]] std::vector<RepairText> repair_texts(const Judgement& judgement);
/// "Hint", "Also" or "Note".
[[nodiscard]] std::string_view hint_label(const Judgement& judgement, const Hint& hint);

/// The members that `check` and `grade` have in common: score, max_score, exercises, diagnostics.
void write_report_fields(JsonWriter& json, const Report& report);
void write_diagnostics(JsonWriter& json, const std::vector<Diagnostic>& diagnostics);

}  // namespace nerode
