#include "core/formats/headings.hpp"

#include "core/formats/text/notation.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

/// Removes "2", "q2", "2b", "2.1" or "2(b)" from the front, if it is there.
bool take_number(std::string_view& text) {
  std::string_view rest = text;
  consume_prefix(rest, {"q", "Q", "#"});
  const std::size_t digits = std::min(rest.find_first_not_of("0123456789"), rest.size());
  if (digits == 0 || digits > 3) return false;
  rest.remove_prefix(digits);
  const auto at = [&](std::size_t i) { return i < rest.size() ? rest[i] : ' '; };
  if (is_letter(at(0)) && !is_alnum(at(1))) {
    rest.remove_prefix(1);
  } else if (at(0) == '.' && is_digit(at(1)) && !is_digit(at(2))) {
    rest.remove_prefix(2);
  } else if (at(0) == '(' && is_letter(at(1)) && at(2) == ')') {
    rest.remove_prefix(3);
  }
  text = rest;
  return true;
}

bool is_title(std::string_view text) {
  return !contains_any(text, {"*", "|"}) &&
         any_of(fields(text, " ()[],."),
                [](std::string_view word) { return word.size() > 2 && all_of(word, is_letter); });
}

std::optional<Heading> read_numbered(std::string_view line) {
  const std::string_view word = line.substr(0, line.find(' '));
  const bool has_word = is_one_of_nocase(word, {"exercise", "question", "problem", "task"});
  std::string_view rest = has_word ? trim(line.substr(word.size())) : line;
  if (!take_number(rest)) return std::nullopt;
  Heading heading{line.substr(0, line.size() - rest.size())};
  consume_prefix(rest, {"**"});
  const bool has_stop = consume_prefix(rest, {":", ".", ")", " -", " –", " —"});
  consume_prefix(rest, {"**"});
  if (!rest.empty() && !is_space(rest.front())) return std::nullopt;
  rest = trim(rest);

  const bool is_named = has_word || line.starts_with('Q');
  if (rest.empty()) return is_named || has_stop ? std::optional(heading) : std::nullopt;
  const bool is_aside = !has_stop && group_length(rest) == rest.size();  // "(10 points)", "[5]".
  if (is_aside || is_title(rest))
    return is_named && (has_stop || is_aside) ? std::optional(heading) : std::nullopt;
  if (!has_stop) return std::nullopt;
  heading.answer = rest;
  heading.may_be_list_item = !has_word;
  return heading;
}

}  // namespace

std::optional<Heading> read_heading(std::string_view line) {
  if (line.size() > 200) return std::nullopt;
  if (consume_prefix(line, {"# ", "## ", "### "})) return Heading{numbering_in_comment(line)};
  consume_prefix(line, {"**"});
  return read_numbered(line.substr(0, line.find_last_not_of(",;") + 1));  // CSV pads its rows.
}

std::string_view numbering_in_comment(std::string_view text) {
  text = trim(text);
  if (const std::optional<Heading> heading = read_numbered(text)) return heading->numbering;
  if (std::string_view rest = text; take_number(rest) && rest.starts_with(':'))
    return text.substr(0, text.size() - rest.size());
  return fields(text).size() <= 2 && any_of(text, is_digit) ? text : std::string_view();
}

}  // namespace nerode
