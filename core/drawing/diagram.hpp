#pragma once

#include <optional>
#include <string>

#include "core/automata/simulate.hpp"
#include "core/formats/machine.hpp"

namespace nerode {

/// What to point out on a diagram. Each shows by its line as well as by its colour.
struct Highlights {
  std::optional<Run> path;  ///< Thick arrows.
  StateSet suspects;        ///< Dashed, shaded states.
};

/// Beyond this a picture tells less than a table.
inline constexpr StateId max_drawn_states = 40;

/// DOT for Graphviz to render as a figure. Up to `max_drawn_states`, or where the machine has
/// positions of its own, it fixes every state, curve and label.
[[nodiscard]] std::string diagram_source(const Machine& machine, const Highlights& highlights = {});

}  // namespace nerode
