#include "core/language/formula.hpp"

#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

Regex with_symbol(const Regex& regex, const std::string& variable, const std::string& symbol) {
  Regex copy;
  for (Regex::TermId id = 0; id <= regex.root(); ++id) {
    const Regex::Term& term = regex[id];
    if (term.kind == Regex::Kind::symbol) {
      copy.add_symbol(term.symbol == variable ? symbol : term.symbol);
    } else {
      copy.add(term.kind, term.left, term.right);
    }
  }
  return copy;
}

}  // namespace

bool Formula::Arithmetic::holds_of(Number value) const {
  switch (relation) {
    case Relation::equal: return value == bound;
    case Relation::unequal: return value != bound;
    case Relation::less: return value < bound;
    case Relation::at_most: return value <= bound;
    case Relation::greater: return value > bound;
    case Relation::at_least: return value >= bound;
    case Relation::within: break;
  }
  return bound <= value && value <= upper_bound;
}

Formula::Number Formula::Position::first() const {
  return offset >= 0 || step == 0 ? step + offset : step - (-offset % step);
}

Formula pattern(Formula::Pattern::Place place, SpelledWord word) {
  return {Formula::Pattern{place, std::move(word)}};
}

Formula pattern(Formula::Pattern::Place place, const Regex& regex, std::string expression) {
  using Kind = Regex::Kind;
  constexpr std::size_t longest_word = 64;  // A longer one reads better as a power.
  SpelledWord word;
  std::vector<Regex::TermId> pending{regex.root()};
  while (!pending.empty()) {
    const Regex::Term& term = regex[pending.back()];
    pending.pop_back();
    if (term.kind == Kind::concat) {
      pending.insert(pending.end(), {term.right, term.left});
    } else if (term.kind == Kind::symbol && word.size() < longest_word) {
      word.push_back(term.symbol);
    } else if (term.kind != Kind::empty_word) {
      return {Formula::Pattern{place, {}, std::make_shared<Regex>(regex), std::move(expression)}};
    }
  }
  return pattern(place, std::move(word));
}

Formula::Term length_term() {
  return {1, Formula::Term::Quantity::length};
}

Formula::Term count_term(SpelledWord word) {
  return {1, Formula::Term::Quantity::count, std::move(word)};
}

Formula::Term value_term(Formula::Number base) {
  return {1, Formula::Term::Quantity::value, {}, base};
}

Formula compared(Formula::Term term, Formula::Arithmetic::Relation relation,
                 Formula::Number bound) {
  return {Formula::Arithmetic{{std::move(term)}, 0, relation, bound}};
}

Formula congruent(std::vector<Formula::Term> sum, Formula::Number remainder,
                  Formula::Number modulus) {
  return {Formula::Arithmetic{std::move(sum), modulus, Formula::Arithmetic::Relation::equal,
                              remainder}};
}

Formula negated(Formula formula) {
  if (formula.is(Formula::Connective::negation)) return std::move(formula.operands[0]);
  Formula negation{Formula::Connective::negation};
  negation.operands.push_back(std::move(formula));
  return negation;
}

Formula joined(Formula::Connective connective, std::vector<Formula> operands) {
  if (operands.size() == 1) return std::move(operands[0]);
  Formula whole{connective};
  for (Formula& operand : operands) {
    if (operand.is(connective)) {
      extend(whole.operands, operand.operands);
    } else {
      whole.operands.push_back(std::move(operand));
    }
  }
  return whole;
}

Formula substituted(Formula formula, const std::string& variable, const std::string& symbol) {
  const auto in_word = [&](SpelledWord& word) {
    std::replace(word.begin(), word.end(), variable, symbol);
  };
  for_each_part(formula, [&](Formula& part) {
    if (auto* node = std::get_if<Formula::Pattern>(&part.node)) {
      in_word(node->word);
      if (node->regex)
        node->regex = std::make_shared<Regex>(with_symbol(*node->regex, variable, symbol));
    }
    if (auto* node = std::get_if<Formula::Arithmetic>(&part.node)) {
      for (Formula::Term& term : node->sum) in_word(term.word);
    }
    if (auto* node = std::get_if<Formula::Position>(&part.node); node && node->symbol == variable)
      node->symbol = symbol;
    if (auto* node = std::get_if<Formula::Parts>(&part.node); node && node->symbol == variable)
      node->symbol = symbol;
  });
  return formula;
}

bool has_regex(const Formula& formula) {
  const auto* const node = formula.as<Formula::Pattern>();
  return (node != nullptr && node->regex) || any_of(formula.operands, has_regex);
}

bool has_long_symbols(const Alphabet& alphabet) {
  return !all_of(alphabet.symbols(), is_one_character);
}

std::optional<Formula::Number> digit_value(std::string_view symbol, Formula::Number base) {
  if (symbol.size() != 1 || !is_alnum(symbol[0])) return std::nullopt;
  const Formula::Number value =
      is_digit(symbol[0]) ? symbol[0] - '0' : to_lower(symbol[0]) - 'a' + 10;
  return value < base ? std::optional(value) : std::nullopt;
}

}  // namespace nerode
