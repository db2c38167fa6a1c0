#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/text_table.hpp"
#include "core/support/unicode.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {
namespace {

std::string escape_data(std::string_view text) {
  return replace_all(replace_all(replace_all(text, "%", "%25"), "\r", "%0D"), "\n", "%0A");
}

std::string escape_property(std::string_view text) {
  return replace_all(replace_all(escape_data(text), ":", "%3A"), ",", "%2C");
}

/// Users' text is only ever inside a command, so that it cannot begin one.
std::string command(std::string_view level, std::string_view file, std::uint32_t line,
                    std::string_view title, std::string_view message) {
  const std::string place =
      file.empty() ? "" : str_format("file={},line={},", escape_property(file), std::max(line, 1U));
  return str_format("::{} {}title={}::{}\n", level, place, escape_property(title),
                    escape_data(trim(message)));
}

/// The first error's line; else that of the state to look at, or where the failing run ends.
std::uint32_t line_to_mark(const Judgement& judgement) {
  const Diagnostic* error = find_if(judgement.diagnostics, [](const Diagnostic& d) {
    return d.severity == Severity::error && d.line > 0;
  });
  if (error != nullptr) return error->line;
  const Highlights& marked = judgement.highlights;
  if (!judgement.answer) return 0;
  if (!marked.suspects.empty()) return judgement.answer->line(marked.suspects.front());
  return marked.path ? judgement.answer->line(marked.path->last()) : 0;
}

/// Indented, so that nothing inside can end the block.
std::string code_block(std::string_view text) {
  std::string out;
  for (const std::string_view line : fields(text, "\n")) append(out, "    {}\n", line);
  return out;
}

}  // namespace

std::string github_annotations(const Report& report) {
  std::string out;
  for (const Judgement& judgement : report.exercises) {
    if (judgement.verdict == Verdict::correct) continue;
    const std::string feedback = feedback_text(judgement);
    out += command(
        "error", judgement.file, line_to_mark(judgement),
        str_format("{} {} {}", judgement.id, to_string(judgement.verdict), score_text(judgement)),
        feedback.empty() ? headline(judgement) : feedback);
  }
  for (const Diagnostic& d : report.diagnostics) {
    out += command(d.severity == Severity::error ? "error" : "warning", d.file, d.line, d.code,
                   d.message);
  }
  return out + command("notice", "", 0, "Score", score_text(report));
}

std::string markdown_report(const Report& report) {
  constexpr std::size_t most_bytes = 900'000;  // GitHub takes 1 MiB a step.
  TextTable table{{"Exercise", "Verdict", "Score"}};
  std::string details;
  for (const Judgement& judgement : report.exercises) {
    table.push_back(
        {escape_markdown(judgement.id), to_string(judgement.verdict), score_text(judgement)});
    const std::string feedback = feedback_text(judgement);
    if (judgement.verdict == Verdict::correct || feedback.empty()) continue;
    append(details, "\n### {}\n\n{}", escape_markdown(judgement.id), code_block(feedback));
  }
  if (!report.diagnostics.empty())
    append(details, "\n### Files\n\n{}", code_block(render(report.diagnostics)));
  details.resize(character_start(details, most_bytes));
  return str_format("## {}: {}\n\n{}{}",
                    escape_markdown(report.title.empty() ? "Score" : report.title),
                    score_text(report), to_markdown(table), details);
}

}  // namespace nerode
