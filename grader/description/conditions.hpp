#pragma once

#include <vector>

#include "core/language/formula.hpp"
#include "grader/description/sample.hpp"

namespace nerode {

/// A condition that a person might have had in mind.
struct Condition {
  Formula formula;
  Sample::Signature signature;
  int cost;  ///< About 10 for the plainest; more for what is harder to take in.
};

/// The everyday conditions over `alphabet`, and those that `key` is made of, if it is not null.
/// Their signatures are worked out directly, which is far quicker than building their DFAs.
[[nodiscard]] std::vector<Condition> everyday_conditions(const Sample& sample,
                                                         const Alphabet& alphabet,
                                                         const Formula* key);

}  // namespace nerode
