#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/automata/regex.hpp"
#include "grader/repair/mask.hpp"

namespace nerode {

struct Sign {
  enum class Kind : std::uint8_t {
    // These are operands.
    symbol,
    any_symbol,  ///< Of the exercise's alphabet.
    any_word,    ///< Over all symbols: the most that a term could match.
    empty_word,
    empty_set,
    // These are not.
    open,
    close,
    either,
    star,
    plus,
  };
  Kind kind;
  SymbolId symbol = 0;

  [[nodiscard]] bool is_leaf() const { return kind < Kind::open; }
  [[nodiscard]] bool is_postfix() const { return kind >= Kind::star; }
  [[nodiscard]] bool begins_operand() const { return kind <= Kind::open; }
  [[nodiscard]] bool ends_operand() const { return kind != Kind::open && kind != Kind::either; }
  friend bool operator==(const Sign&, const Sign&) = default;
};

/// A syntax tree in infix order. A node, or a run of siblings, is then a range, and an edit of the
/// tree replaces one range.
using Expression = std::vector<Sign>;

/// The symbols that expressions are written in.
struct Letters {
  Alphabet all;
  std::vector<SymbolId> wanted;  ///< Those of the exercise.
};

/// With no more brackets than it needs. Recursive, so for short expressions alone.
[[nodiscard]] Expression to_expression(const Regex& regex, const Letters& letters);

[[nodiscard]] std::string expression_text(std::span<const Sign> signs, const Letters& letters);

/// Glushkov's automaton: a state for the start, and one for each leaf that reads something.
class PositionAutomaton {
 public:
  /// The letters must outlive it.
  explicit PositionAutomaton(const Letters& letters) : letters_(letters) {}

  /// False if the expression has more than 63 such leaves.
  [[nodiscard]] bool assign(const Expression& expression);

  [[nodiscard]] static Mask start() { return bit(0); }
  [[nodiscard]] Mask step(Mask set, SymbolId symbol) const {
    Mask next = 0;
    for_each_state(set, [&](StateId position) { next |= follow_[position]; });
    return next & reading_[symbol];
  }
  [[nodiscard]] bool accepts(Mask set) const { return (set & accepting_) != 0; }

 private:
  struct Ends {
    Mask first = 0;
    Mask last = 0;
    bool is_nullable = false;
  };

  Ends parse_union();
  Ends parse_factor();
  Ends add_leaf(Sign leaf);
  void link(Mask last, Mask first);

  const Letters& letters_;
  std::span<const Sign> rest_;
  std::vector<Mask> follow_;
  std::vector<Mask> reading_;  ///< For each symbol, the positions that read it.
  Mask accepting_ = 0;
};

}  // namespace nerode
