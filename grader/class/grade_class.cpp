#include "grader/class/grade_class.hpp"

#include <map>
#include <set>

#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/class/output_folder.hpp"
#include "grader/class/variants.hpp"
#include "grader/intake/submissions.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {
namespace {

void write_student_fields(JsonWriter& json, const Student& student) {
  json.field("id", student.id);
  if (!student.name.empty()) json.field("name", student.name);
  if (!student.email.empty()) json.field("email", student.email);
}

/// Fills in what the roster knows of each student, and notes those on it who sent nothing.
void call_the_roll(std::vector<Submission>& submissions, const std::vector<Student>& roster,
                   bool must_be_listed, ClassSummary& summary) {
  const StudentIndex index(roster);
  std::vector<std::string> uploader(roster.size());
  for (Submission& submission : submissions) {
    Student& student = submission.student;
    const auto match = index.find(student);
    if (!match) {
      if (must_be_listed)
        summary.flag(student.id, "not-on-roster", "this student is not on the roster");
      continue;
    }
    const Student& listed = roster[match->index];
    if (const std::string other = std::exchange(uploader[match->index], student.id);
        !other.empty()) {
      for (const std::string& id : {other, student.id}) {
        summary.flag(id, "same-student",
                     str_format("{} and {} are one student, with two uploads", other, student.id));
      }
    }
    if (match->by_name_alone) {
      summary.flag(student.id, "matched-by-name",
                   str_format("taken for {} ({}) by name alone", listed.name, listed.id));
      continue;
    }
    if (!listed.name.empty()) student.name = listed.name;
    if (student.email.empty()) student.email = listed.email;
  }
  for (std::size_t i = 0; i < roster.size(); ++i) {
    if (uploader[i].empty()) summary.no_upload.push_back(roster[i]);
  }
}

/// Distinct even where the file system ignores letter case.
std::vector<std::string> page_names(const std::vector<Submission>& submissions) {
  std::set<std::string> taken;
  return map_to_vector(submissions, [&](const Submission& submission) {
    std::string name = safe_file_name(submission.student.id);
    while (!taken.insert(to_lower(name)).second) name += '~';
    return name + ".html";
  });
}

/// Takes the students' outcomes in any order, and passes them on in theirs.
class Recorder {
 public:
  struct Outcome {
    Report report;
    std::string json;
    std::vector<Diagnostic> for_instructor;
  };

  Recorder(const fs::path& path, const std::vector<Submission>& submissions,
           const std::vector<std::string>& pages, ClassSummary& summary)
      : file_(path), submissions_(submissions), pages_(pages), summary_(summary) {
    json_.begin_object().field("format", format_version).key("students").begin_array();
  }

  void add(std::size_t index, Outcome outcome) {
    const std::scoped_lock lock(mutex_);
    waiting_.emplace(index, std::move(outcome));
    for (; !waiting_.empty() && waiting_.begin()->first == next_; ++next_) {
      const auto entry = waiting_.extract(waiting_.begin());
      const Submission& submission = submissions_[next_];
      file_.write(json_.raw(entry.mapped().json).take());
      summary_.add(submission.student, submission.late, pages_[next_], entry.mapped().report);
      for (const Diagnostic& warning : entry.mapped().for_instructor)
        summary_.flags.push_back({submission.student.id, warning});
    }
  }

  void finish() {
    json_.end().key("no_upload").begin_array();
    for (const Student& student : summary_.no_upload) {
      write_student_fields(json_.begin_object(JsonWriter::Layout::compact), student);
      json_.end();
    }
    json_.end().key("flags").begin_array();
    for (const auto& [student, what] : summary_.flags) {
      json_.begin_object(JsonWriter::Layout::compact)
          .field("student", student.empty() ? std::nullopt : std::optional(student));
      json_.field("code", what.code).field("message", what.message).field("file", what.file).end();
    }
    file_.write(json_.end().end().finish());
    file_.commit();
  }

 private:
  AtomicFile file_;
  JsonWriter json_;
  const std::vector<Submission>& submissions_;
  const std::vector<std::string>& pages_;
  ClassSummary& summary_;
  std::mutex mutex_;
  std::map<std::size_t, Outcome> waiting_;
  std::size_t next_ = 0;
};

std::string student_json(const Submission& submission, const Report& report) {
  JsonWriter json(2);
  write_student_fields(json.begin_object(), submission.student);
  if (submission.late) json.field("late", true);
  write_report_fields(json, report);
  return json.end().take();
}

void refuse_nesting(const fs::path& submissions, const fs::path& folder) {
  const fs::path relative =
      fs::weakly_canonical(folder).lexically_relative(fs::weakly_canonical(submissions));
  if (fs::is_directory(submissions) && !relative.empty() && *relative.begin() != "..") {
    throw UsageError(
        "the results would lie among the submissions, and be graded next time: choose another "
        "folder");
  }
}

}  // namespace

ClassSummary grade_class(const std::vector<Assignment>& assignments, const fs::path& submissions,
                         const fs::path& folder, const ClassOptions& options) {
  refuse_nesting(submissions, folder);
  const Assignment& first = assignments.front();
  const std::uint64_t max_file_size = options.grading.files.max_file_size;
  const Graders graders(assignments, options.grading);
  Download download = find_submissions(submissions, NameMatcher(first), max_file_size);
  if (download.submissions.empty()) {
    throw UsageError(
        str_format("{} holds no student's files: give a folder or a file for each student",
                   submissions.string()));
  }

  ClassSummary summary{first.title, graders.has_variants()};
  for (const Exercise& exercise : first.exercises)
    summary.exercises.push_back({exercise.id, exercise.points, {}});
  for (Diagnostic& diagnostic : download.diagnostics)
    summary.flags.push_back({"", std::move(diagnostic)});
  std::vector<Student> roster = options.roster.empty() ? graders.owners() : options.roster;
  if (roster.empty() && options.gradebook) roster = options.gradebook->students();
  call_the_roll(download.submissions, roster, !options.roster.empty(), summary);

  OutputFolder output(folder);
  if (!options.only_results) fs::create_directory(output / "feedback");
  const std::vector<std::string> pages = page_names(download.submissions);
  Recorder recorder(output / "results.json", download.submissions, pages, summary);
  const auto grade_one = [&](std::size_t index) {
    Submission& submission = download.submissions[index];
    const Student& student = submission.student;
    const Student& owner =
        submission.group.empty() ? student : graders.spokesperson(submission.group);
    Report report =
        graders.grade(owner, to_uploads(std::exchange(submission.files, {}), max_file_size));
    if (!options.only_results) {
      write_file(output / "feedback" / pages[index],
                 html_report(report, student.name.empty() ? student.id : student.name));
    }
    for (Judgement& judgement : report.exercises) judgement.answer.reset();
    std::string json = student_json(submission, report);
    std::vector<Diagnostic> warnings = graders.classmates_answers(student, report);
    extend(warnings, submission.warnings);
    recorder.add(index, {std::move(report), std::move(json), std::move(warnings)});
  };
  parallel_for(download.submissions.size(), options.jobs, grade_one, options.progress);

  if (options.gradebook) write_file(output / "gradebook.csv", options.gradebook->fill(summary));
  recorder.finish();
  if (!options.only_results) {
    write_file(output / "grades.csv", grades_csv(summary));
    write_file(output / "index.html", overview_html(summary));
  }
  for (const char* name : {"gradebook.csv", "grades.csv"}) {
    if (fs::exists(folder / name) && !fs::exists(output / name))
      summary.flag("", "stale-file", "this is from an earlier run", (folder / name).string());
  }
  output.commit();
  return summary;
}

}  // namespace nerode
