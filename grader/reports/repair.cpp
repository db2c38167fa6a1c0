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

/// One step's edits, with those that differ only in their symbol said together.
std::string step_text(std::span<const NamedEdit> edits) {
  std::vector<NamedEdit> merged;
  for (const NamedEdit& edit : edits) {
    NamedEdit* const same = find_if(merged, [&](const NamedEdit& other) {
      return other.op == edit.op && other.state == edit.state;
    });
    if (same == nullptr) {
      merged.push_back(edit);
    } else {
      same->symbol = symbol_of(*same) + ',' + symbol_of(edit);
    }
  }
  return join(map_to_vector(merged, edit_text), " ");
}

RepairText repair_text(const NamedRepair& repair, std::string_view name) {
  if (repair.is_one_step)
    return {str_format("{} (make these edits together)", name),
            map_to_vector(repair.edits, edit_text)};
  RepairText text{
      str_format("{} ({})", name, repair.minimal ? "the smallest" : "perhaps not the smallest")};
  for (auto first = repair.edits.begin(); first != repair.edits.end();) {
    const auto last = std::find_if(first, repair.edits.end(),
                                   [&](const NamedEdit& edit) { return edit.step != first->step; });
    text.steps.push_back(step_text({&*first, static_cast<std::size_t>(last - first)}));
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
