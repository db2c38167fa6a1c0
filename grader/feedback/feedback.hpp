#pragma once

// What is said about a machine, from the plain facts up to the diagnosis.

#include <optional>
#include <vector>

#include "grader/feedback/attempt.hpp"
#include "grader/feedback/judgement.hpp"
#include "grader/repair/regex_repair.hpp"

namespace nerode {

/// A diagnostic about the answer's file, at the line of `state` if one is given.
[[nodiscard]] Diagnostic about(const Machine& machine, Severity severity, std::string code,
                               std::string message, StateId state = no_state);

/// Why the answer is not of the kind that was asked for, naming the offending state and symbol.
[[nodiscard]] std::optional<Diagnostic> wrong_kind(const Attempt& attempt);

/// The first missing transition of a DFA, over the exercise's alphabet.
[[nodiscard]] std::optional<Diagnostic> incompleteness(const Attempt& attempt);

/// What to do about a fault of the form, by its code.
[[nodiscard]] std::optional<Hint> advice_on(const Diagnostic& fault, const Attempt& attempt);

/// That the answer reads symbols which the exercise does not have.
[[nodiscard]] std::optional<Hint> other_alphabet(const Attempt& attempt);

/// The distinguishing words, and the paths on the first of them.
[[nodiscard]] Judgement with_witnesses(Judgement judgement, const Attempt& attempt);

/// A named slip that explains the whole of a wrong language. Each is verified by a comparison.
struct Diagnosis {
  Hint hint;
  std::size_t counts_as;       ///< So many slips, however many edits it takes.
  bool is_by_language = true;  ///< Any machine with this language would get it.
};
[[nodiscard]] std::optional<Diagnosis> name_the_slip(const Attempt& attempt);

/// The slip of having the language of the key's formula with one operator or constant changed.
[[nodiscard]] std::optional<Diagnosis> misread_formula(const Attempt& attempt);

/// Which language a wrong answer has.
[[nodiscard]] std::optional<Hint> described_language(const Attempt& attempt);

/// Two words that a DFA sends to one state, and the suffix that tells them apart.
[[nodiscard]] std::optional<Hint> confused_words(const Attempt& attempt);

/// What comes next in a DFA that needs only more arrows, states or marks.
[[nodiscard]] std::optional<Hint> unfinished_dfa(const Attempt& attempt);

/// Where the answer and the language part ways on the first word. A wrong language always has one.
[[nodiscard]] Hint parting_of_ways(const Attempt& attempt);

/// Too few words, or too many, and never the other.
[[nodiscard]] std::optional<Hint> one_sided(const Attempt& attempt);

/// Two states of a DFA that accept the same suffixes.
[[nodiscard]] std::optional<Hint> mergeable_states(const Attempt& attempt);

[[nodiscard]] std::optional<Diagnostic> unreachable_states(const Attempt& attempt);

/// The states that a repair touches, without what it does to them.
[[nodiscard]] StateSet suspects_of(const Machine& machine, const Repair& repair);
/// `changes` is 0 to leave their number unsaid. `is_whole`: they leave no fault.
[[nodiscard]] Hint where_to_look(const Machine& machine, const Repair& repair, std::size_t changes,
                                 bool is_whole);
/// Underlines the place of the first edit.
[[nodiscard]] Hint where_to_look(const std::vector<RegexEdit>& edits, bool is_whole);
/// "Write 1* for 1, which gives 01*."
[[nodiscard]] std::string rewrite_text(const RegexEdit& edit);

[[nodiscard]] NamedRepair name_edits(const Attempt& attempt, const Repair& repair);

}  // namespace nerode
