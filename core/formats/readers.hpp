#pragma once

// One reader a format. Each takes its part of a Source, and throws ReadError with all its faults.
// Input, in input.hpp, chooses among them.

#include <string_view>
#include <vector>

#include "core/formats/builder.hpp"
#include "core/formats/document/document.hpp"

namespace nerode {

/// Our YAML, and automata-lib's JSON, which has the same shape under other keys.
[[nodiscard]] Machine read_mapping(Node root, Reporter& reporter, const ReadContext& context);

/// Any of the JSON dialects, by its keys.
[[nodiscard]] Machine read_json(Node root, Reporter& reporter, const ReadContext& context);

[[nodiscard]] Machine read_jflap(Node root, Reporter& reporter, const ReadContext& context);

[[nodiscard]] Machine read_att(std::string_view text, Reporter& reporter,
                               const ReadContext& context, bool zero_is_epsilon);

[[nodiscard]] Machine read_table(std::string_view text, Reporter& reporter,
                                 const ReadContext& context);

/// The rows of a table alone, for a 5-tuple that gives δ as one.
void read_table_rows(std::string_view text, MachineBuilder& builder);

[[nodiscard]] Machine read_tuple(std::string_view text, Reporter& reporter,
                                 const ReadContext& context);

[[nodiscard]] Machine read_dot(std::string_view text, Reporter& reporter,
                               const ReadContext& context);

/// One picture, of either kind. `document` is the whole file, for the styles that it defines.
[[nodiscard]] Machine read_tikz(std::string_view picture, std::string_view document,
                                Reporter& reporter, const ReadContext& context);

/// One expression, which stands at `span`.
[[nodiscard]] Machine read_regex(std::string_view expression, Span span, Reporter& reporter,
                                 const ReadContext& context,
                                 RegexDialect dialect = RegexDialect::textbook);

/// A text file with one expression, perhaps under a title or after "regex:".
[[nodiscard]] Machine read_regex_file(std::string_view text, Reporter& reporter,
                                      const ReadContext& context);

}  // namespace nerode
