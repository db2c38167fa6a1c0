#pragma once

#include "grader/feedback/attempt.hpp"
#include "grader/repair/edit.hpp"

namespace nerode {

/// One step alone should never cost marks, but a search that is cut short can miss the rest of a
/// repair. So each is tried, for a machine of classroom size.
[[nodiscard]] bool has_safe_steps(const Attempt& attempt, const Repair& repair, Points score);

}  // namespace nerode
