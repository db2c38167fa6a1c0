#pragma once

// One writer a format. Reading the text back gives the same language and the same state names;
// AT&T text and regexes have no names, and keep the language alone.

#include <string>
#include <string_view>
#include <vector>

#include "core/automata/regex.hpp"
#include "core/formats/format.hpp"
#include "core/formats/machine.hpp"
#include "core/support/text_table.hpp"

namespace nerode {

/// Any format. Pictures need Graphviz, and throw ToolError without it.
[[nodiscard]] std::string write_machine(const Machine& machine, Format format);

[[nodiscard]] std::string write_yaml(const Machine& machine, std::size_t indent = 0);
[[nodiscard]] std::string write_jflap(const Machine& machine);
[[nodiscard]] std::string write_att(const Machine& machine);
/// `style` is table, markdown, csv or tsv.
[[nodiscard]] std::string write_table(const Machine& machine, Format style = Format::table);
[[nodiscard]] std::string write_tuple(const Machine& machine);
[[nodiscard]] std::string write_dot(const Machine& machine);
[[nodiscard]] std::string write_tikz(const Machine& machine);
[[nodiscard]] std::string write_json(const Machine& machine);

[[nodiscard]] std::string write_regex(const Regex& regex,
                                      RegexDialect dialect = RegexDialect::textbook);

/// A transition table for people alone: names as they are, and → and F in columns of their own.
[[nodiscard]] TextTable display_table(const Machine& machine);

/// A DOT string that shows `text` as it is.
[[nodiscard]] std::string dot_string(std::string_view text);

/// The symbols in quotes and with commas between, for a format that has no alphabet of its own.
[[nodiscard]] std::string alphabet_declaration(const Alphabet& alphabet);

}  // namespace nerode
