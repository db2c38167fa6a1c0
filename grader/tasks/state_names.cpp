#include "grader/tasks/state_names.hpp"

#include <numeric>

#include "core/formats/labels.hpp"
#include "core/formats/text/markup.hpp"
#include "core/formats/text/notation.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

std::string loosened(std::string_view name) {
  std::string loose;
  while (!name.empty()) {
    const char32_t c = take_code_point(name);
    if (c >= U'₀' && c <= U'₉') {
      loose += static_cast<char>('0' + (c - U'₀'));
    } else if (c != '_' && c != ' ') {
      append_utf8(loose, c);
    }
  }
  return to_lower(loose);
}

std::vector<std::string> all_names(const Machine& machine) {
  StateSet states(machine.nfa.size());
  std::iota(states.begin(), states.end(), 0);
  return machine.names_of(states);
}

}  // namespace

StateLookup::StateLookup(const Machine& machine) : StateLookup(all_names(machine)) {}

StateLookup::StateLookup(const std::vector<std::string>& spellings) {
  std::vector<std::string> loose_names;
  for (StateId state = 0; state < spellings.size(); ++state) {
    if (spellings[state].empty()) continue;
    if (!exact_.emplace(name_key(spellings[state]), state).second)
      exact_[name_key(spellings[state])] = no_state;
    loose_names.push_back(loosened(spellings[state]));
    if (!loose_.emplace(loose_names.back(), state).second) loose_[loose_names.back()] = no_state;
  }
  loose_names_ = Alphabet(std::move(loose_names));
}

std::optional<StateId> StateLookup::find(std::string_view name) const {
  const auto exact = exact_.find(name_key(name));
  if (exact != exact_.end() && exact->second != no_state) return exact->second;
  const auto loose = loose_.find(loosened(name));
  if (loose != loose_.end() && loose->second != no_state) return loose->second;
  return std::nullopt;
}

std::optional<StateSet> StateLookup::find_set(std::string_view text) const {
  const std::string plain = contains(text, '"') ? std::string(trim(text)) : strip_markup(text);
  if (const auto state = find(plain)) return StateSet{*state};
  if (names_a_trap(plain)) return StateSet();
  std::string_view inner = plain;
  if (inner.starts_with('(') && group_length(inner) == inner.size())
    inner = inner.substr(1, inner.size() - 2);
  StateSet states;
  for (const std::string_view member : loose_members(inner)) {
    if (const auto state = find(unquote(member).value_or(std::string(member)))) {
      states.push_back(*state);
      continue;
    }
    const auto names =
        segment(replace_all(replace_all(loosened(member), "-", ""), "+", ""), loose_names_);
    if (!names || names->empty()) return std::nullopt;
    for (const SymbolId name : *names) states.push_back(loose_.at(loose_names_[name]));
  }
  sort_unique(states);
  return has(states, no_state) ? std::nullopt : std::optional(states);
}

}  // namespace nerode
