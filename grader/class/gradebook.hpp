#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/support/csv.hpp"
#include "grader/class/summary.hpp"

namespace nerode {

/// The instructor's own export from Canvas, or Moodle's offline worksheet. One column is filled
/// in; all else stays as it came, so that the platform takes it back.
class Gradebook {
 public:
  /// `column` is the heading to fill; if empty, Moodle's grade, or Canvas's column named `title`,
  /// which is added if there is none. Throws UsageError.
  Gradebook(const std::string& name, std::string bytes, const std::string& title,
            const std::string& column);

  /// Everyone in it.
  [[nodiscard]] std::vector<Student> students() const;

  /// Marks are scaled to the platform's maximum. An undecided mark, an excused student or no upload
  /// keeps the cell as it was. Students that the file lacks are flagged.
  [[nodiscard]] std::string fill(ClassSummary& summary) const;

 private:
  void find_canvas_column(const std::string& title, const std::string& column);
  void find_moodle_column(const std::string& column);
  [[nodiscard]] std::optional<std::size_t> column_headed(std::string_view heading) const;
  [[nodiscard]] Student student_in(const std::vector<std::string>& row) const;

  std::string name_;
  Csv csv_;
  bool has_mark_ = false;  ///< A byte-order mark.
  bool has_returns_ = false;
  bool is_canvas_ = false;
  std::size_t column_ = 0;
  std::optional<std::size_t> points_row_;
  std::string maximum_;  ///< As the file writes it.
};

}  // namespace nerode
