#include "core/assignment/slips.hpp"

#include "core/automata/operations.hpp"
#include "core/automata/simulate.hpp"

namespace nerode {
namespace {

Nfa without_epsilon_moves(const Nfa& nfa, StateSet starts) {
  std::vector<Transition> transitions = nfa.transitions();
  std::erase_if(transitions, [](Transition t) { return t.symbol == epsilon; });
  return {nfa.alphabet(), nfa.size(), transitions, std::move(starts), nfa.accepting_states()};
}

/// A new start state moves as the old ones do, but has none of their ε-moves.
Nfa without_start_closure(const Nfa& nfa) {
  const StateId start = nfa.size();
  std::vector<Transition> transitions = nfa.transitions();
  for (const StateId old : nfa.starts()) {
    for (const Arc arc : nfa.arcs(old)) {
      if (arc.symbol != epsilon) transitions.push_back({start, arc.symbol, arc.to});
    }
  }
  StateSet accepting = nfa.accepting_states();
  if (any_accepting(nfa, nfa.starts())) accepting.push_back(start);
  return {nfa.alphabet(), start + 1, transitions, {start}, accepting};
}

std::vector<Nfa> without_each_start(const Nfa& nfa) {
  constexpr std::size_t most_starts = 16;
  std::vector<Nfa> machines;
  if (nfa.starts().size() < 2 || nfa.starts().size() > most_starts) return machines;
  for (const StateId left_out : nfa.starts()) {
    StateSet starts = nfa.starts();
    std::erase(starts, left_out);
    machines.push_back(with_starts(nfa, std::move(starts)));
  }
  return machines;
}

}  // namespace

const std::vector<std::string>& spellings(Slip /*unused*/) {
  static const std::vector<std::string> names{"start-closure", "move-closure", "closure",
                                              "all-accepting", "one-start",    "reversed"};
  return names;
}

std::vector<Nfa> with_slip(const Nfa& nfa, Slip slip, const Budget& budget) {
  if (slip <= Slip::closure && !nfa.has_epsilon_moves()) return {};
  switch (slip) {
    case Slip::start_closure: return {without_start_closure(nfa)};
    case Slip::move_closure:
      return {without_epsilon_moves(nfa, epsilon_closure(nfa, nfa.starts()))};
    case Slip::closure: return {without_epsilon_moves(nfa, nfa.starts())};
    case Slip::all_accepting:
      if (nfa.is_deterministic()) return {};
      return {to_nfa(product(nfa, with_marks_swapped(nfa), SetOperation::difference, budget))};
    case Slip::one_start: return without_each_start(nfa);
    case Slip::reversed: break;
  }
  return {reverse(nfa)};
}

Nfa with_marks_swapped(const Nfa& nfa) {
  StateSet accepting;
  for (StateId state = 0; state < nfa.size(); ++state) {
    if (!nfa.is_accepting(state)) accepting.push_back(state);
  }
  return {nfa.alphabet(), nfa.size(), nfa.transitions(), nfa.starts(), accepting};
}

Nfa with_starts(const Nfa& nfa, StateSet starts) {
  return {nfa.alphabet(), nfa.size(), nfa.transitions(), std::move(starts), nfa.accepting_states()};
}

}  // namespace nerode
