#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/automata/nfa.hpp"

namespace nerode {

/// One change to a machine.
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
  std::uint32_t step = 0;  ///< From 0. The edits of one step mend one slip.
};

[[nodiscard]] const std::vector<std::string>& spellings(Edit::Op);

struct Repair {
  std::vector<Edit> edits;
  bool minimal = false;   ///< Proved to be the fewest.
  std::size_t slips = 0;  ///< Its steps, and one for each state without arrows that it builds on.
};

/// Parts of the student's DFA that a repair should leave alone. Empty vectors lock nothing.
struct Locks {
  std::vector<StateId> targets;  ///< For each cell, or `no_state`.
  std::vector<bool> marks;
  StateId start = no_state;
};

[[nodiscard]] Nfa apply_edits(const Nfa& nfa, const std::vector<Edit>& edits);

}  // namespace nerode
