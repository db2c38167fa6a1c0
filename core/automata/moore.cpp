// Moore's refinement without a table of signatures. After r rounds a state's hash depends on its
// answers to all words of up to r symbols, and on nothing else: states whose hashes differ are
// certainly distinct. Equal hashes prove nothing, and is_stable has the last word on them.

#include <bit>

#include "id_table.hpp"
#include "partition.hpp"

namespace nerode::detail {
namespace {

using Hashes = Buffer<std::uint64_t>;

/// One round. Returns a measure of how many hashes differ: the bits that they hit in a bitmap.
std::size_t rehash(const Dfa& dfa, const Hashes& before, Hashes& after) {
  const auto bits = static_cast<unsigned>(std::bit_width(dfa.size() | 64U));
  std::vector<std::uint64_t> hit(std::size_t{1} << (bits - 6));
  for (StateId state = 0; state < dfa.size(); ++state) {
    std::uint64_t hash = before[state];
    for (const StateId to : dfa.row(state)) hash = mix(std::rotl(hash, 23) + before[to]);
    after[state] = hash;
    const std::uint64_t bit = hash >> (64 - bits);
    hit[bit / 64] |= std::uint64_t{1} << (bit % 64);
  }
  std::size_t count = 0;
  for (const std::uint64_t word : hit) count += static_cast<std::size_t>(std::popcount(word));
  return count;
}

Partition group_by_hash(const Dfa& dfa, const Hashes& hashes) {
  constexpr StateId lookahead = 16;
  Partition partition{Buffer<StateId>(dfa.size()), 0};
  IdTable index;
  index.reserve(dfa.size());
  for (StateId state = 0; state < dfa.size(); ++state) {
    if (state + lookahead < dfa.size()) index.prefetch(high_half(hashes[state + lookahead]));
    const StateId leader = index.intern(high_half(hashes[state]), state, [&](StateId other) {
      return hashes[other] == hashes[state] && dfa.is_accepting(other) == dfa.is_accepting(state);
    });
    partition.block_of[state] = leader == state ? partition.count++ : partition.block_of[leader];
  }
  return partition;
}

}  // namespace

Partition hashed_moore_rounds(const Dfa& dfa) {
  Hashes hashes(dfa.size());
  for (StateId state = 0; state < dfa.size(); ++state) {
    hashes[state] = mix(dfa.is_accepting(state) ? 1 : 2);
  }
  // All rounds but two grow the measure by a quarter, so there are O(log n) of them.
  Hashes next(dfa.size());
  std::size_t most = 0;
  for (int slow_rounds = 0; slow_rounds < 2;) {
    const std::size_t distinct = rehash(dfa, hashes, next);
    hashes.swap(next);
    if (distinct <= most + most / 4) ++slow_rounds;
    most = std::max(most, distinct);
  }
  next = {};
  return group_by_hash(dfa, hashes);
}

bool is_stable(const Dfa& dfa, const Partition& partition) {
  if (partition.count == dfa.size()) return true;
  const Buffer<StateId>& block_of = partition.block_of;
  Buffer<StateId> leaders(partition.count, no_state);
  for (StateId state = 0; state < dfa.size(); ++state) {
    StateId& leader = leaders[block_of[state]];
    if (leader == no_state) {
      leader = state;
      continue;
    }
    for (SymbolId symbol = 0; symbol < dfa.alphabet().size(); ++symbol) {
      if (block_of[dfa.next(state, symbol)] != block_of[dfa.next(leader, symbol)]) return false;
    }
  }
  return true;
}

}  // namespace nerode::detail
