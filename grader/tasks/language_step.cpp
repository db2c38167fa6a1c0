#include "core/automata/words.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "grader/repair/shape.hpp"
#include "grader/tasks/machine_steps.hpp"

namespace nerode {
namespace {

/// Only a repair that has passed a comparison with the key is ever shown.
void verify(std::optional<Repair>& repair, const Attempt& attempt) {
  if (repair && decide_equivalence(apply_edits(attempt.nfa(), repair->edits), attempt.key(),
                                   attempt.reference().budget()) != Equivalence::equivalent) {
    repair.reset();
  }
}

Distance distance_of(const Attempt& attempt, AnswerKind kind, const Locks& locks) {
  const Dfa* const key = attempt.minimal_key();
  if (key == nullptr) return {};
  const Exercise& exercise = attempt.exercise();
  Distance distance = measure(attempt.machine(), attempt.nfa(), attempt.minimal_answer(),
                              {*key, exercise.alphabet(), kind, exercise.given.has_value(), locks});
  verify(distance.repair, attempt);
  verify(distance.dfa_repair, attempt);
  return distance;
}

bool is_thoughtless(const Attempt& attempt) {
  return attempt.nfa().alphabet() == attempt.exercise().alphabet() &&
         any_of(attempt.reference().thoughtless(),
                [&](const Machine& other) { return have_same_shape(attempt.nfa(), other.nfa); });
}

/// Ignoring the ε-moves, say, is a wrong idea only where it leaves some work to do.
bool has_thoughtless_language(const Attempt& attempt) {
  return any_of(attempt.reference().thoughtless(), [&](const Machine& other) {
    return decide_equivalence(attempt.nfa(), other.nfa, attempt.feedback_budget()) ==
           Equivalence::equivalent;
  });
}

Bonus bonus_for_words(const Attempt& attempt) {
  constexpr std::size_t longest_words = 50;
  const Dfa* const key = attempt.reference().minimal();
  const std::size_t length =
      key != nullptr ? std::min(2 * std::size_t{key->size()}, longest_words) : longest_words;
  return Bonus::for_words(word_shares(attempt.nfa(), attempt.key(), attempt.exercise().alphabet(),
                                      length, attempt.reference().budget().capped(1 << 20)));
}

/// Whether it has one or two states, where no such machine could be right.
bool is_too_small(const Attempt& attempt, AnswerKind kind) {
  const Dfa* const key = attempt.reference().minimal();
  const StateId size = attempt.nfa().size();
  if (key == nullptr || kind == AnswerKind::regex || size > 2) return false;
  return live_size(*key) > (kind == AnswerKind::dfa ? 2U : 3U);
}

/// By the slips that it takes to make a right answer of this kind.
Assessment assess_as(AnswerKind kind, const Findings& findings, const Locks& locks) {
  const Attempt& attempt = findings.attempt;
  Assessment assessment{.distance = distance_of(attempt, kind, locks)};
  const Distance& distance = assessment.distance;
  if (is_thoughtless(attempt)) {
    assessment.credit = Credit::none("copying or guessing gives this very answer");
    return assessment;
  }
  std::size_t slips = distance.slips.value_or(no_state);
  const bool is_right_kind = kind != AnswerKind::dfa || attempt.machine().is_dfa();
  assessment.is_one_idea =
      findings.diagnosis && findings.diagnosis->counts_as < slips &&
      (is_right_kind || distance.slips) &&
      !(findings.diagnosis->is_by_language && has_thoughtless_language(attempt));
  if (assessment.is_one_idea) {
    slips = findings.diagnosis->counts_as;
  } else if (!distance.slips) {
    assessment.credit = Credit::none("no repair was found for it");
    return assessment;
  }

  std::string reason = str_format("you are {} away from a right answer",
                                  slips == 1 ? "one change" : count_of(slips, "change"));
  if (distance.is_estimate) reason = "its language comes near the right one";
  if (assessment.is_one_idea) reason = "one wrong idea explains all of your errors";
  // One slip earns the same under any limit, and finding the limit is work.
  const std::size_t limit = slips == 1 ? 1 : attempt.reference().slip_limit(kind);
  assessment.credit = Credit::for_slips(slips, limit, bonus_for_words(attempt), reason);
  if (!assessment.is_one_idea && is_too_small(attempt, kind))
    assessment.credit =
        assessment.credit.at_most(best_small_percent, "no machine so small can be right");
  return assessment;
}

}  // namespace

Assessment assess_language(const Findings& findings, const LanguageRules& rules) {
  const Attempt& attempt = findings.attempt;
  const Machine& answer = attempt.machine();
  const AnswerKind wanted = attempt.exercise().answer;
  if (!findings.wrong_kind && attempt.has_right_language()) return {};
  if (!findings.needs_detail) return {Credit::none("it is not right")};
  const AnswerKind own = answer.regex ? AnswerKind::regex : AnswerKind::any;
  if (!findings.wrong_kind) return assess_as(answer.regex ? own : wanted, findings, rules.locks);

  Assessment as_it_is{Credit::none("the task is to give a DFA")};
  if (rules.wrong_kind_earns_half) {
    as_it_is = attempt.has_right_language() ? Assessment() : assess_as(own, findings, rules.locks);
    as_it_is.credit =
        as_it_is.credit.scaled(50, str_format("{} was asked for", kind_phrase(wanted)));
    as_it_is.is_repair_whole = false;
  }
  if (wanted != AnswerKind::dfa || answer.regex || answer.word_label) return as_it_is;
  const Assessment as_dfa = assess_as(wanted, findings, rules.locks);
  return as_dfa.distance.repair && as_dfa.credit.percent >= as_it_is.credit.percent ? as_dfa
                                                                                    : as_it_is;
}

}  // namespace nerode
