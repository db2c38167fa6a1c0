#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/machine_input.hpp"
#include "cli/options.hpp"
#include "core/assignment/solution.hpp"
#include "core/assignment/working.hpp"

namespace nerode::cli {

Exit determinize_command(Flags& flags) {
  constexpr std::size_t most_rows_shown = 4096;
  bool steps = false;
  bool everything = false;
  Budget budget;
  MachineInput input(flags, {"FILE"}, "An automaton, in any format");
  MachineOutput output(flags);
  flags.flag("--steps", steps, "Show the ε-closures and the subset table");
  flags.flag("--all-subsets", everything,
             "Build the whole power set, and mark the unreachable rows");
  add_budget(flags, budget);
  flags.parse();
  refuse_overwriting(input.path(), output.path());

  const Machine source = input.load({.is_drawn = true, .budget = budget});
  if (!steps && !everything) {
    output.write(subset_machine(source, budget));
    return Exit::done;
  }
  const SubsetTable table =
      everything ? all_subsets(source.nfa, budget) : reachable_subsets(source.nfa, budget);
  if (steps) print(to_text(subset_working(source, table, most_rows_shown)));
  if (!steps || output.was_asked_for()) output.write(name_by_subsets(table, source));
  return Exit::done;
}

}  // namespace nerode::cli
