#pragma once

#include "core/language/scanner.hpp"

namespace nerode {

/// Whether a sum comes next. A bracket may open a sum or a formula, and this tells which.
[[nodiscard]] bool is_at_sum(const FormulaScanner& in);

/// A comparison of two sums, or of a remainder with a number or with another remainder.
[[nodiscard]] Formula parse_arithmetic(FormulaScanner& in);

}  // namespace nerode
