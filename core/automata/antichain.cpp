#include "antichain.hpp"

#include <algorithm>

#include "simulate.hpp"

namespace nerode::detail {
namespace {

/// All the pairs that one word is first to reach. Keeping them together keeps the words in order.
struct Node {
  StateSet states;
  StateSet subset;
  std::size_t parent;
  SymbolId symbol;
};

Word word_of(const std::vector<Node>& nodes, std::size_t index) {
  Word word;
  for (; index != 0; index = nodes[index].parent) word.push_back(nodes[index].symbol);
  std::reverse(word.begin(), word.end());
  return word;
}

}  // namespace

InclusionResult search_antichains(const Nfa& first, const Nfa& second, std::uint64_t max_steps) {
  constexpr std::uint64_t steps_per_node = 32;
  std::vector<Node> nodes;
  std::vector<std::vector<std::size_t>> nodes_with(first.size());
  std::uint64_t steps = 0;

  // Keeps what is new in `node`, and says whether it is a counterexample.
  const auto refutes = [&](Node node) {
    steps += steps_per_node + node.states.size() + node.subset.size();
    std::erase_if(node.states, [&](StateId state) {
      return std::any_of(nodes_with[state].begin(), nodes_with[state].end(), [&](std::size_t old) {
        const StateSet& smaller = nodes[old].subset;
        steps += 1 + smaller.size();
        return std::includes(node.subset.begin(), node.subset.end(), smaller.begin(),
                             smaller.end());
      });
    });
    if (node.states.empty()) return false;
    for (const StateId state : node.states) nodes_with[state].push_back(nodes.size());
    nodes.push_back(std::move(node));
    return any_accepting(first, nodes.back().states) && !any_accepting(second, nodes.back().subset);
  };

  if (refutes({reach(first, first.starts(), {}), reach(second, second.starts(), {}), 0, epsilon})) {
    return {true, Word()};
  }
  for (std::size_t head = 0; head < nodes.size(); ++head) {
    for (SymbolId symbol = 0; symbol < first.alphabet().size(); ++symbol) {
      if (steps > max_steps) return {};
      if (refutes({step(first, nodes[head].states, symbol),
                   step(second, nodes[head].subset, symbol), head, symbol})) {
        return {true, word_of(nodes, nodes.size() - 1)};
      }
    }
  }
  return {true, std::nullopt};
}

}  // namespace nerode::detail
