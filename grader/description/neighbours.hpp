#pragma once

#include <vector>

#include "core/language/formula.hpp"

namespace nerode {

/// A formula that differs from another in one place.
struct Neighbour {
  /// Where two give one language, the earlier kind explains it.
  enum class Change : std::uint8_t {
    omission,              ///< A condition, or an end of a word or a range, is left out.
    connective,            ///< `and` for `or`, or the reverse.
    operator_or_constant,  ///< Any other one.
  };
  Formula formula;
  Change change;
  std::size_t place;  ///< Of the part that changed, in the order of `for_each_part`.
};

/// The likely misreadings of `formula`, by their kinds; a few hundred at most.
[[nodiscard]] std::vector<Neighbour> neighbours_of(const Formula& formula,
                                                   const Alphabet& alphabet);

}  // namespace nerode
