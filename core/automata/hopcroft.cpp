// Hopcroft's algorithm (1971) on a refinable partition (Valmari, 2012).
//
// The states lie in one array, block by block. When a block splits, its smaller half gets the new
// id and waits to be a splitter. That is right whether or not the old block was waiting, and it
// puts a state into at most log n splitters.
//
// Most splitters are tiny, and each step of using one is a cache miss that waits for the last. So
// splitters are taken in batches, and each pass over a batch prefetches what it will soon need.

#include <numeric>

#include "partition.hpp"

namespace nerode::detail {
namespace {

/// The transitions read backwards, sorted by target and symbol.
class Predecessors {
 public:
  explicit Predecessors(const Dfa& dfa)
      : width_(dfa.alphabet().size()), first_(dfa.table().size() + 2) {
    const auto for_each_cell = [&](auto visit) {
      for (StateId from = 0; from < dfa.size(); ++from) {
        for (SymbolId symbol = 0; symbol < width_; ++symbol)
          visit(from, dfa.next(from, symbol) * width_ + symbol);
      }
    };
    for_each_cell([&](StateId, std::size_t key) { ++first_[key + 2]; });
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    sources_.extend(dfa.table().size());
    for_each_cell([&](StateId from, std::size_t key) { sources_[first_[key + 1]++] = from; });
  }

  [[nodiscard]] std::span<const StateId> of(StateId state, SymbolId symbol) const {
    const std::size_t key = state * width_ + symbol;
    return {sources_.data() + first_[key], first_[key + 1] - first_[key]};
  }

  /// The two look-ups of `of`, in order.
  void prefetch_bounds(StateId state, SymbolId symbol) const {
    __builtin_prefetch(&first_[state * width_ + symbol]);
  }
  void prefetch_sources(StateId state, SymbolId symbol) const {
    __builtin_prefetch(of(state, symbol).data());
  }

 private:
  std::size_t width_;
  Buffer<std::uint32_t> first_;
  Buffer<StateId> sources_;
};

/// Several lists of states, end to end.
struct Batch {
  std::vector<StateId> states;
  std::vector<std::size_t> ends;

  void clear() {
    states.clear();
    ends.clear();
  }
  void end_list() { ends.push_back(states.size()); }
};

class Refinement {
 public:
  Refinement(const Partition& initial, std::vector<StateId> splitters)
      : states_(initial.block_of.size()),
        places_(states_.size()),
        blocks_(initial.count),
        waiting_(std::move(splitters)) {
    for (const StateId block : initial.block_of) ++blocks_[block].end;
    StateId filled = 0;
    for (Block& block : blocks_) {
      const StateId begin = std::exchange(filled, filled + block.end);
      block = {begin, begin, begin};
    }
    for (StateId state = 0; state < states_.size(); ++state) {
      const StateId block = places_[state].block = initial.block_of[state];
      move_to(state, blocks_[block].end++);
    }
  }

  void run(const Dfa& dfa, Partition& result) {
    const Predecessors predecessors(dfa);
    while (!waiting_.empty()) {
      take_splitters();
      for (SymbolId symbol = 0; symbol < dfa.alphabet().size(); ++symbol) {
        gather_sources(predecessors, symbol);
        split_by_sources();
      }
    }
    result.count = static_cast<StateId>(blocks_.size());
    for (StateId state = 0; state < states_.size(); ++state)
      result.block_of[state] = places_[state].block;
  }

 private:
  /// Its states are at [begin, end), the marked ones at [begin, marked_end).
  struct Block {
    StateId begin;
    StateId marked_end;
    StateId end;
  };
  struct Place {
    StateId block;
    StateId position;
  };

  static constexpr std::size_t batch_size = 512;
  static constexpr std::size_t lookahead = 8;

  /// A splitter that is itself split before its turn still serves: its smaller half is waiting.
  void take_splitters() {
    splitters_.clear();
    while (!waiting_.empty() && splitters_.states.size() < batch_size) {
      const Block block = blocks_[waiting_.back()];
      waiting_.pop_back();
      splitters_.states.insert(splitters_.states.end(), states_.data() + block.begin,
                               states_.data() + block.end);
      splitters_.end_list();
    }
  }

  void gather_sources(const Predecessors& predecessors, SymbolId symbol) {
    const std::vector<StateId>& targets = splitters_.states;
    sources_.clear();
    std::size_t at = 0;
    for (const std::size_t end : splitters_.ends) {
      for (; at < end; ++at) {
        if (at + 2 * lookahead < targets.size()) {
          predecessors.prefetch_bounds(targets[at + 2 * lookahead], symbol);
          predecessors.prefetch_sources(targets[at + lookahead], symbol);
        }
        for (const StateId source : predecessors.of(targets[at], symbol))
          sources_.states.push_back(source);
      }
      sources_.end_list();
    }
  }

  void split_by_sources() {
    const std::vector<StateId>& sources = sources_.states;
    std::size_t at = 0;
    for (const std::size_t end : sources_.ends) {
      for (; at < end; ++at) {
        if (at + 2 * lookahead < sources.size()) {
          __builtin_prefetch(&places_[sources[at + 2 * lookahead]]);
          const Place soon = places_[sources[at + lookahead]];
          __builtin_prefetch(&blocks_[soon.block]);
          __builtin_prefetch(&states_[soon.position]);
        }
        mark(sources[at]);
      }
      for (const StateId touched : touched_) split(touched);
      touched_.clear();
    }
  }

  void move_to(StateId state, StateId position) {
    states_[position] = state;
    places_[state].position = position;
  }

  /// A state has one target on a symbol, so it is marked at most once between splits.
  void mark(StateId state) {
    const Place place = places_[state];
    Block& block = blocks_[place.block];
    if (block.end - block.begin == 1) return;
    if (block.marked_end == block.begin) touched_.push_back(place.block);
    move_to(states_[block.marked_end], place.position);
    move_to(state, block.marked_end++);
  }

  void split(StateId id) {
    const auto [begin, middle, end] = blocks_[id];
    blocks_[id].marked_end = begin;
    if (middle == end) return;
    Block smaller{begin, begin, middle};
    Block larger{middle, middle, end};
    if (middle - begin > end - middle) std::swap(smaller, larger);
    const auto new_id = static_cast<StateId>(blocks_.size());
    for (StateId at = smaller.begin; at < smaller.end; ++at) places_[states_[at]].block = new_id;
    blocks_[id] = larger;
    blocks_.push_back(smaller);
    waiting_.push_back(new_id);
  }

  Buffer<StateId> states_;
  Buffer<Place> places_;
  Buffer<Block> blocks_;
  std::vector<StateId> waiting_;
  Batch splitters_;
  Batch sources_;  ///< Of each splitter, on one symbol.
  std::vector<StateId> touched_;
};

}  // namespace

Partition hopcroft(const Dfa& dfa, Partition initial, std::vector<StateId> splitters) {
  Refinement(initial, std::move(splitters)).run(dfa, initial);
  return initial;
}

}  // namespace nerode::detail
