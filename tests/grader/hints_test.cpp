// Every hint's claim, read from its text and checked by the naive oracles.

#include <map>

#include "core/assignment/key_warnings.hpp"
#include "core/assignment/slips.hpp"
#include "core/automata/determinize.hpp"
#include "core/automata/minimize.hpp"
#include "core/automata/words.hpp"
#include "core/formats/format.hpp"
#include "core/support/ranges.hpp"
#include "grader/reports/reports.hpp"
#include "tests/support/formulas.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"
#include "tests/support/trials.hpp"

namespace nerode::test {
namespace {

using naive::Subset;

std::string between(const std::string& text, std::string_view before, std::string_view after) {
  const std::size_t begin = text.find(before) + before.size();
  return text.substr(begin, text.find(after, begin) - begin);
}

Word word_in(const std::string& text, std::string_view before, std::string_view after) {
  return word(replace_all(between(text, before, after), "ε", ""));
}

Nfa rebuilt(const Nfa& nfa, const Subset& starts, const StateSet& accepting) {
  return {nfa.alphabet(), nfa.size(), nfa.transitions(), {starts.begin(), starts.end()}, accepting};
}

Subset closed(const Nfa& nfa, Subset set) {
  for (StateId pass = 0; pass < nfa.size(); ++pass) {
    for (const auto [from, symbol, to] : nfa.transitions()) {
      if (symbol == epsilon && set.contains(from)) set.insert(to);
    }
  }
  return set;
}

/// The subset construction on one word, as a student who makes the slip `code` would do it.
Subset run(const Nfa& nfa, const Word& input, std::string_view code = {}) {
  Subset set(nfa.starts().begin(), nfa.starts().end());
  if (!is_one_of(code, {"closure", "start-closure"})) set = closed(nfa, set);
  for (const SymbolId read : input) {
    Subset next;
    for (const auto [from, symbol, to] : nfa.transitions()) {
      if (symbol == read && set.contains(from)) next.insert(to);
    }
    set = is_one_of(code, {"closure", "move-closure"}) ? next : closed(nfa, next);
  }
  return set;
}

/// The words that may follow `prefix`.
Nfa after(const Nfa& nfa, const Word& prefix) {
  return rebuilt(nfa, run(nfa, prefix), nfa.accepting_states());
}

bool is_empty(const Nfa& nfa) {
  return !has(naive::determinize(nfa).accepting, true);
}

class Claims {
 public:
  Claims(const Trial& trial, const Machine& answer, const Judgement& judgement)
      : trial_(trial),
        answer_(answer),
        own_(answer.nfa),
        key_(trial.key()),
        judgement_(judgement) {}

  [[nodiscard]] bool hold_for(const Hint& hint) const {
    const std::string& code = hint.code;
    const std::string& text = hint.message;
    if (code == "where-to-look") return promise_holds(hint);
    if (code == "wrong-rows" || (code == "unfinished" && contains(text, "work out")))
      return rows_hold(hint);
    if (code == "unfinished") return can_be_finished(hint);
    if (code == "confused-words") return are_confused(hint);
    if (is_one_of(code, {"swapped-acceptance", "missing-marks"})) return other_marks_do(code);
    if (code == "described") {
      const std::string key = '/' + std::string(trim(write_machine({key_}, Format::regex))) + '/';
      return naive::are_equivalent(
          to_nfa(formula_dfa(replace_all(hint.language, "reference", key))), own_);
    }
    if (code == "no-words") return is_empty(own_);
    if (code == "mergeable-states") {
      const auto from = [&](const std::string& name) {
        return rebuilt(own_, {id(name)}, own_.accepting_states());
      };
      return naive::are_equivalent(from(hint.states.at(0)), from(hint.states.at(1)));
    }
    if (code == "wrong-beginning") {
      const Word prefix = word_in(text, "begins with ", ",");
      const bool is_own = text.starts_with("No word that you");
      return is_empty(after(own_, prefix)) == is_own && is_empty(after(key_, prefix)) != is_own;
    }
    if (code == "follow-the-word") {
      const Word w = word(join(judgement_.first_word.value(), ""));
      return naive::accepts(own_, w) == contains_any(text, {"must go", "too much"}) &&
             naive::accepts(own_, w) != naive::accepts(key_, w);
    }
    // Advice on a fault of the form claims no more than that the language is right.
    if (any_of(judgement_.diagnostics, [&](const Diagnostic& d) { return d.code == code; }))
      return naive::are_equivalent(own_, key_);
    return all_of(naive::words_up_to(2, 6), [&](const Word& w) { return holds_on(w, hint); });
  }

 private:
  [[nodiscard]] StateId id(const std::string& name) const {
    StateId state = 0;
    while (state < own_.size() && answer_.name(state) != name) ++state;
    return state;
  }

  [[nodiscard]] bool holds_on(const Word& w, const Hint& hint) const {
    const std::string& code = hint.code;
    const bool accepted = naive::accepts(own_, w);
    const bool wanted = naive::accepts(key_, w);
    const auto accepts = [&](StateId state) { return key_.is_accepting(state); };
    if (code == "too-few-words") return !accepted || wanted;
    if (code == "too-many-words") return accepted || !wanted;
    if (code == "complement") return accepted != wanted;
    if (code == "empty-word") return (accepted != wanted) == w.empty();
    if (code == "reversed") return accepted == naive::accepts(key_, {w.rbegin(), w.rend()});
    if (code.ends_with("closure")) return accepted == any_of(run(key_, w, code), accepts);
    if (code == "all-accepting") return accepted == (wanted && all_of(run(key_, w), accepts));
    REQUIRE(code == "one-start");
    Subset starts(key_.starts().begin(), key_.starts().end());
    starts.erase(static_cast<StateId>(std::stoul(between(hint.message, "start state q", "."))));
    return accepted == naive::accepts(rebuilt(key_, starts, key_.accepting_states()), w);
  }

  [[nodiscard]] bool other_marks_do(const std::string& code) const {
    for (std::uint32_t marks = 0; marks < 1U << own_.size(); ++marks) {
      StateSet accepting;
      bool fits = true;
      for (StateId state = 0; state < own_.size(); ++state) {
        const bool is_marked = ((marks >> state) & 1U) != 0;
        if (is_marked) accepting.push_back(state);
        fits &= own_.is_accepting(state) ? is_marked == (code == "missing-marks")
                                         : is_marked || code == "missing-marks";
      }
      const Subset starts(own_.starts().begin(), own_.starts().end());
      if (fits && naive::are_equivalent(rebuilt(own_, starts, accepting), key_)) return true;
    }
    return false;
  }

  [[nodiscard]] bool promise_holds(const Hint& hint) const {
    const std::string& text = hint.message;
    const std::size_t said =
        text.starts_with("One change") ? 1 : parse_unsigned(between(text, "", " ")).value_or(0);
    if (said > 0 && contains(judgement_.marks, " slip") &&
        !contains(judgement_.marks, " " + count_of(said, "slip")))
      return false;
    if (hint.underline) {
      const auto& [before, part, rest] = *hint.underline;
      return naive::are_equivalent(read(before + part + rest, "a.regex", {digits(2)}).nfa, own_) &&
             (judgement_.corrections.empty() || judgement_.corrections.size() == said);
    }
    const auto& repair = judgement_.counted_repair ? judgement_.counted_repair : judgement_.repair;
    if (!repair) return !contains(text, "make this right");
    const Machine mended = repaired(answer_, *repair);
    return (said == 0 || repair->is_one_step || said == repair->edits.back().step + 1) &&
           naive::are_equivalent(mended.nfa, key_) &&
           (!contains(text, "make this right") || trial_.judge(mended).verdict == Verdict::correct);
  }

  [[nodiscard]] bool are_confused(const Hint& hint) const {
    const Word first = word_in(hint.message, "", " and ");
    const Word second = word_in(hint.message, " and ", " both");
    const Word inside =
        word_in(hint.message, contains(hint.message, "suffix") ? "apart: " : "only ", " is in");
    const Subset state{id(hint.states.at(0))};
    return run(own_, first) == state && run(own_, second) == state &&
           naive::accepts(key_, inside) &&
           !naive::are_equivalent(after(key_, first), after(key_, second));
  }

  /// Words that share a state have one future, none is wrongly accepted, and the blank matters.
  [[nodiscard]] bool can_be_finished(const Hint& hint) const {
    std::map<Subset, Word> first_to;
    for (const Word& w : naive::words_up_to(2, std::min<std::size_t>(own_.size(), 6))) {
      const Subset state = run(own_, w);
      if (state.empty()) continue;
      if (!naive::are_equivalent(after(key_, first_to.emplace(state, w).first->second),
                                 after(key_, w)) ||
          (naive::accepts(own_, w) && !naive::accepts(key_, w))) {
        return false;
      }
    }
    if (hint.states.empty()) return other_marks_do("missing-marks");
    Word longer = first_to.at({id(hint.states[0])});
    extend(longer, word_in(hint.message, "arrow on ", "."));
    return run(own_, longer).empty() && !is_empty(after(key_, longer));
  }

  /// A row that is blamed differs from the true one; and where none is, all entries are right.
  [[nodiscard]] bool rows_hold(const Hint& hint) const {
    if (answer_.names.empty()) return true;
    const naive::SubsetDfa truth = naive::determinize(key_);  // The answer's rows are in its order.
    const auto is_wrong = [&](StateId row) {
      const bool may_lack_mark = own_.accepting_states().empty() || own_.arcs(row).empty();
      return (own_.is_start(row) && row != 0) ||
             (own_.is_accepting(row) ? !truth.accepting[row]
                                     : truth.accepting[row] && !may_lack_mark) ||
             any_of(own_.arcs(row), [&](Arc arc) {
               return arc.symbol == epsilon || arc.to != truth.rows[row][arc.symbol];
             });
    };
    const auto is_exact = [&](StateId row) {
      return !is_wrong(row) && own_.is_accepting(row) == truth.accepting[row];
    };
    if (hint.code == "wrong-rows")
      return !any_of(hint.states, [&](const std::string& name) { return is_exact(id(name)); });
    for (StateId row = 0; row < own_.size(); ++row) {
      if (contains(hint.message, "right as far") && is_wrong(row)) return false;
    }
    return true;
  }

  const Trial& trial_;
  const Machine& answer_;
  const Nfa& own_;
  const Nfa& key_;
  const Judgement& judgement_;
};

/// Some with a named slip, which chance would seldom give.
Machine answer_to(const Trial& trial, Random& random) {
  const std::vector<Nfa> slipped =
      with_slip(trial.key(), all_slips.at(random.below(all_slips.size())), {});
  if (trial.exercise().task == Task::subset || !random.one_in(3))
    return random_answer(random, trial);
  if (slipped.empty())
    return {with_marks_swapped(
        random.one_in(2) ? trial.key() : to_nfa(without_dead_state(minimize(trial.key()))))};
  return {to_nfa(minimize(slipped[0]))};
}

TEST_CASE("every wrong machine or regex gets a hint, and every hint is true") {
  Random random(1);
  std::set<std::string> codes;
  for (int round = 0; round < 8; ++round) {
    for (const auto& [task, kind] : {std::pair(Task::design, AnswerKind::dfa),
                                     {Task::design, AnswerKind::nfa},
                                     {Task::design, AnswerKind::any},
                                     {Task::design, AnswerKind::regex},
                                     {Task::determinize, AnswerKind::dfa},
                                     {Task::complete, AnswerKind::dfa},
                                     {Task::minimize, AnswerKind::dfa},
                                     {Task::subset, AnswerKind::dfa}}) {
      const Trial trial = random_trial(random, task, kind);
      for (int answers = 0; answers < 4; ++answers) {
        const Machine answer = answer_to(trial, random);
        const Judgement judgement = trial.judge(answer);
        INFO(to_string(task) << '\n'
                             << write_machine({trial.key()}, Format::table)
                             << write_machine(answer, Format::table) << feedback_text(judgement)
                             << judgement.marks);
        if (judgement.verdict != Verdict::correct) CHECK_FALSE(judgement.hints.empty());
        for (const Hint& hint : judgement.hints) {
          INFO(hint.code);
          CHECK(Claims(trial, answer, judgement).hold_for(hint));
          codes.insert(hint.code);
        }
      }
    }
  }
  CHECK(codes.size() >= 16);
}

TEST_CASE("swapping the marks is advised only where it helps") {
  const Assignment assignment = one_exercise("task: design, answer: nfa", {language("ε|(0|1)*1")});
  const Judgement nfa = judge_text(assignment, "  0  1\n-> a  {a,b}  a\n* b  -  -");
  CHECK((has_hint(nfa, "complement") && !has_hint(nfa, "swapped-acceptance")));
  CHECK(has_hint(judge_text(assignment, "  0  1\n-> a  b  a\n* b  b  a"), "swapped-acceptance"));
  // The state within the word has no mark that the student could swap.
  CHECK_FALSE(has_hint(judge_text(one_exercise("task: design, answer: nfa", {language("0|00")}),
                                  "start: p\naccept: p\ntransitions: {p: {'00': q}, q: {}}"),
                       "swapped-acceptance"));
}

TEST_CASE("unfinished work is told what comes next, and is not blamed") {
  const auto only_hint = [](std::string_view keys, std::string_view answer) {
    const Judgement judgement = judge_text(one_exercise(keys, read(second_last)), answer);
    REQUIRE(judgement.hints.size() == 1);
    REQUIRE(judgement.hints[0].code == "unfinished");
    return judgement.hints[0].message;
  };
  CHECK_THAT(only_hint("task: subset", "start: '{p}'\naccept: []\ntransitions: {'{p}': {}}"),
             has_text("Next, work out the row of {p}."));
  CHECK_THAT(only_hint("task: determinize", "  0  1\n-> A  A  B\nB  -  -"),
             has_text("Next, give state B an arrow on 0."));
  CHECK_THAT(only_hint("task: trace, word: '0110'", "{p} {p} {p,q}"),
             has_text("every arrow on 1 from each state of {p,q}"));
  CHECK_THAT(only_hint("task: distinguish, count: 4", "1, 10"), has_text("Next, find a word"));

  CHECK_THAT(feedback_text(judge_text(one_exercise("task: subset", read(second_last)),
                                      "  0  1\n-> {p}  {p}  {p,q}\n* {p,q}  -  -")),
             has_text("Check whether {p,q} is accepting") && !has_text("right as far"));

  Machine numbered = read(second_last);
  numbered.names = {"q0", "q1", "q2"};
  CHECK_THAT(feedback_text(judge_text(one_exercise("task: subset", numbered),
                                      "start: '{q0}'\naccept: []\ntransitions: {'{q0}': {}}")),
             !has_text("start set"));
}

TEST_CASE("a trace with too many or too few sets gets a hint") {
  const Assignment assignment = one_exercise("task: trace, word: '10'", read(second_last));
  CHECK(has_hint(judge_text(assignment, "{p} {p,q} {p,r} {p}"), "too-many-sets"));
  CHECK(has_hint(judge_text(assignment, "{p,q} {p,r}"), "no-start-set"));
  CHECK(has_hint(judge_text(assignment, "{p} {q}"), "wrong-set"));
}

TEST_CASE("a regex's hint underlines the place, in every report") {
  const Judgement judgement =
      judge_text(one_exercise("task: design, answer: regex", {language("(a|b)*<&>bab")}),
                 "(a|b)<&>bab", Feedback::hint);
  const Report report{"", {judgement}, {}};
  CHECK_THAT(text_report(report), has_text("    (a|b)<&>bab\n    ^^^^^\n"));
  CHECK_THAT(html_report(report), has_text("<code><u>(a|b)</u>&lt;&amp;&gt;bab</code>"));
  CHECK(json_at(json_report(report), "exercises/0/hints/0/underline/text") == "(a|b)");
  CHECK_THAT(json_report(report), !has_text("(a|b)*"));
}

TEST_CASE("one idea is never set beside several changes") {
  const Judgement judgement =
      judge_text(one_exercise("task: design", {language("1((0|1)1)*(ε|0|1)")}),
                 "  0  1\n->* a  t  b\n* b  a  a\nt  t  t");
  CHECK((judgement.repair.value().edits.size() == 3 && contains(judgement.marks, "for 1 slip")));
  CHECK_THAT(feedback_text(judgement),
             has_text("one wrong idea") && !has_text("3 changes") && !has_text("3 edits"));
}

TEST_CASE("an answer over another alphabet is told so first") {
  const Judgement judgement = judge_text(one_exercise("task: design", read(second_last)),
                                         "  a  b\n-> A  A  B\nB  C  D\n* C  A  B\n* D  C  D");
  CHECK(judgement.hints.at(0).message ==
        "Your DFA is over another alphabet: it reads a and b, and the exercise is over {0, 1}.");
}

TEST_CASE("a long word is shortened in text, and whole in the data") {
  const Judgement judgement =
      judge_text(one_exercise("task: design, answer: regex", {language("0*")}), "0*|1{5000}");
  CHECK(judgement.first_word.value().size() == 5000);
  CHECK_THAT(judgement.finding, has_text("1…1") && has_text("(5000 symbols)"));
  CHECK(feedback_text(judgement).size() < 1000);
}

TEST_CASE("an exercise that shows its own answer draws a warning") {
  const auto warnings = [](std::string_view keys) {
    const Assignment assignment = one_exercise(keys, read(second_last));
    return render(key_warnings({&assignment, 1}));
  };
  CHECK_THAT(warnings("task: determinize, answer: nfa"), has_text("copying it gets full marks"));
  CHECK(warnings("task: determinize").empty());
  CHECK(warnings("task: design, answer: nfa").empty());
  CHECK(warnings("task: design, answer: nfa, hidden: false, max_states: 2").empty());
}

}  // namespace
}  // namespace nerode::test
