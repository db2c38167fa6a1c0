#include "grader/intake/submissions.hpp"

#include <map>
#include <set>

#include "core/formats/text/source.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"
#include "grader/intake/platform_names.hpp"
#include "grader/intake/wrappers.hpp"

namespace nerode {
namespace {

using Platform = PlatformName::Platform;
using Files = std::vector<ListedFile>;

class Sorter {
 public:
  Sorter(const NameMatcher& matcher, std::uint64_t max_file_size)
      : matcher_(matcher), max_file_size_(max_file_size) {}

  Download run(Files files) && {
    unwrap(files, matcher_, max_file_size_);
    late_paths_ = open_sections(files, matcher_);
    survey(files);
    for (ListedFile& file : files) place(std::move(file));
    for (auto& [key, group] : groups_) finish(group);
    std::stable_sort(download_.submissions.begin(), download_.submissions.end(),
                     [](const Submission& a, const Submission& b) {
                       return natural_less(a.student.id, b.student.id);
                     });
    return std::move(download_);
  }

 private:
  struct Group {
    Submission submission;
    std::vector<std::string> attempts;  ///< Of each file.
  };

  /// What can only be told from all the names together.
  void survey(const Files& files) {
    std::map<std::string, std::string> canvas_names;
    std::string_view previous;
    has_exercise_folders_ = all_of(files, [&](const ListedFile& file) {
      const std::string_view top = top_of(file.own_name);
      return top == file.own_name ||
             (matcher_.owner_in(top).empty() && matcher_.in_path(below_top(file.own_name)).empty());
    });
    for (const ListedFile& file : files) {
      if (file.own_name == "submission_metadata.yml") read_gradescope_metadata(file);
      const std::string_view top = top_of(file.own_name);
      const std::optional<PlatformName> parsed =
          top == previous ? std::nullopt : parse_platform_name(top);
      previous = top;
      if (!parsed) continue;
      // In "ann_2026_1_q1.jff" and "bob_2026_1_q1.jff", the 2026 is nobody's id.
      if (parsed->platform == Platform::canvas &&
          canvas_names.emplace(parsed->id, parsed->name).first->second != parsed->name) {
        is_canvas_ = false;
      }
      if (parsed->platform != Platform::blackboard) continue;
      if (parsed->original.empty()) read_blackboard_receipt(file, parsed->id);
      if (!blackboard_title_) blackboard_title_ = parsed->id;
      while (!blackboard_title_->empty() &&
             !(parsed->id.starts_with(*blackboard_title_) && blackboard_title_->ends_with('_'))) {
        blackboard_title_->pop_back();
      }
    }
    // A title with spaces has no need of underscores, so those after it belong to the usernames.
    if (const std::size_t space = blackboard_title_.value_or("").rfind(' ');
        blackboard_title_ && space != std::string::npos) {
      blackboard_title_->resize(blackboard_title_->find('_', space) + 1);
    }
  }

  /// A file that names students is only a help: without it they keep the ids in their file names.
  template <class Read>
  void try_reading(const ListedFile& file, Read read) {
    try {
      read(file.read(max_file_size_));
    } catch (const ReadError& error) {
      for (Diagnostic diagnostic : error.diagnostics()) {
        diagnostic.severity = Severity::warning;
        download_.diagnostics.push_back(std::move(diagnostic));
      }
    }
  }

  /// Ruby writes this file with aliases, and with each student's whole history. So it is not parsed
  /// as YAML: only the lines of each submission's first ":submitters:" list are read.
  void read_gradescope_metadata(const ListedFile& file) {
    try_reading(file, [&](std::string bytes) {
      const Source source(file.path, std::move(bytes));
      std::vector<Student>* students = nullptr;
      bool in_list = false;
      for (std::string_view rest = source.text(); !rest.empty();) {
        std::string_view line = take_line(rest);
        if (line.starts_with("submission_"))
          students = &known_[std::string(line.substr(0, line.find(':')))];
        line = trim(line);
        const bool begins_student = consume_prefix(line, {"- "});
        consume_prefix(line, {":"});
        const std::string_view key = line.substr(0, line.find(':'));
        const std::string value = scalar_text(line.substr(std::min(line.size(), key.size() + 1)));
        if (!is_one_of(key, {"name", "sid", "email"}))
          in_list = key == "submitters" && students != nullptr && students->empty();
        if (in_list && begins_student) students->emplace_back();
        if (!in_list || students->empty()) continue;
        Student& student = students->back();
        (key == "name" ? student.name : (key == "sid" ? student.id : student.email)) = value;
      }
    });
  }

  static std::string scalar_text(std::string_view text) {
    text = trim(text);
    const bool quoted =
        text.size() > 1 && contains("'\"", text.front()) && text.back() == text.front();
    return printable(quoted ? replace_all(text.substr(1, text.size() - 2), "''", "'")
                            : std::string(text));
  }

  /// It begins "Name: Ann Smith (asmith)".
  void read_blackboard_receipt(const ListedFile& file, const std::string& key) {
    try_reading(file, [&](std::string bytes) {
      const Source source(file.path, std::move(bytes));
      const std::string_view line = trim(first_line(source.text()));
      const std::size_t colon = line.find(':');
      const std::size_t open = line.rfind('(');
      if (open == std::string_view::npos || colon > open || !line.ends_with(')')) return;
      const std::string id = printable(line.substr(open + 1, line.size() - open - 2));
      if (key.ends_with(id))
        known_[key] = {{id, printable(trim(line.substr(colon + 1, open - colon - 1)))}};
    });
  }

  void place(ListedFile file) {
    const std::string top(top_of(file.own_name));
    const std::string rest(below_top(file.own_name));
    std::optional<PlatformName> parsed = parse_platform_name(top);
    if (parsed && parsed->platform == Platform::canvas && !is_canvas_) parsed.reset();
    if (file.own_name == "submission_metadata.yml") return;
    if (parsed) {
      const bool is_receipt =
          parsed->platform == Platform::blackboard && parsed->original.empty() && rest.empty();
      file.own_name = rest.empty() ? parsed->original : rest;
      Group& group = group_of(parsed->id, parsed->name);
      group.submission.late = group.submission.late || parsed->late;
      if (!is_receipt) add(group, std::move(file), parsed->attempt);
      return;
    }
    std::string owner = rest.empty() ? matcher_.owner_in(top) : top;
    if (!rest.empty() && has_exercise_folders_) {
      owner = matcher_.owner_in(top_of(rest));  // A folder for each exercise, as in "q1/ann.jff".
    } else if (!rest.empty()) {
      file.own_name = rest;
    }
    const bool is_paperwork =
        rest.empty() &&
        is_one_of_nocase(owner, {"readme", "index", "roster", "grades", "assignment", "recipe"});
    if (owner.empty() || is_paperwork || owner == "..") {
      download_.diagnostics.push_back({Severity::warning, "unmatched-file",
                                       "this file belongs to no student, so it is not graded",
                                       printable(file.path)});
      return;
    }
    add(group_of(owner, ""), std::move(file), "");
  }

  Group& group_of(const std::string& key, const std::string& name) {
    Group& group = groups_[key];
    group.submission.student = {key, printable(name)};
    return group;
  }

  void add(Group& group, ListedFile file, const std::string& attempt) const {
    group.submission.late = group.submission.late || late_paths_.contains(file.path);
    const auto later = std::upper_bound(
        group.attempts.begin(), group.attempts.end(), attempt,
        [](const std::string& a, const std::string& b) { return a != b && natural_less(a, b); });
    group.submission.files.insert(group.submission.files.begin() + (later - group.attempts.begin()),
                                  std::move(file));
    group.attempts.insert(later, attempt);
  }

  /// A folder for a section looks like a student who answered everything many times over.
  void warn_of_several_students(Submission& submission) const {
    std::set<std::string_view> folders;
    for (const ListedFile& file : submission.files) {
      const std::string_view rest = below_top(file.own_name);
      if (!rest.empty() && !looks_superseded(file.own_name) && !matcher_.in_path(rest).empty() &&
          matcher_.in_path(top_of(file.own_name)).empty()) {
        folders.insert(top_of(file.own_name));
      }
    }
    if (folders.size() < 2) return;
    submission.warnings.push_back({Severity::warning, "several-folders",
                                   "this is graded as one student, but has answers in several "
                                   "folders; if it is a section, grade it by itself",
                                   submission.student.id});
  }

  /// Each member of a group gets the group's files.
  void finish(Group& group) {
    Student& own = group.submission.student;
    const auto known = known_.find(own.id);
    if (blackboard_title_ && own.id.starts_with(*blackboard_title_))
      own.id.erase(0, blackboard_title_->size());
    own.id = printable(own.id);
    warn_of_several_students(group.submission);
    if (group.submission.files.empty()) {
      group.submission.warnings.push_back(
          {Severity::warning, "no-files",
           "there is only a receipt; text that was typed in is not graded"});
    }
    if (known == known_.end() || known->second.empty()) {
      download_.submissions.push_back(std::move(group.submission));
      return;
    }
    for (Student& student : known->second) {
      if (student.id.empty()) student.id = student.email.empty() ? own.id : student.email;
    }
    if (known->second.size() > 1) group.submission.group = known->second;
    for (const Student& student : known->second)
      download_.submissions.emplace_back(group.submission).student = student;
  }

  const NameMatcher& matcher_;
  std::uint64_t max_file_size_;
  std::set<std::string> late_paths_;
  bool is_canvas_ = true;
  bool has_exercise_folders_ = false;
  std::optional<std::string> blackboard_title_;
  std::map<std::string, std::vector<Student>> known_;  ///< From receipts and metadata, by group.
  std::map<std::string, Group> groups_;
  Download download_;
};

}  // namespace

Download find_submissions(const fs::path& path, const NameMatcher& matcher,
                          std::uint64_t max_file_size) {
  Files files = list_files(path);
  std::set<std::string> empty =
      fs::is_directory(path) ? visible_folders(path) : std::set<std::string>();
  for (const ListedFile& file : files) empty.erase(std::string(top_of(file.path)));
  Download download = Sorter(matcher, max_file_size).run(std::move(files));
  for (const std::string& name : empty)
    download.diagnostics.push_back(
        {Severity::warning, "empty-folder", "this folder holds no upload", printable(name)});
  return download;
}

}  // namespace nerode
