#include "cli/commands.hpp"
#include "cli/options.hpp"

namespace nerode::cli {

Exit convert_command(Flags& flags) {
  std::string path;
  FileOptions files;
  flags.argument("FILE", path, "An automaton, in any format");
  MachineOutput output(flags);
  add_file_options(flags, files);
  flags.parse();
  refuse_overwriting(path, output.path());

  output.write(load_with_notes(path, files));
  return Exit::done;
}

}  // namespace nerode::cli
