#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

enum class Format : std::uint8_t {
  yaml,
  jflap,
  att,
  table,
  markdown,
  csv,
  tsv,
  tuple,
  dot,
  tikz,
  json,
  regex,
  svg,
  png,
  pdf
};

/// In JFLAP's regexes, "+" is always union and "!" is ε.
enum class RegexDialect : bool { textbook, jflap };

struct FormatInfo {
  Format format;
  std::string_view name;        ///< For --from and --to.
  std::string_view aliases;     ///< Other names for them, between spaces.
  std::string_view extensions;  ///< Between spaces; the first is the one to write.
  bool readable;
};

[[nodiscard]] std::span<const FormatInfo> all_formats();
[[nodiscard]] const FormatInfo& info(Format format);
[[nodiscard]] std::optional<Format> format_named(std::string_view name);

/// By the extension, in any letter case. "answer.yaml.txt" is YAML; a bare ".txt" says nothing.
[[nodiscard]] std::optional<Format> format_of_file_name(std::string_view file_name);

}  // namespace nerode
