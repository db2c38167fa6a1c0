// Hopcroft's algorithm (1971) on a refinable partition (Valmari, 2012).
//
// The states lie in one array, block by block. When a block splits, its smaller half gets the new
// id and waits to be a splitter. That is right whether or not the old block was waiting, and it
// puts a state into at most log n splitters.

#include <numeric>

#include "partition.hpp"

namespace nerode::detail {
namespace {

/// The transitions read backwards, sorted by symbol and target.
class Predecessors {
 public:
  explicit Predecessors(const Dfa& dfa) : states_(dfa.size()), first_(dfa.table().size() + 2) {
    const auto for_each_cell = [&](auto visit) {
      for (StateId from = 0; from < dfa.size(); ++from) {
        for (SymbolId symbol = 0; symbol < dfa.alphabet().size(); ++symbol) {
          visit(from, symbol * states_ + dfa.next(from, symbol));
        }
      }
    };
    for_each_cell([&](StateId, std::size_t key) { ++first_[key + 2]; });
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    sources_.extend(dfa.table().size());
    for_each_cell([&](StateId from, std::size_t key) { sources_[first_[key + 1]++] = from; });
  }

  [[nodiscard]] std::span<const StateId> of(StateId state, SymbolId symbol) const {
    const std::size_t key = symbol * states_ + state;
    return {sources_.data() + first_[key], first_[key + 1] - first_[key]};
  }

 private:
  std::size_t states_;
  Buffer<std::uint32_t> first_;
  Buffer<StateId> sources_;
};

class Refinement {
 public:
  explicit Refinement(Partition initial)
      : block_of_(std::move(initial.block_of)),
        states_(block_of_.size()),
        position_(block_of_.size()),
        blocks_(initial.count) {
    for (const StateId block : block_of_) ++blocks_[block].end;
    // Any one block is implied by all the others, so the largest need not wait.
    const Block* const largest = std::max_element(blocks_.begin(), blocks_.end(),
                                                  [](Block a, Block b) { return a.end < b.end; });
    StateId filled = 0;
    for (StateId block = 0; block < initial.count; ++block) {
      if (&blocks_[block] != largest) waiting_.push_back(block);
      const StateId begin = std::exchange(filled, filled + blocks_[block].end);
      blocks_[block] = {begin, begin, begin};
    }
    for (StateId state = 0; state < block_of_.size(); ++state) {
      place(state, blocks_[block_of_[state]].end++);
    }
  }

  Partition run(const Dfa& dfa) && {
    const Predecessors predecessors(dfa);
    std::vector<StateId> splitter;
    while (!waiting_.empty()) {
      const Block block = blocks_[waiting_.back()];
      waiting_.pop_back();
      splitter.assign(states_.data() + block.begin, states_.data() + block.end);
      for (SymbolId symbol = 0; symbol < dfa.alphabet().size(); ++symbol) {
        for (const StateId state : splitter) {
          for (const StateId source : predecessors.of(state, symbol)) mark(source);
        }
        for (const StateId touched : touched_) split(touched);
        touched_.clear();
      }
    }
    return {std::move(block_of_), static_cast<StateId>(blocks_.size())};
  }

 private:
  /// Its states are at [begin, end), the marked ones at [begin, marked_end).
  struct Block {
    StateId begin;
    StateId marked_end;
    StateId end;
  };

  void place(StateId state, StateId position) {
    states_[position] = state;
    position_[state] = position;
  }

  /// A state has one target on a symbol, so it is marked at most once between splits.
  void mark(StateId state) {
    Block& block = blocks_[block_of_[state]];
    if (block.end - block.begin == 1) return;
    if (block.marked_end == block.begin) touched_.push_back(block_of_[state]);
    place(states_[block.marked_end], position_[state]);
    place(state, block.marked_end++);
  }

  void split(StateId id) {
    const auto [begin, middle, end] = blocks_[id];
    blocks_[id].marked_end = begin;
    if (middle == end) return;
    Block smaller{begin, begin, middle};
    Block larger{middle, middle, end};
    if (middle - begin > end - middle) std::swap(smaller, larger);
    const auto new_id = static_cast<StateId>(blocks_.size());
    for (StateId at = smaller.begin; at < smaller.end; ++at) block_of_[states_[at]] = new_id;
    blocks_[id] = larger;
    blocks_.push_back(smaller);
    waiting_.push_back(new_id);
  }

  Buffer<StateId> block_of_;
  Buffer<StateId> states_;
  Buffer<StateId> position_;
  Buffer<Block> blocks_;
  std::vector<StateId> waiting_;
  std::vector<StateId> touched_;
};

}  // namespace

Partition hopcroft(const Dfa& dfa, Partition initial) {
  return Refinement(std::move(initial)).run(dfa);
}

}  // namespace nerode::detail
