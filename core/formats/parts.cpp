#include "core/formats/parts.hpp"

#include "core/formats/tikz_syntax.hpp"
#include "core/formats/tuple_parts.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

constexpr std::size_t most_captions = 8;

std::string caption_of(std::string_view text) {
  return printable(trim(text).substr(0, 200));
}

std::string_view between(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}

/// "q1", "2b".
bool is_exercise_number(std::string_view word) {
  consume_prefix(word, {"q", "Q"});
  if (word.size() > 1 && is_letter(word.back())) word.remove_suffix(1);
  return word.size() < 4 && is_number(word);
}

/// The part of a heading that numbers an exercise, if it has one: all of "# hw 2b", the first two
/// words of "Question 3 (10 points)", and "q1" of "# q1: my answer".
std::string_view numbering_of(std::string_view heading) {
  const std::vector<std::string_view> words = fields(heading, " \t#:.,;()");
  if (words.empty()) return {};
  if (words.size() > 1 && any_of(words[1], is_digit) &&
      is_one_of_nocase(words[0], {"exercise", "question", "problem", "task"}) && words.size() > 3) {
    return spanning(words[0], words[1]);
  }
  if (fields(heading).size() <= 3) return any_of(heading, is_digit) ? heading : std::string_view();
  const bool has_colon = heading.substr(heading.find(words[0]) + words[0].size()).starts_with(':');
  return is_exercise_number(words[0]) && has_colon ? words[0] : std::string_view();
}

/// "# q1", "## Exercise 2b", "Question 3 (10 points)", "Q4:", "5."
bool is_heading(std::string_view line) {
  if (line.size() > 80 || line.empty()) return false;
  if (line.starts_with("# ") || line.starts_with("## ") || line.starts_with("### ")) return true;
  if (std::string_view label = line;
      consume_suffix(label, {":", ".", ")"}) && is_exercise_number(label))
    return true;
  const std::vector<std::string_view> words = fields(line, " \t:.,;");
  return words.size() > 1 && any_of(words[1], is_digit) &&
         is_one_of_nocase(words[0], {"exercise", "question", "problem", "task"});
}

/// Whether the headings are comments that group one machine's transitions by state.
bool groups_by_state(const std::vector<Part>& parts) {
  const auto names_start = [](std::string_view line) {
    const std::optional<Definition> definition = definition_by_sign(line);
    return definition && definition->part == TuplePart::start;
  };
  const auto names_state = [](std::string_view caption) {
    return any_of(fields(caption, " #:"),
                  [](std::string_view word) {
                    return is_one_of_nocase(word, {"q0", "state", "from"});
                  }) &&
           numbering_of(caption) == caption;
  };
  return (parts[0].captions.empty() && any_of(fields(parts[0].text, "\n"), names_start)) ||
         any_of(parts, [&](const Part& part) { return any_of(part.captions, names_state); });
}

/// A line of nothing but mathematics.
bool is_formula(std::string_view code) {
  return (consume_prefix(code, {"$$", "$"}) && consume_suffix(code, {"$$", "$"}) &&
          !contains(code, '$')) ||
         (code.starts_with("\\[") && code.ends_with("\\]"));
}

/// Each formula that is all there is between a comment such as "% q4" and the next one.
std::vector<Part> formula_parts(std::string_view text) {
  std::vector<Part> parts;
  std::string_view heading;
  std::vector<std::string_view> lines;
  const auto close = [&] {
    if (!heading.empty() && lines.size() == 1 && is_formula(lines[0]))
      parts.push_back({lines[0], {}, {caption_of(heading)}});
    lines.clear();
  };
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (line.starts_with('%') && !numbering_of(line.substr(1)).empty()) {
      close();
      heading = numbering_of(line.substr(1));
    } else if (!line.empty() && line[0] != '%' &&
               !contains_any(line, {"section", "\\end{document}"})) {
      lines.push_back(line);
    }
  }
  close();
  return parts;
}

}  // namespace

std::vector<Part> document_parts(Node root) {
  std::vector<Part> parts;
  if (const std::optional<Node> answers = root.find({"answers"})) {
    for (const auto [key, value] : answers->entries()) {
      parts.push_back({{}, value, {caption_of(key.text())}});
    }
  }
  if (!parts.empty()) return parts;
  parts.push_back({{}, root, {}});
  if (!root.text_of("exercise").empty()) parts[0].captions = {caption_of(root.text_of("exercise"))};
  return parts;
}

std::vector<Part> latex_parts(std::string_view text) {
  constexpr std::string_view opening = "\\begin{tikzpicture}";
  constexpr std::string_view closing = "\\end{tikzpicture}";
  std::vector<Part> parts;
  std::vector<std::string> before;  // Comments and section titles since the last picture.
  std::vector<std::string> inside;
  const char* begin = nullptr;
  bool commented_out = false;
  const auto close = [&](const char* end) {
    Part part{between(begin, end), {}, std::move(inside)};
    part.captions.insert(part.captions.end(), before.rbegin(), before.rend());
    if (contains_any(part.text, {"node", " circle"})) parts.push_back(std::move(part));
    before = inside = {};
    begin = nullptr;
  };
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    const std::optional<std::string_view> comment = latex_comment(line);
    std::string_view code = comment ? line.substr(0, comment->data() - line.data() - 1) : line;
    if (contains_any(code, {"\\begin{comment}", "\\end{comment}"}))
      commented_out = contains(code, "\\begin");
    if (commented_out) continue;
    if (begin == nullptr && contains(code, "section")) before.push_back(caption_of(code));
    if (comment && (begin == nullptr || inside.empty())) {
      (begin == nullptr ? before : inside).push_back(caption_of(*comment));
    }
    if (before.size() > most_captions) before.erase(before.begin());
    for (std::size_t at = 0;
         (at = code.find(begin == nullptr ? opening : closing)) != std::string::npos;) {
      if (begin == nullptr) {
        begin = code.data() + at;
      } else {
        close(code.data() + at);
      }
      code.remove_prefix(at + 1);
    }
  }
  if (begin != nullptr) close(text.data() + text.size());
  // Beside pictures of automata, those with neither states nor arrows are of something else.
  const auto is_automaton = [](const Part& part) {
    return contains_any(part.text, {"state", "initial", "edge", "->", "\\fill"});
  };
  if (any_of(parts, is_automaton))
    std::erase_if(parts, [&](const Part& part) { return !is_automaton(part); });
  if (parts.empty() && !contains(text, opening) && contains(text, "\\node"))
    parts.push_back({text});
  extend(parts, formula_parts(text));
  return parts;
}

std::vector<Part> text_parts(std::string_view text) {
  std::vector<Part> parts{{}};
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view line = take_line(rest);
    Part& part = parts.back();
    if (!is_heading(trim(line))) {
      if (part.text.empty() && trim(line).empty()) continue;
      part.text =
          between(part.text.empty() ? line.data() : part.text.data(), line.data() + line.size());
    } else if (!part.text.empty()) {
      parts.push_back({{}, {}, {caption_of(line)}});
    } else if (part.captions.size() < most_captions) {
      part.captions.insert(part.captions.begin(), caption_of(line));
    }
  }
  // Headings part the file only if two of them number an exercise: others are mere comments.
  const auto numbered = [](const Part& part) {
    return !part.text.empty() && any_of(part.captions, [](const std::string& caption) {
      return !numbering_of(caption).empty();
    });
  };
  if (count_if(parts, numbered) < 2 || groups_by_state(parts)) {
    return {{text, {}, parts.front().captions}};
  }
  for (Part& part : parts) {
    for (std::string& caption : part.captions) {
      if (!numbering_of(caption).empty()) caption = std::string(numbering_of(caption));
    }
  }
  std::erase_if(parts, [](const Part& part) { return part.text.empty() || part.captions.empty(); });
  return parts;
}

}  // namespace nerode
