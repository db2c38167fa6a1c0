// Branch and bound over labellings, with forward checking.
//
// For each open state and label, a table holds what that choice would cost given the labels fixed
// so far. The bound adds each open state's least entry; and, for each label that no state has yet,
// the least that it would cost on top of that, whether by taking a state or by being built.

#include <algorithm>
#include <numeric>
#include <span>

#include "grader/repair/labelling.hpp"

namespace nerode {
namespace {

class Search {
 public:
  Search(const LabellingProblem& problem, Labelling& best, std::uint64_t max_steps)
      : problem_(problem),
        states_(problem.student.size()),
        labels_(problem.unused + 1),
        best_(best),
        best_cost_(static_cast<int>(problem.cost(best))),
        steps_left_(static_cast<std::int64_t>(max_steps)),
        current_(states_, no_state),
        open_(states_),
        players_(labels_),
        incoming_(states_),
        targets_(problem.width),
        tables_(std::size_t{states_ + 1} * states_ * (labels_ + 1)) {
    std::iota(open_.begin(), open_.end(), 0);
    for (StateId label = 0; label < problem.unused; ++label) {
      building_.push_back(problem.building_cost(label));
      for (SymbolId symbol = 0; symbol < problem.width; ++symbol)
        targets_[symbol].push_back(problem.minimal.next(label, symbol));
    }
    for (StateId state = 0; state < states_; ++state) {
      for (StateId label = 0; label < labels_; ++label)
        row(0, state)[label] = problem.own_cost(state, label);
      update_least(0, state);
      for (SymbolId symbol = 0; symbol < problem.width; ++symbol) {
        const StateId to = problem.student.next(state, symbol);
        if (to != no_state && to != state) incoming_[to].push_back({symbol, state});
      }
    }
  }

  bool run() {
    // Limited discrepancy first: a cheap labelling found early prunes the full search, and is the
    // answer if that is cut short.
    for (const int detours : {0, 1, std::numeric_limits<int>::max()}) explore(0, 0, detours);
    return steps_left_ >= 0;
  }

 private:
  std::span<int> row(StateId depth, StateId state) {
    return {&tables_[(std::size_t{depth} * states_ + state) * (labels_ + 1)], labels_};
  }

  /// Each row is followed by its least entry.
  int& least(StateId depth, StateId state) { return *(row(depth, state).data() + labels_); }

  void update_least(StateId depth, StateId state) {
    int lowest = std::numeric_limits<int>::max();
    for (const int cost : row(depth, state)) lowest = std::min(lowest, cost);
    least(depth, state) = lowest;
  }

  /// The states open_[depth..] have no label yet; those before them have cost `spent`.
  /// At most `detours` of them may take a label that is not among their cheapest.
  void explore(StateId depth, int spent, int detours) {
    steps_left_ -= std::int64_t{states_ - depth + 1} * labels_;
    int floor = spent;
    for (StateId at = depth; at < states_; ++at) floor += least(depth, open_[at]);
    if (floor >= best_cost_) return;
    const int bound = floor + cost_of_missing_labels(depth, best_cost_ - floor);
    if (bound >= best_cost_) return;
    if (depth == states_) {
      best_ = current_;
      best_cost_ = bound;
      return;
    }

    move_tightest_first(depth, best_cost_ - floor);
    const StateId state = open_[depth];
    const std::span<const int> costs = row(depth, state);
    const int lowest = least(depth, state);
    for (int extra = 0; floor + extra < best_cost_ && extra < LabellingProblem::locked_cost &&
                        (extra == 0 || detours > 0);
         ++extra) {
      for (StateId label = 0; label < costs.size(); ++label) {
        if (costs[label] != lowest + extra) continue;
        if (floor + extra >= best_cost_ || steps_left_ < 0) break;
        current_[state] = label;
        ++players_[label];
        propagate(depth, state, label);
        explore(depth + 1, spent + costs[label], detours - (extra > 0 ? 1 : 0));
        --players_[label];
      }
    }
    current_[state] = no_state;
  }

  /// The least that it costs to give `label` to an open state or, if that is less, to build it.
  int surcharge(StateId depth, StateId label) {
    int cheapest = std::min(building_[label], LabellingProblem::locked_cost);
    for (StateId at = depth; at < states_; ++at)
      cheapest = std::min(cheapest, row(depth, open_[at])[label] - least(depth, open_[at]));
    return cheapest;
  }

  /// Where more labels are missing than states are open, the cheapest to build must be built.
  /// Counting stops at `slack`, which is enough to prune.
  int cost_of_missing_labels(StateId depth, int slack) {
    const StateId open_states = states_ - depth;
    int sum = 0;
    premiums_.clear();
    for (StateId label = 0; label < problem_.unused; ++label) {
      if (players_[label] > 0 || building_[label] == 0) continue;
      const int cheapest = surcharge(depth, label);
      sum += cheapest;
      if (sum >= slack) return sum;
      premiums_.push_back(building_[label] - cheapest);
    }
    if (premiums_.size() <= open_states) return sum;
    const auto built = premiums_.end() - open_states;
    std::nth_element(premiums_.begin(), built, premiums_.end());
    return std::accumulate(premiums_.begin(), built, sum);
  }

  /// Branches on the state with the least room to vary: the one whose labels use up most slack.
  void move_tightest_first(StateId depth, int slack) {
    StateId tightest = depth;
    int least_room = std::numeric_limits<int>::max();
    for (StateId at = depth; at < states_; ++at) {
      const int limit = least(depth, open_[at]) + std::min(slack, 4);
      int room = 0;
      for (const int cost : row(depth, open_[at])) room += std::max(0, limit - cost);
      room = room * 16 / (4 + static_cast<int>(incoming_[open_[at]].size()));
      if (room < least_room) tightest = at;
      least_room = std::min(least_room, room);
    }
    std::swap(open_[depth], open_[tightest]);
  }

  /// Fills the next depth's table: this one, and what `label` on `state` costs its neighbours.
  void propagate(StateId depth, StateId state, StateId label) {
    std::copy_n(row(depth, 0).data(), std::size_t{states_} * (labels_ + 1),
                row(depth + 1, 0).data());
    for (SymbolId symbol = 0; label != problem_.unused && symbol < problem_.width; ++symbol) {
      const StateId to = problem_.student.next(state, symbol);
      if (to == no_state || !is_open(to)) continue;
      const std::span<int> costs = row(depth + 1, to);
      const int weight = problem_.cell_weight(state, symbol);
      for (int& cost : costs) cost += weight;
      const int agreeing = costs[problem_.minimal.next(label, symbol)] -= weight;
      least(depth + 1, to) = std::min(least(depth + 1, to) + weight, agreeing);
    }
    for (const auto [symbol, from] : incoming_[state]) {
      if (!is_open(from)) continue;
      const std::span<int> costs = row(depth + 1, from);
      const int weight = problem_.cell_weight(from, symbol);
      const std::span<const StateId> targets = targets_[symbol];
      for (std::size_t other = 0; other < targets.size(); ++other)
        costs[other] += weight * static_cast<int>(targets[other] != label);
      update_least(depth + 1, from);
    }
  }

  [[nodiscard]] bool is_open(StateId state) const { return current_[state] == no_state; }

  const LabellingProblem& problem_;
  StateId states_;
  StateId labels_;
  Labelling& best_;
  int best_cost_;
  std::int64_t steps_left_;
  Labelling current_;
  std::vector<StateId> open_;
  std::vector<int> players_;  ///< How many states have each label.
  std::vector<int> building_;
  std::vector<std::vector<Arc>> incoming_;     ///< Arcs backwards.
  std::vector<std::vector<StateId>> targets_;  ///< The minimal DFA, by columns.
  std::vector<int> tables_;                    ///< One table for each depth.
  std::vector<int> premiums_;
};

}  // namespace

bool search_labellings(const LabellingProblem& problem, Labelling& best, std::uint64_t max_steps) {
  constexpr std::uint64_t largest_tables = 1 << 22;
  const std::uint64_t states = problem.student.size();
  if (states * states * problem.unused > largest_tables || problem.width > 1024) return false;
  return Search(problem, best, max_steps).run();
}

}  // namespace nerode
