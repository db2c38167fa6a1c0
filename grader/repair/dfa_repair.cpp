#include "grader/repair/labelling.hpp"
#include "grader/repair/repair.hpp"
#include "grader/repair/shape.hpp"

namespace nerode {

Repair repair_dfa(const Nfa& student, const Dfa& minimal, const Locks& locks,
                  std::uint64_t max_steps) {
  constexpr Budget unlimited{no_state, ~std::uint64_t{0}};
  const Reordering order(student);
  const Dfa reordered = to_dfa(order.applied_to(student), unlimited);
  const LabellingProblem problem(reordered, minimal, order.applied_to(locks));
  Labelling labelling = greedy_labelling(problem);
  // The greedy labelling costs 0 whenever the DFA is right, so a cost of 1 cannot be beaten.
  const bool proved =
      problem.cost(labelling) <= 1 || search_labellings(problem, labelling, max_steps);

  Repair repair{problem.edits(labelling), proved};
  order.restore(repair.edits);
  for (Edit& edit : repair.edits) edit.step = static_cast<std::uint32_t>(repair.slips++);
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
