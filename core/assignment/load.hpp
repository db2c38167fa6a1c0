#pragma once

// From paths to assignments and machines. Only files that the user names come through here:
// an answer never does, so no answer can make another file be read.

#include <vector>

#include "core/assignment/reader.hpp"
#include "core/host/files.hpp"
#include "core/language/reader.hpp"

namespace nerode {

/// An assignment, a recipe or a roster cannot be used. Unlike a ReadError, this is never the
/// student's fault.
class BrokenAssignment : public UsageError {
 public:
  explicit BrokenAssignment(const ReadError& error) : UsageError(error.what()) {}
};

/// The bytes of a file, or of standard input for "-". Throws ReadError.
[[nodiscard]] std::string read_input(const fs::path& path, std::uint64_t max_size);

/// "<stdin>" for "-".
[[nodiscard]] std::string display_name(const fs::path& path);

/// Reads `file:` keys relative to the folder of `path`.
[[nodiscard]] MachineLoader loader_beside(const fs::path& path);

/// An assignment, or a bare automaton as "give a DFA for this". Throws BrokenAssignment.
[[nodiscard]] Assignment load_assignment(const fs::path& path);

/// An automaton, a formula, or the automaton of an assignment with one exercise.
[[nodiscard]] Machine load_machine(const fs::path& path, const FileOptions& options = {},
                                   const LanguageOptions& language = {});

/// One assignment for all, or a variant for each student: a folder of them, or the folder that
/// holds such a "variants" folder. Variants come sorted by file name, and each names its student.
[[nodiscard]] std::vector<Assignment> load_variants(const fs::path& path);

/// Throws UsageError.
[[nodiscard]] std::vector<Student> load_roster(const fs::path& path,
                                               std::vector<Diagnostic>& notes);

}  // namespace nerode
