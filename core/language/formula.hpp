#pragma once

// A language stated in one line, as docs/languages.md has it: `not contains 010 and length < 5`.

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "core/automata/regex.hpp"
#include "core/machine/labels.hpp"
#include "core/text/source.hpp"

namespace nerode {

/// A condition on words. Symbols are text, since a letter variable may stand where a symbol does.
struct Formula {
  using Number = std::int64_t;

  /// `contains 010`, `starts /a|bb/`, `/0*1*/`.
  struct Pattern {
    enum class Place : std::uint8_t { whole, anywhere, start, end };
    Place place;
    SpelledWord word;                    ///< Unless there is a regex.
    std::shared_ptr<const Regex> regex;  ///< Never one of a single word.
    std::string expression;              ///< The regex as it was written.
  };

  /// `2 count(ab)`, `length`, `value(2)`.
  struct Term {
    enum class Quantity : std::uint8_t { one, length, count, value };
    Number coefficient;
    Quantity quantity;
    SpelledWord word;  ///< That is counted; not empty.
    Number base = 0;
  };

  /// `count(0) - count(1) in -2..2`, `length % 3 = 1`.
  struct Arithmetic {
    enum class Relation : std::uint8_t { equal, unequal, less, at_most, greater, at_least, within };
    std::vector<Term> sum;  ///< Not empty. It has a constant term only under a modulus.
    Number modulus;         ///< 0 for none.
    Relation relation;
    Number bound;
    Number upper_bound = 0;  ///< For `within`.

    /// Of the sum, or of its remainder.
    [[nodiscard]] bool holds_of(Number value) const;
  };

  /// `at(3) = 0` and `at(-3) = 0`; with a step, `at(2k-1) = 0`.
  struct Position {
    Number step;
    Number offset;
    std::string symbol;

    /// The only position, or the least that exists.
    [[nodiscard]] Number first() const;
  };

  enum class Quantifier : std::uint8_t { every, some, no, exactly };

  /// `every prefix: F`, `exactly 2 run(0): F`.
  struct Parts {
    enum class Kind : std::uint8_t { prefix, suffix, run, window };
    Quantifier quantifier;
    Number count;  ///< For `exactly`.
    Kind kind;
    std::string symbol;  ///< Of a run.
    Number width = 0;    ///< Of a window.
  };

  /// `some letter x: F`. The quantifier is not `exactly`.
  struct Letters {
    Quantifier quantifier;
    std::string variable;
  };

  /// The tightest first.
  enum class Connective : std::uint8_t { negation, concatenation, conjunction, disjunction };

  std::variant<Pattern, Arithmetic, Position, Parts, Letters, Connective> node;
  /// One for a quantifier and for `not`, and two or more for the other connectives.
  std::vector<Formula> operands;
  Span span;

  template <class Node>
  [[nodiscard]] const Node* as() const {
    return std::get_if<Node>(&node);
  }
  [[nodiscard]] bool is(Connective connective) const {
    return as<Connective>() != nullptr && *as<Connective>() == connective;
  }
};

/// In bytes, as it is written.
inline constexpr std::size_t max_formula_length = 4096;

[[nodiscard]] Formula pattern(Formula::Pattern::Place place, SpelledWord word);
/// `expression` is the text of `regex`.
[[nodiscard]] Formula pattern(Formula::Pattern::Place place, const Regex& regex,
                              std::string expression);

[[nodiscard]] Formula::Term length_term();
[[nodiscard]] Formula::Term count_term(SpelledWord word);
[[nodiscard]] Formula::Term value_term(Formula::Number base);
[[nodiscard]] Formula compared(Formula::Term term, Formula::Arithmetic::Relation relation,
                               Formula::Number bound);
[[nodiscard]] Formula congruent(std::vector<Formula::Term> sum, Formula::Number remainder,
                                Formula::Number modulus);

/// `not F`; but F for `not F`.
[[nodiscard]] Formula negated(Formula formula);
/// One operand is itself, and one with the same connective gives its own operands.
[[nodiscard]] Formula joined(Formula::Connective connective, std::vector<Formula> operands);

/// With `symbol` wherever `variable` stands. A regex keeps its text.
[[nodiscard]] Formula substituted(Formula formula, const std::string& variable,
                                  const std::string& symbol);

/// Calls `visit` on the formula and on all of its parts, parents first.
template <class AnyFormula, class Visit>
void for_each_part(AnyFormula& formula, const Visit& visit) {
  visit(formula);
  for (auto& operand : formula.operands) for_each_part(operand, visit);
}

[[nodiscard]] bool has_regex(const Formula& formula);

/// Whether a word's symbols need spaces between them.
[[nodiscard]] bool has_long_symbols(const Alphabet& alphabet);

/// What a symbol is worth as a digit, with a or A for 10; nothing unless that is below `base`.
[[nodiscard]] std::optional<Formula::Number> digit_value(std::string_view symbol,
                                                         Formula::Number base);

}  // namespace nerode
