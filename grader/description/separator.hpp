#pragma once

#include <optional>
#include <vector>

#include "grader/description/conditions.hpp"

namespace nerode {

/// Finds short formulas that are true of some words and false of others, where a word's lot depends
/// on what an answer and the key make of it.
class Separator {
 public:
  /// A set of the four kinds of words.
  using Kinds = unsigned;
  static constexpr Kinds rightly_rejected = 1;
  static constexpr Kinds wrongly_accepted = 2;
  static constexpr Kinds wrongly_rejected = 4;
  static constexpr Kinds rightly_accepted = 8;

  struct Found {
    Formula formula;
    int cost;
  };

  /// Two minimal DFAs over one alphabet, and the key's formula or null. They must outlive this.
  /// Throws LimitReached if their product is large.
  Separator(const Dfa& answer, const Dfa& key, const Formula* formula);

  /// Whether there is any such word.
  [[nodiscard]] bool has(Kinds kinds) const { return (kinds & present_) != 0; }

  /// The cheapest formula found that costs less than `limit`: a few words, or up to two or three
  /// conditions. It is proved to be true of every word in `yes`, and false of every one in `no`.
  [[nodiscard]] std::optional<Found> separate(Kinds yes, Kinds no, int limit,
                                              std::size_t most_conditions) const;

 private:
  struct Literal {
    std::size_t condition;
    bool is_negated;
    int cost;
    Sample::Signature signature;
  };
  class Search;

  [[nodiscard]] Sample::Signature signature_of(Kinds kinds) const;
  [[nodiscard]] bool is_proved(const Formula& formula, Kinds yes, Kinds no) const;
  [[nodiscard]] std::optional<Found> listed_words(const Sample::Signature& words) const;

  Dfa pairs_;
  std::vector<Kinds> kind_of_pair_;
  Kinds present_ = 0;
  Sample sample_;
  std::vector<Condition> conditions_;
  std::vector<Literal> literals_;  ///< The cheapest first, and no two with one signature.
};

}  // namespace nerode
