#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/options.hpp"
#include "core/assignment/load.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/process.hpp"
#include "core/support/ranges.hpp"
#include "core/support/stamp.hpp"
#include "generator/handout/sheet.hpp"
#include "generator/handout/starters.hpp"

namespace nerode::cli {
namespace {

std::string document(const std::string& type, const std::vector<Sheet>& sheets) {
  if (type == "pdf") return to_pdf(sheets);
  if (type == "tex") return stamped(to_latex(sheets), latex_comment_style, handout_label);
  return stamped(type == "md" ? to_markdown(sheets) : to_html(sheets), xml_comment, handout_label);
}

/// One document; or, into a folder, one for each student.
std::vector<GeneratedFile> sheet_files(const std::vector<Assignment>& assignments,
                                       const SheetOptions& options, const fs::path& output,
                                       std::string type) {
  std::string extension = to_lower(output.extension().string());
  extension = extension == ".htm" ? "html" : extension.erase(0, 1);
  const bool names_type = is_one_of(extension, {"html", "tex", "pdf", "md"});
  const bool is_folder =
      output != "-" && !names_type &&
      (assignments.size() > 1 || fs::is_directory(output) || !output.has_filename());
  if (type.empty() && !names_type && !is_folder && output != "-")
    throw UsageError("name the sheet .html, .tex, .pdf or .md, or use --to");
  if (type.empty()) type = names_type ? extension : "html";
  if (type == "html" && !find_program("dot"))
    warn("Graphviz is not installed, so diagrams appear as tables: 'sudo apt install graphviz'");
  if (!is_folder) {
    return {{output, document(type, map_to_vector(assignments, [&](const Assignment& a) {
                                return make_sheet(a, options);
                              }))}};
  }
  std::vector<GeneratedFile> files(assignments.size());
  const auto write_one = [&](std::size_t index) {
    const Assignment& assignment = assignments[index];
    const std::string name = safe_file_name(assignment.student ? assignment.student->id : "sheet");
    files[index] = {
        output / str_format("{}{}.{}", name, options.solutions ? "-solutions" : "", type),
        document(type, {make_sheet(assignment, options)})};
  };
  parallel_for(assignments.size(), 0, write_one, progress_bar("Writing sheets"));
  return files;
}

std::vector<View> views_named(std::string_view names) {
  return map_to_vector(split(names, ','), [](std::string_view name) {
    if (const std::optional<View> view = from_string<View>(trim(name))) return *view;
    throw UsageError(
        str_format("--show takes {}, not {}", list_of(spellings(View()), "or"), quote(name)));
  });
}

void add_starters(std::vector<GeneratedFile>& files, const Assignment& assignment,
                  const fs::path& folder, bool include_hidden) {
  for (const auto& [name, format] :
       {std::pair("yaml", Format::yaml), std::pair("table", Format::table),
        std::pair("jflap", Format::jflap)}) {
    for (GeneratedFile& file : starter_files(assignment, format))
      files.push_back({folder / name / file.path, std::move(file.bytes)});
  }
  if (auto copy = student_copy(assignment, include_hidden))
    files.push_back({folder / "assignment.yaml", std::move(*copy)});
}

}  // namespace

Exit handout_command(Flags& flags) {
  std::string path;
  std::string output;
  std::string type;
  std::string starters;
  std::string copy;
  bool include_hidden = false;
  bool force = false;
  SheetOptions options;
  flags.argument("ASSIGNMENT", path, "An assignment, or a folder of variants");
  flags.text("-o,--output", "PATH", output,
             "A .html, .tex, .pdf or .md file; or a folder, for a file for each student");
  flags.choice("--to", {"html", "tex", "pdf", "md"}, type, "The type, for a folder");
  flags.flag("--solutions", options.solutions, "Add the worked solutions");
  flags.option(
      "--show", "VIEWS", [&](const std::string& names) { options.views = views_named(names); },
      "Show every machine as a diagram, table or tuple; or several, such as diagram,table");
  flags.text("--starters", "DIR", starters,
             "Write files to fill in, and the student's copy of the assignment");
  flags.text("--student-copy", "FILE", copy, "Write only that copy, for self-checking");
  flags.flag("--include-hidden", include_hidden,
             "Keep hidden references in that copy, where students can read them");
  flags.flag("--force", force, "Overwrite files that were edited");
  add_budget(flags, options.budget);
  flags.parse();

  if (output.empty() && starters.empty() && copy.empty())
    throw UsageError("say what to write, with -o, --starters or --student-copy");
  const std::vector<Assignment> assignments = load_variants(path);
  std::vector<GeneratedFile> files;
  if (!output.empty()) files = sheet_files(assignments, options, output, type);
  for (const Exercise& exercise : assignments.front().exercises) {
    if (exercise.hidden && exercise.prompt.empty())
      warn(exercise.id + " has a hidden reference and no prompt, so nothing tells its language");
  }
  for (const Assignment& assignment : assignments) {
    const std::string own =
        assignments.size() > 1 && assignment.student ? safe_file_name(assignment.student->id) : "";
    if (!starters.empty())
      add_starters(files, assignment, fs::path(starters) / own, include_hidden);
    if (copy.empty()) continue;
    std::optional<std::string> text = student_copy(assignment, include_hidden);
    if (!text)
      throw UsageError("every exercise has a hidden reference; --include-hidden hands those out");
    files.push_back(
        {own.empty() ? fs::path(copy) : fs::path(copy) / (own + ".yaml"), std::move(*text)});
  }
  if (!starters.empty() || !copy.empty()) warn_of_hidden(assignments.front(), include_hidden);
  write_generated(files, force);
  return Exit::done;
}

}  // namespace nerode::cli
