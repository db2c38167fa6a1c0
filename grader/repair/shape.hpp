#pragma once

// Facts about a machine that do not depend on how its states are named or ordered.

#include <cstdint>
#include <vector>

#include "grader/repair/edit.hpp"

namespace nerode {

/// A numbering of the states that follows from a machine's shape alone. A search that is cut short
/// then stops at the same place however the student ordered them.
class Reordering {
 public:
  explicit Reordering(const Nfa& nfa);

  [[nodiscard]] Nfa applied_to(const Nfa& nfa) const;
  [[nodiscard]] Locks applied_to(const Locks& locks) const;
  /// Back to the student's own numbers.
  void restore(std::vector<Edit>& edits) const;

 private:
  std::vector<StateId> order_;
  std::vector<StateId> new_id_;
  std::size_t width_;
};

/// Those with no arrow in or out, and no mark.
[[nodiscard]] StateSet spare_states(const Nfa& nfa);

/// Whether the two are one machine but for names and spare states, as far as colour refinement
/// can tell. They share an alphabet.
[[nodiscard]] bool have_same_shape(const Nfa& first, const Nfa& second);

}  // namespace nerode
