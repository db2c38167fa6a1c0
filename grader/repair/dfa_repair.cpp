#include "grader/repair/repair.hpp"
#include "grader/repair/shape.hpp"

namespace nerode {
namespace {

struct Renumbered {
  Dfa dfa;
  Locks locks;
};

Renumbered renumber(const Nfa& student, const Locks& locks, const std::vector<StateId>& order) {
  const std::size_t width = student.alphabet().size();
  std::vector<StateId> new_id(order.size());
  for (StateId id = 0; id < order.size(); ++id) new_id[order[id]] = id;
  std::vector<StateId> table(order.size() * width, no_state);
  StateSet accepting;
  Locks moved = locks;
  for (StateId id = 0; id < order.size(); ++id) {
    if (student.is_accepting(order[id])) accepting.push_back(id);
    for (const auto [symbol, to] : student.arcs(order[id])) table[id * width + symbol] = new_id[to];
    if (!locks.marks.empty()) moved.marks[id] = locks.marks[order[id]];
    for (std::size_t symbol = 0; !locks.cells.empty() && symbol < width; ++symbol) {
      moved.cells[id * width + symbol] = locks.cells[order[id] * width + symbol];
    }
  }
  return {Dfa(student.alphabet(), student.size(), table, 0, accepting), std::move(moved)};
}

}  // namespace

Repair repair_dfa(const Nfa& student, const Dfa& minimal, const Locks& locks,
                  std::uint64_t max_steps) {
  const std::vector<StateId> order = invariant_order(student);
  const Renumbered renumbered = renumber(student, locks, order);
  const LabellingProblem problem(renumbered.dfa, minimal, renumbered.locks);
  Labelling labelling = greedy_labelling(problem);
  // The greedy labelling costs 0 whenever the DFA is right, so a cost of 1 cannot be beaten.
  const bool proved =
      problem.cost(labelling) <= 1 || search_labellings(problem, labelling, max_steps);

  Repair repair{problem.edits(labelling), proved};
  const auto restore = [&](StateId& state) { state = state < order.size() ? order[state] : state; };
  for (Edit& edit : repair.edits) {
    restore(edit.state);
    restore(edit.target);
  }
  return repair;
}

std::size_t edits_from_scratch(const Dfa& minimal) {
  const Dfa blank(minimal.alphabet(), 1, std::vector<StateId>(minimal.alphabet().size(), no_state),
                  0, {});
  const LabellingProblem problem(blank, minimal);
  // The one state is best spent on the start. It may come with its mark and its loops.
  auto cost = static_cast<std::size_t>(problem.cost({minimal.start()}));
  if (minimal.start() == problem.dead) return cost;
  if (minimal.is_accepting(minimal.start())) --cost;
  for (const StateId to : minimal.row(minimal.start())) cost -= to == minimal.start() ? 1U : 0U;
  return cost;
}

}  // namespace nerode
