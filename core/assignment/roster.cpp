#include "core/assignment/roster.hpp"

#include "core/support/csv.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

using Row = std::vector<std::string>;

/// The cell under the first of these headings that has one filled.
std::string cell(const Row& header, const Row& row, Spellings headings) {
  for (const std::string_view heading : headings) {
    for (std::size_t column = 0; column < std::min(header.size(), row.size()); ++column) {
      const std::string_view text = trim(row[column]);
      if (!text.empty() && equals_nocase(replace_all(trim(header[column]), "_", " "), heading))
        return printable(text);
    }
  }
  return {};
}

Student read_row(const Row& header, const Row& row, bool is_worksheet) {
  Student student;
  student.email = cell(header, row, {"email", "email address", "e-mail", "mail"});
  if (const std::string* address =
          find_if(row, [](const std::string& text) { return contains(text, '@'); })) {
    if (student.email.empty() && fields(*address).size() == 1)
      student.email = printable(trim(*address));
  }
  student.name = cell(header, row, {"name", "full name", "student", "student name"});
  if (student.name.empty()) {
    student.name =
        trim(cell(header, row, {"first name"}) + ' ' + cell(header, row, {"last name", "surname"}));
  }
  if (is_worksheet) {
    student.id = participant_id(row[0]);
    if (student.name.empty() && row.size() > 1) student.name = printable(trim(row[1]));
  } else {
    student.id =
        cell(header, row,
             {"id", "sid", "username", "student id", "id number", "email", "email address"});
  }
  return student;
}

/// Canvas's rows for points and posting policy, and its test student.
bool is_not_a_student(const Student& student) {
  return (student.id.empty() &&
          (student.name.empty() || equals_nocase(student.name, "Points Possible"))) ||
         is_one_of(student.name, {"Student, Test", "Test Student"});
}

/// "Smith, Ann" and "ann_smith" give the same.
std::string name_key_of(std::string_view name) {
  const std::string lower = to_lower(name);
  std::vector<std::string_view> words = fields(lower, " ,_-.");
  std::sort(words.begin(), words.end());
  return join(words, " ");
}

}  // namespace

std::string_view participant_id(std::string_view cell) {
  cell = trim(cell);
  const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
  return digits >= 3 && !contains(cell, '@') ? cell.substr(digits) : std::string_view();
}

std::vector<Student> read_roster(const Source& source) {
  const Csv csv = parse_csv(source.text());
  const auto names_ids = [](const Row& row) {
    return !cell(row, row,
                 {"id", "sid", "username", "student id", "id number", "email", "email address",
                  "identifier"})
                .empty();
  };
  const Row* header = find_if(csv.rows, names_ids);
  // Moodle's worksheet, in any language: "Participant 12", "Teilnehmer/in12".
  const Row* const last = csv.rows.size() > 1 ? &csv.rows.back() : nullptr;
  const bool is_worksheet = last != nullptr && last->size() > 4 &&
                            !participant_id(last->front()).empty() &&
                            contains_any(last->front(), {" ", "/"});
  if (header == nullptr && is_worksheet) header = csv.rows.data();
  if (header == nullptr) {
    throw ReadError(source.name(), "bad-roster", "no column is headed 'id'",
                    "begin with the line 'id,name,email'");
  }

  std::vector<Student> students;
  std::vector<Diagnostic> faults;
  std::unordered_map<std::string, std::size_t> line_of;
  for (auto index = static_cast<std::size_t>(header - csv.rows.data()) + 1; index < csv.rows.size();
       ++index) {
    const auto fault = [&](std::string message) {
      faults.push_back({Severity::error, "bad-roster", std::move(message), source.name(),
                        static_cast<std::uint32_t>(csv.lines[index])});
    };
    Student student = read_row(*header, csv.rows[index], is_worksheet);
    if (csv.has_unclosed_quote && index + 1 == csv.rows.size())
      fault("a quote on this line is never closed");
    if (is_not_a_student(student) || csv.rows[index] == *header) continue;
    const auto [first, added] = line_of.emplace(to_lower(student.id), csv.lines[index]);
    if (student.id.empty()) {
      fault(str_format("{} has no id", quote(student.name)));
    } else if (!added) {
      fault(str_format("the id {} is on line {} too", quote(student.id), first->second));
    }
    students.push_back(std::move(student));
  }
  if (!faults.empty()) throw ReadError(std::move(faults));
  if (students.empty())
    throw ReadError(source.name(), "bad-roster", "this roster lists no student");
  return students;
}

StudentIndex::StudentIndex(const std::vector<Student>& students)
    : names_(map_to_vector(students,
                           [](const Student& student) { return name_key_of(student.name); })) {
  for (std::size_t index = 0; index < students.size(); ++index) {
    const auto add = [index](auto& map, const std::string& key) {
      if (key.empty()) return;
      if (const auto [entry, added] = map.emplace(key, index); entry->second != index)
        entry->second.reset();
    };
    const Student& student = students[index];
    add(by_id_, to_lower(student.id));
    add(by_email_, to_lower(student.email));
    add(by_email_, to_lower(student.email.substr(0, student.email.find('@'))));
    add(by_name_, names_[index]);
  }
}

std::optional<StudentIndex::Match> StudentIndex::find(const Student& student) const {
  const auto look_up = [](const auto& map, const std::string& key) {
    const auto found = map.find(key);
    return found == map.end() ? std::nullopt : found->second;
  };
  const std::string name = name_key_of(student.name.empty() ? student.id : student.name);
  const std::optional<std::size_t> named = look_up(by_name_, name);
  const auto contradicts = [&](std::size_t index) {
    const std::vector<std::string_view> listed = fields(names_[index]);
    // Lists differ in whether they keep accents.
    const bool is_stranger = all_of(name + names_[index], is_ascii) && listed.size() > 1 &&
                             !any_of(fields(name), [&](auto word) { return has(listed, word); });
    return contains(name, ' ') && (named ? named != index : is_stranger);
  };
  for (const std::string& key : {to_lower(student.email), to_lower(student.id)}) {
    for (const auto* map : {&by_id_, &by_email_}) {
      const std::optional<std::size_t> index = look_up(*map, key);
      if (index && !(is_number(key) && contradicts(*index))) return Match{*index, false};
    }
  }
  return named ? std::optional(Match{*named, true}) : std::nullopt;
}

}  // namespace nerode
