#pragma once

#include <string>
#include <vector>

#include "core/language/formula.hpp"

namespace nerode {

/// Something that a machine may know of its input so far.
struct Fact {
  Formula formula;
  std::string if_true;   ///< "has just read 01".
  std::string if_false;  ///< Empty if that is not worth saying.
};

/// What a machine for `formula` is likely to keep track of.
[[nodiscard]] std::vector<Fact> facts_behind(const Formula& formula, const Alphabet& alphabet);

/// What many small machines keep track of: the first and last symbols, counts and parities.
[[nodiscard]] std::vector<Fact> common_facts(const Alphabet& alphabet);

}  // namespace nerode
