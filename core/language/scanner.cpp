#include "core/language/scanner.hpp"

#include <cmath>

#include "core/formats/regex/regex.hpp"
#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"
#include "core/text/notation.hpp"

namespace nerode {
namespace {

/// Where each byte of `text` stands in `source`. YAML may have folded its lines or undone escapes,
/// so the bytes are sought one by one.
std::vector<std::uint32_t> align(std::string_view text, std::string_view source, Span origin) {
  constexpr std::size_t farthest = 256;
  std::vector<std::uint32_t> offsets;
  std::size_t at = std::min<std::size_t>(origin.offset, source.size());
  for (const char c : text) {
    const std::string_view ahead = source.substr(at, farthest);
    const std::size_t found = is_space(c) ? ahead.find_first_of(" \t\n") : ahead.find(c);
    if (found != std::string_view::npos) at += found;
    offsets.push_back(static_cast<std::uint32_t>(at));
    if (found != std::string_view::npos) ++at;
  }
  offsets.push_back(static_cast<std::uint32_t>(at));
  return offsets;
}

template <class Test>
std::string_view leading(std::string_view text, Test test) {
  return text.substr(
      0, static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), test) - text.begin()));
}

/// Removes the first character. If it is a quote, straight or curly, gives the straight one; else
/// 0.
char take_quote_sign(std::string_view& text) {
  const char32_t c = text.empty() ? 0 : take_code_point(text);
  return c == '"' || c == '\'' ? static_cast<char>(c) : straight_quote(c);
}

/// What stands between the braces that begin `text`; nothing if none do.
std::string_view in_braces(std::string_view text) {
  const std::size_t close = text.find_first_of("{}", 1);
  const bool is_closed = text.starts_with('{') && close < text.size() && text[close] == '}';
  return is_closed ? text.substr(1, close - 1) : std::string_view();
}

}  // namespace

FormulaScanner::FormulaScanner(std::string_view text, Span origin, Reporter& reporter,
                               const Alphabet& alphabet, Filler choose)
    : text_(text),
      rest_(text),
      reporter_(reporter),
      alphabet_(alphabet),
      choose_(std::move(choose)) {
  if (text.size() > max_formula_length) {
    reporter.fail(origin, "too-large",
                  str_format("a formula may have at most {} bytes", max_formula_length));
  }
  offsets_ = align(text, reporter.source().text(), origin);
}

Span FormulaScanner::span_from(std::string_view mark) const {
  mark = trim(mark);
  const std::size_t begin = mark.empty() ? trim(text_).size() : text_before(mark, text_).size();
  std::size_t end = text_before(rest_, text_).size();
  if (end <= begin) {
    const std::string_view name = leading(mark, is_alnum);
    end = begin + (name.empty() && !mark.empty() ? first_character(mark) : name).size();
  }
  return Span::at(offsets_[begin], offsets_[end] - offsets_[begin]);
}

void FormulaScanner::fail(std::string message, std::string fix) const {
  fail_from(rest(), std::move(message), std::move(fix));
}

void FormulaScanner::fail_from(std::string_view mark, std::string message, std::string fix) const {
  reporter_.fail(span_from(mark), "syntax", std::move(message), std::move(fix));
}

void FormulaScanner::fail_foreign(std::string_view symbol, std::string_view mark) const {
  reporter_.fail(
      span_from(mark), "foreign-symbol",
      str_format("{} is not in the alphabet {}", quote(symbol), alphabet_text(alphabet_)),
      contains_any(symbol, {"*", "|", "^", "Σ"}) ? "put a regex between slashes: contains /a*b/"
                                                 : "list all of the symbols under 'alphabet'");
}

std::string_view FormulaScanner::next_name() const {
  return leading(rest(), is_letter);
}

bool FormulaScanner::is_at_number() const {
  return !leading(rest(), is_digit).empty() || contains(in_braces(rest()), "..");
}

bool FormulaScanner::take(Spellings signs) {
  std::string_view text = rest();
  if (!consume_prefix(text, signs)) return false;
  rest_ = text;
  return true;
}

bool FormulaScanner::take_keyword(Spellings keywords) {
  return is_one_of_nocase(next_name(), keywords) && take({next_name()});
}

void FormulaScanner::expect(std::string_view sign, std::string fix) {
  if (!take({sign})) fail(str_format("expected '{}' here", sign), std::move(fix));
}

std::uint32_t FormulaScanner::choose(std::string_view mark, std::uint32_t count) const {
  if (choose_) return choose_(count);
  reporter_.fail(span_from(mark), "recipe", "a placeholder is filled only in a recipe",
                 "make an assignment with 'nerode generate', or write the value itself");
}

std::optional<FormulaScanner::Number> FormulaScanner::take_drawn_number() {
  const std::string_view mark = rest_;
  if (!contains(in_braces(mark), "..")) return std::nullopt;
  take({"{"});
  const Number least = number("a number", -greatest);
  expect("..");
  const Number most = number("the end of this range", least);
  expect("}");
  return least + choose(mark, static_cast<std::uint32_t>(most - least + 1));
}

std::optional<SpelledWord> FormulaScanner::take_drawn_word() {
  constexpr Number longest = 64;
  const std::string_view mark = rest_;
  if (!is_one_of_nocase(leading(trim(in_braces(mark)), is_letter), {"word", "letter"}))
    return std::nullopt;
  take({"{"});
  const bool is_word = equals_nocase(next_name(), "word");
  take({next_name()});
  SpelledWord word(static_cast<std::size_t>(is_word ? number("the word's length", 1, longest) : 1));
  expect("}");
  for (std::string& symbol : word) {
    const std::uint32_t choice = choose(mark, std::max(alphabet_.size(), 1U));
    symbol = alphabet_.empty() ? "" : alphabet_[choice];
  }
  std::erase(word, "");
  return word;
}

FormulaScanner::Number FormulaScanner::number(std::string_view what, Number least, Number most) {
  const std::string_view mark = rest();
  const Number sign = take({"-", "−"}) ? -1 : 1;
  rest_ = rest();
  std::optional<Number> size = take_drawn_number();
  if (!size) {
    const std::string_view digits = leading(rest_, is_digit);
    if (digits.empty()) fail(str_format("expected {} here", what));
    take({digits});
    size = static_cast<Number>(
        std::min<std::uint64_t>(parse_unsigned(digits).value_or(greatest + 1), greatest + 1));
  }
  if (sign * *size < least || sign * *size > most)
    fail_from(mark, str_format("{} must be from {} to {}", what, least, most));
  return sign * *size;
}

Alphabet FormulaScanner::symbols_in_scope() const {
  return alphabet_.empty() ? alphabet_ : unite(alphabet_, Alphabet(variables_));
}

SpelledWord FormulaScanner::cut(std::string_view text, std::string_view mark) const {
  const Alphabet symbols = symbols_in_scope();
  if (symbols.contains(text)) return {std::string(text)};
  if (const std::optional<Word> word = segment(text, symbols)) return symbols.spell(*word);
  if (spells_epsilon(text)) return {};
  SpelledWord word;
  for (const std::string_view character : characters(text)) {
    const auto has_it = [&](const std::string& symbol) { return contains(symbol, character); };
    if (printable(character) != character || character == "ε")
      fail_from(mark, str_format("{} cannot be a symbol", quote(character)));
    if (!symbols.empty() && !any_of(symbols.symbols(), has_it)) fail_foreign(character, mark);
    word.emplace_back(character);
  }
  if (symbols.empty()) return word;
  fail_from(mark, "there is no one way to cut this into symbols of " + alphabet_text(alphabet_),
            "put it in quotes, with spaces between the symbols");
}

SpelledWord FormulaScanner::quoted_word() {
  const std::string_view mark = rest_;
  const char sign = take_quote_sign(rest_);
  std::vector<std::string> pieces(1);
  for (std::string_view ahead = rest_; take_quote_sign(ahead) != sign; ahead = rest_) {
    if (rest_.empty()) fail_from(mark, "this quote is never closed");
    const bool is_escaped = rest_.size() > 1 && consume_prefix(rest_, {"\\"});
    if (is_escaped || !is_space(rest_[0])) {
      pieces.back() += rest_[0];
    } else {
      pieces.emplace_back();
    }
    rest_.remove_prefix(1);
  }
  take_quote_sign(rest_);
  SpelledWord word;
  for (const std::string& piece : pieces) extend(word, cut(piece, mark));
  return word;
}

SpelledWord FormulaScanner::word() {
  const std::string_view mark = rest_ = rest();
  if (std::string_view ahead = mark; take_quote_sign(ahead) != 0) return quoted_word();
  const auto is_inside = [](char c) { return !is_space(c) && !contains("(){", c); };
  const bool is_keyword = is_one_of_nocase(leading(mark, is_inside), {"and", "or", "then"}) &&
                          !segment(leading(mark, is_inside), symbols_in_scope());
  if (mark.empty() || is_keyword || contains("()", mark[0]))
    fail("expected a word here",
         "write ε for the empty word, and put a word with brackets in quotes");
  SpelledWord word;
  while (!rest_.empty() && (is_inside(rest_[0]) || rest_[0] == '{')) {
    if (const std::optional<SpelledWord> drawn = take_drawn_word()) {
      extend(word, *drawn);
    } else if (rest_[0] == '{') {
      fail("this is no placeholder for a word",
           "write {word 4} or {letter}; or put the word in quotes");
    } else {
      const std::string_view piece = leading(rest_, is_inside);
      rest_.remove_prefix(piece.size());
      extend(word, cut(piece, piece));
    }
  }
  return word;
}

std::string FormulaScanner::symbol() {
  const std::string_view mark = rest();
  const SpelledWord one = word();
  const bool is_unfilled = alphabet_.empty() && mark.starts_with('{');
  if (one.size() != 1 && !is_unfilled) fail_from(mark, "expected one symbol here");
  return one.empty() ? "" : one[0];
}

/// What stands between two slashes, with its placeholders filled.
std::string FormulaScanner::expression() {
  const std::string_view mark = rest();
  take({"/"});
  std::string out;
  while (!consume_prefix(rest_, {"/"})) {
    if (rest_.empty()) {
      reporter_.fail(Span::at(span_from(mark).offset), "syntax", "this regex is never closed",
                     "end it with /, and write \\/ for the symbol");
    }
    if (const std::optional<SpelledWord> word = take_drawn_word()) {
      const bool is_repeated = word->size() > 1 && !rest_.empty() && contains("*+?^", rest_[0]);
      out += is_repeated ? '(' + word_as_regex(*word, alphabet_) + ')'
                         : word_as_regex(*word, alphabet_);
    } else if (const std::optional<Number> count = take_drawn_number()) {
      out += str_format("{{{}}}", *count);
    } else {
      const std::string_view piece = rest_.substr(0, rest_[0] == '\\' ? 2 : 1);
      out += is_space(piece[0]) ? " " : piece;
      rest_.remove_prefix(piece.size());
    }
  }
  return std::string(trim(out));
}

Formula FormulaScanner::regex_pattern(Formula::Pattern::Place place) {
  const std::string_view mark = rest();
  const std::string text = expression();
  const bool has_variable =
      any_of(variables_, [&](const std::string& name) { return contains(text, name); });
  if (has_variable && contains(text, '['))
    fail_from(mark, "[…] cannot stand in a regex that has a letter variable", "write a union");
  const Alphabet symbols = has_variable ? symbols_in_scope() : alphabet_;
  const Span inside = Span::at(span_from(trim(mark.substr(1))).offset, text.size());
  Reporter own(reporter_.source());
  const Machine machine =
      read_regex(symbols.empty() ? replace_all(text, "Σ", "∅") : text, inside, own, {symbols});
  for (const std::string& symbol : machine.nfa.alphabet().symbols()) {
    if (!symbols.empty() && !symbols.contains(symbol)) fail_foreign(symbol, mark);
  }
  // Where a sign could be read in two ways, the instructor is warned, and students get plain signs.
  std::vector<Diagnostic> notes = machine.notes;
  for (Diagnostic& note : notes) {
    if (contains(note.message, "concatenation")) {
      note.severity = Severity::warning;
      note.fix = "for any symbol, write Σ";
    }
  }
  reporter_.adopt(notes, inside);
  const bool is_plain = has_long_symbols(alphabet_) || !any_of(notes, [](const Diagnostic& note) {
                          return note.severity == Severity::warning;
                        });
  const Regex& regex = machine.regex.value();
  return nerode::pattern(place, regex, is_plain ? text : expression_of(regex));
}

Formula FormulaScanner::pattern(Formula::Pattern::Place place) {
  return rest().starts_with('/') ? regex_pattern(place) : nerode::pattern(place, word());
}

std::string FormulaScanner::bind() {
  const std::string name(next_name());
  if (name.size() != 1) fail("expected a variable here", "write one letter: some letter x: ends x");
  constexpr double most_cases = 4096;
  if (std::pow(alphabet_.size(), variables_.size() + 1) > most_cases && !variables_.empty())
    fail(str_format("these variables make more than {} cases", most_cases), "use fewer of them");
  if (alphabet_.contains(name) || has(variables_, name))
    fail(str_format("{} is in use already", quote(name)), "choose a letter that is not a symbol");
  take({name});
  return variables_.emplace_back(name);
}

void FormulaScanner::unbind() {
  variables_.pop_back();
}

}  // namespace nerode
