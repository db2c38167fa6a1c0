#include "grader/class/results_file.hpp"

#include "core/support/version.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {
namespace {

constexpr JsonWriter::Layout compact = JsonWriter::Layout::compact;

void write_unless_empty(JsonWriter& json, std::string_view key, const std::string& text) {
  if (!text.empty()) json.field(key, text);
}

void write_student_fields(JsonWriter& json, const Student& student) {
  json.field("id", student.id);
  write_unless_empty(json, "name", student.name);
  write_unless_empty(json, "email", student.email);
  write_unless_empty(json, "number", student.id_in(IdSystem::number));
}

}  // namespace

ResultsFile::ResultsFile(const fs::path& path) : file_(path) {
  json_.begin_object().field("format", format_version).field("version", version);
  json_.key("students").begin_array();
}

std::string ResultsFile::entry(const ClassSummary::Row& row, const Report& report) {
  JsonWriter json(2);
  write_student_fields(json.begin_object(), row.student);
  if (row.late) json.field("late", true);
  write_report_fields(json, report);
  return json.end().take();
}

void ResultsFile::add(std::string_view entry) {
  file_.write(json_.raw(entry).take());
}

void ResultsFile::finish(const ClassSummary& summary) {
  json_.end().key("no_upload").begin_array();
  for (const Student& student : summary.no_upload) {
    write_student_fields(json_.begin_object(compact), student);
    json_.end();
  }
  json_.end().key("flags").begin_array();
  for (const ClassSummary::Flag& flag : summary.flags) {
    const Diagnostic& what = flag.diagnostic;
    json_.begin_object(compact).field(
        "student", flag.student.empty() ? std::nullopt : std::optional(flag.student));
    json_.field("code", what.code).field("message", what.message).field("file", what.file);
    write_unless_empty(json_, "exercise", flag.exercise);
    write_unless_empty(json_, "fix", what.fix);
    json_.end();
  }
  json_.end();
  if (const auto& gradebook = summary.gradebook) {
    json_.key("gradebook").begin_object(compact).field("platform", gradebook->platform);
    json_.field("column", gradebook->column).field("maximum", gradebook->maximum);
    json_.field("filled", gradebook->filled).field("held", gradebook->held).end();
  }
  file_.write(json_.end().finish());
  file_.commit();
}

}  // namespace nerode
