// A few slips in an NFA, found by counterexamples.
//
// Of a word that is wrongly accepted, some transition on an accepting run must go. For one that is
// wrongly rejected, some transition must come that leaves a state on its runs. So each node of the
// search branches on one word, and a transition that one branch has tried is frozen in the next.
//
// Additions are many, so the likely ones come first, as in limited discrepancy search (Harvey and
// Ginsberg, 1995). An addition is a detour if it lets in a wrong word, and another if the word that
// it is for stays rejected.

#include <array>

#include "core/automata/words.hpp"
#include "grader/repair/draft.hpp"
#include "grader/repair/examples.hpp"
#include "grader/repair/repair.hpp"
#include "grader/repair/shape.hpp"

namespace nerode {
namespace {

/// Which new transitions would let in a wrong word, from the product with the minimal DFA.
class Hazards {
 public:
  explicit Hazards(const Dfa& minimal)
      : minimal_(minimal), reached_(minimal.size()), doomed_(minimal.size()) {}

  /// False if the NFA accepts a wrong word as it is.
  bool update(const SmallNfa& nfa, Steps& steps) {
    const Mask end = nfa.end();
    for (StateId state = 0; state < minimal_.size(); ++state) {
      reached_[state] = 0;
      doomed_[state] = minimal_.is_accepting(state) ? 0 : end | bit(nfa.exit());
    }
    reached_[minimal_.start()] = nfa.start() | bit(nfa.entry());
    const auto grow = [](Mask& set, Mask more) { return std::exchange(set, set | more) != set; };
    for (bool grew = true; std::exchange(grew, false); steps.spend(minimal_.table().size())) {
      for (StateId state = 0; state < minimal_.size(); ++state) {
        for (SymbolId symbol = 0; symbol < nfa.epsilon_column(); ++symbol)
          grew |= grow(reached_[minimal_.next(state, symbol)], nfa.step(reached_[state], symbol));
      }
    }
    for (bool grew = true; std::exchange(grew, false); steps.spend(minimal_.table().size())) {
      for (StateId state = minimal_.size(); state-- > 0;) {
        for (SymbolId symbol = 0; symbol < nfa.epsilon_column(); ++symbol) {
          const Mask later = doomed_[minimal_.next(state, symbol)];
          grew |= grow(doomed_[state], nfa.step_back(later, symbol));
        }
      }
    }
    return (nfa.start() & doomed_[minimal_.start()]) == 0;
  }

  [[nodiscard]] Mask targets(StateId from, SymbolId column) const {
    const bool is_epsilon = column == minimal_.alphabet().size();
    Mask result = 0;
    for (StateId state = 0; state < minimal_.size(); ++state) {
      if ((reached_[state] & bit(from)) != 0)
        result |= doomed_[is_epsilon ? state : minimal_.next(state, column)];
    }
    return result;
  }

 private:
  const Dfa& minimal_;
  std::vector<Mask> reached_;  ///< For each DFA state, where its words lead the NFA.
  std::vector<Mask> doomed_;   ///< And the NFA states that accept a suffix which it rejects.
};

class NfaSearch {
 public:
  NfaSearch(const Nfa& student, const Dfa& minimal, const NfaRules& rules)
      : draft_(student, rules.spare_states_are_free ? 0 : mask_of(spare_states(student))),
        nfa_(draft_.nfa()),
        must_be_deterministic_(rules.must_be_deterministic),
        steps_{rules.effort *
               std::max<std::int64_t>(256, std::int64_t{student.size()} * student.size())},
        examples_(minimal, steps_),
        hazards_(minimal),
        mending_(nfa_.cell_count()) {
    if (must_be_deterministic_) forbid_epsilon_moves();
    lock(rules.locks, student.size());
  }

  RepairSearch run(std::size_t most_slips) {
    struct Round {
      std::size_t slips;
      int detours;
    };
    constexpr std::array<Round, 13> rounds{{{1, any},
                                            {2, 0},
                                            {2, 1},
                                            {3, 0},
                                            {4, 0},
                                            {3, 1},
                                            {2, any},
                                            {4, 1},
                                            {3, 2},
                                            {4, 2},
                                            {3, any},
                                            {4, 3},
                                            {4, any}}};
    RepairSearch result;
    for (const auto [slips, detours] : rounds) {
      if (slips > most_slips || slips < result.fewest) continue;
      most_cost_ = slips;
      is_exhaustive_ = true;
      if (search(detours)) {
        result.repair = found_;
        if (slips == 1 && found_.edits.size() > 1 && find_single_edit()) result.repair = found_;
        if (found_.slips == 0) break;
        most_slips = found_.slips - 1;
      } else if (is_exhaustive_ && !steps_.are_spent()) {
        result.fewest = slips + 1;
      }
    }
    if (result.repair) result.repair->minimal = result.repair->slips <= result.fewest;
    return result;
  }

 private:
  static constexpr int any = 1 << 10;  ///< Number of detours.

  struct Branch {
    Transition transition;
    int detours;
  };

  /// Of two repairs of one slip, that of one edit is likelier what the student meant.
  bool find_single_edit() {
    most_edits_ = 1;
    return search(any);
  }

  static Mask mask_of(const StateSet& states) {
    Mask mask = 0;
    for (const StateId state : states) mask |= bit(state);
    return mask;
  }

  void forbid_epsilon_moves() {
    const SymbolId column = nfa_.epsilon_column();
    for_each_state(nfa_.states(), [&](StateId from) {
      for_each_state(nfa_.states() & ~nfa_.cell(from, column),
                     [&](StateId to) { draft_.freeze({from, column, to}); });
    });
  }

  void lock(const Locks& locks, StateId size) {
    const SymbolId width = nfa_.epsilon_column();
    if (locks.start != no_state) draft_.freeze({nfa_.entry(), width, locks.start});
    for (StateId state = 0; state < size; ++state) {
      if (!locks.marks.empty() && locks.marks[state]) draft_.freeze({state, width, nfa_.exit()});
      for (SymbolId symbol = 0; !locks.targets.empty() && symbol < width; ++symbol) {
        const StateId target = locks.targets[std::size_t{state} * width + symbol];
        if (target != no_state) draft_.freeze({state, symbol, target});
      }
    }
  }

  bool search(int detours) {
    steps_.spend(8);
    if (steps_.are_spent()) return false;
    const std::size_t first = branches_.size();
    if (!add_branches(detours)) {
      found_ = {draft_.edits(), false, draft_.cost()};
      return found_.edits.size() <= most_edits_;
    }
    const Draft::Checkpoint before = draft_.checkpoint();
    bool repaired = false;
    for (std::size_t at = first; at < branches_.size() && !repaired && !steps_.are_spent(); ++at) {
      const Branch branch = branches_[at];
      const Draft::Checkpoint now = draft_.checkpoint();
      const Draft::SlipId slips = now.slips + (has_slips_left() ? 1 : 0);
      for (Draft::SlipId slip = 0; slip < slips && !repaired; ++slip) {
        repaired = draft_.flip(branch.transition, slip) && draft_.cost() <= most_cost_ &&
                   search(detours - branch.detours);
        draft_.undo(now);
      }
      draft_.freeze(branch.transition);
    }
    draft_.undo(before);
    branches_.resize(first);
    return repaired;
  }

  /// Adds the flips of which every repair makes one. False if the draft is right as it is.
  bool add_branches(int detours) {
    if (must_be_deterministic_ && branch_on_a_choice()) return true;
    for (;;) {
      if (const Word* word = examples_.misjudged(nfa_, false)) {
        branch_on_removals(*word);
        return true;
      }
      const Word* const word = examples_.misjudged(nfa_, true);
      if (word != nullptr && (!has_slips_left() || hazards_.update(nfa_, steps_))) {
        branch_on_additions(*word, detours);
        return true;
      }
      const Examples::Outcome outcome = examples_.compare(nfa_, word != nullptr);
      if (outcome == Examples::Outcome::right) return nfa_.start() == 0;
      if (outcome == Examples::Outcome::too_large) {
        is_exhaustive_ = false;
        return true;
      }
    }
  }

  [[nodiscard]] bool has_slips_left() const { return draft_.cost() < most_cost_; }

  /// Those of `targets` that there is a slip for.
  [[nodiscard]] Mask affordable(StateId from, SymbolId column, Mask targets) const {
    targets &= draft_.free_targets(from, column);
    if (has_slips_left()) return targets;
    return targets & draft_.covered_targets(from, column) & ~draft_.unused_states();
  }

  void branch(StateId from, SymbolId column, Mask targets, int detours = 0) {
    for_each_state(targets,
                   [&](StateId to) { branches_.push_back({{from, column, to}, detours}); });
  }

  /// If the draft is not deterministic, adds the ways to undo its first choice.
  bool branch_on_a_choice() {
    const SymbolId last = nfa_.epsilon_column();
    steps_.spend(nfa_.cell_count() / 4);
    for (StateId from = 0; from <= nfa_.entry(); ++from) {
      for (SymbolId column = 0; column <= last; ++column) {
        const Mask cell = nfa_.cell(from, column) & nfa_.states();
        const bool may_have_one = column != last || from == nfa_.entry();
        if (cell == 0 || (may_have_one && std::has_single_bit(cell))) continue;
        branch(from, column, affordable(from, column, cell));
        return true;
      }
    }
    return false;
  }

  /// Visits each cell that a run on `word` could use, with the targets from which that run would
  /// go on to accept. Symbols come before ε, so that the plainer of two repairs is found.
  template <class Visit>
  void for_each_cell_on(const Word& word, Visit visit) {
    const SymbolId last = nfa_.epsilon_column();
    steps_.spend(4 * (word.size() + 1));
    useful_.assign(word.size() + 1, nfa_.end() | bit(nfa_.exit()));
    for (std::size_t at = word.size(); at-- > 0;)
      useful_[at] = nfa_.step_back(useful_[at + 1], word[at]);
    sources_.assign(last + 1, 0);
    const Mask open = has_slips_left() ? ~Mask{0} : draft_.covered_sources();
    const auto note = [&](Mask sources, SymbolId column, Mask useful) {
      sources &= open;
      for_each_state(sources, [&](StateId from) {
        Mask& known = mending_[nfa_.cell_index(from, column)];
        known = ((sources_[column] & bit(from)) != 0 ? known : 0) | useful;
      });
      sources_[column] |= sources;
    };
    note(bit(nfa_.entry()), last, useful_[0] & nfa_.states());
    Mask ahead = nfa_.start();
    for (std::size_t at = 0; at < word.size(); ahead = nfa_.step(ahead, word[at++])) {
      note(ahead, last, useful_[at]);
      note(ahead, word[at], useful_[at + 1] & nfa_.states());
    }
    note(ahead, last, useful_.back());
    for (SymbolId column = 0; column <= last; ++column) {
      for_each_state(sources_[column], [&](StateId from) {
        visit(from, column, mending_[nfa_.cell_index(from, column)]);
      });
    }
  }

  void branch_on_removals(const Word& word) {
    for_each_cell_on(word, [&](StateId from, SymbolId column, Mask useful) {
      branch(from, column, affordable(from, column, nfa_.cell(from, column) & useful));
    });
  }

  void branch_on_additions(const Word& word, int detours) {
    const std::size_t first = branches_.size();
    for_each_cell_on(word, [&](StateId from, SymbolId column, Mask mending) {
      const Mask pointless = column == nfa_.epsilon_column() ? bit(from) : 0;
      const Mask targets = affordable(
          from, column, (nfa_.states() | mending) & ~nfa_.cell(from, column) & ~pointless);
      if (targets == 0) return;
      const Mask harmful = has_slips_left() ? hazards_.targets(from, column) : 0;
      const Mask hopeful = mending | draft_.unused_states();
      const std::array by_detours{hopeful & ~harmful, ~(hopeful ^ harmful), ~hopeful & harmful};
      for (int count = 0; count < 3; ++count) {
        const Mask these = targets & by_detours.at(static_cast<std::size_t>(count));
        if (count <= detours) branch(from, column, these, count);
        if (count > detours && these != 0) is_exhaustive_ = false;
      }
    });
    if (detours == 0) return;
    std::stable_partition(branches_.begin() + static_cast<std::ptrdiff_t>(first), branches_.end(),
                          [](const Branch& branch) { return branch.detours == 0; });
  }

  Draft draft_;
  const SmallNfa& nfa_;
  bool must_be_deterministic_;
  Steps steps_;
  Examples examples_;
  Hazards hazards_;
  std::size_t most_cost_ = 0;
  std::size_t most_edits_ = no_state;
  bool is_exhaustive_ = true;     ///< No branch of this round has been left out.
  std::vector<Branch> branches_;  ///< Of all nodes on the way to this one.
  Repair found_;
  // Room to work in.
  std::vector<Mask> useful_;
  std::vector<Mask> sources_;
  std::vector<Mask> mending_;
};

}  // namespace

RepairSearch repair_nfa(const Nfa& student, const Dfa& minimal, const NfaRules& rules) {
  constexpr std::size_t most_cells = 1 << 13;
  if (student.size() == 0 || student.size() >= SmallNfa::most_states ||
      student.alphabet().size() > 256 || minimal.table().size() > most_cells) {
    return {};
  }
  const StateId size = student.size() + 1;
  if (live_size(minimal) > (rules.must_be_deterministic ? size : bit(size) - 1)) return {};
  const Reordering order(student);
  NfaRules reordered = rules;
  reordered.locks = order.applied_to(rules.locks);
  RepairSearch result =
      NfaSearch(order.applied_to(student), minimal, reordered).run(rules.most_slips);
  if (result.repair) order.restore(result.repair->edits);
  return result;
}

}  // namespace nerode
