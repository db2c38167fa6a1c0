#include "core/drawing/diagram.hpp"

#include <utility>

#include "core/drawing/routing.hpp"
#include "core/formats/writers.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

constexpr std::string_view path_colour = "#c2281e";
constexpr double arrowhead = 8;

/// Graphviz counts y upwards.
std::string place(Point point) {
  return str_format("{:.1f},{:.1f}", point.x, -point.y);
}

/// The curve stops short of the outline, and the arrowhead fills the gap.
std::string spline(std::array<Point, 4> curve) {
  const Point tip = curve[3];
  const Point back = direction(degrees_of(curve[2] - tip)) * arrowhead;
  curve[3] = tip + back;
  if (distance(curve[2], tip) < 2 * arrowhead) curve[2] = tip + back * 1.2;
  return str_format("\"e,{} {}\"", place(tip), join(map_to_vector(curve, place), " "));
}

bool takes(const Run& path, const Edge& edge) {
  StateId from = path.start;
  return any_of(path.moves, [&](Arc move) {
    return std::exchange(from, move.to) == edge.from && move.to == edge.to;
  });
}

}  // namespace

std::string diagram_source(const Machine& machine, const Highlights& highlights) {
  const Nfa& nfa = machine.nfa;
  if (nfa.size() > max_drawn_states && machine.positions.empty()) return write_dot(machine);
  const Layout layout = layout_of(machine);
  const Routing routing = route(machine, layout);

  std::string dot = str_format(
      "digraph {{\nlayout=nop2; pad=0.1\n"
      "node [shape=circle, fixedsize=true, width={:.3f}, fontname=\"Times\", fontsize=14]\n"
      "edge [arrowhead=vee, arrowsize=0.8, fontname=\"Times\", fontsize=14]\n",
      layout.radius / 36);
  for (StateId state = 0; state < nfa.size(); ++state) {
    std::string name = machine.name(state);
    if (display_width(name) > 20) name = name.substr(0, character_start(name, 19)) + "…";
    append(dot, "s{} [pos=\"{}\", label={}", state, place(layout.positions[state]),
           dot_string(name));
    // The second outline is drawn outside the first.
    if (nfa.is_accepting(state))
      append(dot, ", peripheries=2, width={:.3f}", (layout.radius - 4) / 36);
    if (has(highlights.suspects, state)) dot += R"(, style="filled,dashed", fillcolor="#ffe9a8")";
    if (highlights.path && highlights.path->last() == state) {
      append(dot, ", color=\"{}\", penwidth=2.2", path_colour);
    }
    dot += "]\n";
  }
  for (std::size_t i = 0; i < nfa.starts().size(); ++i) {
    const auto out = [&](double gap) {
      return layout.positions[nfa.starts()[i]] +
             direction(routing.start_angles[i]) * (layout.radius + gap);
    };
    append(dot, "i{0} [pos=\"{1}\", style=invis, width=0.01, label=\"\"]\ni{0} -> s{2} [pos={3}]\n",
           i, place(out(28)), nfa.starts()[i], spline({out(28), out(22), out(16), out(0)}));
  }
  for (const Route& route : routing.routes) {
    const auto symbols = map_to_vector(route.edge.symbols,
                                       [&](SymbolId s) { return symbol_text(nfa.alphabet(), s); });
    append(dot, "s{} -> s{} [pos={}, lp=\"{}\", label={}", route.edge.from, route.edge.to,
           spline(route.curve), place(route.label), dot_string(join(symbols, ",")));
    if (highlights.path && takes(*highlights.path, route.edge)) {
      append(dot, ", color=\"{0}\", fontcolor=\"{0}\", fontname=\"Times bold\", penwidth=2.2",
             path_colour);
    }
    dot += "]\n";
  }
  return dot + "}\n";
}

}  // namespace nerode
