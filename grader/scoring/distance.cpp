#include "grader/scoring/distance.hpp"

#include <map>
#include <tuple>

#include "core/automata/operations.hpp"
#include "core/support/ranges.hpp"
#include "grader/scoring/credit.hpp"

namespace nerode {
namespace {

/// One slip in an NFA or a regex can change its DFA everywhere. So that DFA's edits are scaled, to
/// run from the `fewest` slips that are possible to the limit at writing it all anew.
std::optional<std::size_t> estimate(const Dfa* minimal, const Dfa& key, std::size_t fewest) {
  constexpr std::uint64_t max_steps = 1'000'000;  // This repair is never shown, so needs no proof.
  if (minimal == nullptr) return std::nullopt;
  const std::size_t edits = repair_dfa(to_nfa(*minimal), key, {}, max_steps).edits.size();
  const std::size_t from_scratch = edits_from_scratch(key);
  const std::size_t limit = slip_limit(from_scratch);
  if (edits <= fewest || std::min(limit, from_scratch) <= fewest) return std::max(edits, fewest);
  const std::size_t span = from_scratch - fewest;
  return fewest + static_cast<std::size_t>(
                      (std::uint64_t{edits - fewest} * (limit - fewest) + span - 1) / span);
}

/// A state with no arrow in or out is no work, so a repair that builds on one is charged for it.
std::size_t spare_states_used(const Nfa& answer, const Repair& repair) {
  if (repair.edits.size() == 1) return 0;
  const std::vector<bool> reached = reachable_states(answer);
  StateSet used = map_to_vector(repair.edits, [](const Edit& edit) { return edit.state; });
  sort_unique(used);
  return count_if(used, [&](StateId state) {
    return state < reached.size() && !reached[state] && answer.arcs(state).empty();
  });
}

/// The same edits, with one step for all that move one arrow.
Repair by_arrows(const Nfa& dfa, Repair repair) {
  std::map<std::tuple<Edit::Op, StateId, StateId, StateId>, std::uint32_t> steps;
  for (Edit& edit : repair.edits) {
    const std::span<const Arc> old = dfa.arcs(edit.state, edit.symbol);
    const std::tuple arrow{edit.op, edit.state, old.empty() ? no_state : old[0].to, edit.target};
    edit.step = steps.emplace(arrow, static_cast<std::uint32_t>(steps.size())).first->second;
  }
  std::stable_sort(repair.edits.begin(), repair.edits.end(),
                   [](const Edit& a, const Edit& b) { return a.step < b.step; });
  repair.slips -= repair.edits.size() - steps.size();
  return repair;
}

Distance measure_regex(const Regex& regex, const Dfa* minimal, const Yardstick& yardstick) {
  RegexSearch search = repair_regex(regex, yardstick.key, yardstick.alphabet, yardstick.most_slips);
  if (search.edits.empty()) return {estimate(minimal, yardstick.key, search.fewest), true};
  return {.slips = search.edits.size(), .rewrites = std::move(search.edits)};
}

NfaRules rules_for(const Yardstick& yardstick) {
  return {yardstick.kind == AnswerKind::dfa, yardstick.spare_states_are_free, yardstick.most_slips,
          yardstick.locks};
}

Distance by_repair(std::optional<Repair> repair) {
  if (!repair) return {};
  return {repair->slips, false, std::move(repair)};
}

std::optional<Repair> fewest_edits(const Nfa& dfa, const Yardstick& yardstick) {
  if (std::uint64_t{dfa.size()} * dfa.alphabet().size() > 1 << 26) return std::nullopt;
  Repair repair = repair_dfa(dfa, yardstick.key, yardstick.locks);
  if (!yardstick.spare_states_are_free) repair.slips += spare_states_used(dfa, repair);
  return repair;
}

/// By its fewest edits, unless fewer slips do: whole arrows, or under `any` a choice.
Distance measure_dfa(const Nfa& dfa, const Yardstick& yardstick) {
  Distance by_edits = by_repair(fewest_edits(dfa, yardstick));
  if (!by_edits.repair || by_edits.slips <= 1) return by_edits;
  NfaRules rules = rules_for(yardstick);
  rules.most_slips = std::min(rules.most_slips, by_edits.repair->slips - 1);
  rules.effort /= 5;  // It has a repair already.
  Distance by_slips = by_repair(repair_nfa(dfa, yardstick.key, rules).repair);
  if (!by_slips.repair) return by_edits;
  Distance grouped = by_repair(by_arrows(dfa, *by_edits.repair));
  if (grouped.slips == by_slips.slips) return grouped;
  by_slips.dfa_repair = std::move(by_edits.repair);
  return by_slips;
}

Distance measure_nfa(const Machine& answer, const Nfa& nfa, const Dfa* minimal,
                     const Yardstick& yardstick) {
  const RepairSearch search = repair_nfa(nfa, yardstick.key, rules_for(yardstick));
  Distance best = by_repair(search.repair);
  if (yardstick.kind == AnswerKind::dfa) return best;
  // One slip in a word on an arrow may take many edits.
  const std::size_t fewest = answer.word_label ? 1 : 3;
  if (best.slips.value_or(no_state) <= fewest) return best;

  // A DFA's repair may add several states, and is found at any size.
  std::optional<Repair> by_edits = answer.is_dfa() ? fewest_edits(nfa, yardstick) : std::nullopt;
  if (by_edits && by_edits->slips < best.slips.value_or(no_state)) {
    by_edits->minimal = by_edits->slips <= search.fewest;
    best = by_repair(std::move(by_edits));
  }
  const std::optional<std::size_t> estimated = estimate(minimal, yardstick.key, fewest);
  if (estimated && *estimated < best.slips.value_or(no_state)) {
    best.slips = estimated;
    best.is_estimate = true;
  }
  return best;
}

}  // namespace

Distance measure(const Machine& answer, const Nfa& nfa, const Dfa* minimal,
                 const Yardstick& yardstick) {
  if (answer.regex) return measure_regex(*answer.regex, minimal, yardstick);
  return answer.is_dfa() && yardstick.kind != AnswerKind::nfa
             ? measure_dfa(nfa, yardstick)
             : measure_nfa(answer, nfa, minimal, yardstick);
}

}  // namespace nerode
