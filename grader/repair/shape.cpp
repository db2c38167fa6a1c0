#include "grader/repair/shape.hpp"

#include <algorithm>
#include <numeric>

#include "core/automata/id_table.hpp"
#include "core/automata/operations.hpp"

namespace nerode {
namespace {

using Colours = std::vector<std::uint64_t>;
using detail::mix;

/// Colour refinement: each round, a state takes in the colours at the other ends of its arrows.
Colours refine(const Nfa& nfa, Colours colours) {
  constexpr StateId most_rounds = 12;
  for (StateId state = 0; state < nfa.size(); ++state) {
    colours[state] = mix(colours[state] * 4 + (nfa.is_accepting(state) ? 1 : 0) +
                         (nfa.is_start(state) ? 2 : 0) + 4);
  }
  for (StateId round = 0; round < std::min(nfa.size(), most_rounds); ++round) {
    Colours next = colours;
    for (StateId from = 0; from < nfa.size(); ++from) {
      for (const auto [symbol, to] : nfa.arcs(from)) {
        next[from] += mix(colours[to] + 4 * std::uint64_t{symbol} + (to == from ? 1 : 2));
        next[to] += mix(colours[from] + 4 * std::uint64_t{symbol} + 3);
      }
    }
    std::transform(next.begin(), next.end(), colours.begin(), mix);
  }
  return colours;
}

}  // namespace

std::vector<StateId> invariant_order(const Nfa& dfa) {
  std::vector<StateId> order;
  Colours rank(dfa.size());  // From 1; 0 until placed.
  const auto place_from = [&](StateId root) {
    std::size_t head = order.size();
    const auto place = [&](StateId state) {
      if (rank[state] != 0) return;
      order.push_back(state);
      rank[state] = order.size();
    };
    for (place(root); head < order.size(); ++head) {
      for (const Arc arc : dfa.arcs(order[head])) place(arc.to);
    }
  };
  place_from(dfa.starts().front());
  if (order.size() == dfa.size()) return order;

  const Colours colours = refine(dfa, rank);
  std::vector<StateId> roots(dfa.size());
  std::iota(roots.begin(), roots.end(), 0);
  std::stable_sort(roots.begin(), roots.end(),
                   [&](StateId a, StateId b) { return colours[a] < colours[b]; });
  for (const StateId root : roots) place_from(root);
  return order;
}

bool have_same_shape(const Nfa& first, const Nfa& second) {
  const Nfa a = trim(first);
  const Nfa b = trim(second);
  if (a.size() != b.size() || a.transition_count() != b.transition_count()) return false;
  const auto census = [](const Nfa& nfa) {
    Colours colours = refine(nfa, Colours(nfa.size()));
    std::sort(colours.begin(), colours.end());
    return colours;
  };
  return census(a) == census(b);
}

}  // namespace nerode
