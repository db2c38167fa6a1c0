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

/// The whole partition, for a canonical DFA over one symbol: a tail and then a cycle. Time O(n).
[[nodiscard]] Partition lasso_partition(const Dfa& dfa);

/// The blocks that some block's states disagree about moving into. With none, the partition is
/// stable, and so it is the Myhill-Nerode partition. Exact; time O(k n).
[[nodiscard]] std::vector<StateId> find_splitters(const Dfa& dfa, const Partition& partition);

/// Hopcroft's algorithm: the coarsest stable refinement of `initial`, whose splitters are given.
/// Time O(k n log n).
[[nodiscard]] Partition hopcroft(const Dfa& dfa, Partition initial, std::vector<StateId> splitters);

}  // namespace nerode::detail
