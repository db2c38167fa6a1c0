#include "core/language/reader.hpp"

#include "core/automata/equivalence.hpp"
#include "core/automata/minimize.hpp"
#include "core/document/fields.hpp"
#include "core/formats/format.hpp"
#include "core/host/parsers.hpp"
#include "core/language/compile.hpp"
#include "core/language/parser.hpp"
#include "core/language/writer.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"
#include "core/text/notation.hpp"

namespace nerode {
namespace {

/// The symbols of "0-9" or "a-z".
std::optional<Symbols> range_in(std::string_view text) {
  return text.size() == 3 && text[1] == '-' ? symbol_range(text.substr(0, 1), text.substr(2))
                                            : std::nullopt;
}

/// What follows `key:` on the line, if that begins it.
std::optional<std::string_view> value_of(std::string_view key, std::string_view line) {
  const std::size_t sign = line.find_first_of(":=");
  if (sign == std::string_view::npos || !equals_nocase(trim(line.substr(0, sign)), key))
    return std::nullopt;
  return trim(line.substr(sign + 1));
}

/// A file's lines, sorted by what they say.
struct LanguageLines {
  std::optional<std::string_view> alphabet;
  std::optional<std::string_view> keyed;  ///< The value of `language:`.
  std::vector<std::string_view> others;

  explicit LanguageLines(std::string_view text) {
    for (const std::string_view line : fields(text, "\n")) {
      if (const auto value = value_of("alphabet", line); value && !alphabet) {
        alphabet = value;
      } else if (const auto formula = value_of("language", line); formula && !keyed) {
        keyed = formula;
      } else if (!trim(line).empty() && !trim(line).starts_with('#') && line != "---") {
        others.push_back(line);
      }
    }
  }

  [[nodiscard]] bool are_one_formula() const {
    return !keyed && others.size() == 1 && looks_like_formula(others[0]) &&
           !contains_any(others[0], {"->", "→"});
  }

  /// A typed machine may well have a line such as "Language: no 11".
  [[nodiscard]] bool are_yaml() const {
    if (!keyed) return false;
    if (keyed->starts_with('>') || keyed->starts_with('|'))
      return all_of(others,
                    [](std::string_view line) { return is_space(line[0]) || line[0] == '-'; }) &&
             any_of(others, looks_like_formula);
    const std::string_view value =
        keyed->substr(std::min(keyed->find_first_not_of("\"'"), keyed->size()));
    return (looks_like_formula(value) || value.starts_with('/')) &&
           all_of(others, [&](std::string_view line) {
             return alphabet == "" && trim(line).starts_with("- ");
           });
  }
};

/// The minimal DFA; or the shaped NFA, if that is to be drawn or is far smaller.
Nfa automaton_of(const Formula& formula, const LanguageOptions& options) {
  constexpr std::uint64_t most_states = 1 << 12;
  if (options.is_drawn) return shaped_nfa(formula, options.alphabet, options.budget);
  const std::optional<Dfa> small = within_limits(
      [&] { return compile(formula, options.alphabet, options.budget.capped(most_states)); });
  if (small) return to_nfa(*small);
  Nfa shaped = shaped_nfa(formula, options.alphabet, options.budget);
  return shaped.is_deterministic() ? to_nfa(minimize(shaped, options.budget)) : shaped;
}

void read_yaml_language(LanguageFile& file) {
  Reporter reporter(file.source);
  const Document document = parse_yaml(reporter);
  Fields fields(document.root(), reporter, "a language");
  if (const std::optional<Node> node = fields.node({"alphabet"})) {
    file.alphabet = node->is_scalar()
                        ? loose_alphabet(node->text())
                        : Alphabet(fields.texts("alphabet").value_or(std::vector<std::string>()));
  }
  file.text = fields.text("language").value_or("");
  file.span = fields.span_of("language");
  fields.reject_unknown();
  reporter.finish();
}

}  // namespace

bool states_formula(std::string_view text) {
  return text.size() <= max_formula_length && LanguageLines(text).are_yaml();
}

bool is_named_as_formula(std::string_view name) {
  return to_lower(name).ends_with(".lang");
}

bool can_be_alphabet(const Alphabet& alphabet) {
  return all_of(alphabet.symbols(),
                [](const std::string& s) { return !s.empty() && s != "ε" && printable(s) == s; });
}

Alphabet loose_alphabet(std::string_view text) {
  std::vector<std::string_view> members = loose_members(text);
  if (members.size() == 1 && !range_in(members[0])) members = characters(members[0]);
  std::vector<std::string> symbols;
  for (const std::string_view member : members)
    extend(symbols, range_in(member).value_or(Symbols{std::string(member)}));
  return Alphabet(std::move(symbols));
}

Alphabet assumed_alphabet(std::string_view text, Span span, Reporter& reporter) {
  Alphabet alphabet = symbols_named(text, span, reporter);
  for (const Alphabet& usual : {Alphabet({"0", "1"}), Alphabet({"a", "b"})}) {
    if (unite(alphabet, usual) == usual) alphabet = usual;
  }
  reporter.warn(
      span, "assumed-alphabet",
      str_format("no alphabet is stated, so it is taken to be {}", alphabet_text(alphabet)),
      "list the symbols under 'alphabet'");
  return alphabet;
}

Machine read_language(std::string_view text, Span span, Reporter& reporter, LanguageOptions options,
                      const Filler& choose) {
  if (options.alphabet.empty()) {
    options.alphabet = options.beside.empty()
                           ? assumed_alphabet(text, span, reporter)
                           : unite(options.beside, symbols_named(text, span, reporter));
  }
  if (const std::string* range = find_if(options.alphabet.symbols(), range_in)) {
    reporter.warn(span, "doubtful-symbol",
                  str_format("{} in the alphabet is one symbol, and not a range", quote(*range)),
                  "list the symbols");
  }
  auto formula = std::make_shared<const Formula>(
      parse_formula(text, span, reporter, options.alphabet, choose));
  try {
    return {.nfa = automaton_of(*formula, options),
            .formula = formula,
            .file = reporter.source().name(),
            .notes = reporter.finish()};
  } catch (const NotRegular& refusal) {
    reporter.fail(
        refusal.span, "not-regular", refusal.what(),
        "take a remainder of it, keep it in a range in every prefix, or bound the length");
  }
}

Machine read_language_text(std::string_view name, std::string text, LanguageOptions options,
                           const Filler& choose) {
  const Source source(name, std::move(text));
  Reporter reporter(source);
  return read_language(source.text(), Span::at(0), reporter, std::move(options), choose);
}

std::optional<std::string> readable_text(const Formula& formula, const Alphabet& alphabet) {
  std::string text = write_formula(formula, alphabet);
  try {
    const Source source("formula", text);
    Reporter reporter(source);
    static_cast<void>(parse_formula(source.text(), Span::at(0), reporter, alphabet));
    return text;
  } catch (const ReadError&) {
    return std::nullopt;
  }
}

bool misstates(const Formula& formula, const Nfa& nfa) {
  const Budget budget = Budget().capped(1 << 12);
  const std::optional<std::string> text = readable_text(formula, nfa.alphabet());
  const std::optional<Machine> back = !text ? std::nullopt : within_limits([&] {
    return read_language_text("formula", *text,
                              {.alphabet = nfa.alphabet(), .is_drawn = true, .budget = budget});
  });
  return back && back->nfa != nfa &&
         decide_equivalence(back->nfa, nfa, budget) == Equivalence::different;
}

std::optional<LanguageFile> find_language(std::string_view name, const std::string& bytes) {
  if (bytes.size() > 4 * max_formula_length && !is_named_as_formula(name)) return std::nullopt;
  LanguageFile file{Source(name, bytes)};
  file.source.straighten_quotes();
  const LanguageLines lines(file.source.text());
  // With these two keys alone, YAML is meant as a formula however that is misspelt.
  const bool has_only_its_keys =
      lines.alphabet && lines.others.empty() && format_of_file_name(name) == Format::yaml;
  if (lines.are_yaml() || (lines.keyed && (has_only_its_keys || is_named_as_formula(name)))) {
    read_yaml_language(file);
  } else if (lines.are_one_formula() || is_named_as_formula(name)) {
    file.text = join(lines.others, "\n");
    file.span = lines.others.empty() ? Span() : file.source.span_of(lines.others[0]);
    if (lines.alphabet) file.alphabet = loose_alphabet(*lines.alphabet);
  } else {
    return std::nullopt;
  }
  if (!can_be_alphabet(file.alphabet))
    throw ReadError(name, "bad-value", "ε and control characters cannot be symbols");
  return file;
}

std::optional<Machine> read_language_file(std::string_view name, const std::string& bytes,
                                          LanguageOptions options) {
  const std::optional<LanguageFile> file = find_language(name, bytes);
  if (!file) return std::nullopt;
  if (options.alphabet.empty()) options.alphabet = file->alphabet;
  if (!file->alphabet.empty() && file->alphabet != options.alphabet) {
    throw ReadError(name, "bad-value",
                    str_format("this is over {}, and {} is asked for",
                               alphabet_text(file->alphabet), alphabet_text(options.alphabet)),
                    "state the alphabet in one place");
  }
  Reporter reporter(file->source);
  return read_language(file->text, file->span, reporter, std::move(options));
}

}  // namespace nerode
