#include "grader/repair/repair.hpp"
#include "core/automata/determinize.hpp"
#include "core/automata/equivalence.hpp"
#include "core/automata/minimize.hpp"
#include "core/support/ranges.hpp"
#include "grader/repair/expression.hpp"
#include "grader/repair/labelling.hpp"
#include "grader/repair/regex_repair.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"

namespace nerode::test {
namespace {

using Op = Edit::Op;

/// Every single edit: for a DFA the four kinds, and for an NFA those that add no state.
std::vector<Edit> all_edits(const Nfa& nfa, bool as_dfa) {
  std::vector<Edit> edits;
  if (as_dfa) edits.push_back({Op::add_state});
  for (StateId state = 0; state < nfa.size(); ++state) {
    edits.push_back(
        {.op = Op::set_accepting, .state = state, .accepting = !nfa.is_accepting(state)});
    if (nfa.starts().size() == 1) edits.push_back({Op::set_start, state});
    if (!as_dfa && nfa.starts() != StateSet{state})
      edits.push_back({nfa.is_start(state) ? Op::remove_start : Op::add_start, state});
    for (const Arc arc : nfa.arcs(state)) {
      edits.push_back({Op::remove_transition, state, arc.symbol, no_state, arc.to});
      for (StateId to = 0; to < nfa.size(); ++to)
        edits.push_back({Op::redirect_transition, state, arc.symbol, to, arc.to});
    }
    for (const SymbolId symbol : {0U, 1U, epsilon}) {
      if (as_dfa && (symbol == epsilon || !nfa.arcs(state, symbol).empty())) continue;
      for (StateId to = 0; to < nfa.size(); ++to)
        edits.push_back({Op::add_transition, state, symbol, to});
    }
  }
  return edits;
}

/// The oracle: tries every sequence of so many edits.
bool is_repairable(const Nfa& nfa, const Dfa& minimal, std::size_t edits, bool as_dfa) {
  if (edits == 0) return minimize(nfa) == minimal;
  return is_repairable(nfa, minimal, 0, as_dfa) ||
         any_of(all_edits(nfa, as_dfa), [&](const Edit& edit) {
           return is_repairable(apply_edits(nfa, {edit}), minimal, edits - 1, as_dfa);
         });
}

TEST_CASE("a DFA's repair is right, and no fewer edits would do") {
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    const Dfa minimal = minimize(random_dfa(random, 1 + random.below(4), 2, 6));
    const Nfa student = to_nfa(random_dfa(random, 1 + random.below(3), 2, 5));
    const Repair repair = repair_dfa(student, minimal);
    REQUIRE(repair.minimal);
    REQUIRE(naive::are_equivalent(apply_edits(student, repair.edits), to_nfa(minimal)));
    if (!repair.edits.empty())
      REQUIRE_FALSE(
          is_repairable(student, minimal, std::min<std::size_t>(repair.edits.size() - 1, 2), true));
  }
}

TEST_CASE("the search finds the cheapest of all labellings") {
  Random random(2);
  for (int round = 0; round < 100; ++round) {
    const Dfa minimal = minimize(random_dfa(random, 5));
    const Dfa student = random_dfa(random, 1 + random.below(5), 2, 6);
    const LabellingProblem problem(student, minimal);
    std::int64_t cheapest = 1000;
    for (const Word& labelling : naive::words_up_to(minimal.size() + 1, student.size())) {
      if (labelling.size() == student.size())
        cheapest = std::min(cheapest, problem.cost(labelling));
    }
    REQUIRE(static_cast<std::int64_t>(repair_dfa(to_nfa(student), minimal).edits.size()) ==
            cheapest);
  }
}

TEST_CASE("no repair of an NFA has fewer edits than the search says it must have slips") {
  Random random(3);
  int found = 0;
  for (int round = 0; round < 120; ++round) {
    const Nfa right = random_nfa(random, {3, 2, 1.0, 0.34, 1 + random.below(2)});
    Nfa student = right;
    for (std::uint32_t slips = 1 + random.below(4); slips > 0; --slips)
      student = with_one_slip(student, random);
    if (is_equivalent(student, right)) continue;
    const Dfa minimal = minimize(right);
    const auto [repair, fewest] = repair_nfa(student, minimal, {.spare_states_are_free = true});
    REQUIRE(fewest >= std::min<std::size_t>(repair ? repair->slips : 2, 2));
    REQUIRE_FALSE(is_repairable(student, minimal, std::min<std::size_t>(fewest - 1, 2), false));
    if (!repair) continue;
    ++found;
    REQUIRE(naive::are_equivalent(apply_edits(student, repair->edits), right));
  }
  CHECK(found > 30);
}

TEST_CASE("three or four slips in an NFA of classroom size are nearly always found") {
  Random random(5);
  const std::size_t slips = GENERATE(3U, 4U);
  int found = 0;
  for (int round = 0; round < 40;) {
    const Nfa right = random_nfa(random, {4 + random.below(4), 2, 0.9, 0.1, 1, 3});
    const Dfa minimal = minimize(right);
    Nfa student = right;
    for (std::size_t made = 0; made < slips; ++made) student = with_one_nfa_slip(student, random);
    if (minimal.size() < 4 || is_equivalent(student, right)) continue;
    ++round;
    const std::optional<Repair> repair =
        repair_nfa(student, minimal, {.spare_states_are_free = true}).repair;
    if (repair) REQUIRE(naive::are_equivalent(apply_edits(student, repair->edits), right));
    if (repair && repair->slips <= slips) ++found;
  }
  CHECK(found >= 34);
}

TEST_CASE("an arrow is one slip, whatever list it carries") {
  const Nfa right = read("  a b c d\n-> p  q q q r\nq  r r - -\n* r  - - s s\ns  p - - -").nfa;
  const std::string_view wrong =
      GENERATE("-> p  q q q r\nq  - - - -\n* r  - - s s\ns  p - - -",      // Left out.
               "-> p  q q q r\nq  r r - -\n* r  r r {r,s} s\ns  p - - -",  // Stray.
               "-> p  s s s r\nq  r r - -\n* r  - - s s\ns  p - - -",      // Misdirected.
               "-> p  q q q r\nq  - r r r\n* r  - - s s\ns  p - - -");     // Mislabelled.
  const Nfa student = read("  a b c d\n" + std::string(wrong)).nfa;
  const Repair repair = repair_nfa(student, minimize(right)).repair.value();
  CHECK((repair.slips == 1 && repair.edits.size() > 1 && repair.edits.back().step == 0));
  CHECK(is_equivalent(apply_edits(student, repair.edits), right));
}

TEST_CASE("an NFA's repair may add a state, and leaves what is locked") {
  const Nfa second = nth_from_right_nfa(2);
  const Repair longer = repair_nfa(second, minimize(nth_from_right_nfa(3))).repair.value();
  CHECK((longer.slips == 3 && longer.edits[0].op == Op::add_state));

  const Nfa one = read("  0\n-> p  q\n* q  -").nfa;
  const Dfa odd = minimize(language("0(00)*"));
  const NfaRules rules{.must_be_deterministic = true, .locks = {{}, {true, false}}};
  CHECK(repair_nfa(one, odd, rules).repair.value().slips == 1);
  const Repair unlocked = repair_nfa(one, minimize(language("ε|0"))).repair.value();
  const Repair locked = repair_nfa(one, minimize(language("ε|0")), rules).repair.value_or(Repair());
  CHECK((unlocked.slips == 1 && locked.slips > 1));
}

TEST_CASE("each kind of slip in a regex is one edit, at its place") {
  struct Case {
    std::string_view wrong;
    std::string_view place;
  };
  const std::string_view right = "(0|1)*10(11)*0|001";
  const Case slip = GENERATE(Case{"(0|1)*10(11)*0|011", "1"}, Case{"(0|1)10(11)*0|001", "(0|1)"},
                             Case{"(0|1)*10(11)^+0|001", "(11)^+"}, Case{"(0|1)*1011*0|001", "11"},
                             Case{"(0|1)*01(11)*0|001", "01"}, Case{"10(11)*0|001", "1"},
                             Case{"(0|1)*10(11)*0|001|1111", "001|1111"},
                             Case{"(0|1)*10(11)*0001", "00"}, Case{"(0|1)*10*(11)*0|001", "0*"},
                             Case{"(0|1)*10(1)*0|001", "1"}, Case{"0*10(11)*0|001", "0"});
  const Dfa key = minimize(language(right));
  const RegexSearch search = repair_regex(read(slip.wrong).regex.value(), key, key.alphabet());
  INFO(slip.wrong);
  REQUIRE(search.edits.size() == 1);
  const auto& [before, old, fresh, after] = search.edits[0];
  CHECK(old == slip.place);
  CHECK(naive::are_equivalent(language(before + fresh + after), language(right)));
}

TEST_CASE("of a regex's repairs, that which writes least is chosen") {
  const Dfa key = minimize(language("0(0|1)*0|1(0|1)*1|0|1"));
  const RegexSearch search =
      repair_regex(read("0(0|1)*0|1(0|1)*1").regex.value(), key, key.alphabet());
  const auto& [before, old, fresh, after] = search.edits.at(1);
  CHECK((before + fresh + after).size() == std::string_view("0(0|1)*0|1(0|1)*1|0|1").size());
}

TEST_CASE("Glushkov's automaton accepts what the regex matches") {
  Random random(6);
  const Letters letters{digits(2), {0, 1}};
  PositionAutomaton automaton(letters);
  for (int round = 0; round < 100; ++round) {
    const std::string text =
        replace_all(random_regex(random, 1 + random.below(7)), "1*", round % 2 == 0 ? "1^+" : "1?");
    const Machine machine = read(text, "answer.regex", {digits(2)});
    REQUIRE(automaton.assign(to_expression(*machine.regex, letters)));
    for (const Word& w : naive::words_up_to(2, 5)) {
      Mask set = PositionAutomaton::start();
      for (const SymbolId symbol : w) set = automaton.step(set, symbol);
      REQUIRE(automaton.accepts(set) == naive::accepts(machine.nfa, w));
    }
  }
}

TEST_CASE("one slip is found in a machine too large to search") {
  Random random(4);
  const Dfa minimal = GENERATE(determinize(nth_from_right_nfa(10)), minimize(fibonacci_cycle(600)));
  for (int round = 0; round < 25; ++round) {
    const Nfa student = shuffled(with_one_slip(to_nfa(minimal), random), random);
    const Repair repair = repair_dfa(student, minimal);
    INFO("round " << round << " with " << minimal.size() << " states");
    CHECK(repair.edits.size() <= 1);
    REQUIRE(is_equivalent(apply_edits(student, repair.edits), to_nfa(minimal)));
  }
}

}  // namespace
}  // namespace nerode::test
