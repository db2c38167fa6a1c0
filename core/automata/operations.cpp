#include "operations.hpp"

#include "lazy_product.hpp"

namespace nerode {
namespace {

using detail::Buffer;

Buffer<std::uint8_t> accepting_marks(const Dfa& dfa, bool flipped) {
  Buffer<std::uint8_t> marks(dfa.size());
  for (StateId state = 0; state < dfa.size(); ++state) {
    marks[state] = dfa.is_accepting(state) != flipped ? 1 : 0;
  }
  return marks;
}

Buffer<StateId> copy_table(const Dfa& dfa) {
  return {dfa.table().data(), dfa.table().data() + dfa.table().size()};
}

/// Breadth-first numbering: reading the table in order, each new target is the next id.
bool is_canonical(const Dfa& dfa) {
  StateId met = 1;
  for (StateId state = 0; state < dfa.size(); ++state) {
    if (state >= met) return false;
    for (const StateId to : dfa.row(state)) {
      if (to > met) return false;
      met += to == met ? 1 : 0;
    }
  }
  return dfa.start() == 0;
}

}  // namespace

Nfa widen(const Nfa& nfa, const Alphabet& extra) {
  Alphabet alphabet = unite(nfa.alphabet(), extra);
  if (alphabet.size() == nfa.alphabet().size()) return nfa;
  std::vector<SymbolId> new_id;
  for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (nfa.alphabet().contains(alphabet[symbol])) new_id.push_back(symbol);
  }
  std::vector<Transition> transitions = nfa.transitions();
  for (Transition& transition : transitions) {
    if (transition.symbol != epsilon) transition.symbol = new_id[transition.symbol];
  }
  return {std::move(alphabet), nfa.size(), transitions, nfa.starts(), nfa.accepting_states()};
}

std::vector<bool> reachable_states(const Nfa& nfa) {
  std::vector<bool> reached(nfa.size());
  std::vector<StateId> queue = nfa.starts();
  for (const StateId state : queue) reached[state] = true;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    for (const Arc arc : nfa.arcs(queue[head])) {
      if (!reached[arc.to]) queue.push_back(arc.to);
      reached[arc.to] = true;
    }
  }
  return reached;
}

std::vector<bool> live_states(const Nfa& nfa) {
  return reachable_states(reverse(nfa));
}

Nfa trim(const Nfa& nfa) {
  const std::vector<bool> reachable = reachable_states(nfa);
  const std::vector<bool> live = live_states(nfa);
  std::vector<StateId> new_id(nfa.size(), no_state);
  StateId size = 0;
  StateSet starts;
  StateSet accepting;
  for (StateId state = 0; state < nfa.size(); ++state) {
    if (!reachable[state] || !live[state]) continue;
    if (nfa.is_start(state)) starts.push_back(size);
    if (nfa.is_accepting(state)) accepting.push_back(size);
    new_id[state] = size++;
  }
  std::vector<Transition> transitions;
  for (const auto& [from, symbol, to] : nfa.transitions()) {
    if (new_id[from] != no_state && new_id[to] != no_state) {
      transitions.push_back({new_id[from], symbol, new_id[to]});
    }
  }
  return {nfa.alphabet(), size, transitions, std::move(starts), accepting};
}

Nfa reverse(const Nfa& nfa) {
  std::vector<Transition> transitions = nfa.transitions();
  for (Transition& transition : transitions) std::swap(transition.from, transition.to);
  return {nfa.alphabet(), nfa.size(), transitions, nfa.accepting_states(), nfa.starts()};
}

Dfa complete(Dfa dfa) {
  if (dfa.is_complete()) return dfa;
  const StateId trap = dfa.size();
  Buffer<StateId> table = copy_table(dfa);
  std::replace(table.begin(), table.end(), no_state, trap);
  std::fill_n(table.extend(dfa.alphabet().size()), dfa.alphabet().size(), trap);
  Buffer<std::uint8_t> accepting = accepting_marks(dfa, false);
  accepting.push_back(0);
  return {dfa.alphabet(), std::move(table), std::move(accepting), dfa.start()};
}

Dfa complement(Dfa dfa) {
  dfa = complete(std::move(dfa));
  return {dfa.alphabet(), copy_table(dfa), accepting_marks(dfa, true), dfa.start()};
}

Dfa canonical(Dfa dfa) {
  if (is_canonical(dfa)) return dfa;
  dfa = complete(std::move(dfa));
  Buffer<StateId> new_id(dfa.size(), no_state);
  Buffer<StateId> queue;
  Buffer<StateId> table;
  Buffer<std::uint8_t> accepting;
  new_id[dfa.start()] = 0;
  queue.push_back(dfa.start());
  for (std::size_t head = 0; head < queue.size(); ++head) {
    // Two stages of look-ahead hide the two cache misses that each state costs.
    if (head + 32 < queue.size()) __builtin_prefetch(dfa.row(queue[head + 32]).data());
    if (head + 16 < queue.size()) {
      for (const StateId to : dfa.row(queue[head + 16])) __builtin_prefetch(&new_id[to]);
    }
    accepting.push_back(dfa.is_accepting(queue[head]) ? 1 : 0);
    for (const StateId to : dfa.row(queue[head])) {
      if (new_id[to] == no_state) {
        new_id[to] = static_cast<StateId>(queue.size());
        queue.push_back(to);
      }
      table.push_back(new_id[to]);
    }
  }
  return {dfa.alphabet(), std::move(table), std::move(accepting), 0};
}

Dfa product(const Nfa& first, const Nfa& second, SetOperation operation, const Budget& budget) {
  const Nfa wide_first = widen(first, second.alphabet());
  const Nfa wide_second = widen(second, first.alphabet());
  detail::LazyProduct pairs(wide_first, wide_second, budget);
  pairs.expand_all(budget);
  return pairs.release(wide_first.alphabet(), static_cast<unsigned>(operation));
}

}  // namespace nerode
