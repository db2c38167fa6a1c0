#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "core/automata/budget.hpp"
#include "core/automata/nfa.hpp"

namespace nerode {

/// The classic ways to get the subset construction wrong. The grader recognises them, and the
/// generator can choose exercises on which they show.
enum class Slip : std::uint8_t {
  start_closure,  ///< No ε-closure of the start.
  move_closure,   ///< None after a move.
  closure,        ///< None anywhere.
  all_accepting,  ///< A subset accepts only if all of its members do.
  one_start,      ///< A start state is left out.
  reversed,       ///< The words are read backwards.
};

inline constexpr std::array all_slips{Slip::start_closure, Slip::move_closure, Slip::closure,
                                      Slip::all_accepting, Slip::one_start,    Slip::reversed};

[[nodiscard]] const std::vector<std::string>& spellings(Slip);

/// The languages of a student who makes only this slip on `nfa`: none where it cannot be made,
/// and for `one_start` one for each start state in turn. Throws LimitReached.
[[nodiscard]] std::vector<Nfa> with_slip(const Nfa& nfa, Slip slip, const Budget& budget);

/// The same states and arrows, with accepting and rejecting swapped.
[[nodiscard]] Nfa with_marks_swapped(const Nfa& nfa);

[[nodiscard]] Nfa with_starts(const Nfa& nfa, StateSet starts);

}  // namespace nerode
