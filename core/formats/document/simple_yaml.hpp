#pragma once

#include <optional>

#include "core/formats/document/document.hpp"

namespace nerode {

/// A fast path for the YAML that Nerode writes and most people type: a map at the top, indented
/// maps and lists, comments, and scalars and brackets that end on the line where they begin.
/// Gives exactly the document of `parse_any_yaml`, positions included; for any other text, nothing.
[[nodiscard]] std::optional<Document> parse_simple_yaml(Reporter& reporter);

/// Through yaml-cpp, which words every syntax error.
[[nodiscard]] Document parse_any_yaml(Reporter& reporter);

}  // namespace nerode
