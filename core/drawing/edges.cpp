#include "core/drawing/edges.hpp"

#include <algorithm>

namespace nerode {

std::vector<Edge> edges_of(const Nfa& nfa) {
  std::vector<Edge> edges;
  std::vector<Arc> arcs;
  for (StateId from = 0; from < nfa.size(); ++from) {
    arcs.assign(nfa.arcs(from).begin(), nfa.arcs(from).end());
    std::stable_sort(arcs.begin(), arcs.end(), [](Arc a, Arc b) { return a.to < b.to; });
    for (const Arc arc : arcs) {
      if (edges.empty() || edges.back().from != from || edges.back().to != arc.to) {
        edges.push_back({from, arc.to, {}});
      }
      edges.back().symbols.push_back(arc.symbol);
    }
  }
  return edges;
}

}  // namespace nerode
