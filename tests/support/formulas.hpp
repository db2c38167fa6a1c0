#pragma once

// Formulas for tests: seeded ones that come with their meaning, and a short way to compile any.

#include <functional>
#include <string>

#include "core/automata/dfa.hpp"
#include "core/language/formula.hpp"
#include "core/support/random.hpp"

namespace nerode::test {

struct RandomFormula {
  std::string text;
  /// By the definitions, on the word itself. It shares nothing with the parser or the compiler.
  std::function<bool(const std::string&)> holds;
};

/// Over {0, 1}, and always regular.
[[nodiscard]] RandomFormula random_formula(Random& random, int depth);

/// `symbols` as for --alphabet. Both throw ReadError.
[[nodiscard]] Formula formula(std::string_view text, std::string_view symbols = "01");
[[nodiscard]] Dfa formula_dfa(std::string_view text, std::string_view symbols = "01");

}  // namespace nerode::test
