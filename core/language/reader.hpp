#pragma once

// Formulas as keys, and as the input of tools. No answer is read here: a student who could hand in
// a formula could hand in the question.

#include <optional>
#include <string>
#include <string_view>

#include "core/language/scanner.hpp"
#include "core/machine/machine.hpp"

namespace nerode {

struct LanguageOptions {
  Alphabet alphabet;      ///< Empty if none is stated.
  Alphabet beside;        ///< Failing that, of a machine that the language is to be compared with.
  bool is_drawn = false;  ///< Students will see the machine, so it has the formula's shape.
  Budget budget;
};

/// The symbols that a formula names, with 0 and 1, or a and b, if it keeps to those. Since `not`
/// depends on the alphabet, this warns.
[[nodiscard]] Alphabet assumed_alphabet(std::string_view text, Span span, Reporter& reporter);

/// The formula in `text`, which stands at `span`, with its automaton.
/// Throws ReadError and LimitReached.
[[nodiscard]] Machine read_language(std::string_view text, Span span, Reporter& reporter,
                                    LanguageOptions options, const Filler& choose = {});

/// A file of one formula: bare, after an optional line `alphabet: a, b`, or in YAML under
/// `language:`.
struct LanguageFile {
  Source source;
  std::string text;
  Span span;
  Alphabet alphabet;  ///< Empty if it states none.
};

/// Nothing if the file is of another kind. Throws ReadError.
[[nodiscard]] std::optional<LanguageFile> find_language(std::string_view name,
                                                        const std::string& bytes);

/// That, and then `read_language`.
[[nodiscard]] std::optional<Machine> read_language_file(std::string_view name,
                                                        const std::string& bytes,
                                                        LanguageOptions options);

/// Whether the text is `language:` and a formula, with at most an alphabet besides.
[[nodiscard]] bool states_formula(std::string_view text);

/// Whether it ends in ".lang".
[[nodiscard]] bool is_named_as_formula(std::string_view name);

/// As `read_language`, for a text that is all formula. `name` stands for its file in messages.
[[nodiscard]] Machine read_language_text(std::string_view name, std::string text,
                                         LanguageOptions options, const Filler& choose = {});

/// The formula's text; nothing if that is too long, or too deep, to be read again.
[[nodiscard]] std::optional<std::string> readable_text(const Formula& formula,
                                                       const Alphabet& alphabet);

/// Whether the formula, written and read again, is seen to have another language than `nfa`.
[[nodiscard]] bool misstates(const Formula& formula, const Nfa& nfa);

/// Whether none of the symbols is ε, or has a control character.
[[nodiscard]] bool can_be_alphabet(const Alphabet& alphabet);

/// "a, b", "{a, b}", "ab" or "0-9".
[[nodiscard]] Alphabet loose_alphabet(std::string_view text);

}  // namespace nerode
