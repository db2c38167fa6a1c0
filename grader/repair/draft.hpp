#pragma once

#include <vector>

#include "grader/repair/edit.hpp"
#include "grader/repair/small_nfa.hpp"

namespace nerode {

/// An NFA under repair, which counts slips as a reader of the drawing would. One slip is a new
/// state; or an arrow's label, however many symbols come and go; or an arrow's target, for any of
/// its symbols. Start arrows and accepting marks are arrows too.
///
/// A search changes one transition at a time, and cannot know at first which kind of slip that is.
/// So a slip begins as a label, and becomes a redirection if a second arrow joins it.
class Draft {
 public:
  /// A slip, by its index; the one past the last is a new one.
  using SlipId = std::size_t;

  /// Has room for one more state. Using it, or one of the `spare` states, costs a slip.
  Draft(const Nfa& nfa, Mask spare);

  [[nodiscard]] const SmallNfa& nfa() const { return nfa_; }
  [[nodiscard]] std::size_t cost() const { return slips_.size() + spares_used_; }
  [[nodiscard]] Mask unused_states() const { return unused_; }

  /// The targets for which this cell may still change. No transition changes twice.
  [[nodiscard]] Mask free_targets(StateId from, SymbolId column) const {
    return ~frozen_[nfa_.cell_index(from, column)];
  }
  /// The states whose arrows some slip is about.
  [[nodiscard]] Mask covered_sources() const {
    Mask sources = 0;
    for (const Slip& slip : slips_) sources |= bit(slip.from);
    return sources;
  }
  /// The targets of `from` whose flipping some slip might cover.
  [[nodiscard]] Mask covered_targets(StateId from, SymbolId column) const;

  /// Flips `transition` as part of the slip `id`. False if it cannot be; `undo` tidies up either
  /// way.
  [[nodiscard]] bool flip(const Transition& transition, SlipId id);
  void freeze(const Transition& transition);

  struct Checkpoint {
    std::size_t log;
    std::size_t slips;
    std::size_t spares_used;
    Mask unused;
  };
  [[nodiscard]] Checkpoint checkpoint() const {
    return {log_.size(), slips_.size(), spares_used_, unused_};
  }
  void undo(const Checkpoint& checkpoint);

  /// What has been done, with a step for each slip.
  [[nodiscard]] std::vector<Edit> edits() const;

 private:
  struct Slip {
    StateId from;
    StateId to;
    StateId other = no_state;  ///< The second arrow's target, in a redirection.
    bool leaves_to = false;    ///< Symbols move from `to` to `other`; else the other way.
  };
  struct Entry {
    enum class Kind : std::uint8_t { frozen, flipped, redirected };
    Kind kind;
    Transition transition;
    SlipId slip;
  };

  void record_flip(const Transition& transition, SlipId slip);
  bool redirect(SlipId slip, SymbolId column);
  [[nodiscard]] Edit describe(const Transition& transition) const;

  SmallNfa original_;
  SmallNfa nfa_;
  StateId new_state_;
  Mask unused_;
  std::size_t spares_used_ = 0;
  std::vector<Mask> frozen_;
  std::vector<Slip> slips_;
  std::vector<Entry> log_;
};

}  // namespace nerode
