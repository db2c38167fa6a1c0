#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/support/files.hpp"

namespace nerode {

/// A zip archive that is read in place: nothing is ever unpacked to disk. Threads may share one.
/// Every fault is a FileError.
class ZipReader {
 public:
  struct Entry {
    std::string name;  ///< UTF-8, with "/" between folders.
    std::uint64_t size = 0;
    bool is_link = false;
    std::uint64_t directory_offset = 0;
    std::uint64_t number = 0;
  };

  explicit ZipReader(const fs::path& path);
  ZipReader(std::string name, std::string bytes);

  /// The files, without the folders.
  [[nodiscard]] std::vector<Entry> entries(std::size_t max_entries) const;
  /// Never more than `entry.size` bytes, whatever the data would inflate to.
  [[nodiscard]] std::string read(const Entry& entry) const;

 private:
  class Cursor;

  std::string name_;
  std::string bytes_;
  Descriptor file_;
  std::uint64_t size_ = 0;
};

struct PackedFile {
  std::string name;
  std::string bytes;
  bool executable = false;
};

/// The same files always give the same bytes.
[[nodiscard]] std::string make_zip(const std::vector<PackedFile>& files);

}  // namespace nerode
