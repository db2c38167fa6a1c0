#include <array>

#include "core/drawing/html.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/class/summary.hpp"

namespace nerode {
namespace {

using Row = ClassSummary::Row;
using Group = ClassSummary::Group;

constexpr std::string_view style = R"css(
body { max-width: 62rem; } h2 { margin-top: 2rem; } h3 { margin: 1.4rem 0 0; }
h3 span { font-weight: normal; font-size: .9rem; } .grid { font-size: .92rem; } .grid td { vertical-align: baseline; }
.groups { width: 100%; table-layout: fixed; } .groups th:first-child { width: 4.5rem; }
.marks th, .marks td { padding: .15rem .35rem; text-align: right; white-space: nowrap; font-size: .8rem; }
.marks tr > :first-child { text-align: left; }
.incorrect { background: #fde7e5; } .invalid, .undecided { background: #fff1c2; } .missing { color: var(--quiet); }
.alert { background: #fff6dc; border-left: 4px solid #e0a800; padding: .4rem .8rem; margin: .4rem 0; }
svg text { font: 12px system-ui, sans-serif; text-anchor: middle; }
)css";

std::string link(const Row& row, std::string_view exercise = {}) {
  std::string address = "feedback/";
  for (const char c : row.page) {
    address += is_alnum(c) || contains("-_.~", c)
                   ? std::string(1, c)
                   : str_format("%{:02X}", static_cast<unsigned char>(c));
  }
  return str_format(R"(<a href="{}{}{}">{}</a>)", address, exercise.empty() ? "" : "#",
                    escape_xml(exercise), escape_xml(row.student.id));
}

void add_spread(HtmlPage& page, const ClassSummary& summary) {
  std::vector<std::int64_t> percents;
  for (const Row& row : summary.rows) {
    if (!row.undecided)
      percents.push_back(row.score.hundredths * 100 /
                         std::max<std::int64_t>(row.max_score.hundredths, 1));
  }
  if (percents.empty()) return;
  std::sort(percents.begin(), percents.end());
  std::array<std::size_t, 10> bins{};
  for (const std::int64_t percent : percents)
    ++bins.at(static_cast<std::size_t>(std::min<std::int64_t>(percent / 10, 9)));
  const std::size_t tallest = *std::max_element(bins.begin(), bins.end());

  page.add("h2", "Spread of marks");
  page.add("p class=\"quiet\"",
           str_format("Lowest {}%, median {}%, highest {}%.", percents.front(),
                      (percents[(percents.size() - 1) / 2] + percents[percents.size() / 2]) / 2,
                      percents.back()));
  page.body() +=
      R"(<figure><svg viewBox="0 0 640 190" width="640" role="img" aria-label="Students in each tenth of the marks">)";
  for (std::size_t bin = 0; bin < bins.size(); ++bin) {
    const std::size_t height = bins[bin] * 140 / tallest;
    append(
        page.body(),
        R"(<rect x="{}" y="{}" width="56" height="{}" fill="#3b73c4"/><text x="{}" y="{}">{}</text>)",
        4 + 64 * bin, 162 - height, height, 32 + 64 * bin, 156 - height,
        bins[bin] > 0 ? std::to_string(bins[bin]) : "");
    append(page.body(), R"(<text x="{}" y="180" fill="#59616d">{}–{}%</text>)", 32 + 64 * bin,
           10 * bin, bin == 9 ? 100 : 10 * bin + 9);
  }
  page.body() += "<path d=\"M0 162.5H640\" stroke=\"#59616d\"/></svg></figure>\n";
}

void add_flags(HtmlPage& page, const ClassSummary& summary) {
  constexpr std::size_t most_shown = 300;
  if (summary.flags.empty() && summary.no_upload.empty()) return;
  page.add("h2", "To look at");
  if (!summary.no_upload.empty()) {
    const auto names = map_to_vector(summary.no_upload, [](const Student& s) {
      return s.name.empty() ? s.id : str_format("{} ({})", s.name, s.id);
    });
    page.add("p", "No upload from " + list_of(names, "and", most_shown) + '.');
  }
  std::vector<ClassSummary::Flag> flags = summary.flags;
  std::stable_partition(flags.begin(), flags.end(), [](const auto& flag) {
    return is_one_of(flag.diagnostic.code, {"undecided", "classmates-variant"});
  });
  TextTable table{{"Student", "Kind", "What", "File"}};
  for (std::size_t i = 0; i < std::min(flags.size(), most_shown); ++i) {
    const Diagnostic& what = flags[i].diagnostic;
    table.push_back({flags[i].student, replace_all(what.code, "-", " "), what.message,
                     what.file.substr(what.file.rfind('/') + 1)});
  }
  if (!flags.empty()) page.add_table(table);
  if (flags.size() > most_shown)
    page.add("p", str_format("{} more are in results.json.", flags.size() - most_shown));
}

void add_exercise(HtmlPage& page, const ClassSummary& summary, std::size_t index) {
  constexpr std::size_t most_groups = 12;
  constexpr std::size_t most_links = 6;
  const ClassSummary::Column& exercise = summary.exercises[index];
  const auto count = [&](Verdict verdict) {
    return count_if(summary.rows,
                    [&](const Row& row) { return row.marks[index].verdict == verdict; });
  };
  std::vector<std::string> tally;
  for (const Verdict verdict : {Verdict::correct, Verdict::incorrect, Verdict::invalid,
                                Verdict::missing, Verdict::undecided}) {
    if (const std::size_t n = count(verdict); n > 0)
      tally.push_back(str_format("{} {}", n, to_string(verdict)));
  }
  append(page.body(), "<h3>{} <span class=\"quiet\">{}</span></h3>\n", escape_xml(exercise.id),
         join(tally, ", "));
  auto groups = map_to_vector(exercise.groups, [](const auto& entry) { return &entry.second; });
  if (groups.empty()) return;
  std::sort(groups.begin(), groups.end(), [](const Group* a, const Group* b) {
    return a->rows.size() != b->rows.size() ? a->rows.size() > b->rows.size() : a->rows < b->rows;
  });
  if (groups[0]->rows.size() > std::max<std::size_t>(count(Verdict::correct), 1) &&
      !summary.has_variants) {
    page.add("p class=\"alert\"",
             "More students agree with each other than with the key. Check the key, and the "
             "question's wording.");
  }
  page.body() +=
      "<table class=\"grid "
      "groups\"><thead><tr><th>Answers</th><th>Mistake</th><th>Students</th></tr></thead>\n";
  for (std::size_t i = 0; i < std::min(groups.size(), most_groups); ++i) {
    const Group& group = *groups[i];
    std::vector<std::string> links;
    for (std::size_t n = 0; n < std::min(group.rows.size(), most_links); ++n)
      links.push_back(link(summary.rows[group.rows[n]], exercise.id));
    if (group.rows.size() > most_links)
      links.push_back(str_format("and {} more", group.rows.size() - most_links));
    append(page.body(), "<tr><td>{}</td><td>{}<div class=\"quiet\">{}</div></td><td>{}</td></tr>\n",
           group.rows.size(), escape_xml(group.mistake), escape_xml(group.slip), join(links, ", "));
  }
  page.body() += "</table>\n";
  if (groups.size() > most_groups)
    page.add("p class=\"quiet\"",
             str_format("And {}.", count_of(groups.size() - most_groups, "smaller group")));
}

void add_students(HtmlPage& page, const ClassSummary& summary) {
  page.add("h2", "Students");
  std::string& out = page.body();
  out +=
      "<div class=\"scroll\"><table class=\"grid marks\"><thead><tr><th>Student</th><th>Total</th>";
  for (const auto& exercise : summary.exercises)
    append(out, "<th>{}</th>", escape_xml(exercise.id));
  out += "</tr></thead>\n";
  for (const Row& row : summary.rows) {
    append(out, "<tr><td>{} {}{}</td><td><b>{}</b></td>", link(row), escape_xml(row.student.name),
           row.late ? " (late)" : "", row.undecided ? "?" : row.score.text());
    for (const auto& [verdict, score] : row.marks) {
      const std::array shown{score.text(), score.text(), std::string("!"), std::string("–"),
                             std::string("?")};
      append(out, R"(<td class="{}">{}</td>)", to_string(verdict),
             shown.at(static_cast<std::size_t>(verdict)));
    }
    out += "</tr>\n";
  }
  out += "</table></div>\n";
  page.add("p class=\"quiet\"", "– missing, ! unreadable, ? undecided.");
}

}  // namespace

std::string overview_html(const ClassSummary& summary) {
  const std::string title = summary.title.empty() ? "Class results" : summary.title;
  HtmlPage page(title, style);
  page.add("h1", title);
  page.add("p class=\"quiet\"", count_of(summary.rows.size(), "student") + ", " +
                                    count_of(summary.exercises.size(), "exercise") + '.');
  add_spread(page, summary);
  add_flags(page, summary);
  page.add("h2", "Wrong answers, grouped by language");
  for (std::size_t index = 0; index < summary.exercises.size(); ++index)
    add_exercise(page, summary, index);
  add_students(page, summary);
  return std::move(page).finish();
}

}  // namespace nerode
