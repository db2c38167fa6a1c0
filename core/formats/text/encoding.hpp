#pragma once

#include <string>

namespace nerode {

struct Decoded {
  std::string text;     ///< Valid UTF-8.
  bool ascii = false;   ///< Known to need no further look at its characters.
  bool legacy = false;  ///< Some bytes were not Unicode, and were taken as Windows-1252.
};

/// Reads UTF-8, and UTF-16 or UTF-32 in either byte order, with or without a byte-order mark.
[[nodiscard]] Decoded decode(std::string bytes);

}  // namespace nerode
