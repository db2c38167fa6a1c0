// The subset construction with subsets as one to eight machine words.
//
// The ε-closures are folded into the moves beforehand, so a successor is a plain union. Rows are
// made in batches: all successors are hashed and their slots prefetched before any is looked up.

#include <array>
#include <bit>

#include "id_table.hpp"
#include "lazy_dfa.hpp"

namespace nerode::detail {
namespace {

template <std::size_t Words>
struct Bits {
  std::array<std::uint64_t, Words> words{};

  void insert(StateId state) { words[state / 64] |= std::uint64_t{1} << (state % 64); }
  [[nodiscard]] bool contains(StateId state) const { return (words[state / 64] >> state % 64) & 1; }

  Bits& operator|=(const Bits& other) {
    for (std::size_t i = 0; i < Words; ++i) words[i] |= other.words[i];
    return *this;
  }

  [[nodiscard]] bool intersects(const Bits& other) const {
    std::uint64_t common = 0;
    for (std::size_t i = 0; i < Words; ++i) common |= words[i] & other.words[i];
    return common != 0;
  }

  bool operator==(const Bits& other) const {
    std::uint64_t differing = 0;
    for (std::size_t i = 0; i < Words; ++i) differing |= words[i] ^ other.words[i];
    return differing == 0;
  }

  [[nodiscard]] std::uint32_t hash() const {
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words) hash = mix(hash ^ word);
    return high_half(hash);
  }

  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t i = 0; i < Words; ++i) {
      for (std::uint64_t rest = words[i]; rest != 0; rest &= rest - 1) {
        visit(static_cast<StateId>(i * 64 + static_cast<unsigned>(std::countr_zero(rest))));
      }
    }
  }
};

template <std::size_t Words>
class DenseSubsets final : public LazySubsets {
  using Set = Bits<Words>;

 public:
  explicit DenseSubsets(const Nfa& nfa) : LazySubsets(nfa.alphabet().size()) {
    const std::vector<Set> closures = epsilon_closures(nfa);
    for (StateId state = 0; state < nfa.size(); ++state) {
      if (nfa.is_accepting(state)) accepting_.insert(state);
      for (const auto [symbol, to] : nfa.arcs(state)) {
        if (symbol == epsilon) break;
        if (moves_.size() == first_move_.back() || moves_.back().symbol != symbol) {
          moves_.push_back({Set(), symbol});
        }
        moves_.back().targets |= closures[to];
      }
      first_move_.push_back(moves_.size());
    }
    Set start;
    for (const StateId state : nfa.starts()) start |= closures[state];
    index_.reserve(1);
    intern(start, start.hash());
  }

  [[nodiscard]] StateSet members(StateId state) const override {
    StateSet states;
    subsets_[state].for_each([&](StateId member) { states.push_back(member); });
    return states;
  }

 private:
  struct Move {
    Set targets;
    SymbolId symbol;
  };

  /// Warshall's transitive closure, a row at a time.
  static std::vector<Set> epsilon_closures(const Nfa& nfa) {
    std::vector<Set> closures(nfa.size());
    for (StateId state = 0; state < nfa.size(); ++state) closures[state].insert(state);
    if (!nfa.has_epsilon_moves()) return closures;
    for (StateId state = 0; state < nfa.size(); ++state) {
      for (const Arc arc : nfa.arcs(state, epsilon)) closures[state].insert(arc.to);
    }
    for (StateId via = 0; via < nfa.size(); ++via) {
      for (Set& closure : closures) {
        if (closure.contains(via)) closure |= closures[via];
      }
    }
    return closures;
  }

  void add_rows(StateId first, StateId last, StateId* cells) override {
    const std::size_t count = (last - first) * width();
    successors_.assign(count, Set());
    hashes_.resize(count);
    for (StateId state = first; state < last; ++state) {
      Set* const row = successors_.data() + (state - first) * width();
      subsets_[state].for_each([&](StateId member) { add_moves(member, row); });
    }
    index_.reserve(size() + count);
    for (std::size_t cell = 0; cell < count; ++cell) {
      hashes_[cell] = successors_[cell].hash();
      index_.prefetch(hashes_[cell]);
    }
    for (std::size_t cell = 0; cell < count; ++cell) {
      cells[cell] = intern(successors_[cell], hashes_[cell]);
    }
  }

  void add_moves(StateId member, Set* row) const {
    for (std::size_t move = first_move_[member]; move < first_move_[member + 1]; ++move) {
      row[moves_[move].symbol] |= moves_[move].targets;
    }
  }

  StateId intern(const Set& set, std::uint32_t hash) {
    const StateId id = index_.intern(hash, size(), [&](StateId s) { return subsets_[s] == set; });
    if (id == size()) {
      subsets_.push_back(set);
      add_state(set.intersects(accepting_) ? 1 : 0);
    }
    return id;
  }

  [[nodiscard]] std::size_t own_bytes() const override { return subsets_.bytes() + index_.bytes(); }

  Set accepting_;
  std::vector<Move> moves_;
  std::vector<std::size_t> first_move_{0};
  Buffer<Set> subsets_;
  IdTable index_;
  std::vector<Set> successors_;
  std::vector<std::uint32_t> hashes_;
};

}  // namespace

std::unique_ptr<LazySubsets> dense_subsets(const Nfa& nfa) {
  if (nfa.size() <= 64) return std::make_unique<DenseSubsets<1>>(nfa);
  if (nfa.size() <= 128) return std::make_unique<DenseSubsets<2>>(nfa);
  if (nfa.size() <= 256) return std::make_unique<DenseSubsets<4>>(nfa);
  if (nfa.size() <= 384) return std::make_unique<DenseSubsets<6>>(nfa);
  return std::make_unique<DenseSubsets<max_dense_states / 64>>(nfa);
}

}  // namespace nerode::detail
