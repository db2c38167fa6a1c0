#include <optional>

#include "core/support/ranges.hpp"
#include "grader/repair/labelling.hpp"

namespace nerode {
namespace {

/// A cell of the student's table, or the start arrow.
using Arrow = std::size_t;
constexpr Arrow start_arrow = ~Arrow{0};
constexpr Arrow no_arrow = start_arrow - 1;

/// One labelling: labels spread from the start along every arrow but the distrusted ones.
class Spread {
 public:
  Spread(const LabellingProblem& problem, const std::vector<Arrow>& distrusted,
         std::int64_t& steps_left)
      : problem_(problem),
        student_(problem.student),
        minimal_(problem.minimal),
        distrusted_(distrusted),
        steps_left_(steps_left),
        labels_(student_.size(), problem.unused),
        came_by_(student_.size(), no_arrow) {
    steps_left_ -= static_cast<std::int64_t>(student_.table().size() + minimal_.table().size());
    if (!has(distrusted_, start_arrow)) {
      spread(student_.start(), minimal_.start(), false);
      came_by_[student_.start()] = start_arrow;
    }
    adopt_orphans();
  }

  [[nodiscard]] const Labelling& labels() const { return labels_; }

  /// The arrows that led to the first disagreement: one of them is likely the slip itself.
  [[nodiscard]] std::vector<Arrow> suspects() const {
    std::vector<Arrow> arrows;
    for (StateId state : first_conflict_) {
      for (; came_by_[state] < no_arrow;
           state = static_cast<StateId>(came_by_[state] / problem_.width)) {
        arrows.push_back(came_by_[state]);
      }
    }
    return arrows;
  }

 private:
  /// Labels what `root` reaches among the unlabelled. A trial stops at the first disagreement and
  /// is undone. Returns how many marks and arrows agreed.
  std::size_t spread(StateId root, StateId label, bool trial) {
    const std::size_t first = order_.size();
    std::size_t agreed = 0;
    bool stopped = false;
    const auto check = [&](bool agrees, StateId from, StateId to) {
      if (!stopped && agrees) ++agreed;
      if (!agrees && !trial && first_conflict_.empty()) first_conflict_ = {from, to};
      stopped = stopped || (trial && !agrees);
    };
    labels_[root] = label;
    came_by_[root] = no_arrow;
    order_.push_back(root);
    for (std::size_t head = first; head < order_.size() && !stopped; ++head) {
      const StateId state = order_[head];
      check(student_.is_accepting(state) == minimal_.is_accepting(labels_[state]), state, state);
      for (SymbolId symbol = 0; symbol < problem_.width; ++symbol) {
        const Arrow arrow = std::size_t{state} * problem_.width + symbol;
        const StateId to = student_.next(state, symbol);
        const StateId wanted = minimal_.next(labels_[state], symbol);
        if (has(distrusted_, arrow)) continue;
        if (to != no_state && labels_[to] == problem_.unused) {
          labels_[to] = wanted;
          came_by_[to] = arrow;
          order_.push_back(to);
        }
        check(wanted == (to == no_state ? problem_.dead : labels_[to]), state,
              to == no_state ? state : to);
      }
    }
    steps_left_ -= static_cast<std::int64_t>(agreed + 1);
    for (; trial && order_.size() > first; order_.pop_back())
      labels_[order_.back()] = problem_.unused;
    return agreed;
  }

  /// Gives each label that no state has yet to the unlabelled state that bears it out longest.
  void adopt_orphans() {
    std::vector<bool> played(minimal_.size());
    std::size_t counted = 0;
    for (StateId label = 0; label < minimal_.size() && order_.size() < student_.size(); ++label) {
      for (; counted < order_.size(); ++counted) played[labels_[order_[counted]]] = true;
      if (played[label] || problem_.building_cost(label) == 0) continue;
      std::optional<StateId> best;
      std::size_t longest = 0;
      const std::size_t perfect =
          (student_.size() - order_.size()) * (std::size_t{problem_.width} + 1);
      for (const StateId orphan : orphans()) {
        if (steps_left_ < 0 || longest == perfect) break;
        const std::size_t agreed = spread(orphan, label, true);
        if (agreed > longest) best = orphan;
        longest = std::max(longest, agreed);
      }
      if (best) spread(*best, label, false);
      if (steps_left_ < 0) return;
    }
  }

  /// The unlabelled states, first those that no other of them leads to.
  std::vector<StateId> orphans() {
    steps_left_ -= static_cast<std::int64_t>(student_.table().size());
    std::vector<StateId> states;
    std::vector<bool> entered(student_.size());
    for (StateId state = 0; state < student_.size(); ++state) {
      if (labels_[state] != problem_.unused) continue;
      states.push_back(state);
      for (const StateId to : student_.row(state)) {
        if (to != no_state && to != state) entered[to] = true;
      }
    }
    std::stable_partition(states.begin(), states.end(),
                          [&](StateId state) { return !entered[state]; });
    return states;
  }

  const LabellingProblem& problem_;
  const Dfa& student_;
  const Dfa& minimal_;
  const std::vector<Arrow>& distrusted_;
  std::int64_t& steps_left_;
  Labelling labels_;
  std::vector<Arrow> came_by_;
  std::vector<StateId> order_;
  std::vector<StateId> first_conflict_;
};

}  // namespace

Labelling greedy_labelling(const LabellingProblem& problem) {
  const Dfa& student = problem.student;
  const std::size_t cells = student.table().size() + problem.minimal.table().size();
  auto steps_left = static_cast<std::int64_t>(std::min<std::size_t>(512 * cells, 1 << 27));
  std::vector<std::uint32_t> in_degree(student.size());
  for (StateId from = 0; from < student.size(); ++from) {
    for (const StateId to : student.row(from)) {
      if (to != no_state && to != from) ++in_degree[to];
    }
  }

  std::vector<Arrow> distrusted;
  const Spread trusting(problem, distrusted, steps_left);
  Labelling best = trusting.labels();
  std::int64_t best_cost = problem.cost(best);
  for (std::vector<Arrow> suspects = trusting.suspects(); best_cost > 1;) {
    // A misdirected arrow nearly always lands on a state that has a rightful arrow too.
    std::erase_if(suspects, [&](Arrow arrow) { return in_degree[student.table()[arrow]] < 2; });
    suspects.push_back(start_arrow);
    std::optional<Arrow> culprit;
    for (const Arrow suspect : std::vector(suspects)) {
      if (steps_left < 0 || best_cost <= 1) break;
      distrusted.push_back(suspect);
      const Spread attempt(problem, distrusted, steps_left);
      if (const std::int64_t cost = problem.cost(attempt.labels()); cost < best_cost) {
        best = attempt.labels();
        best_cost = cost;
        culprit = suspect;
        suspects = attempt.suspects();
      }
      distrusted.pop_back();
    }
    if (!culprit) break;
    distrusted.push_back(*culprit);
  }
  return best;
}

}  // namespace nerode
