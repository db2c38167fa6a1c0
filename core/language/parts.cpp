// Each recognizer runs a copy of the body's DFA for every part that is under way.

#include "core/language/parts.hpp"

#include <algorithm>

#include "core/automata/words.hpp"
#include "core/language/explore.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

class PartCounter {
 public:
  PartCounter(Formula::Number least, const Dfa& body) : least_(least), body_(body) {}

  /// Remembers the one copy, and the count.
  [[nodiscard]] Recognizer prefixes() const {
    return {{body_.start(), score(body_.start())},
            [this](Memory& memory, SymbolId symbol) {
              memory[0] = next(memory[0], symbol);
              return add(memory[1], memory[0]);
            },
            [this](const Memory& memory) { return memory[1] >= least_; }};
  }

  /// Remembers the living copies, sorted. More than `least` in one state make no difference.
  [[nodiscard]] Recognizer suffixes() const {
    const auto read = [this, dead = dead_state(body_)](Memory& copies, SymbolId symbol) {
      for (std::int64_t& copy : copies) copy = next(copy, symbol);
      copies.push_back(body_.start());
      std::sort(copies.begin(), copies.end());
      const auto most = static_cast<std::size_t>(least_);
      std::size_t kept = 0;
      for (const std::int64_t copy : copies) {
        if (copy != dead && (kept < most || copies[kept - most] != copy)) copies[kept++] = copy;
      }
      copies.resize(kept);
      return Fate::open;
    };
    return {{body_.start()}, read, [this](const Memory& copies) {
              return std::int64_t(count_if(
                         copies, [&](std::int64_t copy) { return score(copy); })) >= least_;
            }};
  }

  /// Remembers the copy for the current run, if there is one, and the count of finished runs.
  [[nodiscard]] Recognizer runs(SymbolId repeated) const {
    return {{no_state, 0},
            [this, repeated](Memory& memory, SymbolId symbol) {
              if (symbol != repeated) return add(memory[1], std::exchange(memory[0], no_state));
              memory[0] = next(memory[0] == no_state ? body_.start() : memory[0], symbol);
              return Fate::open;
            },
            [this](const Memory& memory) { return memory[1] + score(memory[0]) >= least_; }};
  }

  /// Remembers the count, and then the copies, oldest first.
  [[nodiscard]] Recognizer windows(std::size_t width) const {
    return {{0},
            [this, width](Memory& memory, SymbolId symbol) {
              memory.push_back(body_.start());
              for (std::int64_t& copy : std::span(memory).subspan(1)) copy = next(copy, symbol);
              if (memory.size() <= width) return Fate::open;
              const std::int64_t oldest = memory[1];
              memory.erase(memory.begin() + 1);
              return add(memory[0], oldest);
            },
            [](const Memory&) { return false; }};
  }

 private:
  [[nodiscard]] std::int64_t next(std::int64_t copy, SymbolId symbol) const {
    return body_.next(static_cast<StateId>(copy), symbol);
  }
  [[nodiscard]] std::int64_t score(std::int64_t copy) const {
    return body_.is_accepting(static_cast<StateId>(copy)) ? 1 : 0;
  }
  /// Counts the part that `copy` has read.
  Fate add(std::int64_t& count, std::int64_t copy) const {
    count += score(copy);
    return count >= least_ ? Fate::accepted : Fate::open;
  }

  Formula::Number least_;
  const Dfa& body_;
};

}  // namespace

Dfa at_least(Formula::Number least, const Formula::Parts& parts, const Dfa& body,
             const Budget& budget) {
  using Kind = Formula::Parts::Kind;
  const Alphabet& alphabet = body.alphabet();
  if (least == 0) return {alphabet, 1, std::vector<StateId>(alphabet.size()), 0, {0}};
  const PartCounter counter(least, body);
  switch (parts.kind) {
    case Kind::prefix: return explore(counter.prefixes(), alphabet, budget);
    case Kind::suffix: return explore(counter.suffixes(), alphabet, budget);
    case Kind::run:
      return explore(counter.runs(alphabet.find(parts.symbol).value()), alphabet, budget);
    case Kind::window: break;
  }
  return explore(counter.windows(static_cast<std::size_t>(parts.width)), alphabet, budget);
}

}  // namespace nerode
