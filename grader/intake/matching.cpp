#include "grader/intake/matching.hpp"

#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

using Token = NameMatcher::Token;
using Tokens = std::vector<Token>;

bool is_word_byte(char c) {
  return is_letter(c) || !is_ascii(c);
}
bool is_upper(char c) {
  return c >= 'A' && c <= 'Z';
}

std::string_view without_zeros(std::string_view digits) {
  while (digits.size() > 1 && digits.front() == '0') digits.remove_prefix(1);
  return digits;
}

std::size_t run_length(std::string_view text) {
  std::size_t length = 1;
  while (length < text.size() &&
         (is_digit(text[0]) ? is_digit(text[length]) : is_word_byte(text[length])) &&
         !(is_upper(text[length]) && !is_upper(text[length - 1]))) {
    ++length;
  }
  return length;
}

Tokens tokenize(std::string_view text) {
  Tokens tokens;
  for (bool attached = false; !text.empty();) {
    const bool is_token = is_digit(text[0]) || is_word_byte(text[0]);
    const std::string_view run = text.substr(0, is_token ? run_length(text) : 1);
    if (is_token) tokens.push_back({to_lower(without_zeros(run)), run, attached});
    attached = is_token;
    text.remove_prefix(run.size());
  }
  return tokens;
}

bool means_exercise(std::string_view word) {
  return is_one_of(word, {"q", "qn", "question", "ex", "exercise", "p", "prob", "problem", "task",
                          "questao", "aufgabe"});
}

enum class Fit : std::uint8_t { none, glued, synonym, exact };

struct Mention {
  Fit fit;
  std::size_t begin;
  std::size_t end;
  std::size_t exercise;
};

/// How well `id` fits `name` at token `at`. "q3" also fits "question 3", a name that begins with
/// the 3, and, as a last resort, "annq3".
Mention mention_at(const Tokens& name, std::size_t at, const Tokens& id) {
  const bool has_prefix = id.size() > 1 && means_exercise(id[0].text) && is_number(id[1].text);
  const std::size_t skipped = has_prefix ? 1 : 0;
  const std::size_t end = at + id.size() - skipped;
  if (id.empty() || end > name.size()) return {Fit::none};
  for (std::size_t i = skipped; i < id.size(); ++i) {
    if (name[at + i - skipped].text != id[i].text) return {Fit::none};
  }
  // In "q1b" the b is part of the question's number; in "q1v2" and "q1q2" it is not.
  if (end < name.size() && name[end].attached && name[end].text.size() == 1 &&
      is_letter(name[end].text[0]) &&
      !(end + 1 < name.size() && name[end + 1].attached && is_one_of(name[end].text, {"v", "q"}))) {
    return {Fit::none};
  }
  if (!is_number(name[at].text)) return {Fit::exact, at, end};
  if (at == 0) return {end == name.size() || !has_prefix ? Fit::synonym : Fit::none, at, end};
  const std::string& before = name[at - 1].text;
  if (means_exercise(before))
    return {has_prefix && before == id[0].text ? Fit::exact : Fit::synonym, at, end};
  const bool glued = has_prefix && name[at].attached && id[0].text == "q" && before.ends_with('q');
  return {glued ? Fit::glued : Fit::none, at, end};
}

/// In the order of the name. A mention yields to a longer one that covers it, and to any that is
/// no shorter and fits better.
std::vector<Mention> mentions_in(const Tokens& name, const std::vector<Tokens>& ids) {
  std::vector<Mention> all;
  for (std::size_t at = 0; at < name.size(); ++at) {
    for (std::size_t exercise = 0; exercise < ids.size(); ++exercise) {
      Mention mention = mention_at(name, at, ids[exercise]);
      mention.exercise = exercise;
      if (mention.fit != Fit::none) all.push_back(mention);
    }
  }
  std::vector<Mention> kept = all;
  std::erase_if(kept, [&](const Mention& mention) {
    return any_of(all, [&](const Mention& other) {
      const bool covers = other.begin <= mention.begin && other.end >= mention.end;
      return (covers && other.end - other.begin > mention.end - mention.begin) ||
             (other.fit > mention.fit && other.end - other.begin >= mention.end - mention.begin);
    });
  });
  return kept;
}

std::string_view without_extensions(std::string_view name) {
  consume_suffix(name, {".txt", ".TXT"});
  const std::size_t dot = name.rfind('.');
  const bool has_extension =
      dot != std::string_view::npos && dot + 2 < name.size() && !is_digit(name[dot + 1]);
  return has_extension ? name.substr(0, dot) : name;
}

}  // namespace

NameMatcher::NameMatcher(const Assignment& assignment)
    : ids_(map_to_vector(assignment.exercises,
                         [](const Exercise& exercise) { return tokenize(exercise.id); })) {
  extend(ids_, map_to_vector(assignment.withheld, tokenize));
}

std::vector<std::size_t> NameMatcher::in_text(std::string_view text) const {
  auto exercises =
      map_to_vector(mentions_in(tokenize(text), ids_), [](const Mention& m) { return m.exercise; });
  sort_unique(exercises);
  return exercises;
}

std::string NameMatcher::owner_in(std::string_view name) const {
  name = without_extensions(name);
  const Tokens tokens = tokenize(name);
  const std::vector<Mention> mentions = mentions_in(tokens, ids_);
  if (mentions.empty() || is_number(name)) return std::string(name);
  const auto offset = [&](std::size_t token) {
    return static_cast<std::size_t>(tokens[token].source.data() - name.data());
  };
  const Mention& first = mentions.front();
  std::size_t cut = offset(first.begin);
  if (first.fit == Fit::glued) {
    --cut;
  } else if (first.begin > 0 && means_exercise(tokens[first.begin - 1].text)) {
    cut = offset(first.begin - 1);
  }
  std::string_view owner = name.substr(0, cut);
  while (consume_suffix(owner, {"_", "-", " ", "."})) continue;
  const std::size_t after = mentions.back().end;
  if (owner.empty() && after < tokens.size()) owner = name.substr(offset(after));
  return std::string(owner);
}

std::vector<std::size_t> NameMatcher::in_path(std::string_view path) const {
  std::vector<std::string_view> names = fields(path, "/");
  if (!names.empty()) names.back() = without_extensions(names.back());
  for (auto name = names.rbegin(); name != names.rend(); ++name) {
    if (std::vector<std::size_t> exercises = in_text(*name); !exercises.empty()) return exercises;
  }
  return {};
}

bool looks_superseded(std::string_view path) {
  return path.ends_with('~') || any_of(tokenize(path), [](const Token& token) {
           return is_one_of(token.text, {"old", "bak", "backup", "orig", "draft", "wrong", "copy"});
         });
}

bool natural_less(std::string_view a, std::string_view b) {
  const std::pair whole(a, b);
  a = without_extensions(a);
  b = without_extensions(b);
  while (!a.empty() && !b.empty()) {
    const bool numbers = is_digit(a[0]) && is_digit(b[0]);
    const std::string_view run_a = a.substr(0, numbers ? run_length(a) : 1);
    const std::string_view run_b = b.substr(0, numbers ? run_length(b) : 1);
    const std::pair key_a(without_zeros(run_a).size(), without_zeros(run_a));
    const std::pair key_b(without_zeros(run_b).size(), without_zeros(run_b));
    if (key_a != key_b) return numbers ? key_a < key_b : run_a < run_b;
    a.remove_prefix(run_a.size());
    b.remove_prefix(run_b.size());
  }
  return a.empty() && b.empty() ? whole.first < whole.second : a.empty();
}

}  // namespace nerode
