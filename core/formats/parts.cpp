#include "core/formats/parts.hpp"

#include "core/formats/tikz_syntax.hpp"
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

/// "# q1", "## Exercise 2b", "Question 3:".
bool is_heading(std::string_view line) {
  if (line.size() > 80 || line.empty() || !(line[0] == '#' || is_letter(line[0]))) return false;
  if (line.starts_with("# ") || line.starts_with("## ") || line.starts_with("### ")) return true;
  const std::vector<std::string_view> words = fields(line, " \t:.,;");
  return words.size() == 2 && any_of(words[1], is_digit) &&
         is_one_of_nocase(words[0], {"exercise", "question", "problem", "task"});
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
      return any_of(caption, is_digit) && fields(caption).size() <= 3;
    });
  };
  if (count_if(parts, numbered) < 2) return {{text, {}, parts.front().captions}};
  std::erase_if(parts, [](const Part& part) { return part.text.empty() || part.captions.empty(); });
  return parts;
}

}  // namespace nerode
