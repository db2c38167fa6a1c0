// Recursive descent: `or` over `and` over `then` over `not` over conditions.

#include "core/language/parser.hpp"

#include "core/language/arithmetic_parser.hpp"
#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

const std::vector<std::string>& first_keywords() {
  static const std::vector<std::string> keywords{"contains", "starts", "ends",    "not",
                                                 "length",   "count",  "value",   "at",
                                                 "every",    "some",   "exactly", "no"};
  return keywords;
}

/// What people write for a keyword, beyond misspelling it.
std::string advice_on_name(std::string_view name) {
  if (is_one_of_nocase(name, {"begins", "begin", "prefix"})) return "write 'starts'";
  if (is_one_of_nocase(name, {"has", "includes", "substring"})) return "write 'contains'";
  if (is_one_of_nocase(name, {"all", "each", "forall"})) return "write 'every'";
  if (is_one_of_nocase(name, {"any", "exists"})) return "write 'some'";
  if (is_one_of_nocase(name, {"len", "size"})) return "write 'length'";
  if (is_one_of_nocase(name, {"even", "odd"})) return "write length % 2 = 0, or count(a) % 2 = 1";
  if (equals_nocase(name, "reference")) return "in a hint this stands for the exercise's language";
  return name.size() > 2 ? did_you_mean(name, first_keywords()) : "";
}

void add_symbols_named(const Formula& formula, std::vector<std::string>& symbols) {
  std::vector<std::string> own;
  for (const Formula& operand : formula.operands) add_symbols_named(operand, own);
  if (const auto* node = formula.as<Formula::Letters>()) std::erase(own, node->variable);
  if (const auto* node = formula.as<Formula::Parts>()) own.push_back(node->symbol);
  if (const auto* node = formula.as<Formula::Position>()) own.push_back(node->symbol);
  if (const auto* node = formula.as<Formula::Pattern>())
    extend(own, node->regex ? to_nfa(*node->regex).alphabet().symbols() : node->word);
  if (const auto* node = formula.as<Formula::Arithmetic>()) {
    for (const Formula::Term& term : node->sum) {
      extend(own, term.word);
      for (Formula::Number digit = 0; digit < term.base; ++digit)
        own.emplace_back(1, static_cast<char>(digit < 10 ? '0' + digit : 'a' + digit - 10));
    }
  }
  std::erase(own, "");
  extend(symbols, own);
}

/// Whether a later condition in the body is of a kind that is seldom meant of a part: a second
/// quantifier, or one about a symbol that a run cannot have.
bool may_reach_too_far(const Formula& quantified) {
  const auto* const parts = quantified.as<Formula::Parts>();
  const std::vector<Formula>& conditions = quantified.operands[0].operands;
  if (parts == nullptr || conditions.size() < 2) return false;
  return any_of(std::span(conditions).subspan(1), [&](const Formula& condition) {
    std::vector<std::string> symbols;
    add_symbols_named(condition, symbols);
    std::erase(symbols, parts->symbol);
    return condition.as<Formula::Parts>() != nullptr ||
           (parts->kind == Formula::Parts::Kind::run && !symbols.empty());
  });
}

class FormulaParser {
 public:
  explicit FormulaParser(FormulaScanner& scanner) : in_(scanner) {}

  Formula run() && {
    if (in_.rest().empty()) in_.fail("the formula is empty", "write one, such as: contains 010");
    Formula formula = parse_chain(Connective::disjunction);
    if (in_.rest().starts_with(')')) in_.fail("this bracket closes nothing");
    if (!in_.rest().empty()) fail_after_condition();
    return formula;
  }

 private:
  using Connective = Formula::Connective;
  using Place = Formula::Pattern::Place;
  using Quantifier = Formula::Quantifier;

  [[noreturn]] void fail_after_condition() const {
    const std::string_view rest = in_.rest();
    std::string fix = did_you_mean(in_.next_name(), {"and", "then", "or"});
    if (contains("&∧,", rest[0]) || equals_nocase(in_.next_name(), "but")) fix = "write 'and'";
    if (rest.starts_with('|') || rest.starts_with("∨")) fix = "write 'or'";
    if (contains("<>", rest[0])) fix = "write a range as: length in 2..5";
    if (equals_nocase(in_.next_name(), "xor")) fix = "write (A and not B) or (B and not A)";
    if (fix.empty()) fix = "join conditions with one of them; put a word that has spaces in quotes";
    in_.fail("expected 'and', 'or' or 'then' here", fix);
  }

  [[noreturn]] void fail_before_condition() const {
    const std::string_view rest = in_.rest();
    const std::string_view piece = rest.substr(0, rest.find_first_of(" \n)"));
    std::string fix = advice_on_name(in_.next_name());
    if (rest.starts_with('!') || rest.starts_with("¬")) fix = "write 'not'";
    if (rest.starts_with("|w|")) fix = "write 'length'";
    if (rest.starts_with('#')) fix = "write count(a) for the number of a's";
    if (fix.empty() && contains_any(rest, {"*", "|"})) fix = "put a regex between slashes: /0*1/";
    if (is_word(piece)) fix = str_format("say what of the word, as in: contains {}", piece);
    if (fix.empty()) fix = "one begins with " + list_of(first_keywords(), "or");
    in_.fail("expected a condition here", fix);
  }

  [[nodiscard]] bool is_word(std::string_view text) const {
    return !text.empty() && segment(text, in_.alphabet());
  }

  Formula parse_chain(Connective connective) {
    if (connective == Connective::negation) return parse_operand();
    const auto tighter = static_cast<Connective>(static_cast<int>(connective) - 1);
    std::vector<Formula> operands;
    do {
      operands.push_back(parse_chain(tighter));
    } while (in_.take_keyword({to_string(connective)}));
    return joined(connective, std::move(operands));
  }

  Formula parse_operand() {
    const std::string_view mark = in_.rest();
    if (++depth_ > max_nesting) in_.reporter().fail_too_deep(in_.span_from(mark));
    Formula formula = parse_condition();
    if (formula.operands.empty() && formula.span.offset == Span::nowhere)
      formula.span = in_.span_from(mark);
    --depth_;
    return formula;
  }

  Formula parse_condition() {
    const std::string_view mark = in_.rest();
    if (in_.take_keyword({"not"})) return negated(parse_operand());
    if (const auto quantifier = in_.take_one_of<Quantifier>()) return parse_quantified(*quantifier);
    if (const auto place = in_.take_one_of<Place>()) return parse_pattern(*place);
    if (mark.starts_with('/')) return in_.pattern(Place::whole);
    if (in_.take_keyword({"at"})) return parse_position();
    if (is_at_sum(in_)) return parse_arithmetic(in_);
    if (!in_.take({"("})) fail_before_condition();
    Formula inner = parse_chain(Connective::disjunction);
    if (in_.take({")"})) return inner;
    if (!in_.rest().empty()) fail_after_condition();
    in_.go_back(mark);
    in_.fail("this bracket is never closed");
  }

  /// Also `starts with` and `ends in`.
  Formula parse_pattern(Place place) {
    const std::string_view name = in_.next_name();
    if (place != Place::anywhere && !is_word(name) && in_.rest().substr(name.size(), 1) == " ")
      in_.take_keyword({"with", "in"});
    return in_.pattern(place);
  }

  Formula parse_position() {
    constexpr Formula::Number most = FormulaScanner::greatest;
    const bool is_bound = is_one_of_nocase(in_.next_name(), {"most", "least"});
    in_.expect("(", is_bound ? "write count(a) <= 2; parts are counted only by 'exactly'"
                             : "write at(3) = 0");
    const std::string_view mark = in_.rest();
    Formula::Position position{0, in_.next_name().empty() ? in_.number("a position", -most) : 1};
    if (in_.take_keyword({"k", "n", "i"})) {
      position.step = std::exchange(position.offset, 0);
      if (position.step < 1)
        in_.fail_from(mark, "such positions are counted from the left, upwards");
      if (in_.take({"+"}) || !in_.rest().starts_with(')'))
        position.offset = in_.number("a number", -most);
    } else if (position.offset == 0) {
      in_.fail_from(mark, "there is no position 0", "the first is 1, and the last is -1");
    }
    in_.expect(")", "write a position as 3, -3 or 2k-1");
    if (!in_.take({"==", "="}))
      in_.fail("expected '=' here", position.step == 0
                                        ? "for the opposite, write: not at(3) = 0"
                                        : "name the symbol that each such position holds");
    if (in_.rest().starts_with("at("))
      in_.fail("expected one symbol here", "write: some letter x: at(1) = x and at(-1) = x");
    position.symbol = in_.symbol();
    return {position};
  }

  Formula parse_quantified(Quantifier quantifier) {
    if (quantifier != Quantifier::exactly && in_.take_keyword({"letter", "symbol"})) {
      Formula formula = with_body({Formula::Letters{quantifier, in_.bind()}});
      in_.unbind();
      return formula;
    }
    return with_body({parse_parts(quantifier)});
  }

  Formula::Parts parse_parts(Quantifier quantifier) {
    using Kind = Formula::Parts::Kind;
    constexpr Formula::Number most = 1000;
    Formula::Parts parts{quantifier, 0, {}};
    if (quantifier == Quantifier::exactly) parts.count = in_.number("the number of parts", 0, most);
    std::string_view name = in_.next_name();
    consume_suffix(name, {"es", "s"});
    const std::optional<Kind> kind = from_string<Kind>(name);
    if (!kind) {
      std::string guess = did_you_mean(in_.next_name(), spellings(Kind()));
      if (is_one_of_nocase(name, {"substring", "block", "factor"}))
        guess = "write window(3), or run(a)";
      if (equals_nocase(name, "letter")) guess = "letters go with every, some and no";
      in_.fail(str_format("expected prefix, suffix, run(a), window(3){} here",
                          quantifier == Quantifier::exactly ? "" : " or letter x"),
               guess.empty() ? "to count a symbol or a word, write count(a) = 2" : guess);
    }
    in_.take({in_.next_name()});
    parts.kind = *kind;
    if (parts.kind != Kind::run && parts.kind != Kind::window) return parts;
    in_.expect("(",
               parts.kind == Kind::run ? "name the symbol: run(a)" : "give the width: window(3)");
    if (parts.kind == Kind::run) parts.symbol = in_.symbol();
    if (parts.kind == Kind::window) parts.width = in_.number("a window's width", 1, most);
    in_.expect(")");
    return parts;
  }

  Formula with_body(Formula quantified) {
    in_.expect(":", "a colon comes before the condition, as in: every run(a): length = 2");
    const bool is_bracketed = in_.rest().starts_with('(');
    const std::string_view mark = in_.rest();
    quantified.operands.push_back(parse_chain(Connective::disjunction));
    if (!is_bracketed && may_reach_too_far(quantified)) {
      in_.reporter().warn(in_.span_from(mark), "doubtful-scope",
                          "all of this is said of each part, and none of it of the whole word",
                          "put brackets round the quantifier and its condition; or round all of "
                          "this, if it is meant");
    }
    return quantified;
  }

  FormulaScanner& in_;
  std::size_t depth_ = 0;
};

}  // namespace

Formula parse_formula(std::string_view text, Span origin, Reporter& reporter,
                      const Alphabet& alphabet, const Filler& choose) {
  FormulaScanner scanner(text, origin, reporter, alphabet, choose);
  return FormulaParser(scanner).run();
}

Alphabet symbols_named(std::string_view text, Span origin, Reporter& reporter) {
  Reporter own(reporter.source());
  std::vector<std::string> symbols;
  add_symbols_named(parse_formula(text, origin, own, {}, [](std::uint32_t) { return 0U; }),
                    symbols);
  return Alphabet(std::move(symbols));
}

bool looks_like_formula(std::string_view text) {
  const std::vector<std::string_view> names = fields(text.substr(0, 256), " \t\n()%<>=!");
  if (names.size() < 2) return false;
  if (names[0].starts_with('/')) return contains_any(text, {"/ and ", "/ or ", "/ then "});
  // A regex may begin with such letters too, as at(a|t)* does; but it has no "=" and no "/".
  const bool is_no_regex = contains_any(text, {"=", "/", " < ", " > "}) ||
                           (!contains_any(text, {"*", "|", "+"}) && contains(trim(text), ' '));
  return is_no_regex && any_of(first_keywords(), [&](const std::string& known) {
           return equals_nocase(known, names[0]);
         });
}

}  // namespace nerode
