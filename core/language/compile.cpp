// Each condition becomes a minimal DFA, and each connective a construction on those.
//
// `count(0) - count(1) in -2..2` has no DFA, though "every prefix" of it has. So an unbounded sum
// is followed up to a horizon, and the formula is built twice: from below, where all beyond the
// horizon counts against a word, and from above. Every construction is monotone or turns the two
// round, so the language lies between them. If they are equal, that is it.

#include "core/language/compile.hpp"

#include <cstdlib>

#include "core/automata/minimize.hpp"
#include "core/automata/operations.hpp"
#include "core/language/counting.hpp"
#include "core/language/explore.hpp"
#include "core/language/parts.hpp"
#include "core/language/textbook_nfa.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

class Compiler {
 public:
  enum class Side : bool { below, above };

  Compiler(const Alphabet& alphabet, Formula::Number slack, const Budget& budget)
      : alphabet_(alphabet), slack_(slack), budget_(budget) {}

  /// The first condition that has met its horizon.
  [[nodiscard]] const std::optional<Span>& unbounded() const { return unbounded_; }

  Dfa build(const Formula& formula, Side side) {
    budget_.require(++parts_, 0);  // Letter variables multiply them, and each takes a state.
    return std::visit([&](const auto& node) { return this->build(node, formula, side); },
                      formula.node);
  }

 private:
  using Connective = Formula::Connective;
  using Quantifier = Formula::Quantifier;

  static Side opposite(Side side) { return side == Side::below ? Side::above : Side::below; }

  Dfa build_negation(const Formula& operand, Side side) {
    return complement(build(operand, opposite(side)));
  }

  [[nodiscard]] Dfa combine(Connective connective, const Dfa& first, const Dfa& second) const {
    if (connective == Connective::concatenation)
      return minimize(one_then_other(to_nfa(first), to_nfa(second)), budget_);
    const SetOperation operation = connective == Connective::conjunction
                                       ? SetOperation::intersection
                                       : SetOperation::set_union;
    return minimize(product(to_nfa(first), to_nfa(second), operation, budget_), budget_);
  }

  Dfa build(const Formula::Pattern& node, const Formula& /*formula*/, Side /*side*/) {
    return minimize(pattern_nfa(node, alphabet_), budget_);
  }

  Dfa build(const Formula::Arithmetic& node, const Formula& formula, Side side) {
    CountingDfa result = counting_dfa(node, alphabet_, {slack_, side == Side::above}, budget_);
    if (!result.is_exact && !unbounded_) unbounded_ = formula.span;
    return std::move(result.minimal);
  }

  Dfa build(const Formula::Position& node, const Formula& /*formula*/, Side /*side*/) {
    const SymbolId wanted = alphabet_.find(node.symbol).value();
    if (node.step == 0 && node.offset < 0) {
      // It has 2^n states, which is better known at once.
      const auto n = static_cast<StateId>(-node.offset);
      budget_.require(alphabet_.size() == 1 ? n : std::uint64_t{1} << std::min(n, 63U), 0);
      return minimize(from_right_nfa(n, wanted, alphabet_), budget_);
    }
    const auto count_down = [&](Memory& left, SymbolId symbol) {
      if (--left[0] > 0) return Fate::open;
      left[0] = node.step;
      return symbol == wanted && node.step != 0 ? Fate::open : settled(symbol == wanted);
    };
    return explore({{node.first()}, count_down, [&](const Memory&) { return node.step != 0; }},
                   alphabet_, budget_);
  }

  Dfa build(const Formula::Parts& node, const Formula& formula, Side side) {
    const Formula& body = formula.operands[0];
    if (node.quantifier == Quantifier::some) return at_least(1, node, build(body, side), budget_);
    if (node.quantifier == Quantifier::every)
      return complement(at_least(1, node, complement(build(body, side)), budget_));
    Dfa few = complement(at_least(node.count + 1, node, build(body, opposite(side)), budget_));
    if (node.count == 0) return few;
    return combine(Connective::conjunction, few,
                   at_least(node.count, node, build(body, side), budget_));
  }

  Dfa build(const Formula::Letters& node, const Formula& formula, Side side) {
    const Connective connective =
        node.quantifier == Quantifier::some ? Connective::disjunction : Connective::conjunction;
    std::optional<Dfa> whole;
    for (const std::string& symbol : alphabet_.symbols()) {
      const Formula body = substituted(formula.operands[0], node.variable, symbol);
      Dfa one = node.quantifier == Quantifier::no ? build_negation(body, side) : build(body, side);
      whole = whole ? combine(connective, *whole, one) : std::move(one);
    }
    return std::move(whole).value();
  }

  Dfa build(Connective connective, const Formula& formula, Side side) {
    if (connective == Connective::negation) return build_negation(formula.operands[0], side);
    Dfa whole = build(formula.operands[0], side);
    for (const Formula& operand : std::span(formula.operands).subspan(1))
      whole = combine(connective, whole, build(operand, side));
    return whole;
  }

  const Alphabet& alphabet_;
  Formula::Number slack_;
  Budget budget_;
  std::uint64_t parts_ = 0;
  std::optional<Span> unbounded_;
};

/// How long a word the formula's own numbers could allow, as `length <= 100` and `window(9)` do.
Formula::Number longest_stretch(const Formula& formula) {
  Formula::Number longest = 64;
  for_each_part(formula, [&](const Formula& part) {
    if (const auto* node = part.as<Formula::Parts>()) longest = std::max(longest, node->width);
    if (const auto* node = part.as<Formula::Arithmetic>())
      longest = std::max({longest, std::abs(node->bound), std::abs(node->upper_bound)});
  });
  return longest;
}

Nfa shape(const Formula& formula, const Alphabet& alphabet, const Budget& budget) {
  if (const auto* node = formula.as<Formula::Pattern>()) return pattern_nfa(*node, alphabet);
  if (const auto* node = formula.as<Formula::Position>();
      node && node->step == 0 && node->offset < 0) {
    const auto n = static_cast<StateId>(-node->offset);
    budget.require(n, std::uint64_t{n} * alphabet.size() * sizeof(Transition));
    return from_right_nfa(n, alphabet.find(node->symbol).value(), alphabet);
  }
  const bool is_union = formula.is(Formula::Connective::disjunction);
  if (!is_union && !formula.is(Formula::Connective::concatenation)) {
    const Nfa dfa = to_nfa(compile(formula, alphabet, budget));
    return dfa.accepting_states().empty() ? dfa : trim(dfa);
  }
  Nfa whole = shape(formula.operands[0], alphabet, budget);
  for (const Formula& operand : std::span(formula.operands).subspan(1)) {
    whole = (is_union ? either : one_then_other)(whole, shape(operand, alphabet, budget));
    budget.require(whole.size(), whole.transition_count() * sizeof(Transition));
  }
  return whole;
}

}  // namespace

NotRegular::NotRegular(Span condition)
    : std::runtime_error(
          "this count can rise and fall without bound, which no finite automaton can follow: "
          "in general such a language is not regular"),
      span(condition) {}

Dfa compile(const Formula& formula, const Alphabet& alphabet, const Budget& budget) {
  constexpr std::uint64_t most_on_retry = 1 << 16;  // A refusal should come at once.
  std::optional<Span> unbounded;
  for (const Formula::Number slack :
       {Formula::Number{2}, Formula::Number{16}, longest_stretch(formula)}) {
    Compiler compiler(alphabet, slack, unbounded ? budget.capped(most_on_retry) : budget);
    try {
      Dfa below = compiler.build(formula, Compiler::Side::below);
      if (!compiler.unbounded() || below == compiler.build(formula, Compiler::Side::above))
        return below;
    } catch (const LimitReached&) {
      if (!unbounded || budget.max_states < most_on_retry) throw;
      break;
    }
    unbounded = compiler.unbounded();
  }
  throw NotRegular(*unbounded);
}

std::optional<Dfa> try_to_compile(const Formula& formula, const Alphabet& alphabet,
                                  const Budget& budget) {
  try {
    return within_limits([&] { return compile(formula, alphabet, budget); });
  } catch (const NotRegular&) {
    return std::nullopt;
  }
}

Nfa shaped_nfa(const Formula& formula, const Alphabet& alphabet, const Budget& budget) {
  try {
    return shape(formula, alphabet, budget);
  } catch (const NotRegular&) {  // The whole may be regular, though a part is not.
    return to_nfa(compile(formula, alphabet, budget));
  }
}

}  // namespace nerode
