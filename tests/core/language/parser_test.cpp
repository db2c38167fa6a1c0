#include "core/language/reader.hpp"
#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "tests/fuzz/properties.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/formulas.hpp"
#include "tests/support/helpers.hpp"

namespace nerode::test {
namespace {

std::string rewritten(std::string_view text, std::string_view symbols = "01") {
  return write_formula(formula(text, symbols), loose_alphabet(symbols));
}

/// The stretch that the caret marks, the message and the fix.
std::string fault_in(std::string_view text, std::string_view symbols = "01") {
  try {
    return "accepted as " + rewritten(text, symbols);
  } catch (const ReadError& error) {
    const Diagnostic& fault = error.diagnostics().at(0);
    const std::size_t at = std::min(fault.caret.find('^'), fault.excerpt.size());
    return str_format("[{}] {} / {}", fault.excerpt.substr(at, fault.caret.size() - at),
                      fault.message, fault.fix);
  }
}

TEST_CASE("not, then, and, or bind in that order, and a body reaches to the right") {
  CHECK(rewritten("not ends 0 then ends 1 and starts 0 or starts 1") ==
        "((not ends 0 then ends 1) and starts 0) or starts 1");
  CHECK(rewritten("ends 0 or every run(0): length > 1 and length < 4") ==
        "ends 0 or (every run(0): (length > 1 and length < 4))");
  CHECK(rewritten("not some prefix: ends 0 or ends 1") == "not (some prefix: (ends 0 or ends 1))");
  CHECK(rewritten("((count(0) + 1) % 2 = 0 and ((length)) > 2)") ==
        "(count(0) + 1) % 2 = 0 and length > 2");
}

TEST_CASE("a formula may be spelled as people do") {
  CHECK(rewritten("Starts with 01 AND ends in 10") == "starts 01 and ends 10");
  CHECK(rewritten("count(0) mod 3 == 1 or length ≥ 2 or 2*count(1) ≠ 4") ==
        "count(0) % 3 = 1 or length >= 2 or 2 count(1) != 4");
  CHECK(rewritten("3 < length") == "length > 3");
  CHECK(rewritten("count(0)%2=count(1)%2") == "(count(0) - count(1)) % 2 = 0");
  CHECK(rewritten("exactly 2 runs(1): length=1") == "exactly 2 run(1): length = 1");
  CHECK(rewritten("contains “01”\n  or contains ''") == "contains 01 or contains ε");
  CHECK(rewritten("at(3k + 1) = 0 and at(k) = 1") == "at(3k+1) = 0 and at(k) = 1");
}

TEST_CASE("symbols may be words and signs") {
  CHECK(rewritten("contains ifthen and count(else) = 1", "if,then,else") ==
        R"(contains "if then" and count("else") = 1)");
  CHECK(rewritten(R"x(starts "(" and not contains ")(" and /\//)x", "()/") ==
        R"x(starts "(" and not contains ") (" and /<\/>/)x");
  CHECK(rewritten("contains or or ends in", "inor") == "contains or or ends in");
  CHECK(rewritten("contains '1 0' or /<1><0>/ or ends 10", "0,1,10") ==
        R"(contains "1 0" or /<1><0>/ or ends "10")");
  CHECK(rewritten("count(7) = 1 and ends b", "0-9, a-c") == "count(7) = 1 and ends b");
  CHECK(rewritten("ends é", "éè") == "ends \"é\"");
}

TEST_CASE("a fault in a formula has a caret and a likely fix") {
  const auto [text, said] = GENERATE(table<std::string, std::string>({
      {"contain 010", "[contain] expected a condition here / did you mean 'contains'?"},
      {"contains 0*1", "put a regex between slashes"},
      {"ends 0 xor ends 1", "write (A and not B) or (B and not A)"},
      {"count(0) => 2", "write >= or <="},
      {"count(0) in {1,3}", "expected a range here"},
      {"every substring(4): ends 1", "write window(3)"},
      {"at(1) = at(-1)", "some letter x"},
      {"begins 0", "[begins] expected a condition here / write 'starts'"},
      {"contains 00 or 11",
       "[11] expected a condition here / say what of the word, as in: contains 11"},
      {"contains 0 && ends 1", "[&] expected 'and', 'or' or 'then' here / write 'and'"},
      {"contains 0 adn ends 1", "[adn] expected 'and', 'or' or 'then' here"},
      {"!contains 0", "[!] expected a condition here / write 'not'"},
      {"(0|1)*1", "put a regex between slashes"},
      {"contains 012", "[012] '2' is not in the alphabet {0, 1}"},
      {"/0*2/", "[/0*2/] '2' is not in the alphabet"},
      {"ends 1 and /0(1/", "[(] this bracket is never closed"},
      {"ends /01", "[/] this regex is never closed"},
      {"(ends 1 or (ends 0)", "[(] this bracket is never closed"},
      {"ends 1)", "[)] this bracket closes nothing"},
      {"contains and ends 1", "[and] expected a word here"},
      {"count(0) is even",
       "[is] expected =, !=, <, <=, >, >= or 'in' here / write % 2 = 0 for even"},
      {"count(0) + count(1) % 2 = 0", "[count(0) + count(1) %] % could be about the whole sum"},
      {"count(0) % 3 = 3", "this remainder is from 0 to 2, and never 3"},
      {"length % 0 = 0", "[0] a modulus must be from 2"},
      {"1 < length < 4", "[<] expected 'and', 'or' or 'then' here / write a range"},
      {"length in 4..2", "[2] the end of this range must be from 4"},
      {"length = 99999999999999999999", "must be from -1000000 to 1000000"},
      {"count(ε) = 1", "ε cannot be counted"},
      {"at(0) = 1", "[0] there is no position 0"},
      {"at(2) != 1", "write: not at(3) = 0"},
      {"at(2) = 01", "[01] expected one symbol here"},
      {"every run(0) length = 1", "[length] expected ':' here"},
      {"every sufix: ends 1",
       "[sufix] expected prefix, suffix, run(a), window(3) or letter x here / did you mean "
       "'suffix'?"},
      {"some letter x: some letter x: ends x", "[x] 'x' is in use already"},
      {"(some letter x: ends x) and starts x", "[x] 'x' is not in the alphabet"},
      {"some letter x: /[^x]x/", "[…] cannot stand in a regex that has a letter variable"},
      {"contains {word 3}", "[{word 3}] a placeholder is filled only in a recipe"},
      {"ends 1 and", "expected a condition here"},
      {" ", "the formula is empty"},
  }));
  CHECK_THAT(fault_in(text), has_text(said));
}

TEST_CASE("a formula's length and nesting are limited") {
  const auto nested = [](std::size_t depth, std::string_view inner, std::string_view after) {
    return str_format("{}{}{}{}", std::string(depth, '('), inner, std::string(depth, ')'), after);
  };
  CHECK(rewritten(nested(63, "ends 1", "")) == "ends 1");
  CHECK_THAT(fault_in(nested(64, "ends 1", "")), has_text("nested more than 64"));
  CHECK_THAT(fault_in(nested(65, "length", " = 1")), has_text("nested more than 64"));
  CHECK_THAT(fault_in("contains " + std::string(4088, '0')), has_text("at most 4096 bytes"));
}

TEST_CASE("a fault is placed within a formula that YAML has folded or escaped") {
  CHECK_THROWS_WITH(parse_assignment("exercises:\n  - alphabet: [a, b]\n    language: >\n      "
                                     "contains aa\n      and ends c\n"),
                    has_text(":5:16: error: 'c' is not in the alphabet"));
  CHECK_THROWS_WITH(
      parse_assignment(R"(exercises: [{alphabet: [a], language: "ends \"a\" and ends c"}])"),
      has_text(":1:60:"));
  CHECK_THROWS_WITH(parse_assignment("exercises:\n  - language: every prefix: ends a\n"),
                    has_text("put the formula in single quotes"));
}

TEST_CASE("a file is a formula by its name, its key or its first word") {
  const auto found = [](std::string_view name, const std::string& text) {
    const std::optional<Machine> machine = read_language_file(name, text, {});
    return machine ? write_formula(*machine->formula, machine->nfa.alphabet()) + " over " +
                         alphabet_text(machine->nfa.alphabet())
                   : "none";
  };
  CHECK(found("a.lang", "# No aa.\nalphabet: a, b, c\nnot contains aa\n  and /a*b/\n") ==
        "not contains aa and /a*b/ over {a, b, c}");
  CHECK(found("a.txt",
              "\xEF\xBB\xBF"
              "count(1) = 2\r\n") == "count(1) = 2 over {0, 1}");
  CHECK(found("a.yaml", "alphabet: [x, y]\nlanguage: 'every prefix: not ends xx'\n") ==
        "every prefix: not ends xx over {x, y}");
  CHECK(found("a.yaml", "language: >\n  ends a\n  or ends b\n") == "ends a or ends b over {a, b}");
  CHECK(found("a.txt", "Language: no 11\n  0 1\n->* a a b\n * b a -\n") == "none");
  CHECK_THROWS_WITH(found("a.yaml", "alphabet: [a]\nlanguage: contain a\n"),
                    has_text("did you mean 'contains'?"));
  for (const char* other : {"(0|1)*1", "(at)*t", "at(a | t)*", "not(e|ice)", "language: (at)*",
                            "Language: \"no 11\"\n  start: A\n  A 0 A\n", "Language:\n  no 0 no\n"})
    CHECK(found("a.txt", other) == "none");
}

TEST_CASE("damaged formulas are refused or read, and never worse") {
  Random random(2);
  const std::vector<std::string> debris{"(",     ")", "/",  "\"", "{",    "}",
                                        "..",    "%", "-",  "\\", "x",    "9",
                                        " not ", ":", "\n", "Σ",  "\xff", "{letter}"};
  for (int round = 0; round < 1500; ++round) {
    std::string text = random_formula(random, round % 3).text;
    text.replace(random.below(text.size()), random.below(3),
                 random.one_in(3) ? "" : random.pick(debris));
    INFO(text);
    CHECK_NOTHROW(check_formula(text));
  }
}

}  // namespace
}  // namespace nerode::test
