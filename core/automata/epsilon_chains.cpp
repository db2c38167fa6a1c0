#include "lazy_dfa.hpp"

namespace nerode::detail {

Nfa fold_epsilon_chains(const Nfa& nfa) {
  // A follower is no start, and its one way in is an ε-move.
  std::vector<std::size_t> ways_in(nfa.size());
  for (const StateId start : nfa.starts()) ways_in[start] += 2;
  for (StateId state = 0; state < nfa.size(); ++state) {
    for (const auto [symbol, to] : nfa.arcs(state)) ways_in[to] += symbol == epsilon ? 1 : 2;
  }

  // Each other state leads a tree of followers. A cycle of followers is unreachable, and is lost.
  std::vector<StateId> leader(nfa.size(), no_state);
  std::vector<StateId> order;
  for (StateId state = 0; state < nfa.size(); ++state) {
    if (ways_in[state] == 1) continue;
    leader[state] = static_cast<StateId>(order.size());
    order.push_back(state);
  }
  const auto leaders = static_cast<StateId>(order.size());
  std::vector<Transition> transitions;
  StateSet accepting;
  for (std::size_t head = 0; head < order.size(); ++head) {
    const StateId state = order[head];
    if (nfa.is_accepting(state)) accepting.push_back(leader[state]);
    for (const auto [symbol, to] : nfa.arcs(state)) {
      if (leader[to] == no_state) {
        leader[to] = leader[state];
        order.push_back(to);
      } else {
        transitions.push_back({leader[state], symbol, leader[to]});
      }
    }
  }
  StateSet starts;
  for (const StateId start : nfa.starts()) starts.push_back(leader[start]);
  return {nfa.alphabet(), leaders, transitions, std::move(starts), accepting};
}

}  // namespace nerode::detail
