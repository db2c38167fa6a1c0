#include "core/formats/writers.hpp"

#include "core/drawing/diagram.hpp"
#include "core/drawing/graphviz.hpp"
#include "core/support/format.hpp"

namespace nerode {

std::string write_machine(const Machine& machine, Format format) {
  switch (format) {
    case Format::yaml: return write_yaml(machine);
    case Format::jflap: return write_jflap(machine);
    case Format::att: return write_att(machine);
    case Format::table:
    case Format::markdown:
    case Format::csv:
    case Format::tsv: return write_table(machine, format);
    case Format::tuple: return write_tuple(machine);
    case Format::dot: return write_dot(machine);
    case Format::tikz: return write_tikz(machine);
    case Format::json: return write_json(machine);
    case Format::regex:
      return write_regex(machine.regex ? *machine.regex : to_regex(machine.nfa)) + '\n';
    case Format::svg:
    case Format::png:
    case Format::pdf: break;
  }
  constexpr std::size_t most_transitions = 1000;  // Graphviz would take minutes, for a blur.
  if (machine.nfa.transition_count() > most_transitions) {
    throw ToolError(
        str_format("a picture can show {} transitions, and this machine has {}: write "
                   "--to table or dot",
                   most_transitions, machine.nfa.transition_count()));
  }
  return run_graphviz(diagram_source(machine), info(format).name);
}

}  // namespace nerode
