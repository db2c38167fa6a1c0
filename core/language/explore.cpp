#include "core/language/explore.hpp"

#include <algorithm>
#include <span>

#include "core/automata/id_table.hpp"
#include "core/automata/minimize.hpp"

namespace nerode {
namespace {

/// Numbers the memories as they come, and keeps them end to end.
class Memories {
 public:
  [[nodiscard]] StateId size() const { return static_cast<StateId>(ends_.size() - 1); }
  [[nodiscard]] std::span<const std::int64_t> operator[](StateId id) const {
    return std::span(cells_).subspan(ends_[id], ends_[id + 1] - ends_[id]);
  }
  [[nodiscard]] std::uint64_t bytes() const {
    return (std::uint64_t{cells_.capacity()} + ends_.capacity()) * sizeof(std::int64_t) +
           ids_.bytes();
  }

  StateId intern(const Memory& memory) {
    std::uint64_t hash = 0;
    for (const std::int64_t cell : memory)
      hash = detail::mix(hash + static_cast<std::uint64_t>(cell) + 1);
    ids_.reserve(size() + 1);
    const StateId id = ids_.intern(detail::high_half(hash), size(), [&](StateId other) {
      const std::span<const std::int64_t> known = (*this)[other];
      return std::equal(known.begin(), known.end(), memory.begin(), memory.end());
    });
    if (id == size()) {
      cells_.insert(cells_.end(), memory.begin(), memory.end());
      ends_.push_back(cells_.size());
    }
    return id;
  }

 private:
  Memory cells_;
  std::vector<std::size_t> ends_{0};
  detail::IdTable ids_;
};

/// The first two states are the settled fates, and memory i is state i + 2.
Dfa reachable_memories(const Recognizer& recognizer, const Alphabet& alphabet,
                       const Budget& budget) {
  constexpr auto first = static_cast<StateId>(Fate::open);
  detail::Buffer<StateId> table;
  detail::Buffer<std::uint8_t> accepting;
  for (StateId fate = 0; fate < first; ++fate) {
    std::fill_n(table.extend(alphabet.size()), alphabet.size(), fate);
    accepting.push_back(static_cast<std::uint8_t>(fate));
  }
  Memories memories;
  memories.intern(recognizer.start);
  Memory from;
  Memory to;
  for (StateId id = 0; id < memories.size(); ++id) {
    from.assign(memories[id].begin(), memories[id].end());
    accepting.push_back(recognizer.accepts(from) ? 1 : 0);
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol) {
      to = from;
      const Fate fate = recognizer.read(to, symbol);
      table.push_back(fate == Fate::open ? first + memories.intern(to)
                                         : static_cast<StateId>(fate));
    }
    budget.require(memories.size(), memories.bytes() + table.bytes());
  }
  return {alphabet, std::move(table), std::move(accepting), first};
}

}  // namespace

Dfa explore(const Recognizer& recognizer, const Alphabet& alphabet, const Budget& budget) {
  return minimize(reachable_memories(recognizer, alphabet, budget), budget);
}

}  // namespace nerode
