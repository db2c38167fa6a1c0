#include "core/support/unicode.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

constexpr char32_t zero_width_joiner = 0x200D;

bool is_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// Combining accents, variation selectors and skin tones.
bool modifies_previous(char32_t c) {
  return (c >= 0x300 && c <= 0x36F) || (c >= 0x20D0 && c <= 0x20FF) ||
         (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0x1F3FB && c <= 0x1F3FF);
}

}  // namespace

char32_t take_code_point(std::string_view& text) {
  constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  bool valid = length >= 2 && length <= 4 && length <= text.size();
  char32_t c = lead & (0x7FU >> length);
  for (std::size_t i = 1; valid && i < length; ++i) {
    valid = is_continuation(text[i]);
    c = c << 6 | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  valid = valid && c >= smallest[length] && c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF);
  text.remove_prefix(valid ? length : 1);
  return valid || length == 0 ? c : replacement_character;
}

void append_utf8(std::string& out, char32_t code_point) {
  const bool valid = code_point <= 0x10FFFF && (code_point < 0xD800 || code_point > 0xDFFF);
  const char32_t c = valid ? code_point : replacement_character;
  if (c < 0x80) {
    out += static_cast<char>(c);
    return;
  }
  unsigned tail = 1U + (c >= 0x800 ? 1 : 0) + (c >= 0x10000 ? 1 : 0);
  out += static_cast<char>((0xFF80U >> tail) | c >> (6 * tail));
  while (tail-- > 0) out += static_cast<char>(0x80U | ((c >> (6 * tail)) & 0x3FU));
}

std::size_t ascii_prefix(std::string_view text) {
  std::size_t at = 0;
  for (std::array<std::uint64_t, 4> words{}; at + sizeof words <= text.size(); at += sizeof words) {
    std::memcpy(words.data(), text.data() + at, sizeof words);
    if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) != 0) break;
  }
  while (at < text.size() && static_cast<unsigned char>(text[at]) < 0x80) ++at;
  return at;
}

bool is_utf8(std::string_view text) {
  for (;;) {
    text.remove_prefix(ascii_prefix(text));
    if (text.empty()) return true;
    const std::size_t before = text.size();
    take_code_point(text);
    if (before - text.size() == 1) return false;
  }
}

std::string_view first_character(std::string_view text) {
  std::string_view rest = text;
  for (bool joined = true; !rest.empty();) {
    std::string_view after = rest;
    const char32_t c = take_code_point(after);
    if (!joined && !modifies_previous(c) && c != zero_width_joiner) break;
    joined = c == zero_width_joiner;
    rest = after;
  }
  return text.substr(0, text.size() - rest.size());
}

std::vector<std::string_view> characters(std::string_view text) {
  std::vector<std::string_view> result;
  for (; !text.empty(); text.remove_prefix(result.back().size())) {
    result.push_back(first_character(text));
  }
  return result;
}

bool is_one_character(std::string_view text) {
  return !text.empty() && first_character(text).size() == text.size();
}

std::size_t character_start(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return text.size();
  while (offset > 0 && is_continuation(text[offset])) --offset;
  return offset;
}

bool is_control(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069) || c == 0xFFFE || c == 0xFFFF;
}

std::string printable(std::string_view text) {
  if (all_of(text, is_printable_ascii)) return std::string(text);
  std::string out;
  while (!text.empty()) {
    const char32_t c = take_code_point(text);
    if (!is_control(c)) {
      append_utf8(out, c);
    } else if (c < 0x100) {
      append(out, "\\x{:02x}", static_cast<unsigned>(c));
    } else {
      append(out, "\\u{:04x}", static_cast<unsigned>(c));
    }
  }
  return out;
}

std::optional<char32_t> tidied(char32_t c) {
  if (c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000) return U' ';
  if (c == 0x85 || c == 0x2028 || c == 0x2029) return U'\n';
  if (c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF)
    return std::nullopt;
  return c;
}

char straight_quote(char32_t c) {
  if (c == U'“' || c == U'”' || c == U'„') return '"';
  return c == U'‘' || c == U'’' ? '\'' : '\0';
}

std::size_t display_width(std::string_view text) {
  std::size_t width = ascii_prefix(text);
  text.remove_prefix(width);
  while (!text.empty()) {
    const char32_t c = take_code_point(text);
    width += c < 0x300 ? 1 : code_point_width(c);
  }
  return width;
}

std::string pad_right(std::string_view text, std::size_t width) {
  const std::size_t used = display_width(text);
  return std::string(text).append(width > used ? width - used : 0, ' ');
}

}  // namespace nerode
