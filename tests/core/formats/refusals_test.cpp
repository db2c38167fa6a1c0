#include "core/support/format.hpp"
#include "tests/support/helpers.hpp"

namespace nerode::test {
namespace {

std::string repeated(std::string_view text, std::size_t count) {
  std::string out;
  while (count-- > 0) out += text;
  return out;
}

std::string with_row(std::string_view row) {
  return str_format("start: p\naccept: [q]\ntransitions:\n  p: {}\n  q: {{}}\n", row);
}

TEST_CASE("a fault is shown with its place, excerpt, caret and fix") {
  CHECK(refusal("start: q1\naccept: [q2]\ntransitions:\n  q1: {0: q1, 1: q_2}\n  q2: {0: q2}\n",
                "hw2.yaml") ==
        "hw2.yaml:4:18: error: no state is named 'q_2'\n"
        "  q1: {0: q1, 1: q_2}\n"
        "                 ^~~ did you mean 'q2'?\n");
}

TEST_CASE("all of a file's faults are reported at once") {
  const std::string message =
      refusal("start: p\nacept: [q]\ntransitions:\n  p: {0: x}\n  p: {1: y}\n");
  CHECK_THAT(message, has_text("did you mean 'accept'?") && has_text("'x'") && has_text("'y'") &&
                          has_text("second row"));
}

TEST_CASE("what yaml-cpp would silently misread is read rightly, or refused") {
  CHECK(has_language(read(with_row("{0:q}")), "0"));
  CHECK(has_language(read(with_row("{0: , 1: q}")), "1"));
  CHECK(has_language(read(with_row("{!a: q}"), "a", {Alphabet({"!a"})}), "<!a>"));
  CHECK_THAT(refusal(with_row("{0: p,q}")), has_text("'q' stands alone"));
  CHECK_THAT(refusal(with_row("{0,1: q}")), has_text("'0' stands alone"));
  CHECK_THAT(refusal(with_row("{0: p, 0: q}")), has_text("the symbol '0' twice"));
  CHECK_THAT(refusal(with_row("{0: \"q}")), has_text(":4:10: error: this quote is never closed"));
  CHECK_THAT(refusal(with_row("{0: q}") + "---\nstart: q\n"), has_text("second YAML document"));
  CHECK_THAT(refusal(with_row("{0: q}") + "start: q\n"), has_text("'start' is given twice"));
  CHECK_THAT(refusal("start: p\ntransitions:\n\tp: {}\n"), has_text("tab"));
  CHECK_THAT(refusal("regex: [01]*1\n", "a.yaml"), has_text("quotes"));
  CHECK_THAT(refusal(",", "a.yaml"), has_text("error"));
  CHECK_THAT(refusal("start: p\naccept: [r]\ntransitions:\n  p: {0: q}\n  q: {}\n"),
             has_text("no state is named 'r'"));
}

TEST_CASE("a machine needs a start state, and is warned of no accepting state") {
  CHECK_THAT(refusal("digraph { a -> b [label=0] }"), has_text("no state is marked as the start"));
  CHECK_THAT(refusal("  0  1\n* a  a  a\n"), has_text("put -> before its name"));
  CHECK_THAT(render(read("  0  1\n-> a  a  a\n").notes), has_text("no state is accepting"));
}

TEST_CASE("JFLAP's ids must be distinct and must exist") {
  const auto file = [](std::string_view body) {
    return str_format(
        "<structure>\n<type>fa</type>\n<state id='0'><initial/></state>\n{}</structure>", body);
  };
  CHECK_THAT(refusal(file("<state id='0'/>")),
             has_text(":4:2: error: a second state has the id '0'"));
  CHECK_THAT(refusal(file("<transition><from>0</from><to>7</to></transition>")),
             has_text("no state has the id '7'"));
  CHECK_THAT(refusal(file("<state id='1'>")), has_text("not valid XML"));
}

TEST_CASE("a table whose blanks cannot be placed is refused, not guessed") {
  CHECK_THAT(refusal("0 1\n-> a b a\n* b a\n"), has_text("do not line up"));
  CHECK_THAT(refusal(",0,1\n->a,a,b,a\n*b,a,a\n"), has_text("under no symbol"));
}

TEST_CASE("what could be part of the machine is never skipped or guessed") {
  CHECK_THAT(refusal("start = q0\nδ(q0,0) = Q1\nδ(q1,0) = q1"), has_text("did you mean 'q1'?"));
  CHECK_THAT(refusal("start = p\nδ(p,0) = p\nAll other transitions go to p"),
             has_text("cannot read this as part"));
  CHECK_THAT(refusal("My final states, p\nstart = p\nδ(p,0) = p"),
             has_text("cannot read this as part"));
  CHECK_THAT(refusal("start = p\nδ(p,0) = p\np will accept"), has_text("cannot read this as part"));
  CHECK_THAT(refusal("start = p\nF = {p}\nδ(p,0) = p loops"),
             has_text("no state is named 'loops'"));
  CHECK_THAT(refusal("start = p\nF = {p}\nδ(p,0) = p (p,1) = q"),
             has_text("cannot read this as part"));
  for (const char* lines :
       {"δ(p,0) = p\nF = p,\np", "δ(p,0) = p; f(p,1) = p", "δ[p,0] = p\nδ[p,1] = p"})
    CHECK_THAT(refusal("start = p\nQ = {p}\n" + std::string(lines)),
               has_text("cannot read this as part"));
  CHECK_THAT(refusal("State 0\n->p p\nState 0\n->*q q"), has_text("a second table"));
  const std::string states =
      R"(\begin{tikzpicture}\node[state,initial] (p) {};\node[state] (q) {};)";
  CHECK_THAT(refusal(states + R"(\begin{scope}[every node/.style={accepting}]\end{scope})"),
             has_text("put this option on each"));
  CHECK_THAT(refusal(states + R"(\draw[->] (p) -- (q);\node at (1,0) {1};)"),
             has_text("no label of its own"));
  CHECK_THAT(refusal(states + R"(\tikzstyle{every edge}=[<-]\path (p) edge node {0} (q);)"),
             has_text("put this option on each"));
  CHECK_THAT(refusal(states + R"(\begin{scope}[<-]\draw (p) -- node {0} (q);\end{scope})"),
             has_text("put this option on each"));
}

TEST_CASE("what is not a finite automaton is named for what it is") {
  using namespace std::string_view_literals;
  CHECK_THAT(refusal("%PDF-1.7\n"), has_text("a PDF"));
  CHECK_THAT(refusal("PK\3\4\0\0word/document.xml"sv), has_text("a Word document"));
  CHECK_THAT(refusal("\xFF\xD8\xFF\xE0"), has_text("a photo"));
  CHECK_THAT(refusal("\1\2\0\3garbage"sv), has_text("binary"));
  CHECK_THAT(refusal("<structure><type>pda</type></structure>"), has_text("pushdown automaton"));
  CHECK_THAT(refusal("δ(q, a, Z) = {(q, AZ)}"), has_text("pushdown automaton"));
  CHECK_THAT(refusal("S -> aS | b\n"), has_text("a grammar"));
  CHECK_THAT(refusal("<svg></svg>"), has_text("SVG image"));
  CHECK_THAT(refusal("Sorry, I ran out of time."), has_text("no automaton"));
  CHECK_THAT(refusal(" \n"), has_text("empty"));
}

TEST_CASE("nesting, aliases and entities are limited in every format") {
  const auto deep = has_text("more than 64 levels");
  CHECK_THAT(refusal("transitions: " + repeated("[", 100'000)), deep);
  CHECK_THAT(refusal("transitions:\n" + repeated("- ", 100'000)), deep);
  CHECK_THAT(refusal("{\"a\": " + repeated("[", 100'000)), deep);
  CHECK_THAT(refusal("<structure>" + repeated("<a>", 100'000)), deep);
  CHECK_THAT(refusal("digraph " + repeated("{", 100'000)), deep);
  CHECK_THAT(refusal(repeated("(", 100'000) + "a", "a.regex"), deep);
  CHECK_THAT(refusal("start: &a p\ntransitions: *a\n"), has_text("aliases"));
  CHECK_THAT(
      refusal("<!DOCTYPE s [<!ENTITY e SYSTEM 'file:///etc/passwd'>]><structure>&e;</structure>"),
      has_text("entities"));
}

TEST_CASE("an answer cannot name another file") {
  CHECK_THAT(refusal("exercises:\n  - {id: q1, file: key.jff}\n"),
             has_text("an assignment, not an automaton"));
  CHECK_THAT(
      refusal("\\begin{tikzpicture}\\node[state,initial] (a) {};\\input{key}\\end{tikzpicture}"),
      has_text("cannot read this TikZ"));
}

TEST_CASE("of several pictures, a flag chooses one") {
  const auto picture = [](char symbol) {
    return str_format(
        "\\begin{{tikzpicture}}\\node[state,initial,accepting] (a) {{}};\\path (a) edge node "
        "{{{}}} ();\\end{{tikzpicture}}\n",
        symbol);
  };
  const std::string both = picture('a') + picture('b');
  CHECK_THAT(refusal(both), has_text("--picture"));
  CHECK(has_language(Input("hw.tex", both, {.picture = 2}).read(), "b*"));
}

}  // namespace
}  // namespace nerode::test
