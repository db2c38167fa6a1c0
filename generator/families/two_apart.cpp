// Until it has seen the pair, a DFA must remember where the symbol was among the last n.

#include "core/support/format.hpp"
#include "generator/families/families.hpp"

namespace nerode {
namespace {

Maker configure(Parameters& parameters) {
  const StateId n = parameters.size(2, 1, max_exponent);
  const auto draw_alphabet = parameters.alphabet({"0", "1"}, 2);
  return [=, draw_symbol = parameters.symbol(draw_alphabet)](Draw& draw) {
    const Alphabet alphabet = draw_alphabet(draw);
    const SymbolId symbol = draw_symbol(draw, alphabet);
    NfaDraft draft(alphabet, n + 2);
    draft.add_on_every_symbol(0, 0);
    draft.add(0, symbol, 1);
    for (StateId state = 1; state < n; ++state) draft.add_on_every_symbol(state, state + 1);
    draft.add(n, symbol, n + 1);
    draft.add_on_every_symbol(n + 1, n + 1);
    return Instance{
        draft.finish({0}, {n + 1}),
        str_format("in which {} occurs at two positions exactly {} apart (with {} between them)",
                   alphabet[symbol], n, n == 1 ? "no symbol" : count_of(n - 1, "symbol")),
        {std::uint64_t{2} << n, (std::uint64_t{1} << n) + 1}};
  };
}

}  // namespace

Family two_apart() {
  return {"two-apart",
          "two 1s stand exactly n positions apart",
          "n, symbol, alphabet",
          "n+2 states; 2^(n+1) subsets, and 2^n+1 in the minimal DFA",
          true,
          configure};
}

}  // namespace nerode
