#pragma once

#include <deque>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/automata/dfa.hpp"
#include "core/support/lazy.hpp"
#include "grader/description/neighbours.hpp"

namespace nerode {

/// Of a minimal DFA. A larger one has no short description that is worth the search.
inline constexpr StateId most_described_states = 1 << 11;

/// Exactly the language of a wrong answer.
struct Description {
  std::string formula;    ///< In the notation, where `reference` is the exercise's language.
  std::string predicate;  ///< Follows "Your DFA": "accepts the words that end with 10".
  std::string contrast;  ///< "The exercise asks for OR." Only beside a change to the key's formula.
  bool is_one_change = false;  ///< Of an operator or a constant.
};

/// Says which language an answer has, after proving it. The searches are bounded by steps, and each
/// is made once for a language. Threads may share one.
class Describer {
 public:
  /// `key` is the exercise's minimal DFA. Both must outlive this.
  Describer(const Exercise& exercise, const Dfa& key) : exercise_(exercise), key_(key) {}

  // Each takes a minimal DFA that is not the key, and gives null if it finds nothing.

  /// Looks only at the small changes to the key's formula, which is cheap. If the change
  /// is too long to say, or would give a regex away, its texts are empty.
  [[nodiscard]] const Description* as_changed_key(const Dfa& answer) const;
  /// Then also at small formulas, and at the key with exceptions.
  [[nodiscard]] const Description* describe(const Dfa& answer) const;

 private:
  struct ChangedKey {
    ChangedKey(Neighbour changed, Dfa dfa)
        : neighbour(std::move(changed)), minimal(std::move(dfa)) {}

    Neighbour neighbour;
    Dfa minimal;
    Lazy<Description> description;
  };

  [[nodiscard]] std::deque<ChangedKey> changed_keys() const;
  [[nodiscard]] bool may_be_shown(const Formula& formula) const;
  [[nodiscard]] Description description_of(const Neighbour& neighbour, StateId states) const;
  [[nodiscard]] std::optional<Description> search(const Dfa& answer) const;

  const Exercise& exercise_;
  const Dfa& key_;
  Lazy<std::deque<ChangedKey>> changed_keys_;
  mutable std::mutex mutex_;
  mutable std::map<std::string, Lazy<std::optional<Description>>> by_language_;
};

}  // namespace nerode
