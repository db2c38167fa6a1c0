#pragma once

#include <string>
#include <vector>

#include "core/language/formula.hpp"

namespace nerode {

/// In the notation. Over the same alphabet it is read back as the same formula.
[[nodiscard]] std::string write_formula(const Formula& formula, const Alphabet& alphabet);

/// Likewise, in brackets if it needs them beside that connective.
[[nodiscard]] std::string write_operand(const Formula& operand, Formula::Connective within,
                                        const Alphabet& alphabet);

/// A regex, or that of one word, fit to stand between slashes.
[[nodiscard]] std::string expression_of(const Regex& regex);
[[nodiscard]] std::string word_as_regex(const SpelledWord& word, const Alphabet& alphabet);

// The spellings of these enumerations, in their order.
[[nodiscard]] const std::vector<std::string>& spellings(Formula::Pattern::Place);
[[nodiscard]] const std::vector<std::string>& spellings(Formula::Arithmetic::Relation);
[[nodiscard]] const std::vector<std::string>& spellings(Formula::Quantifier);
[[nodiscard]] const std::vector<std::string>& spellings(Formula::Parts::Kind);
[[nodiscard]] const std::vector<std::string>& spellings(Formula::Connective);

}  // namespace nerode
