#pragma once

#include <map>
#include <string>
#include <vector>

#include "grader/judgement.hpp"

namespace nerode {

/// What is kept of a class once its reports are written: enough for the overview and the marks.
struct ClassSummary {
  struct Mark {
    Verdict verdict;
    Points score;
  };
  struct Row {
    Student student;
    bool late = false;
    std::string page;  ///< The file of their feedback.
    std::vector<Mark> marks;
    Points score;
    Points max_score;
    bool undecided = false;
  };
  /// Wrong answers with one language, or one named slip.
  struct Group {
    std::string mistake;
    std::string slip;
    std::vector<std::size_t> rows;
  };
  struct Column {
    std::string id;
    Points points;
    std::map<std::string, Group> groups;
  };
  /// Something that the instructor should look at.
  struct Flag {
    std::string student;
    Diagnostic diagnostic;
  };

  std::string title;
  bool has_variants = false;
  std::vector<Column> exercises;
  std::vector<Row> rows;
  std::vector<Student> no_upload;
  std::vector<Flag> flags;

  void flag(std::string student, std::string code, std::string message, std::string file = {}) {
    flags.push_back({std::move(student),
                     {Severity::warning, std::move(code), std::move(message), std::move(file)}});
  }
  void add(const Student& student, bool late, std::string page, const Report& report);
};

/// One row a student. An undecided mark, and the total that it is part of, are left empty.
[[nodiscard]] std::string grades_csv(const ClassSummary& summary);

[[nodiscard]] std::string overview_html(const ClassSummary& summary);

}  // namespace nerode
