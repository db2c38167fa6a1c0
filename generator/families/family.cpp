#include "generator/families/family.hpp"

#include <array>

#include "core/machine/labels.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/unicode.hpp"
#include "generator/families/families.hpp"

namespace nerode {

namespace {

/// The symbols of a word, with 0 and 1 if it keeps to those, and otherwise at least two.
Alphabet alphabet_around(std::string_view word) {
  std::vector<std::string> symbols;
  for (const std::string_view character : characters(word)) {
    if (character != " " && character != "ε" && printable(character) == character)
      symbols.emplace_back(character);
  }
  if (all_of(symbols, [](const std::string& s) { return s == "0" || s == "1"; }))
    return Alphabet({"0", "1"});
  if (Alphabet(symbols).size() == 1) symbols.emplace_back(symbols[0] == "a" ? "b" : "a");
  return Alphabet(std::move(symbols));
}

}  // namespace

std::span<const Family> all_families() {
  static const std::array families{
      nth_from_right(),   meyer_fischer(), moore(),         missing_letter(), unary_cycles(),
      two_apart(),        reversed_dfa(),  contains_word(), ends_with(),      starts_with(),
      divisible(),        count_mod(),     from_regex(),    union_of(),       intersection_of(),
      concatenation_of(), random_nfa(),    from_formula()};
  return families;
}

Maker configure_family(Parameters& parameters) {
  const auto names =
      map_to_vector(all_families(), [](const Family& family) { return std::string(family.name); });
  if (!parameters.fields().has("family") && parameters.fields().has("language"))
    return from_formula().configure(parameters);
  if (!parameters.fields().node({"family"})) parameters.error("family", "this needs a 'family'");
  const std::optional<std::size_t> index = parameters.fields().choice("family", names);
  return index ? all_families()[*index].configure(parameters) : Maker();
}

std::vector<std::string> first_letters(std::size_t count) {
  std::vector<std::string> letters;
  for (char letter = 'a'; letters.size() < count; ++letter) letters.emplace_back(1, letter);
  return letters;
}

StateId Parameters::size(StateId usual, StateId least, StateId most, std::string_view other_name) {
  const bool by_other_name = fields_.node({other_name}).has_value();
  return static_cast<StateId>(
      fields_.integer(by_other_name ? other_name : "n", least, most).value_or(usual));
}

Alphabet Parameters::fixed_alphabet() {
  if (fixed_) return *fixed_;
  std::vector<std::string> symbols =
      fields_.texts("alphabet").value_or(options_.alphabet.symbols());
  any_alphabet_ = symbols.size() == 1 && symbols[0] == "any";
  if (any_alphabet_) symbols.clear();
  const auto node = fields_.node({"alphabet"});
  fixed_ = node && node->is_scalar() && !any_alphabet_ ? loose_alphabet(node->text())
                                                       : Alphabet(std::move(symbols));
  if (!can_be_alphabet(*fixed_)) error("alphabet", "ε and control characters cannot be symbols");
  return *fixed_;
}

Parameters::AlphabetDraw Parameters::alphabet(const std::vector<std::string>& usual, SymbolId least,
                                              SymbolId most) {
  Alphabet fixed = fixed_alphabet();
  if (any_alphabet_) {
    return [usual](Draw& draw) {
      std::vector<std::string> letters = first_letters(26);
      // These are too like ε, 1, 0, a state and union.
      if (usual.size() <= 21)
        std::erase_if(letters, [](const std::string& s) { return contains("eloqu", s); });
      draw.random.shuffle(letters);
      letters.resize(usual.size());
      return Alphabet(draw.textbook ? usual : letters);
    };
  }
  if (fixed.empty() && usual == std::vector<std::string>{"0", "1"} &&
      (fields_.has("symbol") || fields_.has("word"))) {
    fixed = alphabet_around(fields_.peek(fields_.has("symbol") ? "symbol" : "word"));
  }
  const bool fits = fixed.size() >= least && fixed.size() <= most;
  if (!fixed.empty() && !fits) {
    error("alphabet", least == most
                          ? str_format("this family needs exactly {}", count_of(least, "symbol"))
                          : str_format("this family needs from {} to {} symbols", least, most));
  }
  return [alphabet = fits ? std::move(fixed) : Alphabet(usual)](Draw&) { return alphabet; };
}

Parameters::SymbolDraw Parameters::symbol(const AlphabetDraw& alphabet) {
  const std::optional<std::string> symbol = fields_.text("symbol");
  Draw textbook{Random(0), true};
  if (symbol && (any_alphabet_ || !alphabet(textbook).contains(*symbol))) {
    error("symbol",
          str_format("{} is not in the alphabet{}", quote(*symbol),
                     any_alphabet_ ? "" : ' ' + alphabet_text(alphabet(textbook))),
          "list the symbols under 'alphabet'");
  }
  return [symbol](Draw& draw, const Alphabet& symbols) {
    return symbol ? symbols.find(*symbol).value_or(0)
                  : draw.choose(symbols.size(), symbols.find("1").value_or(0));
  };
}

void Parameters::error(std::string_view key, std::string message, std::string fix) {
  fields_.reporter().error(fields_.span_of(key), "bad-value", std::move(message), std::move(fix));
}

}  // namespace nerode
