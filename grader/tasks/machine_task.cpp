// The tasks whose answer is a machine or a regex: first the language, then the form, then the rest.

#include "core/automata/operations.hpp"
#include "core/automata/words.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/feedback/feedback.hpp"
#include "grader/repair/repair.hpp"
#include "grader/repair/shape.hpp"
#include "grader/tasks/given_part.hpp"
#include "grader/tasks/tasks.hpp"

namespace nerode {
namespace {

class MachineJudge {
 public:
  MachineJudge(const Machine& answer, const Reference& reference, Feedback level,
               Judgement& judgement)
      : attempt_(answer, reference),
        answer_(answer),
        exercise_(reference.exercise()),
        level_(level),
        judgement_(judgement),
        wrong_kind_(wrong_kind(attempt_)) {}

  Credit run() {
    state_the_facts();
    if (exercise_.given) given_ = find_given_part(attempt_, *exercise_.given);
    if (judgement_.equivalent == false &&
        (level_ >= Feedback::hint || exercise_.scoring == Scoring::partial)) {
      diagnosis_ = name_the_slip(attempt_);
    }
    if (diagnosis_) {
      judgement_.hints.push_back(diagnosis_->hint);
      judgement_.insight.slip = diagnosis_->hint.message;
    }
    Credit credit =
        exercise_.task == Task::subset ? judge_construction() : judge_language_and_kind();
    credit = judge_given_part(credit);
    credit = judge_requirements(credit);
    if (level_ >= Feedback::hint) add_general_hints(credit);
    if (credit.percent == 100) return credit;
    if (is_blank())
      return Credit::none("it accepts every word or none, with no states to tell words apart");
    if (is_handed_back()) return Credit::none("this is the machine that was given");
    return credit;
  }

 private:
  void state_the_facts() {
    const Comparison& comparison = attempt_.comparison();
    judgement_.equivalent = comparison.equivalent();
    if (!answer_.regex) judgement_.states = answer_.written_states();
    if (const Dfa* minimal = attempt_.minimal_answer()) {
      judgement_.minimal_states = minimal->size();
      if (judgement_.equivalent == false) judgement_.insight.group = language_key(*minimal);
    }
    add_witnesses(attempt_, judgement_);
    if (wrong_kind_) report(*wrong_kind_);
    if (!judgement_.equivalent) throw LimitReached(comparison.limit);
    if (!comparison.limit.empty()) {
      judgement_.diagnostics.push_back(about(
          answer_, Severity::note, "limit-reached",
          str_format("{} in the search for wrongly {} words; there may be some", comparison.limit,
                     comparison.only_in_first.decided ? "rejected" : "accepted")));
    }
  }

  void report(Diagnostic fault) {
    if (judgement_.insight.mistake.empty()) judgement_.insight = {fault.message, fault.code};
    judgement_.diagnostics.push_back(std::move(fault));
  }

  Credit judge_construction() {
    const auto at_most = diagnosis_ ? std::optional(diagnosis_->counts_as) : std::nullopt;
    if (auto credit = judge_subset_rows(attempt_, at_most, judgement_)) return *credit;
    report(about(answer_, Severity::error, "not-subsets",
                 str_format("each state must be named by its set of NFA states, such as {}",
                            exercise_.reference.set_name(exercise_.reference.nfa.starts()))));
    return judge_language_and_kind().scaled(50, "states not named by subsets");
  }

  Credit judge_language_and_kind() {
    if (!wrong_kind_ && judgement_.equivalent == true) return {};
    if (exercise_.scoring == Scoring::all_or_nothing && level_ < Feedback::hint)
      return Credit::none("it is not right");
    if (!wrong_kind_) return credit_for(find_repair(false));
    if (exercise_.answer == AnswerKind::dfa && !answer_.regex && !answer_.word_label) {
      if (const std::optional<Repair> repair = find_repair(true)) return credit_for(repair);
    }
    if (exercise_.task != Task::design) return Credit::none("the task is to give a DFA");
    const Credit language =
        judgement_.equivalent == true ? Credit() : credit_for(find_repair(false));
    judgement_.repair.reset();  // It would mend the language, and leave the kind wrong.
    return language.scaled(50, "the wrong kind of answer");
  }

  /// Only a repair that has passed a comparison with the key is ever used.
  std::optional<Repair> find_repair(bool make_deterministic) {
    const Dfa* const minimal = attempt_.minimal_key();
    if (minimal == nullptr || answer_.regex || answer_.word_label) return std::nullopt;
    const Nfa& nfa = attempt_.nfa();
    if (nfa.is_deterministic() && std::uint64_t{nfa.size()} * nfa.alphabet().size() > 1 << 26)
      return std::nullopt;
    std::optional<Repair> repair = nfa.is_deterministic()
                                       ? repair_dfa(nfa, *minimal, given_.locks)
                                       : repair_nfa(nfa, *minimal, make_deterministic);
    const auto verify = [&] {
      return is_equivalent(apply_edits(nfa, repair->edits), attempt_.key(),
                           attempt_.reference().budget());
    };
    if (!repair || within_limits(verify) != true) return std::nullopt;
    if (level_ == Feedback::full) judgement_.repair = name_edits(attempt_, *repair);
    if (!diagnosis_ || repair->edits.size() == 1 || diagnosis_->hint.code == "empty-word") {
      pointer_ = where_to_look(answer_, *repair, judgement_.highlights.suspects);
    }
    return repair;
  }

  Credit credit_for(const std::optional<Repair>& repair) {
    constexpr std::size_t longest_words = 50;
    const Dfa* const key = attempt_.reference().minimal();
    const std::size_t from_scratch = key != nullptr ? edits_from_scratch(*key) : no_state;
    std::size_t limit = slip_limit(from_scratch);
    if (exercise_.given && key != nullptr)
      limit = std::min(limit, repair_dfa(exercise_.given->nfa, *key).edits.size());
    const std::optional<std::size_t> slips = count_slips(repair, from_scratch);
    const Dfa* const own = attempt_.minimal_answer();
    if (slips > 1 && judgement_.equivalent == false && own != nullptr && own->size() == 1)
      return Credit::none("it accepts every word or none");
    const std::size_t length =
        key != nullptr ? std::min(2 * std::size_t{key->size()}, longest_words) : longest_words;
    const Budget counting = attempt_.reference().budget().capped(1 << 20);
    return Credit::for_slips(slips, limit)
        .plus(Credit::for_words(
            word_shares(attempt_.nfa(), attempt_.key(), exercise_.alphabet(), length, counting)));
  }

  /// A state with no arrow in or out is no work, so a repair that builds on one is charged for it.
  [[nodiscard]] std::size_t spare_states_used(const Repair& repair) const {
    if (repair.edits.size() == 1 || exercise_.given) return 0;
    const std::vector<bool> reached = reachable_states(answer_.nfa);
    StateSet used = map_to_vector(repair.edits, [](const Edit& edit) { return edit.state; });
    sort_unique(used);
    return count_if(used, [&](StateId state) {
      return state < reached.size() && !reached[state] && answer_.nfa.arcs(state).empty();
    });
  }

  /// The least of the repair's edits and what a named slip counts as. Without a repair of its own,
  /// an NFA or a regex is measured by its minimal DFA.
  [[nodiscard]] std::optional<std::size_t> count_slips(const std::optional<Repair>& repair,
                                                       std::size_t from_scratch) const {
    const std::optional<std::size_t> named =
        diagnosis_ ? std::optional(diagnosis_->counts_as) : std::nullopt;
    if (repair)
      return std::min(repair->edits.size() + spare_states_used(*repair), named.value_or(no_state));
    const Dfa* const key = attempt_.minimal_key();
    const Dfa* const own = attempt_.minimal_answer();
    if (named || key == nullptr || own == nullptr) return named;
    const bool was_searched = !answer_.regex && !answer_.word_label;  // And needs more than two.
    // This repair is never shown, so it needs no proof that it is the smallest.
    constexpr std::uint64_t max_steps = 1'000'000;
    const Repair of_dfa = repair_dfa(to_nfa(*own), *key, {}, max_steps);
    return slips_by_way_of_dfa(of_dfa.edits.size(), was_searched ? 3 : 1, from_scratch);
  }

  Credit judge_given_part(const Credit& credit) {
    if (given_.changes.empty()) return credit;
    report(about(answer_, Severity::error, "given-part-changed",
                 "the given part must stay as it is, but " + list_of(given_.changes, "and", 3)));
    judgement_.repair.reset();
    const std::size_t limit = 2 + (exercise_.given ? exercise_.given->nfa.size() : 0);
    return credit.at_most(Credit::for_slips(given_.changes.size(), limit).percent,
                          count_of(given_.changes.size(), "change") + " to the given part");
  }

  /// How many states a DFA has beyond the minimal one. The trap may be left out, or not.
  [[nodiscard]] static std::size_t excess_states(const Nfa& dfa, const Dfa& minimal) {
    const std::vector<bool> reached = reachable_states(dfa);
    const std::vector<bool> live = live_states(dfa);
    bool trap_is_implied = dead_state(minimal) != no_state && minimal.size() > 1;
    for (StateId state = 0; state < dfa.size(); ++state) {
      if (reached[state] && !live[state]) trap_is_implied = false;
    }
    return std::max(dfa.size() + (trap_is_implied ? 1U : 0U), minimal.size()) - minimal.size();
  }

  Credit judge_requirements(Credit credit) {
    const Requirements& needs = exercise_.requirements;
    int penalty = 0;
    std::vector<std::string> reasons;
    if (const auto fault =
            needs.complete && !wrong_kind_ ? incompleteness(attempt_) : std::nullopt) {
      report(*fault);
      penalty += needs.incomplete_penalty;
      reasons.emplace_back("missing transitions");
    }
    const bool too_many = needs.max_states && judgement_.states > needs.max_states;
    if (too_many) {
      report(about(answer_, Severity::error, "too-many-states",
                   str_format("this has {} states, and at most {} are allowed",
                              answer_.written_states(), *needs.max_states)));
    }
    const std::size_t excess =
        needs.minimal || exercise_.task == Task::minimize ? find_excess() : 0;
    if (excess > 0 && exercise_.task == Task::minimize) {
      credit = credit.scaled(progress(excess), count_of(excess, "state") + " too many");
    } else if (too_many || excess > 0) {
      penalty += needs.size_penalty;
      reasons.emplace_back("too many states");
    }
    return credit.at_most(std::max(0, 100 - penalty), list_of(reasons));
  }

  std::size_t find_excess() {
    if (wrong_kind_) return 0;
    if (judgement_.equivalent == false) {
      const Dfa* const key = attempt_.reference().minimal();
      return key != nullptr ? excess_states(answer_.nfa, *key) : 0;
    }
    if (attempt_.minimal_answer() == nullptr)
      throw LimitReached("a limit was reached in minimizing the answer");
    const std::size_t excess = excess_states(attempt_.nfa(), *attempt_.minimal_answer());
    if (excess > 0)
      report(about(answer_, Severity::error, "not-minimal",
                   "the language is right, but this DFA is not minimal"));
    return excess;
  }

  /// For the task "minimize": each merge that is left is a slip, and merging none earns nothing.
  [[nodiscard]] int progress(std::size_t excess) const {
    const Dfa* const minimal = attempt_.reference().minimal();
    const Nfa& given = attempt_.reference().nfa();
    if (minimal == nullptr || !given.is_deterministic())
      return Credit::for_slips(excess, 4).percent;
    const std::size_t possible = excess_states(given, *minimal);
    return excess >= possible ? 0 : Credit::for_slips(excess, possible).percent;
  }

  void add_general_hints(const Credit& credit) {
    const auto add = [&](const std::optional<Hint>& hint) {
      if (hint) judgement_.hints.push_back(*hint);
    };
    if (judgement_.equivalent == false && judgement_.hints.empty()) {
      add(confused_words(attempt_));
      add(one_sided(attempt_));
    }
    add(pointer_);
    if (judgement_.equivalent == true && exercise_.task != Task::subset &&
        judgement_.states >= judgement_.minimal_states) {
      add(mergeable_states(attempt_));
    }
    if (const auto warning = unreachable_states(attempt_))
      judgement_.diagnostics.push_back(*warning);

    // The minimal size is no secret once the language is right, unless finding it is the task.
    const Dfa* const minimal =
        judgement_.equivalent == true ? attempt_.minimal_answer() : attempt_.reference().minimal();
    if (minimal == nullptr || answer_.regex ||
        (credit.percent < 100 && exercise_.task == Task::subset))
      return;
    judgement_.remarks.push_back(
        str_format("Your {} has {}; the minimal DFA has {}{}.", attempt_.noun(),
                   count_of(answer_.written_states(), "state"), minimal->size(),
                   dead_state(*minimal) != no_state ? ", counting its trap" : ""));
  }

  [[nodiscard]] bool is_blank() const {
    if (!answer_.regex && answer_.written_states() > 1) return false;
    const Dfa* const minimal = attempt_.minimal_answer();
    return judgement_.equivalent == false && minimal != nullptr && minimal->size() == 1;
  }

  [[nodiscard]] bool is_handed_back() const {
    if (exercise_.given) {
      const Nfa& given = exercise_.given->nfa;
      return given_.changes.empty() && given.transition_count() == answer_.nfa.transition_count() &&
             given.accepting_states().size() == answer_.nfa.accepting_states().size();
    }
    if (exercise_.hidden || judgement_.equivalent == false) return false;
    // Dropping the unreachable states of a DFA is part of minimizing it, and is marked as such.
    if (!wrong_kind_ && answer_.nfa.size() != attempt_.key().size()) return false;
    return have_same_shape(attempt_.nfa(), attempt_.key());
  }

  Attempt attempt_;
  const Machine& answer_;
  const Exercise& exercise_;
  Feedback level_;
  Judgement& judgement_;
  std::optional<Diagnostic> wrong_kind_;
  GivenPart given_;
  std::optional<Diagnosis> diagnosis_;
  std::optional<Hint> pointer_;
};

}  // namespace

Credit judge_machine(const Machine& answer, const Reference& reference, Feedback explain_up_to,
                     Judgement& judgement) {
  return MachineJudge(answer, reference, explain_up_to, judgement).run();
}

}  // namespace nerode
