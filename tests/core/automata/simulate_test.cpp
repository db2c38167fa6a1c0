#include "core/automata/simulate.hpp"
#include "core/support/ranges.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"

namespace nerode::test {
namespace {

bool is_accepting_run_on(const Nfa& nfa, const Run& run, const Word& w) {
  Word spelled;
  StateId state = run.start;
  for (const Arc move : run.moves) {
    if (!has(nfa.arcs(std::exchange(state, move.to)), move)) return false;
    if (move.symbol != epsilon) spelled.push_back(move.symbol);
  }
  return nfa.is_start(run.start) && nfa.is_accepting(state) && spelled == w;
}

TEST_CASE("a word is accepted exactly when a run can be traced back") {
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    const Nfa nfa = random_nfa(random, {4, 2, 1.0, 0.75, 2, 3});
    for (const Word& w : naive::words_up_to(2, 3)) {
      const std::optional<Run> run = accepting_run(nfa, w);
      REQUIRE(run.has_value() == naive::accepts(nfa, w));
      REQUIRE(accepts(nfa, w) == run.has_value());
      if (run) REQUIRE(is_accepting_run_on(nfa, *run, w));

      const Runs all = list_runs(nfa, w, 1'000'000);
      REQUIRE(any_of(all.runs, [](const Run& r) { return r.end == Run::End::accepting; }) ==
              run.has_value());
      const Runs cut = list_runs(nfa, w, 1);
      if (cut.all_accept) REQUIRE(cut.all_accept == all.all_accept);
    }
  }
}

TEST_CASE("runs end as accepting, rejecting or stuck") {
  const Runs runs = list_runs(read(second_last).nfa, word("110"), 10);
  using End = Run::End;
  CHECK(map_to_vector(runs.runs, [](const Run& r) { return r.end; }) ==
        std::vector{End::rejecting, End::accepting, End::stuck});
  CHECK(runs.some_accepts);
  CHECK(runs.all_accept == false);
  CHECK(list_runs(read(second_last).nfa, word("110"), 2).truncated);
}

}  // namespace
}  // namespace nerode::test
