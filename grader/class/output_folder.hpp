#pragma once

#include "core/support/files.hpp"

namespace nerode {

/// Results are written in full beside the old ones, and only then take their places, each by one
/// rename. A kill or a full disk before that leaves the old ones whole.
class OutputFolder {
 public:
  /// Throws UsageError if `folder` has anything under "feedback" but the pages of an earlier run.
  explicit OutputFolder(const fs::path& folder);

  /// Where to write `name` for now.
  [[nodiscard]] fs::path operator/(const fs::path& name) const { return staging_ / name; }
  void commit();

 private:
  fs::path folder_;
  ScratchFolder staging_;
};

}  // namespace nerode
