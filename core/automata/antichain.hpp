#pragma once

#include <cstdint>
#include <optional>

#include "nfa.hpp"

namespace nerode::detail {

struct InclusionResult {
  bool decided = false;
  std::optional<Word> counterexample;
};

/// The first word that `first` accepts and `second` rejects, by antichains (De Wulf, Doyen,
/// Henzinger and Raskin, 2006): a pair (state of first, subset of second) is dropped when an
/// earlier word led to the same state with a smaller subset. That settles many questions whose
/// DFAs are far too large to build. Gives up, undecided, after `max_steps`.
[[nodiscard]] InclusionResult search_antichains(const Nfa& first, const Nfa& second,
                                                std::uint64_t max_steps);

}  // namespace nerode::detail
