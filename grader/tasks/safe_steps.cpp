#include "grader/tasks/safe_steps.hpp"

#include "grader/tasks/judge.hpp"

namespace nerode {
namespace {

/// The machine after one step, which brings with it the new states that it names.
Machine after_step(const Attempt& attempt, const Repair& repair, std::uint32_t step) {
  std::vector<Edit> edits = repair.edits;
  std::erase_if(
      edits, [&](const Edit& edit) { return edit.step != step || edit.op == Edit::Op::add_state; });
  StateId size = attempt.nfa().size();
  for (const Edit& edit : repair.edits) {
    for (const StateId state : {edit.state, edit.target}) {
      if (edit.step == step && state != no_state) size = std::max(size, state + 1);
    }
  }
  edits.insert(edits.begin(), size - attempt.nfa().size(), {Edit::Op::add_state});
  Machine machine{apply_edits(attempt.nfa(), edits)};
  for (StateId state = 0; state < size; ++state) {
    const StateId own = attempt.nfa().size();
    machine.names.push_back(state < own ? attempt.machine().name(state)
                                        : fresh_name(attempt.machine(), state - own + 1));
  }
  return machine;
}

}  // namespace

bool has_safe_steps(const Attempt& attempt, const Repair& repair, Points score) {
  constexpr std::uint32_t most = 32;
  const std::uint32_t steps = repair.edits.back().step + 1;
  if (steps == 1 || steps > most || attempt.nfa().size() > most || score == Points()) return true;
  for (std::uint32_t step = 0; step < steps; ++step) {
    const Judgement next =
        judge(after_step(attempt, repair, step), attempt.reference(), Feedback::verdict);
    if (next.score.hundredths < score.hundredths) return false;
  }
  return true;
}

}  // namespace nerode
