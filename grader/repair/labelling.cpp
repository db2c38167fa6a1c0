#include "grader/repair/labelling.hpp"

#include "core/automata/words.hpp"
#include "core/support/ranges.hpp"

namespace nerode {

LabellingProblem::LabellingProblem(const Dfa& student_dfa, const Dfa& minimal_dfa,
                                   Locks student_locks)
    : student(student_dfa),
      minimal(minimal_dfa),
      locks(std::move(student_locks)),
      width(minimal.alphabet().size()),
      unused(minimal.size()),
      dead(dead_state(minimal)) {}

int LabellingProblem::own_cost(StateId state, StateId label) const {
  int total = 0;
  if (state == student.start() && label != minimal.start())
    total += locks.start != no_state ? locked_cost : 1;
  if (label == unused) return total;
  if (student.is_accepting(state) != minimal.is_accepting(label)) {
    total += !locks.marks.empty() && locks.marks[state] ? locked_cost : 1;
  }
  for (SymbolId symbol = 0; symbol < width; ++symbol) {
    const StateId to = student.next(state, symbol);
    const StateId wanted = minimal.next(label, symbol);
    if (to == no_state ? wanted != dead : to == state && wanted != label)
      total += cell_weight(state, symbol);
  }
  return total;
}

int LabellingProblem::building_cost(StateId label) const {
  if (label == dead && label != minimal.start()) return 0;
  const std::size_t arrows = count_if(minimal.row(label), [&](StateId to) { return to != dead; });
  return 1 + (minimal.is_accepting(label) ? 1 : 0) + static_cast<int>(arrows);
}

std::int64_t LabellingProblem::cost(const Labelling& labelling) const {
  std::int64_t total = 0;
  std::vector<bool> played(unused + 1);
  for (StateId state = 0; state < student.size(); ++state) {
    const StateId label = labelling[state];
    played[label] = true;
    total += own_cost(state, label);
    for (SymbolId symbol = 0; label != unused && symbol < width; ++symbol) {
      const StateId to = student.next(state, symbol);
      if (to != no_state && to != state && labelling[to] != minimal.next(label, symbol))
        total += cell_weight(state, symbol);
    }
  }
  for (StateId label = 0; label < unused; ++label)
    total += played[label] ? 0 : building_cost(label);
  return total;
}

std::vector<Edit> LabellingProblem::edits(const Labelling& labelling) const {
  using Op = Edit::Op;
  std::vector<Edit> result;
  Labelling labels = labelling;
  std::vector<StateId> player(unused + 1, no_state);
  for (StateId state = student.size(); state-- > 0;) player[labels[state]] = state;
  for (StateId label = 0; label < unused; ++label) {
    if (player[label] != no_state || building_cost(label) == 0) continue;
    player[label] = static_cast<StateId>(labels.size());
    labels.push_back(label);
    result.push_back({Op::add_state, player[label]});
  }

  for (StateId state = 0; state < labels.size(); ++state) {
    if (labels[state] == unused) continue;
    const bool is_new = state >= student.size();
    const bool accepting = minimal.is_accepting(labels[state]);
    if (accepting != (!is_new && student.is_accepting(state))) {
      result.push_back({.op = Op::set_accepting, .state = state, .accepting = accepting});
    }
    for (SymbolId symbol = 0; symbol < width; ++symbol) {
      const StateId to = is_new ? no_state : student.next(state, symbol);
      const StateId wanted = minimal.next(labels[state], symbol);
      if (wanted == (to == no_state ? dead : labels[to])) continue;
      result.push_back({Op::set_transition, state, symbol, player[wanted]});
    }
  }
  // Last, so that a new start state is ready before it is used.
  if (labels[student.start()] != minimal.start())
    result.push_back({Op::set_start, player[minimal.start()]});
  return result;
}

}  // namespace nerode
