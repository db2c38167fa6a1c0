#pragma once

#include <vector>

#include "core/automata/nfa.hpp"

namespace nerode {

/// One arrow of a diagram: all the transitions from one state to another.
struct Edge {
  StateId from;
  StateId to;
  std::vector<SymbolId> symbols;
};

/// Sorted by source, then target.
[[nodiscard]] std::vector<Edge> edges_of(const Nfa& nfa);

}  // namespace nerode
