#include "generator/handout/handout.hpp"
#include "core/assignment/load.hpp"
#include "generator/handout/sheet.hpp"
#include "generator/handout/starters.hpp"
#include "grader/grader.hpp"
#include "tests/support/helpers.hpp"

namespace nerode::test {
namespace {

constexpr std::string_view awkward = R"(title: '<b>100% of $x_1^2 & \input{/etc/passwd} #~ Zoë 状'
exercises:
  - id: a_1
    prompt: '[1] \end{document} <script> *ε* {{x}}'
    show: [diagram, table, tuple]
    automaton: {start: '{p,%}', accept: 'q_\', transitions: {'{p,%}': {'#': ['{p,%}', 'q_\'], ε: 'q_\'}}}
  - id: b
    task: design
    prompt: Anything.
    automaton: {start: secret, accept: secret, transitions: {secret: {0: secret}}}
)";

std::vector<Sheet> sheets(std::string_view assignment, bool solutions) {
  return {make_sheet(parse_assignment(assignment), {solutions, {}, {}})};
}

TEST_CASE("titles, prompts and names stay text on every sheet") {
  CHECK_THAT(to_html(sheets(awkward, true)),
             has_text("&lt;script&gt;") && !has_text("<script>") && !has_text("<b>"));
  CHECK_THAT(to_markdown(sheets(awkward, true)), has_text("\\<script\\> \\*ε\\*"));
  CHECK_THAT(to_latex(sheets(awkward, true)),
             has_text("100\\% of \\$x\\_1") && !has_text("\\input"));
  CHECK(to_pdf(sheets(awkward, true)).starts_with("%PDF"));
}

TEST_CASE("a formula's English and its states' meanings can be printed") {
  const std::vector<Sheet> all = sheets(R"(exercises:
  - {alphabet: [0, 1], language: 'every prefix: count(0) - count(1) in -1..2'}
  - {alphabet: [0, 1], language: 'at(3k) = 1 and not contains /0Σ(11)*0/'})",
                                        true);
  CHECK_THAT(to_latex(all), has_text("p{0.7") && !has_text("[U+"));
  CHECK(to_pdf(all).starts_with("%PDF"));
}

TEST_CASE("the ready problem sets compile, with their solutions") {
  std::vector<Sheet> all;
  for (const fs::directory_entry& set :
       fs::directory_iterator(fs::path(NERODE_SOURCE) / "assignments")) {
    if (set.is_directory()) all.push_back(make_sheet(load_assignment(set.path()), {true, {}, {}}));
  }
  CHECK(to_pdf(all).starts_with("%PDF"));
  CHECK_THAT(to_markdown(all), has_text("ε-closures") && has_text("Partition rounds") &&
                                   has_text("Why 8 states are needed"));
}

TEST_CASE("a hidden reference reaches students only when that is asked for") {
  const auto handed_out = [](bool include_hidden) {
    const HandoutRequest request{"a.html", "", "starters", "copy.yaml", include_hidden};
    std::string all = to_latex(sheets(awkward, false));
    for (const GeneratedFile& file : make_handout({parse_assignment(awkward)}, request).files)
      all += file.bytes;
    return all;
  };
  CHECK_THAT(handed_out(false), !has_text("secret"));
  CHECK_THAT(handed_out(true), has_text("secret"));
}

TEST_CASE("working that is too large to print is summarized") {
  CHECK_THAT(to_markdown(sheets("exercises: [{regex: '(0|1)*1(0|1){8}'}]", true)),
             has_text("The first 32 rows are shown"));
  CHECK_THAT(to_markdown(sheets("exercises: [{regex: '(0|1)*1(0|1){40}'}]", true)),
             has_text("too large to print"));
}

TEST_CASE("a starter file is no answer until it is filled in, and then it is read") {
  const Assignment assignment =
      parse_assignment("exercises: [{id: q1, task: design, regex: '(0|1)*1'}]");
  const GeneratedFile starter =
      starter_files(assignment, GENERATE(Format::yaml, Format::table, Format::jflap)).at(0);
  const auto verdict = [&](const std::string& bytes) {
    return Grader(assignment, {})
        .grade({{starter.path, starter.path, [&] { return bytes; }}})
        .exercises[0]
        .verdict;
  };
  CHECK(verdict(starter.bytes) == Verdict::missing);
  CHECK(verdict(replace_all(starter.bytes, "A", "B")) == Verdict::incorrect);
}

}  // namespace
}  // namespace nerode::test
