#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/automata/dfa.hpp"

namespace nerode {

/// What a machine keeps of the word so far.
using Memory = std::vector<std::int64_t>;

/// Whether what follows can still matter.
enum class Fate : std::uint8_t { rejected, accepted, open };

[[nodiscard]] constexpr Fate settled(bool accepts) {
  return accepts ? Fate::accepted : Fate::rejected;
}

/// A DFA given as a program.
struct Recognizer {
  Memory start;
  std::function<Fate(Memory&, SymbolId)> read;
  std::function<bool(const Memory&)> accepts;
};

/// Its minimal DFA, by a breadth-first search through the memories. Throws LimitReached.
[[nodiscard]] Dfa explore(const Recognizer& recognizer, const Alphabet& alphabet,
                          const Budget& budget);

}  // namespace nerode
