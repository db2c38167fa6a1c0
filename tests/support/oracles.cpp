#include "tests/support/oracles.hpp"

#include <map>

#include "tests/support/machines.hpp"

namespace nerode::test::naive {
namespace {

Subset after(const Nfa& nfa, const Subset& subset, SymbolId symbol) {
  Subset result;
  for (const StateId state : subset) {
    for (const Arc arc : nfa.arcs(state)) {
      if (arc.symbol == symbol) result.insert(arc.to);
    }
  }
  return result;
}

Subset closed(const Nfa& nfa, Subset subset) {
  for (std::size_t before = 0; before != subset.size();) {
    before = subset.size();
    subset.merge(after(nfa, subset, epsilon));
  }
  return subset;
}

}  // namespace

bool accepts(const Nfa& nfa, const Word& word) {
  std::set<std::pair<StateId, std::size_t>> seen;
  std::vector<std::pair<StateId, std::size_t>> stack;
  for (const StateId start : nfa.starts()) stack.emplace_back(start, 0);
  while (!stack.empty()) {
    const auto [state, position] = stack.back();
    stack.pop_back();
    if (!seen.emplace(state, position).second) continue;
    if (position == word.size() && nfa.is_accepting(state)) return true;
    for (const Arc arc : nfa.arcs(state)) {
      if (arc.symbol == epsilon) stack.emplace_back(arc.to, position);
      if (position < word.size() && arc.symbol == word[position])
        stack.emplace_back(arc.to, position + 1);
    }
  }
  return false;
}

std::vector<Word> words_up_to(SymbolId symbols, std::size_t length) {
  std::vector<Word> words{Word()};
  for (std::size_t next = 0; next < words.size() && words[next].size() < length; ++next) {
    for (SymbolId symbol = 0; symbol < symbols; ++symbol) {
      words.push_back(words[next]);
      words.back().push_back(symbol);
    }
  }
  return words;
}

SubsetDfa determinize(const Nfa& nfa) {
  SubsetDfa dfa{{closed(nfa, {nfa.starts().begin(), nfa.starts().end()})}, {}, {}};
  std::map<Subset, StateId> ids{{dfa.subsets[0], 0}};
  for (std::size_t state = 0; state < dfa.subsets.size(); ++state) {
    const Subset subset = dfa.subsets[state];
    dfa.accepting.push_back(
        std::any_of(subset.begin(), subset.end(), [&](StateId s) { return nfa.is_accepting(s); }));
    dfa.rows.emplace_back();
    for (SymbolId symbol = 0; symbol < nfa.alphabet().size(); ++symbol) {
      const auto [entry, added] = ids.emplace(closed(nfa, after(nfa, subset, symbol)), ids.size());
      if (added) dfa.subsets.push_back(entry->first);
      dfa.rows.back().push_back(entry->second);
    }
  }
  return dfa;
}

std::size_t minimal_size(const Nfa& nfa) {
  const SubsetDfa dfa = naive::determinize(nfa);
  const std::size_t size = dfa.rows.size();
  std::vector<std::vector<bool>> differ(size, std::vector<bool>(size));
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t pair = 0; pair < size * size; ++pair) {
      const std::size_t p = pair / size;
      const std::size_t q = pair % size;
      bool apart = dfa.accepting[p] != dfa.accepting[q];
      for (std::size_t symbol = 0; symbol < dfa.rows[p].size(); ++symbol)
        apart = apart || differ[dfa.rows[p][symbol]][dfa.rows[q][symbol]];
      changed = changed || apart != differ[p][q];
      differ[p][q] = apart;
    }
  }
  std::size_t classes = 0;
  for (std::size_t p = 0; p < size; ++p) {
    const auto first_equivalent =
        std::find(differ[p].begin(), differ[p].end(), false) - differ[p].begin();
    if (static_cast<std::size_t>(first_equivalent) == p) ++classes;
  }
  return classes;
}

bool are_equivalent(const Nfa& first, const Nfa& second) {
  const SubsetDfa a = naive::determinize(first);
  const SubsetDfa b = naive::determinize(second);
  std::set<std::pair<StateId, StateId>> seen;
  for (std::vector<std::pair<StateId, StateId>> stack{{0, 0}}; !stack.empty();) {
    const auto [p, q] = stack.back();
    stack.pop_back();
    if (a.accepting[p] != b.accepting[q]) return false;
    if (!seen.emplace(p, q).second) continue;
    for (std::size_t symbol = 0; symbol < a.rows[p].size(); ++symbol)
      stack.emplace_back(a.rows[p][symbol], b.rows[q][symbol]);
  }
  return true;
}

void for_each_nfa(StateId states, const std::function<void(const Nfa&)>& visit) {
  for (std::uint32_t code = 0; code < 1U << (3 * states * states + 2 * states); ++code) {
    std::uint32_t bits = code;
    const auto next_bit = [&] { return std::exchange(bits, bits / 2) % 2 == 1; };
    std::vector<Transition> transitions;
    StateSet starts;
    StateSet accepting;
    for (StateId from = 0; from < states; ++from) {
      if (next_bit()) starts.push_back(from);
      if (next_bit()) accepting.push_back(from);
      for (StateId to = 0; to < states; ++to) {
        for (const SymbolId symbol : {0U, 1U, epsilon}) {
          if (next_bit()) transitions.push_back({from, symbol, to});
        }
      }
    }
    visit(Nfa(digits(2), states, transitions, starts, accepting));
  }
}

}  // namespace nerode::test::naive
