#include "core/assignment/writer.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/stamp.hpp"
#include "core/support/unicode.hpp"
#include "grader/platforms/platforms.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {
namespace {

// The program is copied, because a course's files lose their modes on the way to the container.
constexpr std::string_view entry_script = R"sh(#!/bin/sh
root=${GRADE_ROOT:-/grade}
results=$root/results/results.json
mkdir -p "$root/results" "$root/student"
cp "$root/tests/nerode" "$root/results/nerode" && chmod +x "$root/results/nerode"
cd "$root/student" || exit 1

"$root/results/nerode" check "$root/tests/assignment.yaml" . --format prairielearn \
  --max-memory 300M --max-file-size 16M >"$results"

[ -s "$results" ] ||
  echo '{"gradable": false, "format_errors": ["The grader could not finish. Please tell your instructor."]}' >"$results"
rm -f "$root/results/nerode"
)sh";

/// In the form of a version 4 UUID, but the same for the same title and exercises.
std::string uuid_of(const Assignment& assignment) {
  const std::string name =
      assignment.title +
      join(map_to_vector(assignment.exercises, [](const Exercise& e) { return e.id + e.prompt; }),
           "\n");
  const std::string hex = checksum(name) + checksum(name + '\n');
  return str_format("{}-{}-4{}-a{}-{}", hex.substr(0, 8), hex.substr(8, 4), hex.substr(13, 3),
                    hex.substr(17, 3), hex.substr(20));
}

std::string info_json(const Assignment& assignment) {
  JsonWriter json;
  json.begin_object().field("uuid", uuid_of(assignment));
  json.field("title", assignment.title.empty() ? "Finite automata" : assignment.title)
      .field("topic", "Finite automata");
  json.field("type", "v3").field("singleVariant", true).field("gradingMethod", "External");
  json.key("externalGradingOptions")
      .begin_object()
      .field("enabled", true)
      .field("image", "debian:12-slim");
  return json.field("entrypoint", "/grade/tests/run.sh").field("timeout", 60).end().end().finish();
}

}  // namespace

std::string prairielearn_report(const Report& report) {
  const std::size_t most_bytes =
      300'000 / (report.exercises.size() + 1);  // The file may have 1 MiB.
  const auto cut = [&](const std::string& text) {
    return text.substr(0, character_start(text, most_bytes));
  };
  std::vector<std::string> faults;
  for (const Judgement& judgement : report.exercises) {
    if (judgement.verdict != Verdict::invalid && judgement.verdict != Verdict::undecided) continue;
    faults.push_back(cut(judgement.id + ": " + render(judgement.diagnostics)));
  }
  if (all_of(report.exercises, [](const Judgement& j) { return j.verdict == Verdict::missing; })) {
    faults.push_back(cut("No answer was found.\n" + render(report.diagnostics)));
  }
  JsonWriter json;
  json.begin_object().field("gradable", faults.empty());
  if (!faults.empty()) return json.field("format_errors", faults).end().finish();

  const double most = report.max_score().value();
  json.field("score", most > 0 ? report.score().value() / most : 0.0);
  if (!report.diagnostics.empty()) json.field("output", cut(render(report.diagnostics)));
  json.key("tests").begin_array();
  for (const Judgement& judgement : report.exercises) {
    json.begin_object().field("name", judgement.id).field("points", judgement.score.value());
    json.field("max_points", judgement.max_score.value())
        .field("message", to_string(judgement.verdict));
    json.field("output", cut(feedback_text(judgement))).end();
  }
  return json.end().end().finish();
}

Package prairielearn_package(const Assignment& assignment, std::string_view question,
                             std::string program) {
  const auto names = map_to_vector(assignment.exercises,
                                   [](const Exercise& e) { return escape_xml(e.id) + ".jff"; });
  // The page is a Mustache template: braces in a prompt or a subset must not reach it as such.
  const std::string page = str_format(
      "<pl-question-panel>\n<style>.grid th, .grid td {{ padding: .1rem .7rem; }} figure svg {{ "
      "max-width: 100%; }}</style>\n{}"
      "<p>Upload a file for each exercise, named for it: {}, or .yaml, or .txt for a table.</p>\n"
      "<pl-file-upload optional-file-patterns=\"*\"></pl-file-upload>\n</pl-question-panel>\n\n"
      "<pl-submission-panel>\n<pl-external-grader-results></pl-external-grader-results>\n"
      "<pl-file-preview></pl-file-preview>\n</pl-submission-panel>\n",
      replace_all(replace_all(question, "{", "&#123;"), "}", "&#125;"), names.front());
  Package files{{"info.json", info_json(assignment)},
                {"question.html", page},
                {"tests/assignment.yaml", write_assignment(assignment)},
                {"tests/run.sh", std::string(entry_script), true}};
  files.push_back({"tests/nerode", std::move(program), true});
  return files;
}

}  // namespace nerode
