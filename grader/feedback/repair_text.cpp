#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/feedback/feedback.hpp"

namespace nerode {
namespace {

std::string promise(std::size_t changes, bool is_whole) {
  return str_format("{} would {}", changes == 1 ? "One change" : count_of(changes, "change"),
                    is_whole ? "make this right" : "give the right language");
}

}  // namespace

StateSet suspects_of(const Machine& machine, const Repair& repair) {
  constexpr std::size_t most_named = 3;
  StateSet suspects;
  for (const Edit& edit : repair.edits) {
    // Naming the new start state would be the repair itself.
    const bool moves_start = edit.op == Edit::Op::set_start || edit.op == Edit::Op::add_start;
    const StateId state = moves_start ? machine.nfa.starts().front() : edit.state;
    if (state < machine.written_states() && suspects.size() < most_named && !has(suspects, state)) {
      suspects.push_back(state);
    }
  }
  return suspects;
}

Hint where_to_look(const Machine& machine, const Repair& repair, std::size_t changes,
                   bool is_whole) {
  const std::size_t added =
      count_if(repair.edits, [](const Edit& edit) { return edit.op == Edit::Op::add_state; });
  std::vector<std::string> names = machine.names_of(suspects_of(machine, repair));
  std::vector<std::string> sentences;
  if (changes > 0) {
    sentences.push_back(promise(changes, is_whole));
    if (added > 0)
      sentences[0] += added == 1 ? ", among them a new state" : ", among them new states";
    sentences[0] += '.';
  } else if (added > 0) {
    sentences.emplace_back(added == 1 ? "A new state would help." : "New states would help.");
  }
  if (!names.empty()) {
    sentences.push_back(
        str_format("Look at {} {}.", names.size() == 1 ? "state" : "the states", list_of(names)));
  }
  return {"where-to-look", join(sentences, " "), std::move(names)};
}

Hint where_to_look(const std::vector<RegexEdit>& edits, bool is_whole) {
  const RegexEdit& first = edits.front();
  return {.code = "where-to-look",
          .message = str_format("{}. {} at the underlined part.", promise(edits.size(), is_whole),
                                edits.size() == 1 ? "Look" : "Begin"),
          .underline = Underline{first.before, first.old, first.after}};
}

std::string rewrite_text(const RegexEdit& edit) {
  const std::string change = edit.fresh.empty()
                                 ? "Remove " + edit.old
                                 : str_format("Write {} for {}", edit.fresh, edit.old);
  return str_format("{}, which gives {}{}{}", change, edit.before, edit.fresh, edit.after);
}

NamedRepair name_edits(const Attempt& attempt, const Repair& repair) {
  const Machine& machine = attempt.machine();
  std::vector<std::string> new_names;
  const auto name = [&](StateId state) {
    if (state == no_state) return std::string();
    if (state < machine.nfa.size()) return machine.name(state);
    while (new_names.size() <= state - machine.nfa.size())
      new_names.push_back(fresh_name(machine, new_names.size() + 1));
    return new_names[state - machine.nfa.size()];
  };
  NamedRepair named{{}, repair.minimal};
  for (const Edit& edit : repair.edits) {
    named.edits.push_back(
        {edit.op, name(edit.state),
         edit.symbol == epsilon ? "" : attempt.nfa().alphabet()[edit.symbol],
         edit.target == no_state ? std::nullopt : std::optional(name(edit.target)),
         name(edit.old_target), edit.accepting, edit.step});
  }
  return named;
}

}  // namespace nerode
