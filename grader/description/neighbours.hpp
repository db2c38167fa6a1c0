#pragma once

#include <vector>

#include "core/language/formula.hpp"

namespace nerode {

/// A formula that differs from another in one place.
struct Neighbour {
  enum class Change : std::uint8_t {
    connective,            ///< `and` for `or`, or the reverse.
    operator_or_constant,  ///< Any other one.
    omission,              ///< A condition, or the end of a word, is left out or added.
  };
  Formula formula;
  Change change;
  std::size_t place;  ///< Of the part that changed, in the order of `for_each_part`.
};

/// The likely misreadings of `formula`, those of operators first; a few hundred at most.
[[nodiscard]] std::vector<Neighbour> neighbours_of(const Formula& formula,
                                                   const Alphabet& alphabet);

}  // namespace nerode
