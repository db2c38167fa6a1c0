#include "core/language/parser.hpp"
#include "core/language/reader.hpp"
#include "generator/families/families.hpp"

namespace nerode {
namespace {

/// The formula with its placeholders filled. A filling that makes no sense, as `in 3..2` does,
/// gives the empty language, which is never handed out.
Instance filled(const std::string& text, const LanguageOptions& options, Random& random) {
  bool has_placeholders = false;
  const auto choose = [&](std::uint32_t count) {
    has_placeholders = true;
    return random.below(count);
  };
  try {
    Machine machine = read_language_text("formula", text, options, choose);
    return {std::move(machine.nfa), *machine.formula, {}, has_placeholders};
  } catch (const ReadError&) {
    return {Nfa(options.alphabet, 1, {}, {0}, {}), std::nullopt, {}, has_placeholders};
  }
}

/// Reports the faults of its first and its last filling, which are those of the formula itself.
void check_fillings(const std::string& text, const LanguageOptions& options, Fields& fields) {
  const Span span = fields.span_of("language");
  for (const bool is_last : {false, true}) {
    Reporter own(fields.reporter().source());
    const Machine machine = read_language(
        text, span, own, options, [&](std::uint32_t count) { return is_last ? count - 1 : 0; });
    if (is_last) fields.reporter().adopt(machine.notes, span);
  }
}

Maker configure_formula(Parameters& parameters) {
  Fields& fields = parameters.fields();
  if (!fields.node({"language"})) parameters.error("family", "this family needs a 'language'");
  const std::optional<std::string> text = fields.text("language");
  const Span span = fields.span_of("language");
  LanguageOptions options = parameters.language_options();
  options.alphabet = parameters.fixed_alphabet();
  if (!text) return {};
  try {
    if (parameters.has_any_alphabet()) {
      if (!symbols_named(*text, span, fields.reporter()).empty())
        parameters.error("alphabet", "'any' needs a formula whose symbols are all placeholders",
                         "list the symbols");
      options.alphabet = Alphabet({"0", "1"});
    }
    if (options.alphabet.empty())
      options.alphabet = assumed_alphabet(*text, span, fields.reporter());
    check_fillings(*text, options, fields);
  } catch (const ReadError& error) {
    fields.reporter().adopt(error.diagnostics(), span);
    return {};
  }
  return [text = *text, options,
          alphabet = parameters.alphabet(options.alphabet.symbols())](Draw& draw) {
    LanguageOptions own = options;
    own.alphabet = alphabet(draw);
    return filled(text, own, draw.random);
  };
}

}  // namespace

Family from_formula() {
  return {"language",
          "any language that a formula states; {word 4}, {letter} and {0..2} vary it",
          "language, alphabet",
          "computed",
          false,
          configure_formula};
}

}  // namespace nerode
