#pragma once

#include <string>
#include <vector>

#include "grader/feedback/attempt.hpp"
#include "grader/repair/labelling.hpp"

namespace nerode {

/// How an answer to the task "complete" treats the part that was handed out. States match by name.
struct GivenPart {
  std::vector<std::string> changes;  ///< Each a sentence. Empty if the part is intact.
  Locks locks;                       ///< What was given and is still there.
};

[[nodiscard]] GivenPart find_given_part(const Attempt& attempt, const Machine& given);

}  // namespace nerode
