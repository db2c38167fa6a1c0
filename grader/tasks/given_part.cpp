#include "grader/tasks/given_part.hpp"

#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "grader/tasks/state_names.hpp"

namespace nerode {

GivenPart find_given_part(const Attempt& attempt, const Machine& given) {
  const Nfa& nfa = attempt.nfa();
  const std::size_t width = nfa.alphabet().size();
  const StateLookup lookup(attempt.machine());
  GivenPart part{{}, {std::vector<bool>(nfa.size() * width), std::vector<bool>(nfa.size())}};
  for (StateId original = 0; original < given.nfa.size(); ++original) {
    const std::string name = given.name(original);
    const std::optional<StateId> state = lookup.find(name);
    if (!state) {
      part.changes.push_back(str_format("the given state {} is missing", name));
      continue;
    }
    if (given.nfa.is_start(original)) {
      part.locks.start = nfa.is_start(*state);
      if (!part.locks.start)
        part.changes.push_back(str_format("{} was given as the start state", name));
    }
    if (given.nfa.is_accepting(original)) {
      part.locks.marks[*state] = nfa.is_accepting(*state);
      if (!nfa.is_accepting(*state))
        part.changes.push_back(str_format("{} was given as accepting", name));
    }
    for (const Arc arc : given.nfa.arcs(original)) {
      const std::string& text = given.nfa.alphabet()[arc.symbol];
      const SymbolId symbol = nfa.alphabet().find(text).value_or(0);
      const std::optional<StateId> target = lookup.find(given.name(arc.to));
      if (target && has(nfa.arcs(*state), Arc{symbol, *target})) {
        part.locks.cells[*state * width + symbol] = true;
      } else if (target) {
        part.changes.push_back(
            str_format("the transition {} -{}-> {} was given", name, text, given.name(arc.to)));
      }
    }
  }
  return part;
}

}  // namespace nerode
