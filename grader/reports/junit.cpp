#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {
namespace {

/// A wrong or missing answer is a failure; one that could not be judged is an error.
std::string_view element_of(const Judgement& judgement) {
  if (judgement.verdict == Verdict::correct) return "system-out";
  return judgement.verdict == Verdict::incorrect || judgement.verdict == Verdict::missing
             ? "failure"
             : "error";
}

}  // namespace

std::string junit_report(const Report& report) {
  const auto count = [&](std::string_view element) {
    return count_if(report.exercises, [&](const Judgement& j) { return element_of(j) == element; });
  };
  const std::string suite = escape_xml(report.title.empty() ? "nerode" : report.title);
  const std::string totals = str_format(R"(name="{}" tests="{}" failures="{}" errors="{}")", suite,
                                        report.exercises.size(), count("failure"), count("error"));
  std::string out = str_format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {0}>\n  <testsuite {0}>\n", totals);
  for (const Judgement& judgement : report.exercises) {
    append(out, R"(    <testcase classname="{}" name="{}")", suite, escape_xml(judgement.id));
    if (!judgement.file.empty()) append(out, R"( file="{}")", escape_xml(judgement.file));
    append(out, ">\n      <{}", element_of(judgement));
    if (judgement.verdict != Verdict::correct) {
      append(out, R"( type="{}" message="{}")", to_string(judgement.verdict),
             escape_xml(headline(judgement)));
    }
    // GitLab shows the body alone, so it has everything.
    append(out, ">{} {}\n{}</{}>\n    </testcase>\n", to_string(judgement.verdict),
           score_text(judgement), escape_xml(feedback_text(judgement)), element_of(judgement));
  }
  if (!report.diagnostics.empty())
    append(out, "    <system-err>{}</system-err>\n", escape_xml(render(report.diagnostics)));
  return out + "  </testsuite>\n</testsuites>\n";
}

}  // namespace nerode
