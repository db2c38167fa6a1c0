#pragma once

#include "dfa.hpp"

namespace nerode::detail {

/// A partition of a DFA's states into the blocks 0 to count - 1.
struct Partition {
  Buffer<StateId> block_of;
  StateId count = 0;
};

// The ways to the Myhill-Nerode partition of a complete DFA. None ever parts equivalent states.

/// Some rounds of Moore's refinement on hashes, for as long as they split blocks quickly.
/// The result parts accepting from rejecting states, but may still be too coarse.
[[nodiscard]] Partition hashed_moore_rounds(const Dfa& dfa);

/// Whether states of one block always move to one block. Exact; time O(k n).
[[nodiscard]] bool is_stable(const Dfa& dfa, const Partition& partition);

/// Hopcroft's algorithm: the coarsest stable refinement of `initial`. Time O(k n log n).
[[nodiscard]] Partition hopcroft(const Dfa& dfa, Partition initial);

}  // namespace nerode::detail
