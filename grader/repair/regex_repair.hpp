#pragma once

#include <string>
#include <vector>

#include "core/automata/dfa.hpp"
#include "core/automata/regex.hpp"

namespace nerode {

/// One slip in a regex, as text: `before`, `old` and `after` are the expression as it stands.
struct RegexEdit {
  std::string before;
  std::string old;
  std::string fresh;
  std::string after;
};

struct RegexSearch {
  std::vector<RegexEdit> edits;  ///< Each applies to what the one before gives. Empty if none do.
  std::size_t fewest = 1;        ///< No repair has fewer.
};

/// One edit of its syntax tree, or else two, that give a wrong regex the language of `minimal`.
/// That has all of the regex's symbols, and edits bring in only those of `alphabet`. Bounded by
/// steps, and for regexes of up to 63 symbols.
[[nodiscard]] RegexSearch repair_regex(const Regex& regex, const Dfa& minimal,
                                       const Alphabet& alphabet, std::size_t most_edits = 2);

}  // namespace nerode
