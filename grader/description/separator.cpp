#include "grader/description/separator.hpp"

#include <array>
#include <unordered_set>

#include "core/automata/operations.hpp"
#include "core/language/compile.hpp"
#include "core/language/writer.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

constexpr std::uint64_t most_pairs = 1 << 13;

}  // namespace

/// Guesses from signatures alone. A conjunction can only be of conditions that hold of all that it
/// must hold of, and those are few; a disjunction likewise, with true and false changed over.
class Separator::Search {
 public:
  using Signature = Sample::Signature;
  using Connective = Formula::Connective;

  /// Two literals are joined by `outer`. Of three, the last two are first joined by `inner`.
  struct Guess {
    int cost;
    std::vector<const Literal*> literals;
    Connective outer;
    Connective inner;
  };

  Search(const std::vector<Literal>& literals, int limit) : literals_(literals), limit_(limit) {}

  /// The cheapest first.
  std::vector<Guess> run(const Signature& yes, const Signature& no,
                         std::size_t most_conditions) && {
    constexpr std::array both{Connective::conjunction, Connective::disjunction};
    for (const Connective outer : both) add_joined({outer, yes, no}, nullptr, outer);
    if (most_conditions < 3) return std::move(guesses_);
    for (const Connective outer : both) {
      const Goal goal{outer, yes, no};
      for (const Literal* first : fitting(goal)) {
        if (first->cost + 2 * literals_[0].cost + joint * 2 >= limit_) break;
        for (const Connective inner : both) add_joined(goal.after(*first).as(inner), first, outer);
      }
    }
    return std::move(guesses_);
  }

 private:
  static constexpr int joint = 1;  ///< The cost of a connective.
  static constexpr std::size_t most_guesses = 8;
  static constexpr std::size_t most_fitting = 40;

  struct Goal {
    Connective connective;
    Signature yes;
    Signature no;

    [[nodiscard]] bool is_and() const { return connective == Connective::conjunction; }
    [[nodiscard]] Goal as(Connective other) const { return {other, yes, no}; }
    /// What is left for the other operands to do.
    [[nodiscard]] Goal after(const Literal& literal) const {
      return is_and() ? Goal{connective, yes, no & literal.signature}
                      : Goal{connective, yes & ~literal.signature, no};
    }
    [[nodiscard]] const Signature& open() const { return is_and() ? no : yes; }
    /// Whether it spoils nothing, and does some of the work.
    [[nodiscard]] bool admits(const Literal& literal) const {
      return (is_and() ? (yes & literal.signature) == yes : (no & literal.signature).none()) &&
             after(literal).open() != open();
    }
  };

  [[nodiscard]] std::vector<const Literal*> fitting(const Goal& goal) const {
    std::vector<const Literal*> found;
    for (const Literal& literal : literals_) {
      if (found.size() < most_fitting && goal.admits(literal)) found.push_back(&literal);
    }
    return found;
  }

  /// Pairs that meet the goal, after `first` if it is not null; and otherwise single ones too.
  void add_joined(const Goal& goal, const Literal* first, Connective outer) {
    const std::vector<const Literal*> candidates = fitting(goal);
    const int before = first != nullptr ? first->cost + joint : 0;
    for (auto a = candidates.begin(); a != candidates.end(); ++a) {
      const Goal rest = goal.after(**a);
      if (rest.open().none()) {
        if (first == nullptr && goal.is_and()) add({(*a)->cost, {*a}, outer, outer});
        continue;
      }
      for (auto b = a + 1;
           b != candidates.end() && before + (*a)->cost + joint + (*b)->cost < limit_; ++b) {
        if (rest.after(**b).open().any() || goal.after(**b).open().none()) continue;
        Guess guess{before + (*a)->cost + joint + (*b)->cost, {*a, *b}, outer, goal.connective};
        if (first != nullptr) guess.literals.insert(guess.literals.begin(), first);
        add(std::move(guess));
      }
    }
  }

  void add(Guess guess) {
    if (guess.cost >= limit_) return;
    const auto place = std::find_if(guesses_.begin(), guesses_.end(),
                                    [&](const Guess& other) { return other.cost > guess.cost; });
    guesses_.insert(place, std::move(guess));
    if (guesses_.size() <= most_guesses) return;
    guesses_.pop_back();
    limit_ = guesses_.back().cost;
  }

  const std::vector<Literal>& literals_;
  int limit_;
  std::vector<Guess> guesses_;
};

Separator::Separator(const Dfa& answer, const Dfa& key, const Formula* formula)
    : pairs_(canonical(product(to_nfa(answer), to_nfa(key), SetOperation::intersection,
                               Budget().capped(most_pairs)))),
      sample_(pairs_),
      conditions_(everyday_conditions(sample_, key.alphabet(), formula)) {
  std::vector<std::pair<StateId, StateId>> members(pairs_.size(), {answer.start(), key.start()});
  for (StateId pair = 0; pair < pairs_.size(); ++pair) {
    const auto [own, wanted] = members[pair];
    kind_of_pair_.push_back(
        1U << ((answer.is_accepting(own) ? 1 : 0) + (key.is_accepting(wanted) ? 2 : 0)));
    present_ |= kind_of_pair_.back();
    for (SymbolId symbol = 0; symbol < key.alphabet().size(); ++symbol)
      members[pairs_.next(pair, symbol)] = {answer.next(own, symbol), key.next(wanted, symbol)};
  }
  for (std::size_t index = 0; index < conditions_.size(); ++index) {
    const Condition& condition = conditions_[index];
    literals_.push_back({index, false, condition.cost, condition.signature});
    literals_.push_back({index, true, condition.cost + 1, ~condition.signature});
  }
  std::stable_sort(literals_.begin(), literals_.end(),
                   [](const Literal& a, const Literal& b) { return a.cost < b.cost; });
  std::unordered_set<Sample::Signature> seen;
  std::vector<Literal> distinct;
  for (const Literal& literal : literals_) {
    if (seen.insert(literal.signature).second) distinct.push_back(literal);
  }
  literals_ = std::move(distinct);
}

Sample::Signature Separator::signature_of(Kinds kinds) const {
  const auto step = [&](StateId pair, std::size_t index) {
    return pairs_.next(pair, sample_[index].last);
  };
  return Sample::where(sample_.fold(pairs_.start(), step),
                       [&](StateId pair) { return (kind_of_pair_[pair] & kinds) != 0; });
}

/// Walks all of the product with the formula's DFA.
bool Separator::is_proved(const Formula& formula, Kinds yes, Kinds no) const {
  const std::optional<Dfa> dfa =
      try_to_compile(formula, pairs_.alphabet(), Budget().capped(1 << 10));
  if (!dfa) return false;
  std::vector<bool> seen(std::size_t{pairs_.size()} * dfa->size());
  std::vector<std::pair<StateId, StateId>> pending{{pairs_.start(), dfa->start()}};
  while (!pending.empty()) {
    const auto [pair, state] = pending.back();
    pending.pop_back();
    if (seen[std::size_t{pair} * dfa->size() + state]) continue;
    seen[std::size_t{pair} * dfa->size() + state] = true;
    if ((kind_of_pair_[pair] & (dfa->is_accepting(state) ? no : yes)) != 0) return false;
    for (SymbolId symbol = 0; symbol < pairs_.alphabet().size(); ++symbol)
      pending.emplace_back(pairs_.next(pair, symbol), dfa->next(state, symbol));
  }
  return true;
}

std::optional<Separator::Found> Separator::listed_words(const Sample::Signature& words) const {
  constexpr std::size_t most_words = 4;
  if (words.none() || words.count() > most_words) return std::nullopt;
  Regex regex;
  std::vector<std::string> texts;
  for (std::size_t index = 0; index < Sample::size; ++index) {
    if (!words[index]) continue;
    const Regex::TermId before = texts.empty() ? 0 : regex.root();
    const SpelledWord word = pairs_.alphabet().spell(sample_.word(index));
    Regex::TermId term = regex.add(Regex::Kind::empty_word);
    for (const std::string& symbol : word)
      term = regex.add(Regex::Kind::concat, term, regex.add_symbol(symbol));
    if (!texts.empty()) regex.add(Regex::Kind::either, before, term);
    texts.push_back(word_as_regex(word, pairs_.alphabet()));
  }
  return Found{pattern(Formula::Pattern::Place::whole, regex, join(texts, "|")),
               4 + 4 * static_cast<int>(texts.size())};
}

std::optional<Separator::Found> Separator::separate(Kinds yes, Kinds no, int limit,
                                                    std::size_t most_conditions) const {
  const Sample::Signature words = signature_of(yes);
  std::optional<Found> best = listed_words(words);
  if (best && (best->cost >= limit || !is_proved(best->formula, yes, no))) best.reset();
  for (const Search::Guess& guess :
       Search(literals_, best ? best->cost : limit).run(words, signature_of(no), most_conditions)) {
    std::vector<Formula> operands = map_to_vector(guess.literals, [&](const Literal* literal) {
      const Formula& formula = conditions_[literal->condition].formula;
      return literal->is_negated ? negated(formula) : formula;
    });
    if (operands.size() == 3)
      operands = {operands[0], joined(guess.inner, {operands[1], operands[2]})};
    Formula formula = joined(guess.outer, std::move(operands));
    if (is_proved(formula, yes, no)) return Found{std::move(formula), guess.cost};
  }
  return best;
}

}  // namespace nerode
