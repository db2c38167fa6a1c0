#pragma once

// A search for a repair keeps every word that has refuted a candidate. Most later candidates fail
// on one of them, long before a full comparison is needed.

#include <algorithm>
#include <array>
#include <vector>

#include "core/automata/dfa.hpp"
#include "core/automata/id_table.hpp"
#include "grader/repair/mask.hpp"

namespace nerode {

/// A machine whose sets of states are masks.
template <class T>
concept MaskMachine = requires(const T& machine, Mask set, SymbolId symbol) {
  set = machine.start();
  set = machine.step(set, symbol);
  machine.accepts(set);
};

/// Work that is left, in units of about one table look-up. Marks must not depend on a clock.
struct Steps {
  std::int64_t left;

  void spend(std::size_t count) { left -= static_cast<std::int64_t>(count); }
  [[nodiscard]] bool are_spent() const { return left < 0; }
};

class Examples {
 public:
  enum class Outcome : std::uint8_t { right, refuted, too_large };

  /// Both must outlive the examples.
  Examples(const Dfa& minimal, Steps& steps) : minimal_(minimal), steps_(steps) {}

  /// The shortest known word in the language, or outside it, that `machine` misjudges; or null.
  /// It stays valid until the next comparison.
  [[nodiscard]] const Word* misjudged(const MaskMachine auto& machine, bool in_language) {
    const Mask start = machine.start();
    for (const Word& word : words_.at(in_language ? 1 : 0)) {
      Mask set = start;
      for (const SymbolId symbol : word) set = machine.step(set, symbol);
      steps_.spend(word.size() + 1);
      if (machine.accepts(set) != in_language) return &word;
    }
    return nullptr;
  }

  /// Compares the languages breadth-first, and keeps the first word on which they differ; or, if
  /// `only_accepted`, the first that `machine` wrongly accepts.
  Outcome compare(const MaskMachine auto& machine, bool only_accepted = false) {
    constexpr std::size_t most_pairs = 1 << 12;
    const SymbolId width = minimal_.alphabet().size();
    queue_.assign(1, {machine.start(), minimal_.start(), 0, epsilon});
    detail::IdTable seen;
    for (std::uint32_t head = 0; head < queue_.size(); ++head) {
      const Visit visit = queue_[head];
      const bool in_language = minimal_.is_accepting(visit.wanted);
      if (machine.accepts(visit.set) != in_language && !(only_accepted && in_language)) {
        keep_word_to(head, in_language);
        return Outcome::refuted;
      }
      if (queue_.size() > most_pairs) return Outcome::too_large;
      steps_.spend(2 * std::size_t{width});
      seen.reserve(queue_.size() + width);
      for (SymbolId symbol = 0; symbol < width; ++symbol) {
        const Visit next{machine.step(visit.set, symbol), minimal_.next(visit.wanted, symbol), head,
                         symbol};
        const auto fresh = static_cast<std::uint32_t>(queue_.size());
        const auto is_same = [&](std::uint32_t id) {
          return queue_[id].set == next.set && queue_[id].wanted == next.wanted;
        };
        const std::uint32_t hash = detail::high_half(detail::mix(next.set * 31 + next.wanted));
        if (seen.intern(hash, fresh, is_same) == fresh) queue_.push_back(next);
      }
    }
    return Outcome::right;
  }

 private:
  struct Visit {
    Mask set;
    StateId wanted;
    std::uint32_t parent;
    SymbolId symbol;
  };

  void keep_word_to(std::uint32_t visit, bool in_language) {
    Word word;
    for (; visit != 0; visit = queue_[visit].parent) word.push_back(queue_[visit].symbol);
    std::reverse(word.begin(), word.end());
    std::vector<Word>& words = words_.at(in_language ? 1 : 0);
    const auto is_longer = [&](const Word& other) { return other.size() > word.size(); };
    const auto place = std::find_if(words.begin(), words.end(), is_longer);
    words.insert(place, std::move(word));
  }

  const Dfa& minimal_;
  Steps& steps_;
  std::array<std::vector<Word>, 2> words_;  ///< Outside the language, and in it. Shortest first.
  std::vector<Visit> queue_;
};

}  // namespace nerode
