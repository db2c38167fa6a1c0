#include "grader/scoring/thoughtless.hpp"

#include "core/automata/minimize.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/words.hpp"
#include "core/machine/rows.hpp"
#include "core/support/ranges.hpp"
#include "grader/scoring/credit.hpp"
#include "grader/scoring/distance.hpp"

namespace nerode {
namespace {

using Machines = std::vector<Machine>;

/// The symbols that a small answer may single out.
SymbolId singled_out(const Alphabet& alphabet) {
  return std::min<SymbolId>(alphabet.size(), 4);
}

/// Over `alphabet`, with a state for each row. `target(state, symbol)` may be `no_state`.
template <class Target>
Machine dfa_of(const Alphabet& alphabet, StateId size, const StateSet& accepting, Target target) {
  std::vector<StateId> table;
  for (StateId state = 0; state < size; ++state) {
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol)
      table.push_back(target(state, symbol));
  }
  return {to_nfa(Dfa(alphabet, size, table, 0, accepting))};
}

void add_one_state_machines(const Alphabet& alphabet, bool with_single_loops, Machines& answers) {
  for (const StateSet& accepting : {StateSet(), StateSet{0}}) {
    for (const StateId target : {StateId{0}, no_state})
      answers.push_back(dfa_of(alphabet, 1, accepting, [&](StateId, SymbolId) { return target; }));
  }
  for (SymbolId loop = 0; with_single_loops && loop < singled_out(alphabet); ++loop) {
    answers.push_back(dfa_of(
        alphabet, 1, {0}, [&](StateId, SymbolId symbol) { return symbol == loop ? 0 : no_state; }));
  }
}

/// "Ends in a", "contains a" and "an even number of a", for one symbol or for any; and their
/// complements.
void add_two_state_machines(const Alphabet& alphabet, Machines& answers) {
  for (SymbolId special = 0; special <= singled_out(alphabet); ++special) {
    const auto counts = [&](SymbolId symbol) -> StateId {
      return symbol == special || special == singled_out(alphabet) ? 1 : 0;
    };
    for (const StateSet& accepting : {StateSet{0}, StateSet{1}}) {
      const auto add = [&](auto target) {
        answers.push_back(dfa_of(alphabet, 2, accepting, target));
      };
      if (special < singled_out(alphabet))
        add([&](StateId, SymbolId symbol) { return counts(symbol); });
      add([&](StateId state, SymbolId symbol) { return state | counts(symbol); });
      add([&](StateId state, SymbolId symbol) { return state ^ counts(symbol); });
    }
  }
}

/// ε, ∅ and Σ*; for a language of two states or more a, Σ and a*; and of three, Σ*a and aΣ*.
void add_regexes(const Alphabet& alphabet, StateId needed, Machines& answers) {
  using Kind = Regex::Kind;
  Regex terms;
  const auto add = [&](Regex::TermId root) {
    Regex regex = terms;
    regex.set_root(root);
    answers.push_back({.nfa = to_nfa(regex, alphabet), .regex = std::move(regex)});
  };
  add(terms.add(Kind::empty_word));
  add(terms.add(Kind::empty_set));
  if (alphabet.empty()) return;
  Regex::TermId any = terms.add_symbol(alphabet[0]);
  for (SymbolId symbol = 1; symbol < alphabet.size(); ++symbol)
    any = terms.add(Kind::either, any, terms.add_symbol(alphabet[symbol]));
  const Regex::TermId all = terms.add(Kind::star, any);
  add(all);
  if (needed < 2) return;
  add(any);
  for (SymbolId symbol = 0; symbol < singled_out(alphabet); ++symbol) {
    const Regex::TermId own = terms.add_symbol(alphabet[symbol]);
    add(own);
    add(terms.add(Kind::star, own));
    if (needed < 3) continue;
    add(terms.add(Kind::concat, all, own));
    add(terms.add(Kind::concat, own, all));
  }
}

/// Without ε-moves, and with one target of each choice: the digits of `number` say which.
/// Nothing once the numbers have run out.
std::optional<Nfa> thinned(const Nfa& nfa, std::size_t number, bool from_the_last) {
  const auto pick = [&](const StateSet& choice) {
    const std::size_t digit = number % choice.size();
    number /= choice.size();
    return choice[from_the_last ? choice.size() - 1 - digit : digit];
  };
  std::vector<Transition> transitions;
  const StateId start = pick(nfa.starts());
  for (StateId state = 0; state < nfa.size(); ++state) {
    for (const auto& [symbol, targets] : row_of(nfa, state)) {
      if (symbol != epsilon) transitions.push_back({state, symbol, pick(targets)});
    }
  }
  if (number > 0) return std::nullopt;
  return Nfa(nfa.alphabet(), nfa.size(), transitions, {start}, nfa.accepting_states());
}

void add_copies(const Nfa& shown, Machines& answers) {
  constexpr std::size_t most_ways = 8;
  if (shown.is_deterministic() || shown.starts().empty()) return;
  answers.push_back({shown});
  for (const bool from_the_last : {false, true}) {
    for (std::size_t number = 0; number < most_ways; ++number) {
      const std::optional<Nfa> copy = thinned(shown, number, from_the_last);
      if (!copy) return;
      answers.push_back({*copy});
      if (Nfa useful = trim(*copy); useful.size() > 0 && useful.size() < copy->size())
        answers.push_back({std::move(useful)});
    }
  }
}

void add_fillings(const Nfa& given, Machines& answers) {
  answers.push_back({given});
  for (const bool loops : {true, false}) {
    std::vector<Transition> transitions = given.transitions();
    for (StateId state = 0; state < given.size(); ++state) {
      for (SymbolId symbol = 0; symbol < given.alphabet().size(); ++symbol) {
        if (given.arcs(state, symbol).empty())
          transitions.push_back({state, symbol, loops ? state : given.starts().front()});
      }
    }
    answers.push_back({Nfa(given.alphabet(), given.size(), transitions, given.starts(),
                           given.accepting_states())});
  }
}

}  // namespace

std::vector<Machine> thoughtless_answers(const Exercise& exercise, const Dfa& key) {
  constexpr StateId largest_copied = 256;
  const Alphabet& alphabet = exercise.alphabet();
  const StateId needed = live_size(key);
  Machines answers;
  if (exercise.given) add_fillings(exercise.given->nfa, answers);
  if (!exercise.hidden && !exercise.shows_regex() &&
      exercise.reference.nfa.size() <= largest_copied)
    add_copies(exercise.reference.nfa, answers);
  if (needed > 2) add_two_state_machines(alphabet, answers);
  add_one_state_machines(alphabet, needed > 1, answers);
  add_regexes(alphabet, needed, answers);
  return answers;
}

std::size_t limit_among(const std::vector<Machine>& answers, const Exercise& exercise,
                        const Dfa& key, AnswerKind kind, const Budget& budget) {
  std::size_t limit = slip_limit(edits_from_scratch(key));
  const Budget small = budget.capped(1 << 12);
  for (const Machine& answer : answers) {
    if (limit == 1) break;
    // Against a large key, only what was handed out can come near.
    const bool is_far = key.size() > 64 && answer.nfa.size() < key.size() / 64 + 3;
    if (answer.regex.has_value() != (kind == AnswerKind::regex) || is_far) continue;
    const auto minimal = within_limits([&] { return minimize(answer.nfa, small); });
    if (minimal == key && (kind != AnswerKind::dfa || answer.is_dfa())) continue;
    const Yardstick yardstick{.key = key,
                              .alphabet = exercise.alphabet(),
                              .kind = kind,
                              .spare_states_are_free = exercise.given.has_value(),
                              .most_slips = std::min<std::size_t>(limit - 1, 4)};
    const Distance distance = measure(answer, answer.nfa, minimal ? &*minimal : nullptr, yardstick);
    if (distance.slips > 0) limit = std::min(limit, distance.slips.value_or(limit));
  }
  // Two edits of a small regex can write half of it, and two slips in a full one are not as bad.
  return kind == AnswerKind::regex && limit == 2 ? 3 : limit;
}

}  // namespace nerode
