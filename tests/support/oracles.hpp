#pragma once

// Slow and plain versions of what the engine does. They use none of its algorithms.

#include <functional>
#include <set>
#include <vector>

#include "core/automata/nfa.hpp"

namespace nerode::test::naive {

using Subset = std::set<StateId>;

/// By a search through pairs of a state and a position in the word.
[[nodiscard]] bool accepts(const Nfa& nfa, const Word& word);

/// Shortest first, then in order.
[[nodiscard]] std::vector<Word> words_up_to(SymbolId symbols, std::size_t length);

struct SubsetDfa {
  std::vector<Subset> subsets;  ///< Breadth-first.
  std::vector<std::vector<StateId>> rows;
  std::vector<bool> accepting;
};
[[nodiscard]] SubsetDfa determinize(const Nfa& nfa);

/// By filling the table of pairs.
[[nodiscard]] std::size_t minimal_size(const Nfa& nfa);

/// Both over one alphabet.
[[nodiscard]] bool are_equivalent(const Nfa& first, const Nfa& second);

/// Every NFA with so many states over {0, 1}, with ε-moves and any start states.
void for_each_nfa(StateId states, const std::function<void(const Nfa&)>& visit);

}  // namespace nerode::test::naive
