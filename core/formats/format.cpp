#include "core/formats/format.hpp"

#include <array>

#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

constexpr auto formats = std::to_array<FormatInfo>({
    {Format::yaml, "yaml", "", "yaml yml", true},
    {Format::jflap, "jff", "jflap", "jff jflap xml", true},
    {Format::att, "att", "", "att fst fsa", true},
    {Format::table, "table", "txt text", "table", true},
    {Format::markdown, "markdown", "", "md markdown", true},
    {Format::csv, "csv", "", "csv", true},
    {Format::tsv, "tsv", "", "tsv", true},
    {Format::tuple, "tuple", "5-tuple five-tuple", "tuple", true},
    {Format::dot, "dot", "graphviz", "dot gv", true},
    {Format::tikz, "tikz", "latex", "tex tikz", true},
    {Format::json, "json", "automata-lib", "json", true},
    {Format::regex, "regex", "", "regex re", true},
    {Format::svg, "svg", "", "svg", false},
    {Format::png, "png", "", "png", false},
    {Format::pdf, "pdf", "", "pdf", false},
});

}  // namespace

std::span<const FormatInfo> all_formats() {
  return formats;
}

const FormatInfo& info(Format format) {
  return formats.at(static_cast<std::size_t>(format));
}

std::optional<Format> format_named(std::string_view name) {
  const std::string lower = to_lower(name);
  for (const FormatInfo& entry : formats) {
    if (entry.name == lower || has(fields(entry.aliases), lower)) return entry.format;
  }
  return format_of_file_name('.' + lower);
}

std::optional<Format> format_of_file_name(std::string_view file_name) {
  const std::string lower = to_lower(file_name);
  std::string_view name = lower;
  consume_suffix(name, {".txt"});
  if (!contains(name, '.')) return std::nullopt;
  const std::string_view extension = name.substr(name.rfind('.') + 1);
  for (const FormatInfo& entry : formats) {
    if (has(fields(entry.extensions), extension)) return entry.format;
  }
  return std::nullopt;
}

}  // namespace nerode
