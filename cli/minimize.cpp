#include "core/automata/minimize.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/machine_input.hpp"
#include "cli/options.hpp"
#include "core/assignment/solution.hpp"
#include "core/assignment/working.hpp"
#include "core/machine/rows.hpp"

namespace nerode::cli {

Exit minimize_command(Flags& flags) {
  bool steps = false;
  Budget budget;
  MachineInput input(flags, {"FILE"}, "An automaton, in any format; an NFA is determinized first");
  MachineOutput output(flags);
  flags.flag("--steps", steps, "Show the partition rounds and the table of pairs");
  add_budget(flags, budget);
  flags.parse();
  refuse_overwriting(input.path(), output.path());

  const Machine source = input.load({.budget = budget});
  if (steps) {
    const Machine dfa = source.nfa.is_deterministic() ? source : subset_machine(source, budget);
    print(to_text(minimization_working(dfa, budget)));
    if (!output.was_asked_for()) {
      print("\nMinimal DFA\n" + to_columns(display_table(merged_machine(dfa, budget)), 2));
      return Exit::done;
    }
  }
  output.write({to_nfa(minimize(source.nfa, budget))});
  return Exit::done;
}

}  // namespace nerode::cli
