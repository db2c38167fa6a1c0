#pragma once

// The steps of the tasks whose answer is a machine or a regex: the language, and then the form.

#include "grader/tasks/tasks.hpp"

namespace nerode {

struct LanguageRules {
  bool wrong_kind_earns_half = false;  ///< Else nothing, unless a repair makes a DFA of it.
  Locks locks;                         // What a repair must leave alone.
};

/// Credit for the language and the kind, by the slips and the share of words.
[[nodiscard]] Assessment assess_language(const Findings& findings, const LanguageRules& rules = {});

/// Where a machine falls short of the exercise's Requirements.
struct Shortcomings {
  std::vector<Diagnostic> faults;
  bool is_incomplete = false;
  bool is_too_large = false;
  std::size_t excess_states = 0;    ///< Beyond the minimal DFA's, if it must be minimal.
  bool repair_adds_excess = false;  ///< Making it could cost marks, so it is not shown.
  bool repair_leaves_fault = false;
};
[[nodiscard]] Shortcomings find_shortcomings(const Findings& findings, const Assessment& assessment,
                                             bool must_be_minimal);
[[nodiscard]] Assessment with_penalties(Assessment assessment, const Shortcomings& shortcomings,
                                        const Requirements& needs);

/// Both of those, as the exercise asks.
[[nodiscard]] Assessment with_requirements(Assessment assessment, const Findings& findings);

/// How many states a DFA has beyond the minimal one. The trap may be left out, or not.
[[nodiscard]] std::size_t excess_states(const Nfa& dfa, const Dfa& minimal);

/// No credit for handing back the machine that was shown, unless that is correct.
[[nodiscard]] Assessment unless_handed_back(Assessment assessment, const Findings& findings);

}  // namespace nerode
