#include "grader/description/neighbours.hpp"

#include <algorithm>

#include "core/support/ranges.hpp"

namespace nerode {
namespace {

/// The changes to the top of one formula.
class Misreadings {
 public:
  using Change = Neighbour::Change;

  Misreadings(const Formula& formula, const Alphabet& alphabet)
      : formula_(formula), alphabet_(alphabet) {}

  std::vector<Neighbour> list(bool is_negated) && {
    std::visit([&](const auto& node) { this->vary(node); }, formula_.node);
    if (!is_negated) found_.push_back({negated(formula_), Change::operator_or_constant});
    return std::move(found_);
  }

 private:
  using Connective = Formula::Connective;
  using Number = Formula::Number;
  using Place = Formula::Pattern::Place;
  using Quantifier = Formula::Quantifier;
  using Relation = Formula::Arithmetic::Relation;

  /// Adds the node with each other one of `values` for a member.
  template <class Node, class Value>
  void try_each(const Node& node, Value Node::* member, const std::vector<Value>& values,
                Change change = Change::operator_or_constant) {
    for (const Value& value : values) {
      Node other = node;
      if (std::exchange(other.*member, value) != value)
        found_.push_back({{std::move(other), formula_.operands}, change});
    }
  }

  static std::vector<Number> beside(Number number, Number least) {
    return number > least ? std::vector{number - 1, number + 1} : std::vector{number + 1};
  }

  [[nodiscard]] std::vector<std::string> symbols() const {
    constexpr std::size_t most = 10;
    std::vector<std::string> first = alphabet_.symbols();
    first.resize(std::min(first.size(), most));
    return first;
  }

  /// Backwards, with one symbol wrong, or with the two symbols of the alphabet changed over.
  [[nodiscard]] std::vector<SpelledWord> misspellings(const SpelledWord& word) const {
    constexpr std::size_t longest = 8;
    if (word.size() > longest) return {};
    std::vector<SpelledWord> words{{word.rbegin(), word.rend()}};
    for (std::size_t at = 0; at < word.size(); ++at) {
      for (const std::string& symbol : symbols()) words.emplace_back(word)[at] = symbol;
    }
    if (alphabet_.size() == 2)
      words.push_back(map_to_vector(word, [&](const std::string& symbol) {
        return alphabet_[symbol == alphabet_[0] ? 1 : 0];
      }));
    return words;
  }

  void vary(const Formula::Pattern& node) {
    try_each(node, &Formula::Pattern::place, {Place::anywhere, Place::start, Place::end});
    try_each(node, &Formula::Pattern::place, {Place::whole}, Change::omission);
    if (node.word.empty()) return;
    try_each(node, &Formula::Pattern::word, misspellings(node.word));
    if (node.word.size() > 1) {
      try_each(node, &Formula::Pattern::word,
               {{node.word.begin() + 1, node.word.end()}, {node.word.begin(), node.word.end() - 1}},
               Change::omission);
    }
    if (node.place == Place::anywhere)
      found_.push_back(
          {compared(count_term(node.word), Relation::equal, 1), Change::operator_or_constant});
  }

  void vary(const Formula::Arithmetic& node) {
    using Node = Formula::Arithmetic;
    constexpr Number most_remainders = 12;
    const auto add = [&](Node other, Change change) {
      found_.push_back({{std::move(other)}, change});
    };
    if (node.relation == Relation::within) {
      try_each(node, &Node::bound, {node.bound - 1, std::min(node.bound + 1, node.upper_bound)});
      try_each(node, &Node::upper_bound, beside(node.upper_bound, node.bound));
      for (const Number wider : {-1, 1}) {
        if (node.bound - wider <= node.upper_bound + wider)
          add({node.sum, node.modulus, node.relation, node.bound - wider, node.upper_bound + wider},
              Change::operator_or_constant);
      }
      add({node.sum, node.modulus, Relation::at_least, node.bound}, Change::omission);
      add({node.sum, node.modulus, Relation::at_most, node.upper_bound}, Change::omission);
    } else if (node.modulus == 0) {
      try_each(node, &Node::relation,
               {Relation::equal, Relation::at_least, Relation::at_most, Relation::greater,
                Relation::less});
      try_each(node, &Node::bound, {node.bound - 1, node.bound + 1});
    } else {
      for (Number remainder = 0; remainder < std::min(node.modulus, most_remainders); ++remainder)
        try_each(node, &Node::bound, {remainder});
      try_each(node, &Node::modulus, beside(node.modulus, std::max<Number>(2, node.bound + 1)));
    }
    for (std::size_t index = 0; index < node.sum.size(); ++index) {
      for (SpelledWord& word : misspellings(node.sum[index].word)) {
        Node other = node;
        if (std::exchange(other.sum[index].word, word) != word)
          add(std::move(other), Change::operator_or_constant);
      }
    }
  }

  void vary(const Formula::Position& node) {
    using Node = Formula::Position;
    std::vector<Number> offsets{node.offset - 1, node.offset + 1, -node.offset};
    if (node.step == 0) std::erase(offsets, 0);
    try_each(node, &Node::offset, offsets);
    try_each(node, &Node::symbol, symbols());
    if (node.step != 0) try_each(node, &Node::step, beside(node.step, 1));
  }

  void vary(const Formula::Parts& node) {
    using Node = Formula::Parts;
    for (const Quantifier quantifier : {Quantifier::every, Quantifier::some, Quantifier::no})
      try_each(Node{node.quantifier, 0, node.kind, node.symbol, node.width}, &Node::quantifier,
               {quantifier});
    if (node.quantifier == Quantifier::exactly) try_each(node, &Node::count, beside(node.count, 0));
    if (node.kind == Node::Kind::run) try_each(node, &Node::symbol, symbols());
    if (node.kind == Node::Kind::window) try_each(node, &Node::width, beside(node.width, 1));
    if (node.kind == Node::Kind::prefix || node.kind == Node::Kind::suffix)
      try_each(node, &Node::kind, {Node::Kind::prefix, Node::Kind::suffix});
    found_.push_back({formula_.operands[0], Change::omission});
  }

  void vary(const Formula::Letters& node) {
    try_each(node, &Formula::Letters::quantifier,
             {Quantifier::every, Quantifier::some, Quantifier::no});
  }

  void vary(Connective connective) {
    const std::vector<Formula>& operands = formula_.operands;
    if (connective == Connective::negation) return;
    if (connective == Connective::concatenation) {
      found_.push_back({{Connective::conjunction, operands}, Change::operator_or_constant});
      found_.push_back(
          {{connective, {operands.rbegin(), operands.rend()}}, Change::operator_or_constant});
    } else {
      const bool is_and = connective == Connective::conjunction;
      found_.push_back({{is_and ? Connective::disjunction : Connective::conjunction, operands},
                        Change::connective});
    }
    for (std::size_t index = 0; index < operands.size(); ++index) {
      std::vector<Formula> others = operands;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(index));
      found_.push_back({joined(connective, std::move(others)), Change::omission});
    }
  }

  const Formula& formula_;
  const Alphabet& alphabet_;
  std::vector<Neighbour> found_;
};

}  // namespace

std::vector<Neighbour> neighbours_of(const Formula& formula, const Alphabet& alphabet) {
  constexpr std::size_t most = 300;
  std::vector<Neighbour> all;
  Formula draft = formula;
  std::size_t place = 0;
  bool is_negated = false;  // The part before is its `not`.
  for_each_part(draft, [&](Formula& part) {
    const Formula original = part;
    for (Neighbour& local : all.size() < most ? Misreadings(original, alphabet).list(is_negated)
                                              : std::vector<Neighbour>()) {
      part = std::move(local.formula);
      if (all.size() < most) all.push_back({draft, local.change, place});
    }
    part = original;
    is_negated = part.is(Formula::Connective::negation);
    ++place;
  });
  std::stable_sort(all.begin(), all.end(),
                   [](const Neighbour& a, const Neighbour& b) { return a.change < b.change; });
  return all;
}

}  // namespace nerode
