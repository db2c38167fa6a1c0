// The NFA guesses the position. A DFA must remember, of each of the last n symbols, whether it was
// the one in question.

#include "core/support/format.hpp"
#include "generator/families/families.hpp"

namespace nerode {
namespace {

std::string ordinal(StateId n) {
  const bool regular = n % 10 == 0 || n % 10 > 3 || n % 100 / 10 == 1;
  return std::to_string(n) + (regular ? "th" : (n % 10 == 1 ? "st" : (n % 10 == 2 ? "nd" : "rd")));
}

Maker configure(Parameters& parameters) {
  const StateId n = parameters.size(3, 1, max_exponent + 1);
  const auto draw_alphabet = parameters.alphabet({"0", "1"}, 2);
  return [=, draw_symbol = parameters.symbol(draw_alphabet)](Draw& draw) {
    const Alphabet alphabet = draw_alphabet(draw);
    const SymbolId symbol = draw_symbol(draw, alphabet);
    NfaDraft draft(alphabet, n + 1);
    draft.add_on_every_symbol(0, 0);
    draft.add(0, symbol, 1);
    for (StateId state = 1; state < n; ++state) draft.add_on_every_symbol(state, state + 1);
    return Instance{
        draft.finish({0}, {n}),
        n == 1 ? str_format("whose last symbol is {}", alphabet[symbol])
               : str_format("whose {} symbol from the right is {}", ordinal(n), alphabet[symbol]),
        power_of_two(n)};
  };
}

}  // namespace

Family nth_from_right() {
  return {"nth-from-right",
          "the nth symbol from the right is a given one",
          "n, symbol, alphabet",
          "n+1 states; 2^n in the minimal DFA",
          true,
          configure};
}

}  // namespace nerode
