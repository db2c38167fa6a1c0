#include "core/language/textbook_nfa.hpp"

#include "core/support/ranges.hpp"

namespace nerode {
namespace {

using Transitions = std::vector<Transition>;

void add_on_every_symbol(Transitions& transitions, StateId from, StateId to,
                         const Alphabet& alphabet) {
  for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol)
    transitions.push_back({from, symbol, to});
}

/// The two machines side by side, after `offset` new states.
Transitions side_by_side(const Nfa& first, const Nfa& second, StateId offset) {
  Transitions transitions;
  for (const Nfa* part : {&first, &second}) {
    for (const auto& [from, symbol, to] : part->transitions())
      transitions.push_back({offset + from, symbol, offset + to});
    offset += part->size();
  }
  return transitions;
}

StateSet shifted(const StateSet& states, StateId offset) {
  return map_to_vector(states, [&](StateId state) { return state + offset; });
}

}  // namespace

Nfa pattern_nfa(const Formula::Pattern& pattern, const Alphabet& alphabet) {
  using Place = Formula::Pattern::Place;
  Transitions transitions;
  StateId last = 0;
  if (pattern.regex) {  // No arrow enters its first state, or leaves its last.
    const Nfa nfa = to_nfa(*pattern.regex, alphabet);
    transitions = nfa.transitions();
    last = nfa.size() - 1;
  }
  for (const std::string& symbol : pattern.word) {
    transitions.push_back({last, alphabet.find(symbol).value(), last + 1});
    ++last;
  }
  if (pattern.place == Place::anywhere || pattern.place == Place::end)
    add_on_every_symbol(transitions, 0, 0, alphabet);
  if (pattern.place == Place::anywhere || pattern.place == Place::start)
    add_on_every_symbol(transitions, last, last, alphabet);
  return {alphabet, last + 1, transitions, {0}, {last}};
}

Nfa from_right_nfa(StateId n, SymbolId symbol, const Alphabet& alphabet) {
  Transitions transitions{{0, symbol, 1}};
  add_on_every_symbol(transitions, 0, 0, alphabet);
  for (StateId state = 1; state < n; ++state)
    add_on_every_symbol(transitions, state, state + 1, alphabet);
  return {alphabet, n + 1, transitions, {0}, {n}};
}

Nfa either(const Nfa& first, const Nfa& second) {
  Transitions transitions = side_by_side(first, second, 1);
  for (const StateId start : first.starts()) transitions.push_back({0, epsilon, 1 + start});
  for (const StateId start : second.starts())
    transitions.push_back({0, epsilon, 1 + first.size() + start});
  StateSet accepting = shifted(first.accepting_states(), 1);
  extend(accepting, shifted(second.accepting_states(), 1 + first.size()));
  return {first.alphabet(), 1 + first.size() + second.size(), transitions, {0}, accepting};
}

Nfa one_then_other(const Nfa& first, const Nfa& second) {
  Transitions transitions = side_by_side(first, second, 0);
  for (const StateId last : first.accepting_states()) {
    for (const StateId start : second.starts())
      transitions.push_back({last, epsilon, first.size() + start});
  }
  return {first.alphabet(), first.size() + second.size(), transitions, first.starts(),
          shifted(second.accepting_states(), first.size())};
}

}  // namespace nerode
