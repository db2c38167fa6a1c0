#include "generator/families/certify.hpp"

#include <stdexcept>

#include "core/automata/determinize.hpp"
#include "core/automata/equivalence.hpp"
#include "core/automata/id_table.hpp"
#include "core/automata/minimize.hpp"
#include "core/formats/yaml/yaml.hpp"
#include "core/support/ranges.hpp"
#include "core/support/stamp.hpp"

namespace nerode {
namespace {

/// Two languages that collide are merely not both handed out.
std::string fingerprint_of(const Dfa& minimal) {
  std::uint64_t hash = 0;
  for (StateId state = 0; state < minimal.size(); ++state) {
    hash = detail::mix(hash + (minimal.is_accepting(state) ? 1 : 2));
    for (const StateId to : minimal.row(state)) hash = detail::mix(hash + to + 1);
  }
  return std::to_string(hash) + join(minimal.alphabet().symbols(), "\n");
}

}  // namespace

Certified certify(Instance instance, const Budget& budget) {
  Certified result{std::move(instance), {}, {}, {}};
  const Certificate& formula = result.instance.sizes;
  try {
    budget.require(formula.subsets.value_or(0), 0);
    Dfa dfa = determinize(result.instance.nfa, budget);
    const StateId subsets = dfa.size();
    const Dfa& minimal = result.minimal.emplace(minimize(std::move(dfa), budget));
    if (formula.subsets.value_or(subsets) != subsets ||
        formula.minimal_states.value_or(minimal.size()) != minimal.size()) {
      throw std::logic_error("a family's size formula disagrees with its automaton");
    }
    result.certificate = {subsets, minimal.size(), false};
    result.fingerprint = fingerprint_of(minimal);
  } catch (const LimitReached&) {
    if (!formula.subsets && !formula.minimal_states) throw;
    result.certificate = {formula.subsets, formula.minimal_states, true};
    result.fingerprint = checksum(write_yaml({result.instance.nfa}));
  }
  return result;
}

bool is_exposed(const Nfa& nfa, Slip slip, const Budget& budget) {
  const std::vector<Nfa> languages = with_slip(nfa, slip, budget);
  return !languages.empty() &&
         all_of(languages, [&](const Nfa& wrong) { return !is_equivalent(wrong, nfa, budget); });
}

}  // namespace nerode
