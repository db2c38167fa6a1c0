#include "cli/commands.hpp"
#include "cli/machine_input.hpp"
#include "cli/options.hpp"

namespace nerode::cli {

Exit convert_command(Flags& flags) {
  MachineInput input(flags, {"FILE"}, "An automaton, in any format");
  MachineOutput output(flags);
  flags.parse();
  refuse_overwriting(input.path(), output.path());

  output.write(input.load({}));
  return Exit::done;
}

}  // namespace nerode::cli
