#include "core/assignment/solution.hpp"

#include "core/assignment/completion.hpp"
#include "core/automata/equivalence.hpp"
#include "core/automata/minimize.hpp"
#include "core/automata/operations.hpp"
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

Machine complete_given(const Exercise& exercise, const Machine& given, const Budget& budget) {
  if (!given.is_dfa()) unsolvable(exercise, "the given part is not deterministic");
  const bool key_fits = exercise.reference.nfa.is_complete() || !exercise.requirements.complete;
  if (key_fits && extends(exercise.reference, given)) return exercise.reference;
  try {
    return complete_dfa(given, minimize(exercise.reference.nfa, budget));
  } catch (const UsageError& conflict) {
    unsolvable(exercise, conflict.what());
  }
}

/// The smallest NFA is hard to find. This tries the minimal DFA, and that of the reverse language
/// turned around.
Machine small_nfa(const Exercise& exercise, StateId most, const Budget& budget) {
  const Nfa& nfa = exercise.reference.nfa;
  for (const bool backwards : {false, true}) {
    const std::optional<Nfa> small = within_limits([&] {
      return trim(backwards ? reverse(to_nfa(minimize(reverse(nfa), budget)))
                            : to_nfa(minimize(nfa, budget)));
    });
    if (small && small->size() == 0) return smallest_dfa(exercise, budget);
    if (small && small->size() <= most) return {*small};
  }
  throw UsageError(str_format(
      "exercise {}: no NFA of at most {} was found; if there is one, give it as the reference",
      exercise.id, count_of(most, "state")));
}

Machine design(const Exercise& exercise, const Budget& budget) {
  Machine reference = exercise.reference;
  if (exercise.answer == AnswerKind::regex) {
    if (!reference.regex) reference.regex = to_regex(reference.nfa);
    return reference;
  }
  if (exercise.answer == AnswerKind::dfa) return smallest_dfa(exercise, budget);
  const StateId most = exercise.requirements.max_states.value_or(no_state);
  if (reference.nfa.size() > most) return small_nfa(exercise, most, budget);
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
