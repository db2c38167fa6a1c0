#include "grader/repair/repair.hpp"
#include "core/automata/determinize.hpp"
#include "core/automata/equivalence.hpp"
#include "core/automata/minimize.hpp"
#include "core/support/ranges.hpp"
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

TEST_CASE("an NFA's repair is found whenever one or two edits would do") {
  Random random(3);
  int found = 0;
  for (int round = 0; round < 120; ++round) {
    const Nfa right = random_nfa(random, {3, 2, 1.0, 0.34, 1 + random.below(2)});
    Nfa student = right;
    for (std::uint32_t slips = 1 + random.below(4); slips > 0; --slips)
      student = with_one_slip(student, random);
    if (is_equivalent(student, right)) continue;
    const Dfa minimal = minimize(right);
    const std::optional<Repair> repair = repair_nfa(student, minimal, false);
    REQUIRE_FALSE(is_repairable(student, minimal, repair ? repair->edits.size() - 1 : 2, false));
    if (!repair) continue;
    ++found;
    REQUIRE(naive::are_equivalent(apply_edits(student, repair->edits), right));
  }
  CHECK(found > 30);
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
