#pragma once

#include <string>
#include <vector>

#include "core/automata/simulate.hpp"
#include "core/machine/machine.hpp"

namespace nerode {

// `alphabet` is the one that the symbols are ids of; it may be wider than the machine's own.
// The middle of a very long path is left out.

/// "p -1-> q -ε-> r".
[[nodiscard]] std::string run_text(const Machine& machine, const Alphabet& alphabet,
                                   const Run& run);

/// "{p} -1-> {p,q}".
[[nodiscard]] std::string trace_text(const Machine& machine, const Alphabet& alphabet,
                                     const Word& word, const std::vector<StateSet>& sets);

/// As `word_text`; but of a long word only its ends, and its length.
[[nodiscard]] std::string short_word_text(const Alphabet& alphabet, const Word& word);

}  // namespace nerode
