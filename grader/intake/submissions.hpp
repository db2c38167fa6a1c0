#pragma once

#include <vector>

#include "grader/intake/listing.hpp"

namespace nerode {

struct Submission {
  Student student;
  bool late = false;
  std::vector<ListedFile> files;  ///< Oldest first.
  std::vector<Student> group;     ///< All who handed this in together, if there are several.
  std::vector<Diagnostic> warnings;
};

struct Download {
  std::vector<Submission> submissions;  ///< In natural order of their ids.
  std::vector<Diagnostic> diagnostics;  ///< The files that are no student's.
};

/// Sorts a folder or a zip archive by student: a folder, file or archive for each, or the download
/// of Canvas, Moodle, Blackboard or Gradescope. Throws FileError.
[[nodiscard]] Download find_submissions(const fs::path& path, const NameMatcher& matcher,
                                        std::uint64_t max_file_size);

}  // namespace nerode
