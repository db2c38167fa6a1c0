#pragma once

// The slips that a regex can have, as the rewrites that mend them.

#include <vector>

#include "grader/repair/expression.hpp"

namespace nerode {

/// A range of an expression that begins and ends with an operand, and whose brackets pair up.
struct Site {
  std::size_t begin;
  std::size_t end;
  std::size_t factors;  ///< Outside any brackets of its own.
  bool has_either;      ///< Likewise.
  bool is_term;         ///< A node or a run of siblings: it means the same in brackets.
};

/// Shortest first.
[[nodiscard]] std::vector<Site> sites_of(const Expression& expression);

/// What may stand for a term, and leaves the rest of the tree as it is: another symbol; a star
/// more or less; a short factor or an alternative more; a factor less; two factors swapped.
[[nodiscard]] std::vector<Expression> rewrites_of_term(const Expression& expression,
                                                       const Site& site, const Letters& letters);

/// What regroups the tree: brackets or a "|" more or less.
[[nodiscard]] std::vector<Expression> regroupings(const Expression& expression, const Site& site);

}  // namespace nerode
