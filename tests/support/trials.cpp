#include "tests/support/trials.hpp"

#include "core/automata/minimize.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/words.hpp"
#include "core/formats/regex/regex.hpp"
#include "core/support/ranges.hpp"
#include "grader/tasks/judge.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"

namespace nerode::test {
namespace {

Machine regex_machine(const std::string& text) {
  return read(text, "answer.regex", {digits(2)});
}

/// With a symbol changed, dropped or doubled, or a star more or less.
std::string with_one_typo(std::string text, Random& random) {
  const std::size_t at = text.find_first_of("01*", random.below(text.size()));
  if (at == std::string::npos) return text + '0';
  if (text[at] == '*') return text.erase(at, 1);
  const std::vector<std::string> others{"0", "1", "ε", "01", "0*", "1*"};
  return text.replace(at, 1, random.pick(others));
}

Nfa without_some_arrows(const Nfa& nfa, Random& random) {
  std::vector<Transition> transitions = nfa.transitions();
  std::erase_if(transitions, [&](Transition) { return random.one_in(2); });
  return {nfa.alphabet(), nfa.size(), transitions, nfa.starts(), nfa.accepting_states()};
}

Machine random_reference(Random& random, Task task, AnswerKind kind) {
  if (kind == AnswerKind::regex) return regex_machine(random_regex(random, 4 + random.below(4)));
  if (task == Task::minimize) return {to_nfa(random_dfa(random, 5 + random.below(4)))};
  return {random_nfa(random, {3 + random.below(3), 2, 1.0, 0.15, random.one_in(5) ? 2U : 1U})};
}

}  // namespace

Trial::Trial(Exercise exercise)
    : exercise_(std::make_unique<Exercise>(std::move(exercise))),
      reference_(std::make_unique<Reference>(*exercise_, Budget())) {}

Judgement Trial::judge(const Machine& answer) const {
  return nerode::judge(answer, *reference_, Feedback::full);
}

Judgement Trial::judge(std::string_view text) const {
  const Input input("answer", std::string(text));
  return nerode::judge(input, input.parts()[0], *reference_, Feedback::full);
}

Trial random_trial(Random& random, Task task, AnswerKind kind) {
  for (;;) {
    Exercise exercise{.id = "q1",
                      .task = task,
                      .answer = kind,
                      .reference = random_reference(random, task, kind),
                      .hidden = task == Task::design || task == Task::complete};
    const Dfa minimal = minimize(exercise.reference.nfa);
    if (live_size(minimal) < 3 || minimal.size() > 8) continue;
    if (task == Task::minimize && minimal.size() == exercise.reference.nfa.size()) continue;
    if (task == Task::complete) exercise.given = {without_some_arrows(to_nfa(minimal), random)};
    return Trial(std::move(exercise));
  }
}

Machine random_answer(Random& random, const Trial& trial) {
  const Exercise& exercise = trial.exercise();
  std::uint32_t slips = 1 + random.below(5);
  if (exercise.answer == AnswerKind::regex) {
    std::string text = write_regex(*exercise.reference.regex);
    for (; slips > 0; slips /= 2) text = with_one_typo(text, random);
    return regex_machine(text);
  }
  if (random.one_in(16) && exercise.task != Task::subset)
    return regex_machine(random_regex(random, 4));
  if (random.one_in(8)) return {to_nfa(random_dfa(random, 1 + random.below(5), 2, 5))};
  const bool is_nfa = random.one_in(exercise.answer == AnswerKind::dfa ? 8 : 2);
  if (random.one_in(2)) slips = 1 + slips / 2;
  Machine answer{is_nfa ? trial.key() : to_nfa(minimize(trial.key()))};
  if (exercise.task == Task::subset)
    answer = name_by_subsets(reachable_subsets(trial.key()), exercise.reference);
  if (random.one_in(8)) {
    answer.nfa = without_some_arrows(answer.nfa, random);
    return answer;
  }
  for (; slips > 0; --slips)
    answer.nfa = is_nfa ? with_one_nfa_slip(answer.nfa, random) : with_one_slip(answer.nfa, random);
  return answer;
}

Machine repaired(const Machine& machine, const NamedRepair& repair, std::uint32_t step) {
  Machine result = machine;
  result.names.clear();
  for (StateId state = 0; state < machine.nfa.size(); ++state)
    result.names.push_back(machine.name(state));
  const auto id = [&](const std::string& name) {
    if (name.empty()) return no_state;
    if (!has(result.names, name)) result.names.push_back(name);
    return static_cast<StateId>(std::find(result.names.begin(), result.names.end(), name) -
                                result.names.begin());
  };
  std::vector<Edit> edits;
  for (const NamedEdit& edit : repair.edits) {
    if (edit.op == Edit::Op::add_state || (step != no_state && edit.step != step)) continue;
    edits.push_back({edit.op, id(edit.state),
                     machine.nfa.alphabet().find(edit.symbol).value_or(epsilon),
                     id(edit.target.value_or("")), id(edit.old_target), edit.accepting});
  }
  // A step brings with it the new states that it names.
  for (const NamedEdit& edit : repair.edits) {
    if (edit.op == Edit::Op::add_state && edit.step == step) (void)id(edit.state);
  }
  edits.insert(edits.begin(), result.names.size() - machine.nfa.size(), {Edit::Op::add_state});
  result.nfa = apply_edits(machine.nfa, edits);
  return result;
}

std::int64_t percent(const Judgement& judgement) {
  return judgement.score.hundredths * 100 / judgement.max_score.hundredths;
}

}  // namespace nerode::test
