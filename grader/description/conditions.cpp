#include "grader/description/conditions.hpp"

#include "core/language/compile.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

class Catalogue {
 public:
  Catalogue(const Sample& sample, const Alphabet& alphabet)
      : sample_(sample),
        alphabet_(alphabet),
        lengths_(sample.fold(0, [](int length, std::size_t) { return length + 1; })) {}

  std::vector<Condition> list(const Formula* key) && {
    add_amounts(length_term(), lengths_, 10, 0, 8, 4);
    add_words();
    for (SymbolId symbol = 0; symbol < std::min(alphabet_.size(), most_symbols); ++symbol) {
      add_positions(symbol);
      add_runs(symbol);
    }
    if (alphabet_ == Alphabet({"0", "1"})) add_binary_values();
    if (key != nullptr) add_parts_of(*key);
    return std::move(conditions_);
  }

 private:
  using Place = Formula::Pattern::Place;
  using Relation = Formula::Arithmetic::Relation;
  using Values = std::vector<int>;
  static constexpr SymbolId most_symbols = 10;

  template <class Test>
  void add(Formula formula, int cost, const Values& values, Test test) {
    conditions_.push_back({std::move(formula), Sample::where(values, test), cost});
  }

  /// That a quantity is, or is at least, each number up to `most`; and its remainders.
  void add_amounts(const Formula::Term& term, const Values& values, int cost, int least, int most,
                   int greatest_modulus) {
    for (int n = least; n <= most; ++n) {
      add(compared(term, Relation::equal, n), cost + 1 + n / 2, values,
          [&](int value) { return value == n; });
      add(compared(term, Relation::at_least, n + 1), cost + 1 + n / 2, values,
          [&](int value) { return value > n; });
    }
    for (int modulus = 2; modulus <= greatest_modulus; ++modulus)
      add_remainders(term, values, cost, modulus);
  }

  void add_remainders(const Formula::Term& term, const Values& values, int cost, int modulus) {
    for (int remainder = 0; remainder < modulus; ++remainder) {
      add(congruent({term}, remainder, modulus), cost + 2 * (modulus - 2) + 1, values,
          [&](int value) { return value % modulus == remainder; });
    }
  }

  /// The shortest words, breadth-first. A word's endings follow from those of its prefix.
  void add_words() {
    constexpr std::size_t most_words = 40;
    std::vector<std::pair<SpelledWord, Values>> words{{{}, Values(Sample::size, 1)}};
    for (std::size_t prefix = 0;
         words[prefix].first.size() < 4 && words.size() + alphabet_.size() <= most_words;
         ++prefix) {
      for (SymbolId symbol = 0; symbol < alphabet_.size(); ++symbol) {
        SpelledWord word = words[prefix].first;
        word.push_back(alphabet_[symbol]);
        Values ends = sample_.fold(0, [&](int, std::size_t index) {
          return sample_[index].last == symbol && words[prefix].second[sample_[index].parent] != 0;
        });
        add_word(word, ends);
        words.emplace_back(std::move(word), std::move(ends));
      }
    }
  }

  void add_word(const SpelledWord& word, const Values& ends) {
    const auto size = static_cast<int>(word.size());
    const int cost = 9 + size + size / 3;
    const auto holds = [](int value) { return value != 0; };
    const auto is_it = [&](std::size_t index) {
      return ends[index] != 0 && lengths_[index] == size;
    };
    const Values counts =
        sample_.fold(0, [&](int count, std::size_t index) { return count + ends[index]; });
    add(pattern(Place::anywhere, word), cost, counts, holds);
    add(pattern(Place::start, word), cost,
        sample_.fold(0, [&](int did, std::size_t index) { return did != 0 || is_it(index); }),
        holds);
    add(pattern(Place::end, word), cost, ends, holds);
    if (size <= 2)
      add(pattern(Place::whole, word), cost,
          sample_.fold(0, [&](int, std::size_t index) { return is_it(index); }), holds);
    if (size == 1) add_amounts(count_term(word), counts, cost + 1, 1, 4, 4);
    if (size == 2 || size == 3) add_amounts(count_term(word), counts, cost + 3, 1, 4 - size, 2);
  }

  void add_positions(SymbolId symbol) {
    const std::string& text = alphabet_[symbol];
    // Bit i says whether the word has the symbol i places from its end.
    const Values recent = sample_.fold(0, [&](int bits, std::size_t index) {
      return (bits & 0xFF) << 1 | (sample_[index].last == symbol ? 1 : 0);
    });
    for (int place = 2; place <= 5; ++place) {
      add({Formula::Position{0, -place, text}}, 11 + place, recent,
          [&](int bits) { return (bits >> (place - 1) & 1) != 0; });
      const Values has = sample_.fold(0, [&](int had, std::size_t index) {
        return lengths_[index] == place ? recent[index] & 1 : had;
      });
      add({Formula::Position{0, place, text}}, 11 + place, has, [](int had) { return had != 0; });
    }
    for (const int parity : {0, 1}) {
      const Values others = sample_.fold(0, [&](int count, std::size_t index) {
        return count + (lengths_[index] % 2 == parity && sample_[index].last != symbol ? 1 : 0);
      });
      add({Formula::Position{2, -parity, text}}, 14, others, [](int count) { return count == 0; });
    }
  }

  void add_runs(SymbolId symbol) {
    const Values run = sample_.fold(0, [&](int length, std::size_t index) {
      return sample_[index].last == symbol ? length + 1 : 0;
    });
    for (const int parity : {0, 1}) {
      const auto is_bad = [&](std::size_t index) {
        return run[index] > 0 && run[index] % 2 != parity;
      };
      Values bad = sample_.fold(0, [&](int was, std::size_t index) {
        return was != 0 || (run[index] == 0 && is_bad(sample_[index].parent));
      });
      for (std::size_t index = 0; index < Sample::size; ++index)
        bad[index] += is_bad(index) ? 1 : 0;
      add({Formula::Parts{Formula::Quantifier::every, 0, Formula::Parts::Kind::run,
                          alphabet_[symbol]},
           {congruent({length_term()}, parity, 2)}},
          17, bad, [](int count) { return count == 0; });
    }
  }

  void add_binary_values() {
    const Values values = sample_.fold(0, [&](int value, std::size_t index) {
      return (2 * value + static_cast<int>(sample_[index].last)) % (3 * 5);
    });
    for (const int modulus : {3, 5}) add_remainders(value_term(2), values, 14, modulus);
  }

  /// The student has read these in the question, so they come cheap. A regex is left out: it may be
  /// the very answer.
  void add_parts_of(const Formula& formula) {
    if (formula.as<Formula::Connective>() != nullptr &&
        !formula.is(Formula::Connective::concatenation)) {
      for (const Formula& operand : formula.operands) add_parts_of(operand);
    } else if (const auto dfa = has_regex(formula) ? std::nullopt
                                                   : try_to_compile(formula, alphabet_,
                                                                    Budget().capped(1 << 10))) {
      conditions_.push_back({formula, sample_.signature_of(*dfa), 9});
    }
  }

  const Sample& sample_;
  const Alphabet& alphabet_;
  Values lengths_;
  std::vector<Condition> conditions_;
};

}  // namespace

std::vector<Condition> everyday_conditions(const Sample& sample, const Alphabet& alphabet,
                                           const Formula* key) {
  return Catalogue(sample, alphabet).list(key);
}

}  // namespace nerode
