#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/formula.hpp"
#include "core/support/spellings.hpp"
#include "core/text/reporter.hpp"

namespace nerode {

/// Fills a placeholder such as `{letter}`: one of so many choices, from 0.
using Filler = std::function<std::uint32_t(std::uint32_t count)>;

/// The pieces of a formula: keywords, numbers, words and regexes. What a piece is depends on where
/// it stands, so the parser asks for each. A fault goes through the reporter, and ends the reading.
class FormulaScanner {
 public:
  using Number = Formula::Number;
  /// The greatest number that a formula may hold, or come to.
  static constexpr Number greatest = 1'000'000;

  /// `origin` is where `text` stands in the source. Over an empty alphabet each character is a
  /// symbol. Without `choose`, a placeholder is a fault.
  FormulaScanner(std::string_view text, Span origin, Reporter& reporter, const Alphabet& alphabet,
                 Filler choose);

  /// What is left, from the next piece on. It is also a mark to come back to.
  [[nodiscard]] std::string_view rest() const { return trim(rest_); }
  void go_back(std::string_view mark) { rest_ = mark; }
  /// From `mark` to here; if nothing was taken since, the next piece.
  [[nodiscard]] Span span_from(std::string_view mark) const;

  /// The letters that come next.
  [[nodiscard]] std::string_view next_name() const;
  [[nodiscard]] bool is_at_number() const;

  bool take(Spellings signs);
  /// A whole name, in any letter case.
  bool take_keyword(Spellings keywords);
  template <class Enum>
  std::optional<Enum> take_one_of() {
    const std::string_view name = next_name();
    const std::optional<Enum> value = name.empty() ? std::nullopt : from_string<Enum>(name);
    if (value) take({name});
    return value;
  }
  void expect(std::string_view sign, std::string fix = {});

  /// `what` names it in a message: "a base".
  Number number(std::string_view what, Number least, Number most = greatest);
  SpelledWord word();
  std::string symbol();
  /// A word, or a regex between slashes.
  Formula pattern(Formula::Pattern::Place place);

  /// From `bind` to `unbind`, the name that comes next is one more symbol.
  std::string bind();
  void unbind();

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  [[nodiscard]] Reporter& reporter() const { return reporter_; }
  /// At the next piece.
  [[noreturn]] void fail(std::string message, std::string fix = {}) const;
  [[noreturn]] void fail_from(std::string_view mark, std::string message,
                              std::string fix = {}) const;

 private:
  /// If a placeholder for a number, or for a word, comes next, takes it and fills it.
  std::optional<Number> take_drawn_number();
  std::optional<SpelledWord> take_drawn_word();
  std::uint32_t choose(std::string_view mark, std::uint32_t count) const;

  SpelledWord quoted_word();
  SpelledWord cut(std::string_view text, std::string_view mark) const;
  std::string expression();
  Formula regex_pattern(Formula::Pattern::Place place);
  [[nodiscard]] Alphabet symbols_in_scope() const;
  [[noreturn]] void fail_foreign(std::string_view symbol, std::string_view mark) const;

  std::string_view text_;
  std::string_view rest_;
  std::vector<std::uint32_t> offsets_;  ///< In the source, of each byte and of the end.
  Reporter& reporter_;
  const Alphabet& alphabet_;
  Filler choose_;
  std::vector<std::string> variables_;
};

}  // namespace nerode
