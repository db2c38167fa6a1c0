#include "grader/description/sample.hpp"

#include <algorithm>

#include "core/automata/words.hpp"
#include "core/support/random.hpp"

namespace nerode {

Sample::Sample(const Dfa& pairs) : entries_{{0, epsilon, 0}} {
  constexpr std::uint32_t longest_random = 14;
  const SymbolId width = pairs.alphabet().size();
  std::vector<std::uint32_t> children(size * width);
  // Once the sample is full, this adds nothing.
  const auto child = [&](std::uint32_t parent, SymbolId symbol) {
    std::uint32_t& index = children[parent * width + symbol];
    if (index == 0 && entries_.size() < size) {
      index = static_cast<std::uint32_t>(entries_.size());
      entries_.push_back({parent, symbol, entries_[parent].length + 1});
    }
    return index;
  };
  const auto add_children = [&](std::uint32_t parent) {
    for (SymbolId symbol = 0; symbol < width; ++symbol) child(parent, symbol);
  };

  for (std::uint32_t parent = 0; entries_.size() < size / 3; ++parent) add_children(parent);
  for (const Word& word :
       access_words(pairs, std::min<std::size_t>(pairs.size(), size / 3 / width))) {
    std::uint32_t index = 0;
    for (const SymbolId symbol : word) index = child(index, symbol);
    add_children(index);
  }
  Random random(0);
  while (entries_.size() < size) {
    // Over one symbol only the longest word can grow.
    std::uint32_t index =
        width == 1 ? static_cast<std::uint32_t>(entries_.size() - 1) : random.below(size / 3);
    do {
      index = child(index, random.below(width));
    } while (index != 0 && entries_[index].length < longest_random);
  }
}

Word Sample::word(std::size_t index) const {
  Word word(entries_[index].length);
  for (; index != 0; index = entries_[index].parent)
    word[entries_[index].length - 1] = entries_[index].last;
  return word;
}

Sample::Signature Sample::signature_of(const Dfa& dfa) const {
  const auto step = [&](StateId state, std::size_t index) {
    return dfa.next(state, entries_[index].last);
  };
  return where(fold(dfa.start(), step), [&](StateId state) { return dfa.is_accepting(state); });
}

}  // namespace nerode
