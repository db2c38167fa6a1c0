#include "core/automata/minimize.hpp"
#include "core/automata/operations.hpp"
#include "core/formats/format.hpp"
#include "core/language/compile.hpp"
#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"
#include "grader/description/conditions.hpp"
#include "grader/description/describer.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/formulas.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"
#include "tests/support/trials.hpp"

namespace nerode::test {
namespace {

/// The judgement of the minimal DFA for `answer`, where the exercise has these keys.
Judgement judged(std::string_view keys, std::string_view answer, Feedback level = Feedback::hint) {
  return judge_text(
      parse_assignment(str_format("exercises: [{{task: design, alphabet: [0, 1], {}}}]", keys)),
      write_machine({to_nfa(formula_dfa(answer))}, Format::yaml), level);
}

std::string description_in(const Judgement& judgement) {
  const Hint* const hint =
      find_if(judgement.hints, [](const Hint& own) { return own.code == "described"; });
  return hint != nullptr ? str_format("{} [{}]", hint->message, hint->language) : "none";
}

TEST_CASE("a wrong language is described by a change to the key, on its own, or by exceptions") {
  const auto [key, answer, said] = GENERATE(table<std::string, std::string, std::string>({
      {"language: contains 00 or contains 11", "contains 00 and contains 11",
       "Your DFA accepts the words that contain 00 AND contain 11. The exercise asks for OR. "
       "[contains 00 and contains 11]"},
      {"language: not (ends 00 or starts 1)", "not (ends 00 and starts 1)",
       "Your DFA accepts the words that do not end with 00 OR do not start with 1. The exercise "
       "asks for AND. [not (ends 00 and starts 1)]"},
      {"language: starts 0 and count(1) >= 3", "starts 0 and count(1) = 3",
       R"(Your DFA accepts the words that start with 0 and contain exactly three 1s. The exercise says "contain at least three 1s", )"
       R"(not "contain exactly three 1s". [starts 0 and count(1) = 3])"},
      {"language: ends 011 and length % 2 = 0", "ends 011",
       "Your DFA accepts the words that end with 011. The exercise asks for the words that end "
       "with 011 and have even length. [ends 011]"},
      {"regex: '(0|1)*11'", "count(0) % 3 = 1",
       "Your DFA accepts the words in which the number of 0s is 1 more than a multiple of 3. "
       "[count(0) % 3 = 1]"},
      {"regex: '(0|11|101)*'", "/(0|11|101)*/ and not ends 00",
       "Your DFA is right, except that it rejects the words that end with 00. [reference and not "
       "ends 00]"},
      {"regex: '(0|11|101)*'", "(/(0|11|101)*/ and not /11/) or starts 100",
       "Your DFA is right, except that it rejects 11; and it accepts the words that start with "
       "100. [(reference and not /11/) or starts 100]"},
  }));
  CHECK(description_in(judged(key, answer)) == said);
}

TEST_CASE("a description is proved, though no word of the sample tells it from the answer") {
  CHECK_THAT(description_in(judged("regex: '1*'", "ends 00 and not length = 300")),
             !has_text("[ends 00]"));
}

TEST_CASE("every description is short, and is exactly the answer's language") {
  Random random(6);
  std::size_t described = 0;
  for (int round = 0; round < 150; ++round) {
    const std::string text = random_formula(random, round % 3).text;
    const Dfa key = formula_dfa(text);
    if (key.size() < 2 || key.size() > 30) continue;
    Exercise exercise{.reference = {to_nfa(key)}};
    if (round % 2 == 0) exercise.reference.formula = std::make_shared<Formula>(formula(text));
    const Describer describer(exercise, key);
    const std::string other = random_formula(random, 0).text;
    std::vector<Dfa> answers{formula_dfa(other), formula_dfa(str_format("{} and {}", text, other)),
                             minimize(with_one_slip(to_nfa(key), random))};
    const Formula misread = random.pick(neighbours_of(formula(text), key.alphabet())).formula;
    if (const auto dfa = try_to_compile(misread, key.alphabet(), {})) answers.push_back(*dfa);
    for (const Dfa& answer : answers) {
      const Description* const description = answer == key ? nullptr : describer.describe(answer);
      if (description == nullptr) continue;
      ++described;
      INFO(text << " -> " << description->formula);
      CHECK(characters(description->formula).size() <= 80);
      CHECK(naive::are_equivalent(
          to_nfa(formula_dfa(replace_all(description->formula, "reference", text))),
          to_nfa(answer)));
      CHECK(describer.describe(answer) == description);  // It is not worked out again.
    }
  }
  CHECK(described > 150);
}

TEST_CASE("the signatures of the everyday conditions are those of their DFAs") {
  for (const char* symbols : {"0", "01", "abc"}) {
    const Dfa pairs = formula_dfa("length % 5 = 0", symbols);
    const Sample sample(pairs);
    for (const Condition& condition : everyday_conditions(sample, pairs.alphabet(), nullptr)) {
      INFO(write_formula(condition.formula, pairs.alphabet()));
      CHECK((condition.signature ==
             sample.signature_of(compile(condition.formula, pairs.alphabet(), {}))));
    }
  }
}

TEST_CASE("one operator or constant is one idea in the mark, at every level of feedback") {
  const std::string key = "language: contains 0110 or count(1) % 3 = 0";
  const std::string as_machine = "regex: 'Σ*0110Σ*|0*(10*10*10*)*'";
  for (const char* answer :
       {"contains 0110 or count(1) % 4 = 0", "contains 0110 or count(0) % 3 = 0",
        "contains 1001 or count(1) % 3 = 0"}) {
    INFO(answer);
    const Judgement judgement = judged(key, answer);
    CHECK_THAT(judgement.marks_in_words, has_text("one wrong idea"));
    CHECK(percent(judgement) > percent(judged(as_machine, answer)));
    const Judgement quiet = judged(key, answer, Feedback::witness);
    CHECK((quiet.score == judgement.score && quiet.hints.empty()));
  }
  // To leave a condition out is to do less, and a machine that is shown cannot be misread.
  CHECK(judged(key, "count(1) % 3 = 0").score == judged(as_machine, "count(1) % 3 = 0").score);
  CHECK_THAT(judged("hidden: false, " + key, "contains 1001 or count(1) % 3 = 0").marks_in_words,
             !has_text("one wrong idea"));
}

TEST_CASE("a change that leaves out a condition, or most of the work, is not one idea") {
  const auto [key, answer] = GENERATE(table<std::string, std::string>({
      {"contains 010 and contains 101", "contains 010"},
      {"count(0) = 2 and count(1) >= 1", "count(0) = 2"},
      {"count(0) % 3 = 0 and count(1) % 3 = 0", "count(0) % 3 = 0"},
      {"value(2) % 7 = 0", "length % 7 = 0"},
      {"every prefix: count(0) - count(1) in -2..2", "length <= 2"},
      {"starts 0 and at(-4) = 1", "starts 0 and at(4) = 1"},
  }));
  const Judgement judgement = judged("language: '" + key + "'", answer);
  CHECK_THAT(judgement.marks_in_words, !has_text("one wrong idea"));
  if (!answer.starts_with("length %"))
    CHECK_THAT(description_in(judgement),
               has_text(answer == "length <= 2" ? "length" : '[' + answer + ']'));
}

TEST_CASE("a description does not give away a key's regex, or its wording under another prompt") {
  CHECK_THAT(description_in(
                 judged("language: not contains 10, prompt: The sorted words.", "not contains 01")),
             has_text("contain 01") && !has_text("10"));
  const std::string key = "language: '/(0|10*1)*/ and ends 01', answer: any";
  const std::string answer = "/(0|10*1)*/ and ends 10";
  CHECK_THAT(description_in(judged(key, answer)), has_text("(0|10*1)*"));
  const Judgement secret = judged(key + ", prompt: Even 1s and then 01.", answer);
  CHECK_FALSE(any_of(secret.hints, [](const Hint& hint) {
    return contains(hint.message + hint.language, "10*1");
  }));
}

}  // namespace
}  // namespace nerode::test
