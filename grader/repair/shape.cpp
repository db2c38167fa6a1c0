#include "grader/repair/shape.hpp"

#include <algorithm>
#include <numeric>

#include "core/automata/id_table.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

using Colours = std::vector<std::uint64_t>;
using detail::mix;

/// Colour refinement: each round, a state takes in the colours at the other ends of its arrows.
Colours refine(const Nfa& nfa, Colours colours) {
  constexpr int rounds = 12;
  for (StateId state = 0; state < nfa.size(); ++state) {
    colours[state] = mix(colours[state] * 4 + (nfa.is_accepting(state) ? 1 : 0) +
                         (nfa.is_start(state) ? 2 : 0) + 4);
  }
  for (int round = 0; round < rounds; ++round) {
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

/// Breadth-first from the start states, and then from each state that is left. Where there is a
/// choice, the hash of a state's surroundings decides.
std::vector<StateId> invariant_order(const Nfa& nfa) {
  std::vector<StateId> order;
  Colours rank(nfa.size());  // From 1; 0 until placed.
  Colours colours = nfa.is_deterministic() ? Colours() : refine(nfa, rank);
  const auto by_colour = [&](StateId a, StateId b) { return colours[a] < colours[b]; };
  const auto place = [&](StateId state) {
    if (rank[state] != 0) return;
    order.push_back(state);
    rank[state] = order.size();
  };
  std::size_t head = 0;
  std::vector<Arc> arcs;
  const auto place_from = [&](StateSet roots) {
    if (roots.size() > 1) std::stable_sort(roots.begin(), roots.end(), by_colour);
    for (const StateId root : roots) {
      for (place(root); head < order.size(); ++head) {
        arcs.assign(nfa.arcs(order[head]).begin(), nfa.arcs(order[head]).end());
        std::sort(arcs.begin(), arcs.end(), [&](Arc a, Arc b) {
          return a.symbol != b.symbol || a.to == b.to ? a.symbol < b.symbol : by_colour(a.to, b.to);
        });
        for (const Arc arc : arcs) place(arc.to);
      }
    }
  };
  place_from(nfa.starts());
  if (order.size() == nfa.size()) return order;

  colours = refine(nfa, rank);
  StateSet all(nfa.size());
  std::iota(all.begin(), all.end(), 0);
  place_from(std::move(all));
  return order;
}

}  // namespace

Reordering::Reordering(const Nfa& nfa)
    : order_(invariant_order(nfa)), new_id_(nfa.size()), width_(nfa.alphabet().size()) {
  for (StateId id = 0; id < order_.size(); ++id) new_id_[order_[id]] = id;
}

Nfa Reordering::applied_to(const Nfa& nfa) const {
  const auto renumber = [&](StateId state) { return new_id_[state]; };
  std::vector<Transition> transitions;
  transitions.reserve(nfa.transition_count());
  for (StateId id = 0; id < order_.size(); ++id) {
    for (const auto [symbol, to] : nfa.arcs(order_[id]))
      transitions.push_back({id, symbol, new_id_[to]});
  }
  return {nfa.alphabet(), nfa.size(), transitions, map_to_vector(nfa.starts(), renumber),
          map_to_vector(nfa.accepting_states(), renumber)};
}

Locks Reordering::applied_to(const Locks& locks) const {
  Locks moved = locks;
  if (locks.start != no_state) moved.start = new_id_[locks.start];
  for (StateId id = 0; id < order_.size(); ++id) {
    if (!locks.marks.empty()) moved.marks[id] = locks.marks[order_[id]];
    for (std::size_t symbol = 0; !locks.targets.empty() && symbol < width_; ++symbol) {
      const StateId target = locks.targets[order_[id] * width_ + symbol];
      moved.targets[id * width_ + symbol] = target == no_state ? no_state : new_id_[target];
    }
  }
  return moved;
}

void Reordering::restore(std::vector<Edit>& edits) const {
  for (Edit& edit : edits) {
    for (StateId* state : {&edit.state, &edit.target, &edit.old_target})
      *state = *state < order_.size() ? order_[*state] : *state;
  }
}

StateSet spare_states(const Nfa& nfa) {
  std::vector<bool> entered(nfa.size());
  for (StateId state = 0; state < nfa.size(); ++state) {
    for (const Arc arc : nfa.arcs(state)) entered[arc.to] = true;
  }
  StateSet spare;
  for (StateId state = 0; state < nfa.size(); ++state) {
    if (!entered[state] && !nfa.is_start(state) && !nfa.is_accepting(state) &&
        nfa.arcs(state).empty())
      spare.push_back(state);
  }
  return spare;
}

bool have_same_shape(const Nfa& first, const Nfa& second) {
  if (first.transition_count() != second.transition_count()) return false;
  const auto census = [](const Nfa& nfa) {
    Colours colours = refine(nfa, Colours(nfa.size()));
    for (const StateId state : spare_states(nfa)) colours[state] = 0;
    std::erase(colours, 0);
    std::sort(colours.begin(), colours.end());
    return colours;
  };
  return census(first) == census(second);
}

}  // namespace nerode
