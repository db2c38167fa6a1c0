// Marks begin above what takes no thought, and rise with each slip that is mended.

#include "core/assignment/slips.hpp"
#include "core/automata/minimize.hpp"
#include "core/automata/simulate.hpp"
#include "core/automata/words.hpp"
#include "core/formats/format.hpp"
#include "core/machine/state_names.hpp"
#include "core/support/ranges.hpp"
#include "grader/reports/reports.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"
#include "tests/support/trials.hpp"

namespace nerode::test {
namespace {

std::string described(const Trial& trial, const Machine& answer, const Judgement& judgement) {
  return write_machine(trial.exercise().reference, Format::table) +
         write_machine(answer, answer.regex ? Format::regex : Format::table) +
         feedback_text(judgement) + judgement.marks;
}

TEST_CASE("making one step of a machine's repair never lowers the mark") {
  const auto [task, kind] = GENERATE(
      std::pair(Task::design, AnswerKind::dfa), std::pair(Task::design, AnswerKind::nfa),
      std::pair(Task::design, AnswerKind::any), std::pair(Task::determinize, AnswerKind::dfa),
      std::pair(Task::complete, AnswerKind::dfa), std::pair(Task::minimize, AnswerKind::dfa));
  Random random(1);
  int steps = 0;
  int merged = 0;
  for (int round = 0; round < 8; ++round) {
    const Trial trial = random_trial(random, task, kind);
    for (int answers = 0; answers < 5; ++answers) {
      const Machine answer = random_answer(random, trial);
      const Judgement before = trial.judge(answer);
      // Steps are merged where one alone would cost marks. That must stay the exception.
      const auto& counted = before.counted_repair ? before.counted_repair : before.repair;
      if (counted && counted->is_one_step && contains(before.marks_in_words, "changes away"))
        ++merged;
      for (const auto& repair : {before.repair, before.counted_repair}) {
        for (std::uint32_t step = 0; repair && step <= repair->edits.back().step; ++step, ++steps) {
          const Machine better = repaired(answer, *repair, step);
          const Judgement after = trial.judge(better);
          if (percent(after) < percent(before))
            FAIL_CHECK(to_string(task) << to_string(kind) << '\n'
                                       << described(trial, answer, before) << '\n'
                                       << described(trial, better, after));
        }
      }
    }
  }
  CHECK(steps > 10);
  CHECK(merged == 0);
}

TEST_CASE("steps are merged where one alone would lower the mark") {
  // The second edit alone would leave q1 with no arrow, and building on such a state is a slip.
  const Judgement judgement =
      judge_text(one_exercise("task: design", read("  0  1\n->* p  q  p\n* q  {p,q}  -")),
                 "  0  1\n->* q0  q2  q0\nq1  -  -\n* q2  q2  q1");
  CHECK_THAT(feedback_text(judgement),
             has_text("4 changes away") && has_text("make these edits together"));
}

TEST_CASE(
    "making the first edit of a regex's repair never lowers the mark, and the last mends it") {
  Random random(2);
  int twice = 0;
  for (int round = 0; round < 30; ++round) {
    const Trial trial = random_trial(random, Task::design, AnswerKind::regex);
    const Machine answer = random_answer(random, trial);
    const Judgement before = trial.judge(answer);
    Judgement after = before;
    for (const std::string& correction : before.corrections) {
      after = trial.judge(correction.substr(correction.rfind(' ') + 1));
      if (percent(after) < percent(before))
        FAIL_CHECK(described(trial, answer, before) << after.marks);
    }
    if (!before.corrections.empty()) REQUIRE(after.verdict == Verdict::correct);
    if (before.corrections.size() == 2) ++twice;
  }
  CHECK(twice > 2);
}

/// Sets one target, and works out the rows that it leads to.
Machine with_true_target(Machine table, const Machine& nfa, StateId row, SymbolId symbol) {
  const StateLookup lookup(nfa);
  std::vector<std::pair<StateId, SymbolId>> cells{{row, symbol}};
  for (std::size_t next = 0; next < cells.size(); ++next) {
    const auto [from, on] = cells[next];
    const StateSet set = step(nfa.nfa, lookup.find_set(table.names[from]).value(), on);
    const auto to = static_cast<StateId>(
        std::find(table.names.begin(), table.names.end(), nfa.set_name(set)) - table.names.begin());
    std::vector<Edit> edits{{Edit::Op::set_transition, from, on, to}};
    if (to == table.nfa.size()) {
      table.names.push_back(nfa.set_name(set));
      edits.insert(
          edits.begin(),
          {{Edit::Op::add_state},
           {.op = Edit::Op::set_accepting, .state = to, .accepting = any_accepting(nfa.nfa, set)}});
      cells.insert(cells.end(), {{to, 0}, {to, 1}});
    }
    table.nfa = apply_edits(table.nfa, edits);
  }
  return table;
}

TEST_CASE("correcting an entry of a subset table never lowers the mark") {
  Random random(3);
  int corrected = 0;
  for (int round = 0; round < 60; ++round) {
    const Trial trial = random_trial(random, Task::subset);
    const Machine answer = random_answer(random, trial);
    const Judgement before = trial.judge(answer);
    for (StateId row = 0; row < answer.names.size(); ++row) {
      for (const SymbolId symbol : {0U, 1U}) {
        const std::string opening =
            "On " + std::to_string(symbol) + ", " + answer.names[row] + " goes";
        if (!any_of(before.corrections,
                    [&](const std::string& c) { return c.starts_with(opening); }))
          continue;
        ++corrected;
        const Machine better = with_true_target(answer, trial.exercise().reference, row, symbol);
        const Judgement after = trial.judge(better);
        if (percent(after) < percent(before))
          FAIL_CHECK(described(trial, answer, before) << '\n' << described(trial, better, after));
      }
    }
  }
  CHECK(corrected > 30);
}

TEST_CASE(
    "correcting the first wrong set of a trace, or a word that repeats a class, never lowers the "
    "mark") {
  Random random(4);
  for (int round = 0; round < 60; ++round) {
    Exercise exercise = random_trial(random, Task::subset).exercise();
    const Machine nfa = exercise.reference;
    exercise.task = Task::trace;
    for (int at = 0; at < 5; ++at) exercise.word.push_back(random.below(2));
    const std::vector<StateSet> truth = trace(nfa.nfa, exercise.word);
    const Trial tracing(exercise);
    std::vector<StateSet> sets = truth;
    for (int slip = 0; slip < 3; ++slip) sets[random.below(6)] = {random.below(nfa.nfa.size())};
    std::int64_t mark = 0;
    for (std::size_t at = 0; at <= sets.size(); ++at) {
      if (at > 0) sets[at - 1] = truth[at - 1];
      const std::string text =
          join(map_to_vector(sets, [&](const StateSet& set) { return nfa.set_name(set); }), "\n");
      const Judgement judgement = tracing.judge(text);
      if (percent(judgement) < mark)
        FAIL_CHECK(mark << write_machine(nfa, Format::table) << text << feedback_text(judgement));
      mark = percent(judgement);
    }

    const Dfa minimal = minimize(nfa.nfa);
    exercise.task = Task::distinguish;
    exercise.count = minimal.size();
    const Trial listing(exercise);
    std::vector<std::string> words(minimal.size(), "ε");
    mark = 0;
    for (StateId state = minimal.size(); state-- > 1;) {
      const std::vector<Word> all = naive::words_up_to(2, minimal.size());
      words[state] = word_text(
          digits(2), *find_if(all, [&](const Word& w) { return minimal.run(0, w) == state; }));
      const Judgement judgement = listing.judge(join(words, ", "));
      CHECK(percent(judgement) >= mark);
      mark = percent(judgement);
    }
    CHECK(mark == 100);
  }
}

/// One target of each choice, and no ε-moves.
Nfa thinned_out(const Nfa& nfa, Random& random) {
  std::vector<Transition> transitions;
  for (StateId state = 0; state < nfa.size(); ++state) {
    for (const SymbolId symbol : {0U, 1U}) {
      const std::span<const Arc> arcs = nfa.arcs(state, symbol);
      if (!arcs.empty()) transitions.push_back({state, symbol, arcs[random.below(arcs.size())].to});
    }
  }
  return {
      nfa.alphabet(), nfa.size(), transitions, {random.pick(nfa.starts())}, nfa.accepting_states()};
}

std::vector<Machine> without_thought(const Exercise& exercise, Random& random) {
  std::vector<Machine> answers;
  if (exercise.answer == AnswerKind::regex) {
    for (const char* text : {"0", "1*", "(1|0)*", "0|1", "(0|1)*1", "0(0|1)*"})
      answers.push_back(read(text, "answer.regex", {digits(2)}));
    return answers;
  }
  for (const StateId size : {1U, 2U, 2U}) answers.push_back({to_nfa(random_dfa(random, size))});
  if (exercise.given) {
    std::vector<Edit> loops;
    for (StateId state = 0; state < exercise.given->nfa.size(); ++state) {
      for (const SymbolId symbol : {0U, 1U}) {
        if (exercise.given->nfa.arcs(state, symbol).empty())
          loops.push_back({Edit::Op::set_transition, state, symbol, state});
      }
    }
    answers.insert(answers.end(), {*exercise.given, {apply_edits(exercise.given->nfa, loops)}});
  }
  if (exercise.hidden) return answers;
  for (const Nfa& copy : {exercise.reference.nfa, thinned_out(exercise.reference.nfa, random)}) {
    Machine& answer = answers.emplace_back(Machine{copy});
    for (StateId state = 0; exercise.task == Task::subset && state < copy.size(); ++state)
      answer.names.push_back(exercise.reference.set_name({state}));
  }
  return answers;
}

TEST_CASE("no thoughtless answer gets over 30%, and on average they get at most 15%") {
  const auto [task, kind] = GENERATE(
      std::pair(Task::design, AnswerKind::dfa), std::pair(Task::design, AnswerKind::nfa),
      std::pair(Task::design, AnswerKind::regex), std::pair(Task::determinize, AnswerKind::dfa),
      std::pair(Task::complete, AnswerKind::dfa), std::pair(Task::minimize, AnswerKind::dfa),
      std::pair(Task::subset, AnswerKind::dfa));
  Random random(5);
  std::int64_t sum = 0;
  std::int64_t count = 0;
  for (int round = 0; round < 8; ++round) {
    const Trial trial = random_trial(random, task, kind);
    // With no union in the table, copying is the construction.
    if (task == Task::subset && all_of(reachable_subsets(trial.key()).subsets,
                                       [](const StateSet& set) { return set.size() < 2; }))
      continue;
    for (const Machine& answer : without_thought(trial.exercise(), random)) {
      const Judgement judgement = trial.judge(answer);
      // Where an NFA of two states is right, two states are not too few.
      if (judgement.verdict == Verdict::correct ||
          (kind == AnswerKind::nfa && live_size(minimize(trial.key())) == 3))
        continue;
      if (percent(judgement) > 30)
        FAIL_CHECK(to_string(task) << to_string(kind) << '\n'
                                   << described(trial, answer, judgement));
      sum += percent(judgement);
      ++count;
    }
  }
  CHECK((count > 15 && sum <= 15 * count));
}

TEST_CASE("short answers that take no thought get nothing") {
  const Assignment tracing = one_exercise("task: trace, word: '00100'", read(second_last));
  CHECK(judge_text(tracing, "{p} {p} {p} {p} {p} {p}").score == Points{0});
  CHECK(judge_text(tracing, "{p} {p} {p}").score == Points{0});
  CHECK(judge_text(tracing, "{p} {p} {p} {p,q} {p,r} {q}").score == Points{830});
  const Assignment listing = one_exercise("task: distinguish, count: 8", {nth_from_right_nfa(3)});
  CHECK(judge_text(listing, "ε 0 1 00 01 10 11 000").score == Points{0});
  CHECK(judge_text(listing, "ε 0 1 00 10 11 000 0000").score == Points{0});
  CHECK(judge_text(listing, "ε 0 1 00 10 11 100 101").score == Points{500});
}

TEST_CASE("a list of words gets little for an infinite language, though one edit would mend it") {
  const Assignment assignment = one_exercise("task: design, answer: any", {language("(0|1)*1")});
  CHECK(percent(judge_text(assignment, "1|01|11")) == 15);
  CHECK(percent(judge_text(assignment,
                           "  0  1\n-> a  b  c\nb  -  d\n* c  -  e\n* d  -  -\n* e  -  -")) == 15);
  CHECK(percent(judge_text(assignment, "(0|1)1")) >= 75);
  CHECK(percent(judge_text(one_exercise("task: design, answer: any", {language("1|01|10")}),
                           "1|01|11")) >= 75);
}

TEST_CASE("a trace earns little for one run, and loses two slips at most for its closures") {
  const Assignment assignment =
      one_exercise("task: trace, word: '010110'",
                   read("  0  1  ε\n-> p  p  {p,q}  -\nq  r  -  r\nr  -  s  -\n* s  s  s  -"));
  CHECK(percent(judge_text(assignment, "{p} {p} {q} {r} {s} {s} {s}")) == 0);
  CHECK(percent(judge_text(assignment, "{p} {p} {p,q} {p,r} {p,q,s} {p,q,s} {p,r,s}")) >= 50);
}

TEST_CASE("padding a guess does not raise its mark") {
  const Assignment assignment =
      one_exercise("task: design, answer: any", {language("(a|b)(a|b)*")});
  CHECK(percent(judge_text(assignment, "(a|b)*")) == 0);
  CHECK(percent(judge_text(assignment, "(a|b)*|a")) == 0);
}

TEST_CASE("an unrelated answer is not near a language of one state") {
  const Assignment assignment =
      one_exercise("task: design, answer: nfa, alphabet: [a, b]", {language("a*")});
  CHECK(percent(judge_text(assignment,
                           "start: p\naccept: q\ntransitions: {p: {bb: q, ab: p}, q: {bab: q}}")) ==
        0);
}

TEST_CASE("a stray arrow beside a given one is one slip") {
  const Assignment assignment = parse_assignment(R"(exercises:
  - task: complete
    regex: "(0|1)*11(0|1)*"
    given: {start: a, accept: c, transitions: {a: {1: b}, b: {1: c}, c: {0: c, 1: c}}}
)");
  const Judgement judgement = judge_text(assignment, "  0  1\n-> a  a  {a,b}\nb  a  c\n* c  c  c");
  CHECK((percent(judgement) == 90 &&
         edit_text(judgement.repair.value().edits.at(0)) == "Remove a -1-> a."));
}

TEST_CASE("copying the DFA with a stray arrow is not minimizing it") {
  const Assignment assignment =
      one_exercise("task: minimize", read("  a\n->* A  B\nB  C\n* C  D\nD  A"));
  CHECK(percent(judge_text(assignment, "  a\n->* A  {A,B}\nB  C\n* C  D\nD  A")) == 0);
}

TEST_CASE("a subset table earns for the rows that take the construction") {
  const Assignment assignment = one_exercise("task: subset", read(second_last));
  const auto mark = [&](const std::string& rows) {
    return percent(judge_text(assignment, "  0  1\n" + rows));
  };
  const std::string copy = "-> {p}  {p}  {p}\n{q}  {r}  {r}\n* {r}  -  -\n";
  CHECK(mark(copy) == 0);
  CHECK(mark(copy + "* {q,r}  {r}  {r}\n") == 0);  // No word reaches this subset.
  CHECK(mark("-> {p}  {p}  {p,q}\n{p,q}  {p,q}  {p,q}") == 0);
  CHECK(mark("-> {p}  {p,q,r}  {p,q,r}\n* {p,q,r}  {p,q,r}  {p,q,r}") == 0);
  CHECK(
      mark(
          "-> {p}  {p}  {p,q}\n{p,q}  {p,r}  {p,q,r}\n* {p,r}  {p}  {p,q}\n* {p,q,r}  {p,r}  {p}") >
      75);
}

TEST_CASE("an NFA is repaired as an NFA, even if it is deterministic") {
  const Machine third{nth_from_right_nfa(3)};
  const std::string one_short = "  0  1\n-> a  a  b\nb  c  c\nc  d  d\n* d  -  -";
  const Judgement as_nfa = judge_text(one_exercise("task: design, answer: nfa", third), one_short);
  CHECK((percent(as_nfa) >= 75 && edit_text(as_nfa.repair.value().edits.at(0)) == "Add a -1-> a."));

  const Judgement as_any = judge_text(one_exercise("task: design, answer: any", third), one_short);
  CHECK(as_any.score == as_nfa.score);
  CHECK((as_any.repair.value().edits.size() == 19 &&
         as_any.counted_repair.value().edits.size() == 1));
  CHECK_THAT(feedback_text(as_any), !has_text("19"));
  CHECK(percent(judge_text(one_exercise("task: design", third), one_short)) < 15);
}

TEST_CASE("an arrow of a DFA is one slip, whatever list it carries") {
  const Assignment assignment = one_exercise("task: design", {language("[a-d][a-d]e*f")});
  const Judgement judgement = judge_text(assignment,
                                         "start: p\naccept: s\ntransitions: {p: {'a,b,c,d': q}, q: "
                                         "{'a,b,c,d': s}, r: {e: r, f: s}, s: {}}");
  CHECK((percent(judgement) >= 75 && judgement.repair.value().edits.size() == 4));
  CHECK_THAT(feedback_text(judgement),
             has_text("One change") && has_text("On a,b,c,d, send q to r."));
}

TEST_CASE("forgetting the accepting marks costs two slips at most, and a wrong mark more") {
  const Nfa dfa = to_nfa(minimize(nth_from_right_nfa(3)));
  const Trial trial({.id = "q1", .task = Task::design, .reference = {dfa}, .hidden = true});
  const auto with_marks = [&](const StateSet& marks) {
    return trial.judge({Nfa(dfa.alphabet(), dfa.size(), dfa.transitions(), dfa.starts(), marks)});
  };
  CHECK_THAT(with_marks({}).marks, has_text("for 2 slips"));
  CHECK(percent(with_marks({})) > percent(with_marks({1})));
  CHECK(percent(with_marks({1})) > 0);
}

TEST_CASE("max_states counts the states that word labels hide") {
  const std::string answer = "start: p\naccept: p\ntransitions: {p: {'ab,aab': p}}";
  const auto within = [&](const std::string& most) {
    return judge_text(
        one_exercise("task: design, answer: nfa, max_states: " + most, {language("(ab|aab)*")}),
        answer);
  };
  CHECK(within("4").verdict == Verdict::correct);
  CHECK_THAT(render(within("3").diagnostics), has_text("4 states, with the 3 that the words"));
}

}  // namespace
}  // namespace nerode::test
