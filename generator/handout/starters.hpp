#pragma once

#include <vector>

#include "core/formats/format.hpp"
#include "generator/output.hpp"

namespace nerode {

/// For each exercise, a file to fill in: q1.yaml, q1.txt or q1.jff for yaml, table or jflap.
/// What JFLAP cannot hold, it gets as text.
[[nodiscard]] std::vector<GeneratedFile> starter_files(const Assignment& assignment, Format format);

/// The assignment for self-checking. Unless `include_hidden` is set, the exercises with a hidden
/// reference are left out; nothing, if that leaves none.
[[nodiscard]] std::optional<std::string> student_copy(const Assignment& assignment,
                                                      bool include_hidden);

}  // namespace nerode
