#pragma once

#include "grader/tasks/tasks.hpp"

namespace nerode {

/// Adds the hints on a machine or a regex, the most useful first, and its repair. A wrong answer
/// always gets a hint.
[[nodiscard]] Judgement with_guidance(Judgement judgement, const Findings& findings,
                                      const Assessment& assessment);

}  // namespace nerode
