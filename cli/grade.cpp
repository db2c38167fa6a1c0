#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/options.hpp"
#include "core/assignment/load.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"
#include "grader/class/grade_class.hpp"

namespace nerode::cli {
namespace {

std::string describe(const ClassSummary& summary, const fs::path& result) {
  std::map<std::string, std::size_t> flags;
  for (const ClassSummary::Flag& flag : summary.flags) ++flags[flag.diagnostic.code];
  std::string out = str_format("Graded {}: see {}\n", count_of(summary.rows.size(), "student"),
                               printable(result.string()));
  for (const auto& [code, count] : flags) {
    const auto* first = find_if(summary.flags, [&, &wanted = code](const auto& flag) {
      return flag.diagnostic.code == wanted;
    });
    append(out, "  {} × {}{} {}\n", count, code, count > 1 ? ", such as" : ":",
           first->diagnostic.file.empty() ? first->student : first->diagnostic.file);
  }
  if (!summary.no_upload.empty()) {
    append(out, "  No upload from {}\n",
           list_of(map_to_vector(summary.no_upload, [](const Student& s) { return s.id; })));
  }
  return out;
}

}  // namespace

Exit grade_command(Flags& flags) {
  std::string path;
  std::string submissions;
  std::string folder;
  std::string only;
  std::string roster;
  std::string gradebook;
  std::string column;
  ClassOptions options;
  flags.argument("ASSIGNMENT", path, "An assignment, or a folder of variants");
  flags.argument("SUBMISSIONS", submissions, "A folder or a zip, as the course platform gave it");
  flags.text("-o,--output", "DIR", folder, "The folder for the results", Flags::Need::required);
  add_feedback(flags, options.grading.feedback);
  flags.choice("--only", {"results"}, only, "Write only this");
  flags.text("--roster", "CSV", roster, "List the students who sent nothing");
  flags.text("--gradebook", "CSV", gradebook,
             "Fill in this Canvas or Moodle export, as DIR/gradebook.csv");
  flags.text("--column", "NAME", column, "The gradebook's column to fill in");
  flags.number(
      "-j,--jobs", "N",
      [&](std::uint64_t n) {
        options.jobs = static_cast<unsigned>(std::min<std::uint64_t>(n, 256));
      },
      "Threads to use (default: one for each core)");
  add_file_options(flags, options.grading.files);
  add_budget(flags, options.grading.budget);
  flags.parse();

  if (!column.empty() && gradebook.empty()) throw UsageError("--column needs --gradebook");
  const std::vector<Assignment> assignments = load_variants(path);
  if (!roster.empty()) options.roster = load_roster(roster);
  if (!gradebook.empty())
    options.gradebook.emplace(gradebook, read_file(gradebook), assignments.front().title, column);
  options.only_results = !only.empty();
  options.progress = progress_bar("Grading");
  const ClassSummary summary = grade_class(assignments, submissions, folder, options);
  print(
      describe(summary, fs::path(folder) / (options.only_results ? "results.json" : "index.html")));
  return Exit::done;
}

}  // namespace nerode::cli
