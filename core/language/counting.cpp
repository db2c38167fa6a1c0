#include "core/language/counting.hpp"

#include <cstdlib>
#include <map>

#include "core/automata/determinize.hpp"
#include "core/language/explore.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

using Number = Formula::Number;

/// What each symbol adds to the lengths and counts of a sum: a DFA that finds the counted words,
/// as Aho and Corasick's does, with a gain for entering each state.
class Gains {
 public:
  Gains(const std::vector<Formula::Term>& sum, const Alphabet& alphabet, const Budget& budget)
      : finder_(reachable_subsets(chains(sum, alphabet), budget)) {
    for (const StateSet& subset : finder_.subsets) {
      Number& gain = gains_.emplace_back(0);
      for (const StateId state : subset) gain += weights_[state];
    }
  }

  [[nodiscard]] const Dfa& dfa() const { return finder_.dfa; }
  [[nodiscard]] Number of(StateId entered) const { return gains_[entered]; }
  [[nodiscard]] Number largest() const {
    Number most = 1;
    for (const Number gain : gains_) most = std::max(most, std::abs(gain));
    return most;
  }

  /// For each state, the most that any word from there can move the sum in a direction, 1 or -1.
  /// Nothing if some cycle moves it that way. Bellman and Ford's algorithm.
  [[nodiscard]] std::optional<std::vector<Number>> farthest(Number direction) const {
    std::vector<Number> reach(dfa().size());
    for (StateId round = 0; round <= dfa().size(); ++round) {
      const std::vector<Number> before = reach;
      for (StateId from = 0; from < dfa().size(); ++from) {
        for (const StateId to : dfa().row(from))
          reach[from] = std::max(reach[from], direction * of(to) + reach[to]);
      }
      if (reach == before) return reach;
    }
    return std::nullopt;
  }

 private:
  /// State 0 loops, and so counts the length. From it a chain spells each word.
  Nfa chains(const std::vector<Formula::Term>& sum, const Alphabet& alphabet) {
    std::vector<Transition> transitions(alphabet.size());
    for (SymbolId symbol = 0; symbol < alphabet.size(); ++symbol)
      transitions[symbol] = {0, symbol, 0};
    for (const Formula::Term& term : sum) {
      StateId last = 0;
      for (const std::string& symbol : term.word) {
        const auto next = static_cast<StateId>(weights_.size());
        transitions.push_back({std::exchange(last, next), alphabet.find(symbol).value(), next});
        weights_.push_back(0);
      }
      if (last != 0 || term.quantity == Formula::Term::Quantity::length)
        weights_[last] += term.coefficient;
    }
    return {alphabet, static_cast<StateId>(weights_.size()), transitions, {0}, {}};
  }

  std::vector<Number> weights_{0};  ///< Of the states of the chains.
  SubsetTable finder_;
  std::vector<Number> gains_;
};

/// Follows a sum along a word. Its memory is the finder's state, the gains so far, and the word's
/// value in each base.
class Counter {
 public:
  Counter(const Formula::Arithmetic& condition, const Alphabet& alphabet, Horizon horizon,
          const Budget& budget)
      : condition_(condition),
        alphabet_(alphabet),
        gains_(condition.sum, alphabet, budget),
        greatest_(std::max(condition.bound, is_range() ? condition.upper_bound : condition.bound)),
        horizon_(horizon) {
    for (const Formula::Term& term : condition.sum) {
      if (term.quantity == Formula::Term::Quantity::one) constant_ += term.coefficient;
      if (term.quantity == Formula::Term::Quantity::value) numerals_[term.base] += term.coefficient;
    }
    if (condition.modulus != 0) return;
    // A numeral's value never falls as digits are added.
    if (all_of(numerals_, [](const auto& numeral) { return numeral.second >= 0; }))
      fall_ = gains_.farthest(-1);
    if (all_of(numerals_, [](const auto& numeral) { return numeral.second <= 0; }))
      rise_ = gains_.farthest(1);
    const Number own = std::max(std::abs(condition.bound), std::abs(greatest_));
    limit_ = std::min(own + horizon.slack * gains_.largest(), farthest_horizon);
  }

  CountingDfa run(const Budget& budget) && {
    Memory start(first_value + numerals_.size());
    start[gained] = reduced(constant_);
    Dfa minimal =
        explore({start, [&](Memory& memory, SymbolId symbol) { return read(memory, symbol); },
                 [&](const Memory& memory) { return condition_.holds_of(total(memory)); }},
                alphabet_, budget);
    return {std::move(minimal), is_exact_};
  }

 private:
  enum Cell : std::uint8_t { finder, gained, first_value };
  /// The finder's state once the sum has passed all of the condition's numbers for good.
  static constexpr Number far_away = -1;
  /// It keeps refusals quick, and a value times any sum of coefficients within 64 bits.
  static constexpr Number farthest_horizon = 1 << 15;

  [[nodiscard]] bool is_range() const {
    return condition_.relation == Formula::Arithmetic::Relation::within;
  }

  [[nodiscard]] Number reduced(Number number) const {
    const Number modulus = condition_.modulus;
    return modulus == 0 ? number : (number % modulus + modulus) % modulus;
  }

  [[nodiscard]] Number total(const Memory& memory) const {
    Number sum = memory[gained];
    std::size_t cell = first_value;
    for (const auto& [base, coefficient] : numerals_) sum += reduced(coefficient) * memory[cell++];
    return reduced(sum);
  }

  Fate read(Memory& memory, SymbolId symbol) {
    const bool is_far_away = memory[finder] == far_away;
    std::size_t cell = first_value;
    for (const auto& [base, coefficient] : numerals_) {
      const std::optional<Number> digit = digit_value(alphabet_[symbol], base);
      if (!digit) return Fate::rejected;
      if (!is_far_away && coefficient != 0) memory[cell] = reduced(memory[cell] * base + *digit);
      ++cell;
    }
    if (is_far_away) return Fate::open;
    const StateId state = gains_.dfa().next(static_cast<StateId>(memory[finder]), symbol);
    memory[finder] = state;
    memory[gained] = reduced(memory[gained] + gains_.of(state));
    return condition_.modulus != 0 ? Fate::open : bound(memory, state);
  }

  /// Keeps the memories finite.
  Fate bound(Memory& memory, StateId state) {
    const Number sum = total(memory);
    const bool stays_above = fall_ && sum - (*fall_)[state] > greatest_;
    if (stays_above || (rise_ && sum + (*rise_)[state] < condition_.bound)) {
      std::fill(memory.begin(), memory.end(), 0);
      memory[finder] = far_away;
      memory[gained] = stays_above ? greatest_ + 1 : condition_.bound - 1;
    }
    const auto is_in_sight = [&](Number cell) { return std::abs(cell) <= limit_; };
    if (fall_ || rise_ || all_of(std::span(memory).subspan(gained), is_in_sight)) return Fate::open;
    is_exact_ = false;
    return settled(horizon_.passes);
  }

  const Formula::Arithmetic& condition_;
  const Alphabet& alphabet_;
  Gains gains_;
  Number greatest_;
  Horizon horizon_;
  Number limit_ = 0;
  Number constant_ = 0;
  std::map<Number, Number> numerals_;  ///< From each base to its coefficient.
  std::optional<std::vector<Number>> fall_;
  std::optional<std::vector<Number>> rise_;
  bool is_exact_ = true;
};

}  // namespace

CountingDfa counting_dfa(const Formula::Arithmetic& condition, const Alphabet& alphabet,
                         Horizon horizon, const Budget& budget) {
  return Counter(condition, alphabet, horizon, budget).run(budget);
}

}  // namespace nerode
