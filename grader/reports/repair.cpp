#include <map>
#include <span>

#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/reports/reports.hpp"

namespace nerode {
namespace {

std::string symbol_of(const NamedEdit& edit) {
  return edit.symbol.empty() ? "ε" : edit.symbol;
}

/// A sentence for each edit, but one for all that differ only in their symbol.
std::vector<std::string> sentences(std::span<const NamedEdit> edits) {
  std::vector<NamedEdit> merged;
  std::map<std::string, std::size_t> place;
  for (const NamedEdit& edit : edits) {
    NamedEdit bare = edit;
    bare.symbol.clear();
    const auto [entry, is_new] = place.emplace(edit_text(bare), merged.size());
    if (is_new) {
      merged.push_back(edit);
    } else {
      NamedEdit& same = merged[entry->second];
      same.symbol = symbol_of(same) + ',' + symbol_of(edit);
    }
  }
  return map_to_vector(merged, edit_text);
}

RepairText repair_text(const NamedRepair& repair, std::string_view name) {
  if (repair.is_one_step)
    return {str_format("{} (make these edits together)", name), sentences(repair.edits)};
  RepairText text{
      str_format("{} ({})", name, repair.minimal ? "the smallest" : "perhaps not the smallest")};
  for (auto first = repair.edits.begin(); first != repair.edits.end();) {
    const auto last = std::find_if(first, repair.edits.end(),
                                   [&](const NamedEdit& edit) { return edit.step != first->step; });
    text.steps.push_back(join(sentences({&*first, static_cast<std::size_t>(last - first)}), " "));
    first = last;
  }
  return text;
}

}  // namespace

std::string edit_text(const NamedEdit& edit) {
  const std::string symbol = symbol_of(edit);
  const std::string target = edit.target.value_or("");
  switch (edit.op) {
    case Edit::Op::add_state: return str_format("Add a state {}.", edit.state);
    case Edit::Op::set_accepting:
      return str_format("Make {} {}.", edit.state, edit.accepting ? "accepting" : "rejecting");
    case Edit::Op::set_start: return str_format("Start in {}.", edit.state);
    case Edit::Op::add_start: return str_format("Make {} a start state too.", edit.state);
    case Edit::Op::remove_start: return str_format("Do not start in {}.", edit.state);
    case Edit::Op::add_transition:
      return str_format("Add {} -{}-> {}.", edit.state, symbol, target);
    case Edit::Op::remove_transition:
      return str_format("Remove {} -{}-> {}.", edit.state, symbol, edit.old_target);
    case Edit::Op::redirect_transition:
      return str_format("On {}, send {} to {} instead of {}.", symbol, edit.state, target,
                        edit.old_target);
    case Edit::Op::set_transition: break;
  }
  return edit.target ? str_format("On {}, send {} to {}.", symbol, edit.state, target)
                     : str_format("Remove the transition of {} on {}.", edit.state, symbol);
}

std::vector<RepairText> repair_texts(const Judgement& judgement) {
  if (!judgement.repair) return {};
  if (!judgement.counted_repair) return {repair_text(*judgement.repair, "Repair")};
  return {repair_text(*judgement.counted_repair, "Repair"),
          repair_text(*judgement.repair, "Or, as a DFA")};
}

}  // namespace nerode
