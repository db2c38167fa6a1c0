#include "core/assignment/solution.hpp"

#include "core/automata/equivalence.hpp"
#include "core/automata/minimize.hpp"
#include "core/automata/simulate.hpp"
#include "core/automata/words.hpp"
#include "core/formats/writers.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

[[noreturn]] void unsolvable(const Exercise& exercise, std::string_view reason) {
  throw UsageError(str_format("exercise {} has no solution: {}", exercise.id, reason));
}

Machine smallest_dfa(const Exercise& exercise, const Budget& budget) {
  Dfa dfa = minimize(exercise.reference.nfa, budget);
  const StateId most = exercise.requirements.max_states.value_or(no_state);
  if (dfa.size() > most && !exercise.requirements.complete) dfa = without_dead_state(dfa);
  if (dfa.size() > most) {
    unsolvable(exercise, str_format("the smallest DFA has {} states, and 'max_states' is {}",
                                    dfa.size(), most));
  }
  return {to_nfa(dfa)};
}

/// Whether `whole` has the states, marks and transitions of `part`, by name.
bool extends(const Machine& whole, const Machine& part) {
  if (!whole.is_dfa() || whole.names != part.names || whole.nfa.size() != part.nfa.size() ||
      whole.nfa.starts() != part.nfa.starts()) {
    return false;
  }
  return all_of(part.nfa.accepting_states(),
                [&](StateId s) { return whole.nfa.is_accepting(s); }) &&
         all_of(part.nfa.transitions(),
                [&](Transition t) { return has(whole.nfa.arcs(t.from), Arc{t.symbol, t.to}); });
}

/// Follows the given transitions and the minimal DFA side by side. Each given state that this
/// reaches plays one minimal state; the minimal states that none plays are added.
Machine complete_given(const Exercise& exercise, const Machine& given, const Budget& budget) {
  if (!given.is_dfa()) unsolvable(exercise, "the given part is not deterministic");
  const bool key_fits = exercise.reference.nfa.is_complete() || !exercise.requirements.complete;
  if (key_fits && extends(exercise.reference, given)) return exercise.reference;
  const Dfa minimal = minimize(exercise.reference.nfa, budget);
  std::vector<StateId> role(given.nfa.size(), no_state);
  std::vector<StateId> player(minimal.size(), no_state);
  std::vector<StateId> queue = given.nfa.starts();
  role[queue[0]] = minimal.start();
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const StateId state = queue[head];
    player[role[state]] = state;
    if (given.nfa.is_accepting(state) && !minimal.is_accepting(role[state])) {
      unsolvable(exercise,
                 str_format("the given state {} must not accept", quote(given.name(state))));
    }
    for (const auto [symbol, to] : given.nfa.arcs(state)) {
      const StateId wanted = minimal.next(role[state], symbol);
      if (role[to] == no_state) queue.push_back(to);
      if (role[to] != no_state && role[to] != wanted) {
        unsolvable(exercise, str_format("the given part sends words that must be told apart to {}",
                                        quote(given.name(to))));
      }
      role[to] = wanted;
    }
  }

  Machine whole;
  for (StateId state = 0; state < given.nfa.size(); ++state)
    whole.names.push_back(given.name(state));
  for (StateId wanted = 0; wanted < minimal.size(); ++wanted) {
    if (player[wanted] != no_state) continue;
    player[wanted] = static_cast<StateId>(role.size());
    role.push_back(wanted);
    whole.names.push_back(fresh_name(given, role.size() - given.nfa.size()));
  }
  std::vector<Transition> transitions = given.nfa.transitions();
  StateSet accepting = given.nfa.accepting_states();
  for (StateId state = 0; state < role.size(); ++state) {
    const StateId plays = role[state] == no_state ? minimal.start() : role[state];  // Unreachable.
    if (role[state] != no_state && minimal.is_accepting(plays)) accepting.push_back(state);
    for (SymbolId symbol = 0; symbol < minimal.alphabet().size(); ++symbol) {
      if (state < given.nfa.size() && !given.nfa.arcs(state, symbol).empty()) continue;
      transitions.push_back({state, symbol, player[minimal.next(plays, symbol)]});
    }
  }
  whole.nfa = Nfa(minimal.alphabet(), static_cast<StateId>(role.size()), transitions,
                  given.nfa.starts(), accepting);
  return whole;
}

Machine design(const Exercise& exercise, const Budget& budget) {
  Machine reference = exercise.reference;
  if (exercise.answer == AnswerKind::regex) {
    if (!reference.regex) reference.regex = to_regex(reference.nfa);
    return reference;
  }
  if (exercise.answer == AnswerKind::dfa ||
      reference.nfa.size() > exercise.requirements.max_states.value_or(no_state)) {
    return smallest_dfa(exercise, budget);
  }
  reference.regex.reset();
  return reference;
}

std::vector<Word> distinguish(const Exercise& exercise, const Budget& budget) {
  if (exercise.other) {
    const Comparison comparison = compare(exercise.reference.nfa, exercise.other->nfa, budget, 1);
    if (!comparison.equivalent()) throw LimitReached(comparison.limit);
    if (comparison.equivalent() == true) unsolvable(exercise, "the two machines are equivalent");
    return {comparison.first_word()};
  }
  const Dfa minimal = minimize(exercise.reference.nfa, budget);
  if (minimal.size() < exercise.count) {
    unsolvable(exercise,
               str_format("at most {} words are pairwise distinguishable", minimal.size()));
  }
  return access_words(minimal, exercise.count);
}

}  // namespace

Machine subset_machine(const Machine& source, const Budget& budget) {
  constexpr StateId most_named = 1 << 16;
  const Dfa dfa = determinize(source.nfa, budget);
  if (dfa.size() > most_named) return {to_nfa(dfa)};
  return name_by_subsets(reachable_subsets(source.nfa, budget), source);
}

Solution solve(const Exercise& exercise, const Budget& budget) {
  const Machine& reference = exercise.reference;
  const Requirements& needs = exercise.requirements;
  switch (exercise.task) {
    case Task::determinize:
      if (needs.minimal || needs.max_states || exercise.answer == AnswerKind::regex) break;
      return {subset_machine(reference, budget)};
    case Task::subset:
      return {name_by_subsets(reachable_subsets(reference.nfa, budget), reference)};
    case Task::minimize: return {smallest_dfa(exercise, budget)};
    case Task::complete:
      return {complete_given(exercise, exercise.given.value_or(Machine()), budget)};
    case Task::trace: return {.sets = trace(reference.nfa, exercise.word)};
    case Task::distinguish: return {.words = distinguish(exercise, budget)};
    case Task::design: break;
  }
  return {design(exercise, budget)};
}

void check_solvable(const Exercise& exercise) {
  const bool bounded = exercise.requirements.max_states && exercise.answer == AnswerKind::dfa;
  if (!bounded && exercise.task != Task::complete && exercise.task != Task::distinguish) return;
  static_cast<void>(within_limits([&] { return solve(exercise, Budget().capped(1 << 16)); }));
}

std::string write_solution(const Exercise& exercise, const Solution& solution, std::size_t indent) {
  const std::string margin(indent, ' ');
  if (solution.machine && solution.machine->regex) {
    return str_format("{}regex: {}\n", margin,
                      double_quoted(write_regex(*solution.machine->regex)));
  }
  if (solution.machine) return write_yaml(*solution.machine, indent);
  std::string out = margin + (exercise.task == Task::trace ? "trace:\n" : "words:\n");
  for (const StateSet& set : solution.sets) {
    append(out, "{}  - [{}]\n", margin,
           join(map_to_vector(exercise.reference.names_of(set), yaml_scalar), ", "));
  }
  for (const Word& word : solution.words) {
    append(out, "{}  - {}\n", margin, double_quoted(word_text(exercise.alphabet(), word)));
  }
  return out;
}

}  // namespace nerode
