#include "core/automata/determinize.hpp"
#include "grader/scoring/word_share.hpp"
#include "grader/tasks/judge.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"
#include "tests/support/trials.hpp"

namespace nerode::test {
namespace {

Judgement judge_machine(const Nfa& answer, const Nfa& key, Task task = Task::design,
                        Feedback level = Feedback::verdict) {
  const Exercise exercise{.id = "q1",
                          .task = task,
                          .answer = task == Task::design ? AnswerKind::any : AnswerKind::dfa,
                          .reference = {key}};
  return judge(Machine{answer}, Reference(exercise, {}), level);
}

TEST_CASE("the share of misjudged words is what counting them gives") {
  Random random(1);
  for (int round = 0; round < 50; ++round) {
    const Nfa a = random_nfa(random, {4, 2, 1.2, 0.3});
    const Nfa b = random_nfa(random, {4});
    double expected = 0;
    for (const Word& w : naive::words_up_to(2, 5)) {
      if (naive::accepts(a, w) != naive::accepts(b, w)) expected += 1.0 / (1U << w.size());
    }
    REQUIRE(word_shares(a, b, digits(2), 5, {}).misjudged == expected / 6);
  }
}

TEST_CASE(
    "marks depend on neither the order of the states nor the feedback level, and wrong is never "
    "full") {
  Random random(2);
  for (int round = 0; round < 250; ++round) {
    const Nfa key = to_nfa(random_dfa(random, 3 + random.below(5)));
    const Nfa answer = random.one_in(2) ? to_nfa(random_dfa(random, 2 + random.below(8), 2, 8))
                                        : random_nfa(random, {5, 2, 1.0, 0.2});
    const Judgement first = judge_machine(answer, key);
    REQUIRE(first.score == judge_machine(shuffled(answer, random), shuffled(key, random),
                                         Task::design, Feedback::full)
                               .score);
    REQUIRE((first.verdict == Verdict::correct) == naive::are_equivalent(answer, key));
    REQUIRE((first.verdict == Verdict::correct || percent(first) <= 90));
  }
}

TEST_CASE("one slip in a machine of four or more states keeps at least 70%") {
  Random random(3);
  for (int round = 0; round < 400; ++round) {
    const Nfa key = random.one_in(2) ? to_nfa(random_dfa(random, 4 + random.below(8)))
                                     : random_nfa(random, {4 + random.below(4), 2, 1.2, 0.2});
    REQUIRE(percent(judge_machine(with_one_slip(key, random), key)) >= 70);
    const Judgement swapped = judge_machine(with_marks_swapped(to_nfa(determinize(key))), key,
                                            Task::design, Feedback::hint);
    if (swapped.minimal_states >= 4)
      REQUIRE((percent(swapped) >= 70 && has_hint(swapped, "swapped-acceptance")));
  }
}

TEST_CASE("accepting everything or nothing, or handing back the question, gets 0") {
  const Machine nfa = read(second_last);
  const Assignment determinize_it = one_exercise("task: determinize", nfa);
  CHECK(judge_text(determinize_it, "  0  1\n->* a  a  a").score == Points{0});
  CHECK(judge_text(determinize_it, "  0  1\n-> a  a  a").score == Points{0});
  CHECK(
      judge_text(determinize_it, "  0  1\n-> x  x  {x,y}\ny  z  z\n* z  -  -\nspare  -  -").score ==
      Points{0});
  CHECK(judge_text(determinize_it, "  0  1\n->* a  a  a\nb  a  a\nc  a  a\nd  a  a").score ==
        Points{0});
  CHECK(judge_text(determinize_it, "  0  1\n->* a  a  -\nb  -  -\nc  -  -").score ==
        judge_text(determinize_it, "  0  1\n->* a  a  -").score);
  CHECK(judge_text(one_exercise("task: design, answer: any", nfa), "(0|1)*").score == Points{0});
  CHECK(judge_text(one_exercise("task: design", {language("(0|1)*")}), "  0  1\n->* a  a  a")
            .verdict == Verdict::correct);
}

TEST_CASE("the worked example of docs/grading.md holds on every machine") {
  const Judgement judgement = judge_text(one_exercise("task: determinize", read(second_last)),
                                         "  0  1\n-> A  A  B\nB  C  D\n* C  A  A\n* D  C  B");
  CHECK(judgement.marks ==
        "73% = 62 for 2 slips (0 at 7) + 11 for misjudging 11.0% of words (0 at 38.9%)");
  CHECK(judgement.marks_in_words == "73%, as you are 2 changes away from a right answer.");
  CHECK(judgement.score == Points{730});
}

TEST_CASE("a reference of 2^16 states is scored like any other") {
  Random random(4);
  const Nfa key = nth_from_right_nfa(16);
  std::vector<Transition> transitions = to_nfa(determinize(key)).transitions();
  transitions[random.below(transitions.size())].to = 12345;
  const Nfa answer(digits(2), 1 << 16, transitions, {0},
                   to_nfa(determinize(key)).accepting_states());
  const Judgement judgement = judge_machine(answer, key, Task::determinize);
  CHECK(judgement.verdict == Verdict::incorrect);
  CHECK(percent(judgement) >= 75);
  CHECK(percent(judge_machine(to_nfa(determinize(nth_from_right_nfa(3))), key,
                              Task::determinize)) == 0);
}

TEST_CASE("requirements cost what the exercise says") {
  const Machine key{language("ab")};
  const std::string partial = "  a  b\n-> p  q  -\nq  -  r\n* r  -  -";
  const std::string padded = partial + "\nspare  p  p";
  CHECK(judge_text(one_exercise("task: design, minimal: true", key), partial).verdict ==
        Verdict::correct);
  CHECK(judge_text(one_exercise("task: design, complete: true", key), partial).score ==
        Points{900});
  CHECK(judge_text(one_exercise("task: design, minimal: true", key), padded).score == Points{800});
  CHECK(judge_text(one_exercise("task: design, max_states: 3, penalties: {size: 35}", key), padded)
            .score == Points{650});
  CHECK(judge_text(one_exercise("task: design, complete: true, scoring: all-or-nothing", key),
                   partial)
            .score == Points{0});
  // A trap that nothing leads to is one state too many, and a further slip never earns more.
  const Assignment strict = one_exercise("task: design, minimal: true, complete: true", key);
  const std::string unused_trap = partial + "\nt  t  t";
  CHECK(judge_text(strict, unused_trap).score == Points{700});
  CHECK(judge_text(strict, replace_all(padded, "* r  -", "* r  r")).score.hundredths <=
        judge_text(strict, padded).score.hundredths);
  CHECK(judge_text(one_exercise("task: design", key), "ab").score == Points{500});
}

}  // namespace
}  // namespace nerode::test
