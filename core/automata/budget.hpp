#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>

namespace nerode {

/// A step outgrew its Budget. The question is then undecided: this is never an answer.
class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What one exponential step may build. It keeps no running total, so a result depends on neither
/// the order of the steps nor the threads that share the budget.
struct Budget {
  std::uint64_t max_states = std::uint64_t{1} << 23;
  std::uint64_t max_memory = std::uint64_t{1} << 30;  ///< Bytes, the step's input included.

  /// Throws LimitReached unless a step may hold this much.
  void require(std::uint64_t states, std::uint64_t bytes) const;

  /// This budget with at most `states` states: for work that is welcome but not needed.
  [[nodiscard]] Budget capped(std::uint64_t states) const {
    return {states < max_states ? states : max_states, max_memory};
  }
};

/// The result of `work`, or nothing if it reaches a limit.
template <class Work>
[[nodiscard]] auto within_limits(Work work) -> std::optional<decltype(work())> {
  try {
    return work();
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace nerode
