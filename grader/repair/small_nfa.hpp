#pragma once

#include <vector>

#include "core/automata/nfa.hpp"
#include "grader/repair/mask.hpp"

namespace nerode {

/// An NFA that can be edited in place, and in which everything is a transition: the start states
/// are the ε-targets of `entry()`, and the accepting ones have ε-moves to `exit()`.
/// Symbols are columns, and ε is the last.
class SmallNfa {
 public:
  static constexpr StateId most_states = 62;

  /// `size` may be more than the NFA's: the further states have no transitions.
  SmallNfa(const Nfa& nfa, StateId size)
      : size_(size),
        width_(nfa.alphabet().size()),
        forward_(std::size_t{width_} + 1, Relation(size + 2)),
        backward_(forward_) {
    for (const auto& [from, symbol, to] : nfa.transitions())
      flip({from, symbol == epsilon ? width_ : symbol, to});
    for (const StateId state : nfa.starts()) flip({entry(), width_, state});
    for (const StateId state : nfa.accepting_states()) flip({state, width_, exit()});
  }

  [[nodiscard]] StateId entry() const { return size_; }
  [[nodiscard]] StateId exit() const { return size_ + 1; }
  /// All but those two.
  [[nodiscard]] Mask states() const { return bit(size_) - 1; }
  [[nodiscard]] SymbolId epsilon_column() const { return width_; }

  [[nodiscard]] std::size_t cell_count() const { return forward_.size() * rows(); }
  [[nodiscard]] std::size_t cell_index(StateId state, SymbolId column) const {
    return column * rows() + state;
  }
  [[nodiscard]] Mask cell(StateId from, SymbolId column) const {
    return forward_[column].row(from);
  }
  [[nodiscard]] bool has(const Transition& t) const {
    return (cell(t.from, t.symbol) & bit(t.to)) != 0;
  }

  /// Adds the transition if it is absent, and removes it if not.
  void flip(const Transition& t) {
    forward_[t.symbol].flip(t.from, t.to);
    backward_[t.symbol].flip(t.to, t.from);
    if (t.symbol != width_ || t.from == entry() || t.to == exit()) return;
    epsilon_sources_ &= ~bit(t.from);
    epsilon_targets_ &= ~bit(t.to);
    if ((forward_.back().row(t.from) & states()) != 0) epsilon_sources_ |= bit(t.from);
    if ((backward_.back().row(t.to) & states()) != 0) epsilon_targets_ |= bit(t.to);
  }

  // These four give ε-closed sets of `states()`.
  [[nodiscard]] Mask start() const { return closure(cell(entry(), width_)); }
  [[nodiscard]] Mask step(Mask set, SymbolId symbol) const {
    return closure(forward_[symbol].image(set));
  }
  [[nodiscard]] Mask end() const { return backward_closure(accepting()); }
  [[nodiscard]] Mask step_back(Mask set, SymbolId symbol) const {
    return backward_closure(backward_[symbol].image(set));
  }

  [[nodiscard]] bool accepts(Mask set) const { return (set & accepting()) != 0; }

 private:
  [[nodiscard]] std::size_t rows() const { return std::size_t{size_} + 2; }
  [[nodiscard]] Mask accepting() const { return backward_.back().row(exit()); }

  [[nodiscard]] Mask closed(const Relation& moves, Mask movers, Mask set) const {
    for (Mask fresh = set; (fresh & movers) != 0; set |= fresh)
      fresh = moves.image(fresh) & states() & ~set;
    return set;
  }
  [[nodiscard]] Mask closure(Mask set) const {
    return closed(forward_.back(), epsilon_sources_, set);
  }
  [[nodiscard]] Mask backward_closure(Mask set) const {
    return closed(backward_.back(), epsilon_targets_, set);
  }

  StateId size_;
  SymbolId width_;
  std::vector<Relation> forward_;
  std::vector<Relation> backward_;
  Mask epsilon_sources_ = 0;
  Mask epsilon_targets_ = 0;
};

}  // namespace nerode
