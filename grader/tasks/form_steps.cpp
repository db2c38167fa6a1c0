#include "core/automata/operations.hpp"
#include "core/automata/words.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "grader/repair/shape.hpp"
#include "grader/tasks/machine_steps.hpp"

namespace nerode {
namespace {

/// A wrong arrow can make a trap of a state, or unmake one. So whether a wrong DFA has left its
/// trap out shows only once it is repaired.
std::size_t excess_of_wrong(const Attempt& attempt, const std::optional<Repair>& repair) {
  const Dfa* const key = attempt.reference().minimal();
  if (key == nullptr) return 0;
  if (!repair) return excess_states(attempt.nfa(), *key);
  const bool lacks_trap = live_size(*key) < key->size() &&
                          !has(live_states(apply_edits(attempt.nfa(), repair->edits)), false);
  return std::max(attempt.nfa().size() + (lacks_trap ? 1U : 0U), key->size()) - key->size();
}

std::size_t find_excess(const Findings& findings, const Assessment& assessment) {
  const Attempt& attempt = findings.attempt;
  if (findings.wrong_kind || !attempt.has_right_language())
    return excess_of_wrong(attempt, assessment.distance.repair);
  if (attempt.minimal_answer() == nullptr)
    throw LimitReached("a limit was reached in minimizing the answer");
  return excess_states(attempt.nfa(), *attempt.minimal_answer());
}

}  // namespace

std::size_t excess_states(const Nfa& dfa, const Dfa& minimal) {
  const std::vector<bool> reached = reachable_states(dfa);
  const std::vector<bool> live = live_states(dfa);
  bool trap_is_implied = dead_state(minimal) != no_state && minimal.size() > 1;
  for (StateId state = 0; state < dfa.size(); ++state) {
    if (reached[state] && !live[state]) trap_is_implied = false;
  }
  return std::max(dfa.size() + (trap_is_implied ? 1U : 0U), minimal.size()) - minimal.size();
}

Shortcomings find_shortcomings(const Findings& findings, const Assessment& assessment,
                               bool must_be_minimal) {
  const Attempt& attempt = findings.attempt;
  const Machine& answer = attempt.machine();
  const Requirements& needs = attempt.exercise().requirements;
  Shortcomings found;
  if (const auto fault =
          needs.complete && !findings.wrong_kind ? incompleteness(attempt) : std::nullopt) {
    found.faults.push_back(*fault);
    found.is_incomplete = true;
  }
  if (!answer.regex && answer.nfa.size() > needs.max_states.value_or(no_state)) {
    const std::string hidden =
        answer.path_states == 0
            ? ""
            : str_format(", with the {} that the words on its arrows hide", answer.path_states);
    found.faults.push_back(about(answer, Severity::error, "too-many-states",
                                 str_format("this has {} states{}, and at most {} are allowed",
                                            answer.nfa.size(), hidden, *needs.max_states)));
    found.is_too_large = true;
  }
  if (must_be_minimal && !answer.regex) found.excess_states = find_excess(findings, assessment);
  if (found.excess_states > 0 && attempt.has_right_language() && !findings.wrong_kind)
    found.faults.push_back(about(answer, Severity::error, "not-minimal",
                                 "the language is right, but this DFA is not minimal"));
  found.is_too_large |= found.excess_states > 0;
  const std::optional<Repair>& repair = assessment.distance.repair;
  if (repair && (must_be_minimal || needs.complete || needs.max_states)) {
    const Nfa repaired = apply_edits(attempt.nfa(), repair->edits);
    const Dfa* const key = must_be_minimal ? attempt.reference().minimal() : nullptr;
    const std::size_t excess = key != nullptr ? excess_states(repaired, *key) : 0;
    const StateId most = needs.max_states.value_or(no_state);
    found.repair_adds_excess =
        excess > found.excess_states || (repaired.size() > most && answer.nfa.size() <= most);
    found.repair_leaves_fault = excess > 0 || (needs.complete && !repaired.is_complete());
  }
  return found;
}

Assessment with_penalties(Assessment assessment, const Shortcomings& shortcomings,
                          const Requirements& needs) {
  const int penalty = (shortcomings.is_incomplete ? needs.incomplete_penalty : 0) +
                      (shortcomings.is_too_large ? needs.size_penalty : 0);
  std::vector<std::string> reasons;
  if (shortcomings.is_incomplete) reasons.emplace_back("some transitions are missing");
  if (shortcomings.is_too_large) reasons.emplace_back("it has too many states");
  assessment.credit = assessment.credit.at_most(std::max(0, 100 - penalty), list_of(reasons));
  extend(assessment.faults, shortcomings.faults);
  assessment.is_repair_whole &= !shortcomings.repair_adds_excess;
  assessment.repair_leaves_fault = shortcomings.repair_leaves_fault || !assessment.faults.empty();
  return assessment;
}

Assessment with_requirements(Assessment assessment, const Findings& findings) {
  const Requirements& needs = findings.attempt.exercise().requirements;
  const Shortcomings shortcomings = find_shortcomings(findings, assessment, needs.minimal);
  return with_penalties(std::move(assessment), shortcomings, needs);
}

Assessment unless_handed_back(Assessment assessment, const Findings& findings) {
  const Attempt& attempt = findings.attempt;
  if (assessment.credit.percent == 100 || attempt.exercise().hidden ||
      !attempt.has_right_language())
    return assessment;
  // Dropping the unreachable states of a DFA is part of minimizing it, and is marked as such.
  if (!findings.wrong_kind && attempt.machine().nfa.size() != attempt.key().size())
    return assessment;
  if (have_same_shape(trim(attempt.nfa()), trim(attempt.key())))
    assessment.credit = Credit::none("this is the machine that was given");
  return assessment;
}

}  // namespace nerode
