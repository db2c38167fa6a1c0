#include "core/support/strings.hpp"

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <numeric>

#include <functional>
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

/// Edit distance, where swapping two neighbours is one edit and letter case is free.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> old(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(old);
    old.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t change = to_lower(a[i - 1]) == to_lower(b[j - 1]) ? 0 : 1;
      row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + change});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
  }
  return row.back();
}

}  // namespace

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = to_lower(c);
  return lower;
}

bool is_one_of(std::string_view text, Spellings spellings) {
  return has(spellings, text);
}

bool is_one_of_nocase(std::string_view text, Spellings spellings) {
  return any_of(spellings,
                [&](std::string_view spelling) { return equals_nocase(text, spelling); });
}

bool contains_any(std::string_view text, Spellings parts) {
  return any_of(parts, [&](std::string_view part) { return contains(text, part); });
}

bool is_number(std::string_view text) {
  return !text.empty() && all_of(text, is_digit);
}

bool lies_within(std::string_view part, std::string_view text) {
  const std::less<> is_before;
  return !is_before(part.data(), text.data()) && !is_before(text.data() + text.size(), part.data());
}

std::string_view first_line(std::string_view text) {
  return text.substr(0, text.find('\n'));
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::vector<std::string_view> fields(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = ++end) {
    while (end < text.size() && !contains(separators, text[end])) ++end;
    if (end > begin) parts.push_back(text.substr(begin, end - begin));
  }
  return parts;
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = first_line(text);
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

bool consume_prefix(std::string_view& text, Spellings prefixes) {
  const auto* prefix = find_if(prefixes, [&](std::string_view p) {
    return p.empty() || (text.starts_with(p.front()) && text.starts_with(p));
  });
  if (prefix != nullptr) text.remove_prefix(prefix->size());
  return prefix != nullptr;
}

bool consume_suffix(std::string_view& text, Spellings suffixes) {
  const auto* suffix = find_if(suffixes, [&](std::string_view s) {
    return s.empty() || (text.ends_with(s.back()) && text.ends_with(s));
  });
  if (suffix != nullptr) text.remove_suffix(suffix->size());
  return suffix != nullptr;
}

std::string replace_all(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (std::size_t at = 0; (at = text.find(from)) != std::string_view::npos;) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string list_of(const std::vector<std::string>& items, std::string_view conjunction,
                    std::size_t most) {
  if (items.size() < 2) return join(items, "");
  const std::size_t before_last = std::min(items.size() - 1, most);
  const std::vector head(items.begin(), items.begin() + static_cast<std::ptrdiff_t>(before_last));
  const std::size_t rest = items.size() - before_last;
  return str_format("{} {} {}", join(head, ", "), conjunction,
                    rest == 1 ? items.back() : str_format("{} more", rest));
}

std::string count_of(std::uint64_t count, std::string_view noun) {
  return str_format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string quote(std::string_view text) {
  constexpr std::size_t most = 60;
  const std::string_view shown = text.substr(0, character_start(text, most));
  return str_format("'{}{}'", printable(shown), shown.size() < text.size() ? "…" : "");
}

std::optional<std::uint64_t> parse_unsigned(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<double> parse_decimal(std::string_view text) {
  const std::string digits(trim(text));
  if (digits.empty() || digits.find_first_not_of("+-.0123456789eE") != std::string::npos) return {};
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  if (*end != '\0' || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::string did_you_mean(std::string_view text, const std::vector<std::string>& candidates) {
  constexpr std::size_t longest_text = 64;
  constexpr std::size_t most_candidates = 10'000;
  if (text.size() > longest_text) return {};
  std::size_t best = std::max<std::size_t>(text.size(), 3) / 3 + 1;
  const std::string* nearest = nullptr;
  for (std::size_t i = 0; i < std::min(candidates.size(), most_candidates); ++i) {
    if (candidates[i].size() > text.size() + best) continue;
    const std::size_t distance = edit_distance(text, candidates[i]);
    if (distance < best && distance < std::max(text.size(), candidates[i].size())) {
      best = distance;
      nearest = &candidates[i];
    }
  }
  return nearest == nullptr ? "" : str_format("did you mean {}?", quote(*nearest));
}

}  // namespace nerode
