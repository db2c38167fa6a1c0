// Over one symbol there is nothing to refine. The cycle shrinks to the period of its accepting
// marks, and then swallows as much of the tail as continues that pattern backwards.

#include "partition.hpp"

namespace nerode::detail {
namespace {

/// The least rotation that leaves the cycle's marks as they are, by Knuth, Morris and Pratt's
/// borders.
StateId period_of(const Dfa& dfa, StateId first) {
  const StateId length = dfa.size() - first;
  Buffer<StateId> border(length);
  for (StateId at = 1, matched = 0; at < length; ++at) {
    const auto extends = [&] {
      return dfa.is_accepting(first + at) == dfa.is_accepting(first + matched);
    };
    while (matched > 0 && !extends()) matched = border[matched - 1];
    if (extends()) ++matched;
    border[at] = matched;
  }
  const StateId shift = length - border[length - 1];
  return length % shift == 0 ? shift : length;
}

}  // namespace

Partition lasso_partition(const Dfa& dfa) {
  StateId tail = dfa.next(dfa.size() - 1, 0);
  const StateId period = period_of(dfa, tail);
  while (tail > 0 && dfa.is_accepting(tail - 1) == dfa.is_accepting(tail - 1 + period)) --tail;
  Partition partition{Buffer<StateId>(dfa.size()), tail + period};
  for (StateId state = 0; state < dfa.size(); ++state) {
    partition.block_of[state] =
        state < partition.count ? state : partition.block_of[state - period];
  }
  return partition;
}

}  // namespace nerode::detail
