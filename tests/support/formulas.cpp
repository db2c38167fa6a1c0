#include "tests/support/formulas.hpp"

#include <array>

#include "core/automata/minimize.hpp"
#include "core/language/reader.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode::test {
namespace {

class FormulaMaker {
 public:
  explicit FormulaMaker(Random& random) : random_(random) {}

  RandomFormula make(int depth) {
    const Made made = any(depth);
    return {made.text, [holds = made.holds](const Text& word) { return holds(word, '?'); }};
  }

 private:
  using Text = std::string;
  /// Each also takes the symbol that x stands for.
  struct Made {
    Text text;
    std::function<bool(const Text&, char)> holds;
  };
  struct Quantity {
    Text text;
    std::function<long(const Text&, char)> of;
  };

  static Text bound(const Text& word, char x) { return replace_all(word, "x", Text(1, x)); }

  int between(int least, int most) {
    return least + static_cast<int>(random_.below(static_cast<std::uint64_t>(most - least) + 1));
  }

  Text word(int least, int most) {
    Text text(static_cast<std::size_t>(between(least, most)), ' ');
    for (char& symbol : text) symbol = "01x"[random_.below(has_x_ ? 3 : 2)];
    return text;
  }

  Made pattern() {
    const Text w = word(0, 3);
    const Text v = word(1, 2);
    const Text shown = w.empty() ? "ε" : w;
    switch (random_.below(5)) {
      case 0:
        return {"contains " + shown,
                [=](const Text& t, char x) { return contains(t, bound(w, x)); }};
      case 1:
        return {"starts \"" + w + '"',
                [=](const Text& t, char x) { return t.starts_with(bound(w, x)); }};
      case 2:
        return {"ends " + shown, [=](const Text& t, char x) { return t.ends_with(bound(w, x)); }};
      case 3:
        return {str_format("ends /{}|{}/", shown, v), [=](const Text& t, char x) {
                  return t.ends_with(bound(w, x)) || t.ends_with(bound(v, x));
                }};
      default:
        return {str_format("/{}Σ*{}/", w, v), [=](const Text& t, char x) {
                  return t.size() >= w.size() + v.size() && t.starts_with(bound(w, x)) &&
                         t.ends_with(bound(v, x));
                }};
    }
  }

  Quantity quantity() {
    const long times = random_.one_in(4) ? 2 : 1;
    const Text factor = times == 2 ? "2 " : "";
    if (random_.one_in(4))
      return {factor + "length", [=](const Text& t, char) { return times * std::ssize(t); }};
    if (random_.one_in(4)) {
      const int base = between(2, 3);
      return {str_format("{}value({})", factor, base),
              [=](const Text& t, char) { return times * std::stol('0' + t, nullptr, base); }};
    }
    const Text w = word(1, 2);
    return {str_format("{}count({})", factor, w), [=](const Text& t, char x) {
              long count = 0;
              for (std::size_t at = 0; at < t.size(); ++at)
                count += t.substr(at).starts_with(bound(w, x)) ? 1 : 0;
              return times * count;
            }};
  }

  /// A difference needs a modulus, unless it is within a window.
  Made arithmetic() {
    constexpr std::array<std::string_view, 7> signs{"=", "!=", "<", "<=", ">", ">=", "in"};
    const long modulus = random_.one_in(2) ? between(2, 4) : 0;
    Quantity sum = quantity();
    if (random_.one_in(3)) {
      const long sign = (modulus != 0 || is_short_) && random_.one_in(2) ? -1 : 1;
      const Quantity other = quantity();
      sum = {str_format("({} {} {})", sum.text, sign < 0 ? '-' : '+', other.text),
             [=](const Text& t, char x) { return sum.of(t, x) + sign * other.of(t, x); }};
    }
    const std::size_t relation = random_.below(signs.size());
    const long n = modulus != 0 ? between(0, static_cast<int>(modulus) - 1) : between(-1, 4);
    return {
        str_format("{}{} {} {}{}", sum.text, modulus != 0 ? str_format(" % {}", modulus) : "",
                   signs.at(relation), n, relation == 6 ? str_format("..{}", n + 2) : ""),
        [=](const Text& t, char x) {
          const long v = modulus != 0 ? (sum.of(t, x) % modulus + modulus) % modulus : sum.of(t, x);
          return std::array{v == n, v != n, (v < n), v <= n, (v > n), v >= n, n <= v && v <= n + 2}
              .at(relation);
        }};
  }

  Made position() {
    const Text symbol = word(1, 1);
    const int step = between(0, 3);
    const int offset = step == 0 ? between(1, 3) * (random_.one_in(2) ? 1 : -1) : between(-4, 2);
    return {str_format("at({}{:+}) = {}", step == 0 ? "" : str_format("{}k", step), offset, symbol)
                .replace(3, step == 0 && offset > 0 ? 1 : 0, ""),
            [=](const Text& t, char x) {
              const auto has_it = [&](long place) {
                return t[static_cast<std::size_t>(place - 1)] == bound(symbol, x)[0];
              };
              if (step == 0)
                return std::abs(offset) <= std::ssize(t) &&
                       has_it(offset > 0 ? offset : std::ssize(t) + offset + 1);
              for (long place = step + offset; place <= std::ssize(t); place += step) {
                if (place >= 1 && !has_it(place)) return false;
              }
              return true;
            }};
  }

  static std::vector<Text> parts_of(const Text& t, std::size_t kind, char symbol,
                                    std::size_t width) {
    std::vector<Text> parts;
    for (std::size_t begin = 0; begin <= t.size(); ++begin) {
      for (std::size_t end = begin; end <= t.size(); ++end) {
        const Text part = t.substr(begin, end - begin);
        const bool is_run = !part.empty() && part == Text(part.size(), symbol) &&
                            t[end] != symbol && (begin == 0 || t[begin - 1] != symbol);
        if (std::array{begin == 0, end == t.size(), is_run, part.size() == width}.at(kind))
          parts.push_back(part);
      }
    }
    return parts;
  }

  Made quantified(int depth) {
    const std::size_t kind = random_.below(4);
    const std::size_t quantifier = random_.below(4);
    const Text symbol = word(1, 1);
    const auto n = static_cast<std::size_t>(between(0, 2));
    const auto width = static_cast<std::size_t>(between(1, 3));
    const bool was_short = std::exchange(is_short_, is_short_ || kind == 3);
    const Made body = any(depth - 1);
    is_short_ = was_short;
    const std::array<Text, 4> quantifiers{"every", "some", "no", str_format("exactly {}", n)};
    const std::array<Text, 4> kinds{"prefix", "suffix", "run(" + symbol + ')',
                                    str_format("window({})", width)};
    return {
        str_format("({} {}: {})", quantifiers.at(quantifier), kinds.at(kind), body.text),
        [=](const Text& t, char x) {
          const std::vector<Text> parts = parts_of(t, kind, bound(symbol, x)[0], width);
          const std::size_t good =
              count_if(parts, [&](const Text& part) { return body.holds(part, x); });
          return std::array{good == parts.size(), good > 0, good == 0, good == n}.at(quantifier);
        }};
  }

  Made over_letters(int depth) {
    has_x_ = true;
    const Made body = any(depth - 1);
    has_x_ = false;
    const std::size_t quantifier = random_.below(3);
    return {str_format("({} letter x: {})", std::array{"every", "some", "no"}.at(quantifier),
                       body.text),
            [=](const Text& t, char) {
              const bool zero = body.holds(t, '0');
              const bool one = body.holds(t, '1');
              return std::array{zero && one, zero || one, !zero && !one}.at(quantifier);
            }};
  }

  Made connected(int depth) {
    const Made a = any(depth - 1);
    const Made b = any(depth - 1);
    switch (random_.below(4)) {
      case 0: return {"not " + a.text, [=](const Text& t, char x) { return !a.holds(t, x); }};
      case 1:
        return {str_format("({} and {})", a.text, b.text),
                [=](const Text& t, char x) { return a.holds(t, x) && b.holds(t, x); }};
      case 2:
        return {str_format("({} or {})", a.text, b.text),
                [=](const Text& t, char x) { return a.holds(t, x) || b.holds(t, x); }};
      default:
        return {str_format("({} then {})", a.text, b.text), [=](const Text& t, char x) {
                  for (std::size_t cut = 0; cut <= t.size(); ++cut) {
                    if (a.holds(t.substr(0, cut), x) && b.holds(t.substr(cut), x)) return true;
                  }
                  return false;
                }};
    }
  }

  Made any(int depth) {
    switch (random_.below(depth == 0 ? 5 : 14)) {
      case 0:
      case 1: return pattern();
      case 2:
      case 3: return arithmetic();
      case 4: return position();
      case 5: return has_x_ ? connected(depth) : over_letters(depth);
      case 6:
      case 7:
      case 8: return quantified(depth);
      default: return connected(depth);
    }
  }

  Random& random_;
  bool has_x_ = false;
  bool is_short_ = false;  ///< Within a window.
};

Machine stated(std::string_view text, std::string_view symbols) {
  return read_language_text("formula", std::string(text), {.alphabet = loose_alphabet(symbols)});
}

}  // namespace

RandomFormula random_formula(Random& random, int depth) {
  return FormulaMaker(random).make(depth);
}

Formula formula(std::string_view text, std::string_view symbols) {
  return *stated(text, symbols).formula;
}

Dfa formula_dfa(std::string_view text, std::string_view symbols) {
  return minimize(stated(text, symbols).nfa);
}

}  // namespace nerode::test
