#include "core/machine/run_text.hpp"

#include "core/support/format.hpp"

namespace nerode {
namespace {

template <class State, class Symbol>
std::string path_text(std::size_t moves, State state, Symbol symbol) {
  constexpr std::size_t shown_at_each_end = 32;
  std::string out = state(0);
  for (std::size_t move = 0; move < moves; ++move) {
    if (move == shown_at_each_end && moves > 2 * shown_at_each_end) {
      move = moves - shown_at_each_end;
      append(out, " … {}", state(move));
    }
    append(out, " -{}-> {}", symbol(move), state(move + 1));
  }
  return out;
}

}  // namespace

std::string run_text(const Machine& machine, const Alphabet& alphabet, const Run& run) {
  return path_text(
      run.moves.size(),
      [&](std::size_t at) { return machine.name(at == 0 ? run.start : run.moves[at - 1].to); },
      [&](std::size_t at) { return symbol_text(alphabet, run.moves[at].symbol); });
}

std::string trace_text(const Machine& machine, const Alphabet& alphabet, const Word& word,
                       const std::vector<StateSet>& sets) {
  return path_text(
      word.size(), [&](std::size_t at) { return machine.set_name(sets[at]); },
      [&](std::size_t at) { return alphabet[word[at]]; });
}

std::string short_word_text(const Alphabet& alphabet, const Word& word) {
  constexpr std::ptrdiff_t shown_at_each_end = 20;
  if (std::ssize(word) <= 3 * shown_at_each_end) return word_text(alphabet, word);
  return str_format("{}…{} ({} symbols)",
                    word_text(alphabet, {word.begin(), word.begin() + shown_at_each_end}),
                    word_text(alphabet, {word.end() - shown_at_each_end, word.end()}), word.size());
}

}  // namespace nerode
