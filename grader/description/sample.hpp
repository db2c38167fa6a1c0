#pragma once

#include <bitset>
#include <vector>

#include "core/automata/dfa.hpp"

namespace nerode {

/// A few hundred words, on which a wrong guess at a language nearly always shows. They form a tree
/// of prefixes, so whatever a machine makes of them takes one step a word.
class Sample {
 public:
  static constexpr std::size_t size = 384;
  /// Which of the words a language has.
  using Signature = std::bitset<size>;

  struct Entry {
    std::uint32_t parent;  ///< It comes earlier. The first entry is ε, and its own parent.
    SymbolId last;
    std::uint32_t length;
  };

  /// All of the shortest words; a word for each early transition of `pairs`, which is canonical;
  /// and seeded random ones that are longer.
  explicit Sample(const Dfa& pairs);

  [[nodiscard]] const Entry& operator[](std::size_t index) const { return entries_[index]; }
  [[nodiscard]] Word word(std::size_t index) const;

  /// The value of each word, from that of ε and a step for each symbol: `step(value, entry index)`.
  template <class T, class Step>
  [[nodiscard]] std::vector<T> fold(T initial, Step step) const {
    std::vector<T> values(size, initial);
    for (std::size_t index = 1; index < size; ++index)
      values[index] = static_cast<T>(step(values[entries_[index].parent], index));
    return values;
  }

  template <class T, class Test>
  [[nodiscard]] static Signature where(const std::vector<T>& values, Test test) {
    Signature signature;
    for (std::size_t index = 0; index < size; ++index) signature[index] = test(values[index]);
    return signature;
  }

  [[nodiscard]] Signature signature_of(const Dfa& dfa) const;

 private:
  std::vector<Entry> entries_;
};

}  // namespace nerode
