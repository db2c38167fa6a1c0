#include "grader/repair/expression.hpp"

#include "core/formats/regex/regex.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

/// How tightly a term holds together.
enum class Binding : std::uint8_t { alternatives, factors, one };

void write_term(const Regex& regex, Regex::TermId id, Binding needed, const Letters& letters,
                Expression& out) {
  using Kind = Sign::Kind;
  const Regex::Term& term = regex[id];
  const auto write_pair = [&](Binding own) {
    if (own < needed) out.push_back({Kind::open});
    write_term(regex, term.left, own, letters, out);
    if (own == Binding::alternatives) out.push_back({Kind::either});
    write_term(regex, term.right, own, letters, out);
    if (own < needed) out.push_back({Kind::close});
  };
  switch (term.kind) {
    case Regex::Kind::empty_set: out.push_back({Kind::empty_set}); break;
    case Regex::Kind::empty_word: out.push_back({Kind::empty_word}); break;
    case Regex::Kind::symbol:
      out.push_back({Kind::symbol, letters.all.find(term.symbol).value_or(0)});
      break;
    case Regex::Kind::either: write_pair(Binding::alternatives); break;
    case Regex::Kind::concat: write_pair(Binding::factors); break;
    case Regex::Kind::star:
    case Regex::Kind::plus:
      write_term(regex, term.left, Binding::one, letters, out);
      out.push_back({term.kind == Regex::Kind::star ? Kind::star : Kind::plus});
  }
}

}  // namespace

Expression to_expression(const Regex& regex, const Letters& letters) {
  Expression expression;
  write_term(regex, regex.root(), Binding::alternatives, letters, expression);
  return expression;
}

std::string expression_text(std::span<const Sign> signs, const Letters& letters) {
  const auto spell = [&](SymbolId symbol) {
    Regex leaf;
    leaf.add_symbol(letters.all[symbol]);
    return write_regex(leaf);
  };
  std::string text;
  for (const Sign sign : signs) {
    switch (sign.kind) {
      case Sign::Kind::symbol: text += spell(sign.symbol); break;
      case Sign::Kind::any_symbol:
        text += '(' + join(map_to_vector(letters.wanted, spell), "|") + ')';
        break;
      case Sign::Kind::any_word: text += "Σ*"; break;
      case Sign::Kind::empty_word: text += "ε"; break;
      case Sign::Kind::empty_set: text += "∅"; break;
      case Sign::Kind::open: text += '('; break;
      case Sign::Kind::close: text += ')'; break;
      case Sign::Kind::either: text += '|'; break;
      case Sign::Kind::star: text += '*'; break;
      case Sign::Kind::plus: text += "^+";
    }
  }
  return text;
}

bool PositionAutomaton::assign(const Expression& expression) {
  if (count_if(expression, [](Sign sign) { return sign.kind <= Sign::Kind::any_word; }) > 63)
    return false;
  rest_ = expression;
  follow_.assign(1, 0);
  reading_.assign(letters_.all.size(), 0);
  const Ends whole = parse_union();
  link(start(), whole.first);
  accepting_ = whole.last | (whole.is_nullable ? start() : 0);
  return true;
}

PositionAutomaton::Ends PositionAutomaton::parse_union() {
  for (Ends any;; rest_ = rest_.subspan(1)) {
    Ends all{.is_nullable = true};
    while (!rest_.empty() && rest_[0].begins_operand()) {
      const Ends next = parse_factor();
      link(all.last, next.first);
      all = {all.first | (all.is_nullable ? next.first : 0),
             next.last | (next.is_nullable ? all.last : 0), all.is_nullable && next.is_nullable};
    }
    any = {any.first | all.first, any.last | all.last, any.is_nullable || all.is_nullable};
    if (rest_.empty() || rest_[0].kind != Sign::Kind::either) return any;
  }
}

PositionAutomaton::Ends PositionAutomaton::parse_factor() {
  const Sign first = rest_[0];
  rest_ = rest_.subspan(1);
  Ends ends = first.is_leaf() ? add_leaf(first) : parse_union();
  if (!first.is_leaf()) rest_ = rest_.subspan(1);
  for (; !rest_.empty() && rest_[0].is_postfix(); rest_ = rest_.subspan(1)) {
    link(ends.last, ends.first);
    ends.is_nullable |= rest_[0].kind == Sign::Kind::star;
  }
  return ends;
}

PositionAutomaton::Ends PositionAutomaton::add_leaf(Sign leaf) {
  using Kind = Sign::Kind;
  if (leaf.kind > Kind::any_word) return {.is_nullable = leaf.kind == Kind::empty_word};
  const Mask own = bit(static_cast<StateId>(follow_.size()));
  follow_.push_back(leaf.kind == Kind::any_word ? own : 0);
  if (leaf.kind == Kind::symbol) {
    reading_[leaf.symbol] |= own;
  } else if (leaf.kind == Kind::any_symbol) {
    for (const SymbolId symbol : letters_.wanted) reading_[symbol] |= own;
  } else {
    for (Mask& positions : reading_) positions |= own;
  }
  return {own, own, leaf.kind == Kind::any_word};
}

void PositionAutomaton::link(Mask last, Mask first) {
  for_each_state(last, [&](StateId position) { follow_[position] |= first; });
}

}  // namespace nerode
