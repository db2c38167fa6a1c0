#include "core/language/compile.hpp"

#include "core/automata/minimize.hpp"
#include "core/language/reader.hpp"
#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/formulas.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"

namespace nerode::test {
namespace {

TEST_CASE("a formula's automata agree with its definition on all short words") {
  Random random(1);
  const Alphabet alphabet = digits(2);
  const std::vector<Word> words = naive::words_up_to(2, 7);
  std::size_t with_states = 0;
  for (int round = 0; round < 600; ++round) {
    const RandomFormula made = random_formula(random, round % 4);
    INFO(made.text);
    const Formula parsed = formula(made.text);
    const Dfa dfa = compile(parsed, alphabet, {});
    for (const Word& w : words) {
      const std::string text = join(alphabet.spell(w), "");
      if (dfa.accepts(w) != made.holds(text)) FAIL("wrong on '" << text << "'");
    }
    REQUIRE(minimize(shaped_nfa(parsed, alphabet, {})) == dfa);
    const std::string written = write_formula(parsed, alphabet);
    REQUIRE(formula_dfa(written) == dfa);
    REQUIRE(write_formula(formula(written), alphabet) == written);
    with_states += dfa.size() > 2 ? 1U : 0U;
  }
  CHECK(with_states > 250);
}

TEST_CASE("a sum of both signs is built wherever something bounds it") {
  const auto same = [](std::string_view a, std::string_view b) {
    return formula_dfa(a) == formula_dfa(b);
  };
  CHECK(same("count(01) = count(10)", "/ε|0|1|0Σ*0|1Σ*1/"));
  CHECK(same("length - count(0) >= 2", "count(1) >= 2"));
  CHECK(same("count(0) - count(01) >= 2", "count(00) >= 2 or (contains 00 and ends 0)"));
  CHECK(same("count(0) = count(1) and length <= 3", "/ε|01|10/"));
  CHECK(same("every prefix: count(0) - count(1) in 0..1", "/(01)*(0|ε)/"));
  CHECK(same("every suffix: count(0) - count(1) in 0..1", "/(0|ε)(10)*/"));
  CHECK(same("no prefix: count(0) > count(1) + 1 or count(1) > count(0)", "/(01)*(0|ε)/"));
  CHECK(same("every window(2): count(0) = count(1)", "not contains 00 and not contains 11"));
  CHECK(formula_dfa("count(0) = count(1) and length <= 100").size() == 51 * 51 + 1);
}

TEST_CASE("a language that is not regular is refused at its condition, and never approximated") {
  for (const char* text :
       {"count(0) = count(1)", "count(0) > count(1)", "some prefix: count(0) - count(1) > 2",
        "every prefix: count(0) >= count(1)", "/0*1*/ and count(0) = count(1)", "value(2) > length",
        "not count(00) = count(11)", "exactly 1 suffix: count(0) = 2 count(1)",
        "length > 200 and count(0) = count(1)"}) {
    INFO(text);
    CHECK_THROWS_WITH(formula(text), has_text("not regular"));
  }
  CHECK_THROWS_WITH(formula("ends 1 or count(0) = count(1)"),
                    has_text("formula:1:11") && has_text("^~~~~~~~~~~~~~~~~~~ "));
}

TEST_CASE("a formula beyond the budget is undecided, unless its NFA is small") {
  const Alphabet alphabet = digits(2);
  const auto automaton = [&](std::string text) {
    return read_language_text("formula", std::move(text),
                              {.alphabet = alphabet, .budget = {1 << 14}})
        .nfa;
  };
  CHECK(automaton("at(-40) = 1 or ends 00").size() == 45);
  CHECK(automaton("count(1) % 5000 = 1").size() == 5000);
  CHECK_THROWS_AS(automaton("not at(-40) = 1"), LimitReached);
  CHECK_THROWS_AS(automaton("count(1) % 50000 = 1"), LimitReached);
  std::string nested;
  for (char variable = 'a'; variable < 'q'; ++variable)
    append(nested, "some letter {}: ", variable);
  CHECK_THROWS_WITH(automaton(nested + "ends a"), has_text("more than 4096 cases"));
  // This once overflowed, and rejected the longest word.
  const std::string huge = join(std::vector<std::string_view>(20, "1000000 value(2)"), " + ");
  CHECK_THROWS_AS(
      formula(huge + " - 1000000 length > 0 and length <= 39 and not length % 50 > 1000000", "1"),
      ReadError);
}

TEST_CASE("a word with a symbol that is no digit has no value") {
  CHECK(formula_dfa("value(2) >= 2", "012") == formula_dfa("/0*1(0|1)(0|1)*/", "012"));
  CHECK(formula_dfa("value(2) != 0", "012") == formula_dfa("contains 1 and not contains 2", "012"));
  CHECK(formula_dfa("value(16) % 16 = 10", "0aF") == formula_dfa("ends a", "0aF"));
}

}  // namespace
}  // namespace nerode::test
