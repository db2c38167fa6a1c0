#include "core/language/arithmetic_parser.hpp"

#include <cstdlib>

#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

bool names_quantity(std::string_view name) {
  return is_one_of_nocase(name, {"length", "count", "value"});
}

class ArithmeticParser {
 public:
  explicit ArithmeticParser(FormulaScanner& scanner) : in_(scanner), mark_(scanner.rest()) {}

  Formula run() && {
    Side left = parse_side();
    Formula::Arithmetic node{{}, left.modulus, parse_relation(), 0};
    Side right;
    if (node.relation == Relation::within) {
      if (in_.rest().starts_with('{') && !in_.is_at_number())
        in_.fail("expected a range here", "write 1..3; or join equations by 'or'");
      node.bound = in_.number("a number", -greatest);
      in_.expect("..", "write a range as 2..5");
      node.upper_bound = in_.number("the end of this range", node.bound);
    } else {
      right = parse_side();
    }
    if (left.terms.empty() && left.modulus == 0) {
      std::swap(left, right);
      node = {{}, left.modulus, mirrored(node.relation), node.bound, node.upper_bound};
    }
    if (left.terms.empty())
      in_.fail_from(mark_, "this says nothing of the word", "use length, count or value");
    node.sum = left.terms;
    if (left.modulus != 0 || right.modulus != 0)
      return with_remainder(std::move(node), left, right);
    subtract(node.sum, right.terms);
    node.bound = checked(node.bound + right.constant - left.constant);
    if (node.relation == Relation::within)
      node.upper_bound = checked(node.upper_bound - left.constant);
    return {std::move(node)};
  }

 private:
  using Number = Formula::Number;
  using Relation = Formula::Arithmetic::Relation;
  using Term = Formula::Term;
  static constexpr Number greatest = FormulaScanner::greatest;

  struct Side {
    std::vector<Term> terms;
    Number constant = 0;
    Number modulus = 0;
  };

  static Relation mirrored(Relation relation) {
    switch (relation) {
      case Relation::less: return Relation::greater;
      case Relation::greater: return Relation::less;
      case Relation::at_most: return Relation::at_least;
      case Relation::at_least: return Relation::at_most;
      default: return relation;
    }
  }

  static void subtract(std::vector<Term>& sum, const std::vector<Term>& terms) {
    for (const Term& term : terms) sum.emplace_back(term).coefficient *= -1;
  }

  [[nodiscard]] Number checked(Number number) const {
    if (std::abs(number) > greatest)
      in_.fail_from(mark_, str_format("this comes to a number beyond {}", greatest));
    return number;
  }

  Formula with_remainder(Formula::Arithmetic node, Side left, const Side& right) const {
    const bool is_equation = node.relation == Relation::equal || node.relation == Relation::unequal;
    if (right.modulus == left.modulus && is_equation) {
      subtract(node.sum, right.terms);
      left.constant -= right.constant;
    } else if (right.modulus != 0 || !right.terms.empty()) {
      in_.fail_from(mark_, "a remainder can be compared with a number, or said to equal a like one",
                    "list the cases, joined by 'or'");
    } else if (node.relation != Relation::within) {
      node.bound = right.constant;
    }
    if (is_equation && (node.bound < 0 || node.bound >= node.modulus)) {
      in_.fail_from(mark_, str_format("this remainder is from 0 to {}, and never {}",
                                      node.modulus - 1, node.bound));
    }
    if (left.constant != 0) node.sum.push_back({checked(left.constant), Term::Quantity::one});
    return {std::move(node)};
  }

  Relation parse_relation() {
    if (in_.rest().starts_with("=>") || in_.rest().starts_with("=<"))
      in_.fail("this is no comparison", "write >= or <=");
    if (in_.take({"<=", "≤"})) return Relation::at_most;
    if (in_.take({">=", "≥"})) return Relation::at_least;
    if (in_.take({"!=", "≠"})) return Relation::unequal;
    if (in_.take({"==", "="})) return Relation::equal;
    if (in_.take({"<"})) return Relation::less;
    if (in_.take({">"})) return Relation::greater;
    if (in_.take_keyword({"in"})) return Relation::within;
    const bool is_parity = is_one_of_nocase(in_.next_name(), {"is", "even", "odd"});
    in_.fail("expected =, !=, <, <=, >, >= or 'in' here",
             is_parity ? "write % 2 = 0 for even, and % 2 = 1 for odd" : "");
  }

  Side parse_side() {
    Side side;
    const std::string_view mark = in_.rest();
    const std::size_t summands = parse_sum(side, 1, 0);
    if (!in_.take({"%"}) && !in_.take_keyword({"mod"})) return side;
    if (summands > 1)
      in_.fail_from(mark, "% could be about the whole sum, or its last term",
                    "put the sum in brackets");
    side.modulus = in_.number("a modulus", 2);
    return side;
  }

  /// Adds so many times the sum to `side`, and returns the number of its summands.
  std::size_t parse_sum(Side& side, Number times, std::size_t depth) {
    for (std::size_t summands = 0;; ++summands) {
      const bool is_negative = in_.take({"-", "−"});
      if (!is_negative && summands > 0 && !in_.take({"+"})) return summands;
      parse_summand(side, is_negative ? -times : times, depth);
    }
  }

  void parse_summand(Side& side, Number times, std::size_t depth) {
    if (in_.is_at_number()) {
      times = checked(times * in_.number("a number", -greatest));
      if (!in_.take({"*", "·"}) && !names_quantity(in_.next_name()) &&
          !in_.rest().starts_with('(')) {
        side.constant = checked(side.constant + times);
        return;
      }
    }
    if (in_.take({"("})) {
      if (depth == max_nesting) in_.reporter().fail_too_deep(in_.span_from(in_.rest()));
      parse_sum(side, times, depth + 1);
      in_.expect(")", "% comes after the brackets: (count(a) + count(b)) % 2");
    } else {
      side.terms.push_back(parse_quantity());
      side.terms.back().coefficient = times;
    }
  }

  Term parse_quantity() {
    constexpr Number greatest_base = 36;
    const std::string_view mark = in_.rest();
    if (in_.take_keyword({"length"})) return length_term();
    const bool is_count = in_.take_keyword({"count"});
    if (!is_count && !in_.take_keyword({"value"}))
      in_.fail("expected a number, length, count(…) or value(…) here");
    in_.expect("(", is_count ? "name what is counted: count(a)" : "give the base: value(2)");
    if (is_count && in_.rest().starts_with('/'))
      in_.fail("only a word can be counted, not a regex");
    Term term =
        is_count ? count_term(in_.word()) : value_term(in_.number("a base", 2, greatest_base));
    in_.expect(")");
    if (in_.alphabet().empty()) return term;
    if (is_count && term.word.empty()) in_.fail_from(mark, "ε cannot be counted", "use length");
    if (!is_count) check_digits(term.base, mark);
    return term;
  }

  void check_digits(Number base, std::string_view mark) const {
    std::vector<std::string> others = in_.alphabet().symbols();
    std::erase_if(others, [&](const std::string& symbol) { return digit_value(symbol, base); });
    if (others.size() == in_.alphabet().size()) {
      in_.fail_from(mark, str_format("the alphabet {} has no digit of base {}",
                                     alphabet_text(in_.alphabet()), base));
    }
    if (others.empty()) return;
    in_.reporter().warn(
        in_.span_from(mark), "doubtful-symbol",
        str_format("{} is no digit of base {}, so this is false of any word with it",
                   quote(others[0]), base),
        "check the base and the alphabet");
  }

  FormulaScanner& in_;
  std::string_view mark_;
};

}  // namespace

bool is_at_sum(const FormulaScanner& in) {
  // A word such as 010, where a condition should be, is not the start of a sum.
  const std::string_view text = in.rest();
  const std::string_view after_number =
      trim(text.substr(std::min(text.find_first_not_of("0123456789"), text.size())));
  if (in.is_at_number()) {
    return !after_number.empty() && after_number[0] != ')' && !after_number.starts_with("and") &&
           !after_number.starts_with("or") && contains_any(text, {"length", "count", "value"});
  }
  if (names_quantity(in.next_name()) || text.starts_with('-') || text.starts_with("−")) return true;
  // Between the brackets of a sum stand only signs, numbers and quantities.
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size() && text[0] == '('; ++at) {
    const std::string_view rest = text.substr(at);
    const std::string_view name = rest.substr(0, rest.find_first_of(" ()+-%<>=!"));
    if (names_quantity(name)) {
      at += equals_nocase(name, "length") ? name.size() - 1 : std::min(rest.find(')'), rest.size());
    } else if (is_letter(rest[0]) || contains("<>=/", rest[0]) || rest.starts_with("≤") ||
               rest.starts_with("≥") || rest.starts_with("≠")) {
      return false;
    } else if (rest[0] == '(' || rest[0] == ')') {
      depth = rest[0] == '(' ? depth + 1 : depth - 1;
      if (depth == 0)
        return contains_any(to_lower(text.substr(0, at)), {"length", "count", "value"});
    }
  }
  return false;
}

Formula parse_arithmetic(FormulaScanner& in) {
  return ArithmeticParser(in).run();
}

}  // namespace nerode
