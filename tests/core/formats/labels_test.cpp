#include "core/automata/equivalence.hpp"
#include "core/support/escape.hpp"
#include "core/support/format.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"

namespace nerode::test {
namespace {

std::string one_arrow(std::string_view label) {
  return str_format(
      "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>"
      "<transition><from>0</from><to>1</to><read>{}</read></transition></structure>",
      escape_xml(label));
}

Machine read_label(std::string_view label, std::vector<std::string> alphabet = {}) {
  return read(one_arrow(label), "a.jff", {Alphabet(std::move(alphabet))});
}

TEST_CASE("a label is read by the first rule that fits") {
  CHECK(has_language(read_label("ab", {"a", "b", "ab"}), "<ab>"));
  CHECK(has_language(read_label("λ", {"λ"}), "<λ>"));
  CHECK(has_language(read_label(" $0$"), "0"));
  CHECK(has_language(read_label("\\texttt{0}"), "0"));
  for (const char* spelling :
       {"", "ε", "ϵ", "λ", "Λ", "eps", "Epsilon", "\\varepsilon", "&epsilon;"})
    CHECK(has_language(read_label(spelling), "ε"));
  CHECK(has_language(read_label("e", {"0", "1"}), "ε"));
  CHECK(has_language(read_label("e"), "e"));
  CHECK(has_language(read_label("a, b|ε"), "a|b|ε"));
  CHECK(has_language(read_label("[a-c]"), "a|b|c"));
  CHECK(has_language(read_label("Σ", {"0", "1"}), "0|1"));
  CHECK(has_language(read_label("ab"), "ab"));
  CHECK_FALSE(read_label("ab").is_dfa());
}

TEST_CASE("a doubtful label gets a note, a warning or an error") {
  CHECK_THAT(render(read_label("0,1").notes), has_text("'0,1' is read as 0 or 1"));
  CHECK_THAT(render(read_label("o", {"0", "1"}).notes), has_text("did you mean '0'?"));
  CHECK(has_language(read_label("o", {"0", "1"}), "o"));
  CHECK_THAT(refusal(one_arrow("0 or 1"), "a.jff", {digits(2)}),
             has_text("cannot read the label '0 or 1'"));
  CHECK_THAT(refusal(one_arrow("aab"), "a.jff", {Alphabet({"a", "ab", "b"})}),
             has_text("cannot read the label"));
  CHECK_THAT(refusal(one_arrow("a, Z -> AZ")), has_text("pushdown"));
}

TEST_CASE("in AT&T text a label is a whole token, and 0 is a symbol unless OpenFst is meant") {
  const std::string text = "0 1 12\n1 2 0\n2\n";
  CHECK(has_language(read(text), "<12>0"));
  CHECK_THAT(render(read(text).notes), has_text("--openfst"));
  CHECK(has_language(Input("a.att", text, {.openfst = true}).read(), "<12>"));
  CHECK_THAT(refusal("0 1 a a\n1 2 a b\n2\n"), has_text("answer:2:7: error: the output differs"));
  CHECK_THAT(refusal("0 1 a a\n1 2 ab a\n2\n"), has_text("transducer"));
}

TEST_CASE("a plus is union between operands, unless union is spelled another way") {
  const auto same = [](std::string_view a, std::string_view b) {
    return is_equivalent(language(a), language(b));
  };
  CHECK(same("a+b", "a|b"));
  CHECK(same("(a+b)+", "(a|b)(a|b)*"));
  CHECK(same("a+b|c", "aa*b|c"));
  CHECK(same("a^+b", "aa*b"));
  CHECK(same("a ∪ b", "a U b"));
  CHECK(same("{0,1}^2 1?", "(0|1)(0|1)(1|ε)"));
  CHECK(same("[a-c]{2}∅*", "(a|b|c)·(a|b|c)"));
  CHECK(same("[01]+0", "(0|1)(0|1)*0"));
  CHECK(same("1. (0 or 1)³", "(0|1)^3"));
  CHECK_FALSE(same("a+b", "aa*b"));
  CHECK_THAT(render(read("a+b|c").notes), has_text("one or more"));
}

TEST_CASE("a regex is read through the markup and the words around it") {
  for (const char* text :
       {"{0,1}*{0}{1}", "{0,1}*{01}", "L((0+1)*01)", "(a) (0∣1)*01 (ends in 01)", "r = [0 ∪ 1]*01.",
        "$\\{0,1\\}^\\star\\,\\mathtt{01}$", "\\[ (0+1+φ)^*01 \\]", "$$(∈ ∨ 0 ∨ 1)^*01$$",
        "(0|1)\\*01", "(0+1)*01\nThis matches the words that end in 01."}) {
    INFO(text);
    CHECK(has_language(read(text, "answer.txt", {digits(2)}), "(0|1)*01"));
  }
  CHECK(has_language(read("$0\\mathtt{1}$"), "01"));
  CHECK(has_language(read("{0,1}*0{3}"), "(0|1)*000"));
  CHECK(has_language(read("a* (aa or bb)"), "a*(aa|bb)"));
  CHECK(has_language(read("𝑎*𝑏", "answer.txt", {Alphabet({"a", "b"})}), "a*b"));
}

TEST_CASE("a bad regex is refused at its place") {
  CHECK_THAT(refusal("(0|1*"), has_text("answer:1:1: error: this bracket is never closed"));
  CHECK_THAT(refusal("0|*"), has_text("answer:1:3: error: expected a symbol"));
  CHECK_THAT(refusal("(0,1)*01"), has_text("',' has no meaning"));
  CHECK_THAT(refusal(".*1"), has_text("not a wildcard"));
  CHECK_THAT(refusal("((a{999}){999}){999}", "a.regex"), has_text("more than 1048576 terms"));
}

}  // namespace
}  // namespace nerode::test
