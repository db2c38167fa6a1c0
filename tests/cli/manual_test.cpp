// The manual's examples, run as they are printed.

#include "core/support/strings.hpp"
#include "tests/support/helpers.hpp"

namespace nerode::test {
namespace {

struct Example {
  std::string language;
  std::string text;
};

std::vector<Example> examples_in(const fs::path& page) {
  const std::string markdown = read_file(fs::path(NERODE_SOURCE) / "docs" / page);
  std::vector<Example> examples;
  bool inside = false;
  for (std::string_view rest = markdown; !rest.empty();) {
    std::string_view line = take_line(rest);
    if (consume_prefix(line, {"```"})) {
      inside = !inside;
      if (inside) examples.push_back({std::string(line), ""});
    } else if (inside) {
      examples.back().text.append(line).append("\n");
    }
  }
  return examples;
}

TEST_CASE("each example of a format is read by its content alone") {
  const std::vector<Example> examples = examples_in("formats.md");
  CHECK(examples.size() >= 11);
  for (const Example& example : examples) {
    INFO(example.text);
    CHECK(has_language(read(example.text), "(0|1)*01"));
  }
}

TEST_CASE_METHOD(Workspace, "the instructor's guide leads from a recipe to marks") {
  write("class.csv", "id,name\nann,Ann\nbob,Bob\n");
  write("submissions/ann/q1.txt", "  0  1\n-> s  s  s\n");
  std::string script = "set -e; nerode() { \"$NERODE\" \"$@\"; }\n";
  for (const Example& example : examples_in("instructors.md")) {
    if (example.language == "yaml") write("recipe.yaml", example.text);
    if (example.language != "sh") continue;
    for (const std::string_view line : fields(example.text, "\n")) {
      // LaTeX and the practice page have tests of their own.
      if (!contains_any(line, {".pdf", "package web"})) script.append(line).append("\n");
    }
  }
  const ProcessResult result = shell(replace_all(script, "submissions.zip", "submissions"));
  INFO(result.err);
  REQUIRE(result.status == 0);
  CHECK_THAT(read("solutions.html"), has_text("Homework 2"));
  CHECK(fs::exists(*this / "sheets/bob.html"));
  CHECK(json_at(read("results/results.json"), "students/0/exercises/0/verdict") == "incorrect");
}

TEST_CASE_METHOD(Workspace, "the page on languages has formulas with their own English, and runs") {
  std::string page = read_file(fs::path(NERODE_SOURCE) / "docs/languages.md");
  page = page.substr(page.find("| Formula |"));
  page.resize(page.find("\n\n"));
  std::size_t rows = 0;
  for (const std::string_view line : fields(page, "\n")) {
    if (!line.starts_with("| `")) continue;
    const std::vector<std::string_view> cells = fields(line, "|");
    const std::string formula = replace_all(trim(cells.at(0)), "`", "");
    CHECK_THAT(nerode({"info", "--language", formula, "--alphabet", "01"}).out,
               has_text("{0, 1} " + replace_all(trim(cells.at(1)), "`", "")));
    ++rows;
  }
  CHECK(rows >= 12);

  write("class.csv", "id\nann\nbob\n");
  write("key.txt", "(0|1)*01");
  std::string script = "set -e; nerode() { \"$NERODE\" \"$@\"; }\n";
  for (const Example& example : examples_in("languages.md")) {
    if (example.language == "yaml") write("recipe.yaml", example.text);
    if (example.language == "sh") script += example.text;
  }
  const ProcessResult result = shell(script);
  INFO(result.err);
  CHECK((result.status == 0 && fs::exists(*this / "hw/variants/bob.yaml")));
}

TEST_CASE_METHOD(Workspace, "a Markdown sheet has a machine's table once") {
  write("hw.yaml", "exercises: [{id: q1, regex: ab, show: [diagram, table]}]");
  must({"handout", "hw.yaml", "-o", "sheet.md"});
  const std::string sheet = read("sheet.md");
  REQUIRE_THAT(sheet, has_text("| state |"));
  CHECK(sheet.find("| state |") == sheet.rfind("| state |"));
}

}  // namespace
}  // namespace nerode::test
