#pragma once

#include <string_view>

#include "core/language/scanner.hpp"

namespace nerode {

/// The formula in `text`, which stands at `origin`. `choose` fills its placeholders.
/// Throws ReadError at the first fault.
[[nodiscard]] Formula parse_formula(std::string_view text, Span origin, Reporter& reporter,
                                    const Alphabet& alphabet, const Filler& choose = {});

/// The symbols that the formula names, each a character; for `value`, its digits.
[[nodiscard]] Alphabet symbols_named(std::string_view text, Span origin, Reporter& reporter);

/// Whether it begins as only a formula does.
[[nodiscard]] bool looks_like_formula(std::string_view text);

}  // namespace nerode
