#pragma once

// Enumerations as text. One takes part by having a function `spellings(Enum)`, which lists its
// values' names in their order.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/strings.hpp"

namespace nerode {

template <class Enum>
  requires requires(Enum value) { spellings(value); }
[[nodiscard]] const std::string& to_string(Enum value) {
  return spellings(value)[static_cast<std::size_t>(value)];
}

/// The inverse, in any letter case.
template <class Enum>
[[nodiscard]] std::optional<Enum> from_string(std::string_view text) {
  const std::vector<std::string>& names = spellings(Enum());
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (equals_nocase(names[index], text)) return static_cast<Enum>(index);
  }
  return std::nullopt;
}

}  // namespace nerode
