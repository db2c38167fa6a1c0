#include "grader/repair/edit.hpp"

namespace nerode {

const std::vector<std::string>& spellings(Edit::Op /*unused*/) {
  static const std::vector<std::string> names{
      "add_state",         "set_transition",      "set_accepting", "set_start",   "add_transition",
      "remove_transition", "redirect_transition", "add_start",     "remove_start"};
  return names;
}

Nfa apply_edits(const Nfa& nfa, const std::vector<Edit>& edits) {
  using Op = Edit::Op;
  std::vector<std::vector<Arc>> rows;
  std::vector<bool> accepts;
  for (StateId state = 0; state < nfa.size(); ++state) {
    rows.emplace_back(nfa.arcs(state).begin(), nfa.arcs(state).end());
    accepts.push_back(nfa.is_accepting(state));
  }
  StateSet starts = nfa.starts();
  for (const Edit& edit : edits) {
    switch (edit.op) {
      case Op::add_state:
        rows.emplace_back();
        accepts.push_back(false);
        break;
      case Op::set_accepting: accepts[edit.state] = edit.accepting; break;
      case Op::set_start: starts = {edit.state}; break;
      case Op::add_start: starts.push_back(edit.state); break;
      case Op::remove_start: std::erase(starts, edit.state); break;
      default:
        std::erase_if(rows[edit.state], [&](Arc arc) {
          return arc.symbol == edit.symbol &&
                 (edit.op == Op::set_transition || arc.to == edit.old_target);
        });
        if (edit.target != no_state) rows[edit.state].push_back({edit.symbol, edit.target});
    }
  }
  std::vector<Transition> transitions;
  StateSet accepting;
  for (StateId state = 0; state < rows.size(); ++state) {
    if (accepts[state]) accepting.push_back(state);
    for (const Arc arc : rows[state]) transitions.push_back({state, arc.symbol, arc.to});
  }
  return {nfa.alphabet(), static_cast<StateId>(rows.size()), transitions, std::move(starts),
          accepting};
}

}  // namespace nerode
