#pragma once

// Answers that are not machines: a list of sets, or a list of words. Both throw ReadError.

#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/formats/input.hpp"

namespace nerode {

/// "trace: [[p], [p, q]]"; or typed as "{p} -0-> {p,q}", or as one set a line.
[[nodiscard]] std::vector<StateSet> read_sets(const Input& input, const Part& part,
                                              const Exercise& exercise);

/// "words: [ε, 0, 01]"; or typed with commas or line breaks between them.
[[nodiscard]] std::vector<Word> read_words(const Input& input, const Part& part,
                                           const Alphabet& alphabet);

}  // namespace nerode
