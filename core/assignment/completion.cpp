// In a right DFA each reachable state plays one state of the minimal DFA. The given transitions
// force roles on the states that they lead to; the other given states are cast by backtracking.

#include "core/assignment/completion.hpp"

#include "core/assignment/assignment.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

class Casting {
 public:
  Casting(const Machine& given, const Dfa& minimal)
      : given_(given),
        minimal_(minimal),
        role_(given.nfa.size(), no_state),
        players_(minimal.size()) {
    if (const auto fault = cast(given.nfa.starts().front(), minimal.start()))
      throw UsageError(*fault);
    if (minimal.size() <= deepest_search) cast_from(0);
  }

  /// For each given state, a minimal one; `no_state` for those that stay out of reach.
  [[nodiscard]] const std::vector<StateId>& roles() const { return role_; }

 private:
  static constexpr StateId deepest_search = 1 << 12;

  /// Casts `root`, and all that its transitions lead to. On a conflict, says what it is.
  std::optional<std::string> cast(StateId root, StateId role) {
    std::size_t head = order_.size();
    assign(root, role);
    for (; head < order_.size(); ++head) {
      const StateId state = order_[head];
      if (given_.nfa.is_accepting(state) && !minimal_.is_accepting(role_[state]))
        return str_format("the given state {} must not accept", quote(given_.name(state)));
      for (const auto [symbol, to] : given_.nfa.arcs(state)) {
        const StateId wanted = minimal_.next(role_[state], symbol);
        if (role_[to] == no_state) assign(to, wanted);
        if (role_[to] != wanted) {
          return "the given part sends words that must be told apart to " + quote(given_.name(to));
        }
      }
    }
    return std::nullopt;
  }

  void assign(StateId state, StateId role) {
    --steps_left_;
    role_[state] = role;
    ++players_[role];
    order_.push_back(state);
  }

  /// Finds a part for every given state, or a player for every role from `role` on.
  /// Failing that, changes nothing.
  bool cast_from(StateId role) {
    while (role < minimal_.size() && players_[role] > 0) ++role;
    const std::size_t before = order_.size();
    if (role == minimal_.size() || before == role_.size()) return true;
    // A generated exercise is the minimal DFA with blanks, so the same number is tried first.
    for (std::size_t i = 0; i < role_.size() && --steps_left_ > 0; ++i) {
      const auto state = static_cast<StateId>((role + i) % role_.size());
      if (role_[state] != no_state) continue;
      if (!cast(state, role) && !has_twins(before) && cast_from(role + 1)) return true;
      for (; order_.size() > before; order_.pop_back())
        --players_[std::exchange(role_[order_.back()], no_state)];
    }
    const auto unplayed =
        static_cast<std::size_t>(std::count(players_.begin() + role, players_.end(), 0));
    return unplayed > role_.size() - before && steps_left_ > 0 && cast_from(role + 1);
  }

  /// Whether a state that was cast since `first` shares its role, though there are none to spare.
  [[nodiscard]] bool has_twins(std::size_t first) const {
    return role_.size() <= minimal_.size() &&
           any_of(std::span(order_).subspan(first),
                  [&](StateId state) { return players_[role_[state]] > 1; });
  }

  const Machine& given_;
  const Dfa& minimal_;
  std::vector<StateId> role_;
  std::vector<StateId> players_;  ///< How many each role has.
  std::vector<StateId> order_;    ///< Of casting, to undo it.
  std::int64_t steps_left_ = 1 << 20;
};

}  // namespace

Machine complete_dfa(const Machine& given, const Dfa& minimal) {
  std::vector<StateId> role = Casting(given, minimal).roles();
  std::vector<StateId> player(minimal.size(), no_state);
  Machine whole;
  for (StateId state = 0; state < given.nfa.size(); ++state) {
    whole.names.push_back(given.name(state));
    if (role[state] != no_state && player[role[state]] == no_state) player[role[state]] = state;
  }
  for (StateId wanted = 0; wanted < minimal.size(); ++wanted) {
    if (player[wanted] != no_state) continue;
    player[wanted] = static_cast<StateId>(role.size());
    role.push_back(wanted);
    whole.names.push_back(fresh_name(given, role.size() - given.nfa.size()));
  }
  std::vector<Transition> transitions = given.nfa.transitions();
  StateSet accepting = given.nfa.accepting_states();
  for (StateId state = 0; state < role.size(); ++state) {
    const StateId plays = role[state] == no_state ? minimal.start() : role[state];  // Unreachable.
    if (role[state] != no_state && minimal.is_accepting(plays)) accepting.push_back(state);
    for (SymbolId symbol = 0; symbol < minimal.alphabet().size(); ++symbol) {
      if (state < given.nfa.size() && !given.nfa.arcs(state, symbol).empty()) continue;
      transitions.push_back({state, symbol, player[minimal.next(plays, symbol)]});
    }
  }
  whole.nfa = Nfa(minimal.alphabet(), static_cast<StateId>(role.size()), transitions,
                  given.nfa.starts(), accepting);
  return whole;
}

}  // namespace nerode
