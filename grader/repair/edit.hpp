#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/automata/nfa.hpp"

namespace nerode {

/// One change to a machine. Each costs 1.
struct Edit {
  enum class Op : std::uint8_t {
    add_state,       ///< Rejecting, with no transitions. It takes the next id.
    set_transition,  ///< `target` becomes the only target; `no_state` leaves none.
    set_accepting,
    set_start,  ///< `state` becomes the only start state.
    // Only a machine with choices needs these.
    add_transition,
    remove_transition,
    redirect_transition,  ///< From `old_target` to `target`.
    add_start,
    remove_start,
  };

  Op op;
  StateId state = no_state;
  SymbolId symbol = epsilon;
  StateId target = no_state;
  StateId old_target = no_state;
  bool accepting = false;
};

[[nodiscard]] const std::vector<std::string>& spellings(Edit::Op);

struct Repair {
  std::vector<Edit> edits;
  bool minimal = false;  ///< Proved to be the fewest.
};

[[nodiscard]] Nfa apply_edits(const Nfa& nfa, const std::vector<Edit>& edits);

}  // namespace nerode
