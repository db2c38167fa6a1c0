#include "grader/class/gradebook.hpp"

#include <cmath>

#include "core/assignment/roster.hpp"
#include "core/formats/text/encoding.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

std::optional<double> number_in(std::string_view cell) {
  return parse_decimal(replace_all(cell, ",", "."));
}

/// Canvas heads an assignment's column "Title (123)".
std::optional<std::string_view> assignment_title(std::string_view heading) {
  const std::size_t open = heading.rfind(" (");
  if (open == std::string_view::npos || !heading.ends_with(')') ||
      !is_number(heading.substr(open + 2, heading.size() - open - 3))) {
    return std::nullopt;
  }
  return heading.substr(0, open);
}

bool names_students(std::string_view heading) {
  return is_one_of(heading, {"Student", "LastName", "FirstName", "ID", "SIS User ID",
                             "SIS Login ID", "Integration ID", "Root Account", "Section"});
}

}  // namespace

Gradebook::Gradebook(const std::string& name, std::string bytes, const std::string& title,
                     const std::string& column)
    : name_(printable(name)) {
  const std::string decoded = decode(std::move(bytes)).text;
  std::string_view text = decoded;
  has_mark_ = consume_prefix(text, {"\uFEFF"});
  has_returns_ = contains(text, "\r\n");
  csv_ = parse_csv(text);
  std::erase_if(csv_.rows, [](const auto& row) {
    return all_of(row, [](const std::string& cell) { return trim(cell).empty(); });
  });
  if (csv_.rows.size() < 2 || csv_.has_unclosed_quote)
    throw UsageError(name_ + " is not a whole CSV file with a header and students");
  for (auto& row : csv_.rows) row.resize(std::max(row.size(), csv_.rows[0].size()));
  is_canvas_ = column_headed("ID") && (column_headed("Student") || column_headed("LastName"));
  if (is_canvas_) {
    find_canvas_column(title.empty() ? "Nerode" : title, column);
  } else if (!participant_id(csv_.rows[1][0]).empty()) {
    find_moodle_column(column);
  } else {
    throw UsageError(
        name_ + " is neither a Canvas gradebook export nor a Moodle offline grading worksheet");
  }
}

std::optional<std::size_t> Gradebook::column_headed(std::string_view heading) const {
  const std::vector<std::string>& header = csv_.rows[0];
  const std::string* found =
      find_if(header, [&](const std::string& cell) { return equals_nocase(trim(cell), heading); });
  if (found == nullptr) {
    found = find_if(header, [&](const std::string& cell) {
      return equals_nocase(assignment_title(cell).value_or(cell), heading);
    });
  }
  return found == nullptr ? std::nullopt
                          : std::optional(static_cast<std::size_t>(found - header.data()));
}

void Gradebook::find_canvas_column(const std::string& title, const std::string& column) {
  TextTable& rows = csv_.rows;
  for (std::size_t row = 1; row < std::min<std::size_t>(rows.size(), 4); ++row) {
    if (equals_nocase(trim(rows[row][0]), "Points Possible")) points_row_ = row;
  }
  std::vector<std::string> assignments;
  std::size_t last_own = 0;  // Canvas's computed columns follow the assignments.
  for (std::size_t i = 0; i < rows[0].size(); ++i) {
    if (assignment_title(rows[0][i])) assignments.push_back(rows[0][i]);
    if (assignment_title(rows[0][i]) || names_students(rows[0][i])) last_own = i;
  }
  std::optional<std::size_t> found = column_headed(column.empty() ? title : column);
  if (found && (names_students(rows[0][*found]) ||
                (points_row_ && contains(rows[*points_row_][*found], "read only")))) {
    found.reset();
  }
  if (!found && !column.empty()) {
    throw UsageError(str_format("{} has no assignment {}. Its assignments are: {}", name_,
                                quote(column), printable(list_of(assignments, "and", 30))));
  }
  // The only assignment is this one under another title, if nobody has a mark for it yet.
  if (!found && assignments.size() == 1 && all_of(rows, [&](const auto& row) {
        return !is_number(student_in(row).id) || trim(row[last_own]).empty();
      })) {
    found = last_own;
  }
  column_ = found.value_or(last_own + 1);
  if (!found) {
    for (auto& row : rows) row.emplace(row.begin() + static_cast<std::ptrdiff_t>(column_));
    rows[0][column_] = title;
  }
  if (points_row_) maximum_ = rows[*points_row_][column_];
}

/// Headings are translated, but the grade always stands before the maximum, which all rows share.
void Gradebook::find_moodle_column(const std::string& column) {
  const TextTable& rows = csv_.rows;
  std::optional<std::size_t> found = column_headed(column.empty() ? "Grade" : column);
  for (std::size_t i = rows[0].size(); !found && column.empty() && i-- > 2;) {
    if (number_in(rows[1][i]) > 0 &&
        all_of(rows, [&](const auto& row) { return &row == rows.data() || row[i] == rows[1][i]; }))
      found = i - 1;
  }
  if (!found)
    throw UsageError(name_ + ": cannot tell which column holds the grade; name it with --column");
  const std::string_view sample = trim(rows[1][*found]);
  if (!column.empty() && !sample.empty() && sample != "-" && !number_in(sample))
    throw UsageError(str_format("{}: the column {} holds no marks", name_, quote(column)));
  column_ = *found;
  if (column_ + 1 < rows[1].size()) maximum_ = rows[1][column_ + 1];
}

Student Gradebook::student_in(const std::vector<std::string>& row) const {
  const std::string* email = find_if(
      row, [](const std::string& cell) { return contains(cell, '@') && !contains(cell, ' '); });
  const std::string_view id =
      is_canvas_ ? trim(row[column_headed("ID").value_or(0)]) : participant_id(row[0]);
  return {printable(id), printable(trim(row[is_canvas_ || row.size() < 2 ? 0 : 1])),
          email != nullptr ? printable(*email) : ""};
}

std::vector<Student> Gradebook::students() const {
  std::vector<Student> all =
      map_to_vector(csv_.rows, [&](const auto& row) { return student_in(row); });
  std::erase_if(all,
                [](const Student& s) { return !is_number(s.id) || s.name == "Student, Test"; });
  return all;
}

std::string Gradebook::fill(ClassSummary& summary) const {
  TextTable rows = csv_.rows;
  const StudentIndex index(map_to_vector(rows, [&](const auto& row) { return student_in(row); }));
  const double maximum = number_in(maximum_).value_or(0);
  std::vector<bool> filled(rows.size());
  for (const ClassSummary::Row& result : summary.rows) {
    const auto flag = [&](std::string code, std::string message) {
      summary.flag(result.student.id, std::move(code), std::move(message), name_);
    };
    const auto match = index.find(result.student);
    if (!match || filled[match->index]) {
      flag("not-in-gradebook", match ? "another upload has this student's row"
                                     : "this student is not in the gradebook");
      continue;
    }
    filled[match->index] = true;
    if (match->by_name_alone) flag("matched-by-name", "this student's row was found by name alone");
    if (points_row_ && maximum_.empty()) rows[*points_row_][column_] = result.max_score.text();
    std::string& cell = rows[match->index][column_];
    if (result.undecided) continue;
    if (cell == "EX") {
      flag("excused", "this student is excused, and stays so");
      continue;
    }
    const double most = result.max_score.value();
    const Points score = maximum > 0 && most > 0
                             ? Points{std::llround(100 * maximum * result.score.value() / most)}
                             : result.score;
    if (const auto old = number_in(cell); old && old != score.value())
      flag("mark-changed", str_format("the mark was {}", *old));
    cell = contains(maximum_, ',') ? replace_all(score.text(), ".", ",") : score.text();
  }
  for (auto& row : rows)
    row = map_to_vector(
        row, [](const std::string& cell) { return number_in(cell) ? cell : defuse_formula(cell); });
  std::string out = has_mark_ ? "\uFEFF" : "";
  for (const auto& row : rows) {
    out += to_csv({row}, csv_.delimiter);
    if (has_returns_) out.insert(out.size() - 1, "\r");
  }
  return out;
}

}  // namespace nerode
