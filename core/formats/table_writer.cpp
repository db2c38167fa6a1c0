#include "core/automata/simulate.hpp"
#include "core/formats/rows.hpp"
#include "core/formats/typed_names.hpp"
#include "core/formats/writers.hpp"
#include "core/support/text_table.hpp"
#include "core/support/unicode.hpp"

namespace nerode {

std::string write_table(const Machine& machine, Format style) {
  const Nfa& nfa = machine.nfa;
  const TypedNames typed(machine);
  const std::vector<SymbolId> columns = columns_of(nfa);
  const bool sheet = style == Format::csv || style == Format::tsv;
  const bool spaced = style == Format::table;

  TextTable table{{sheet ? "state" : (spaced ? "   δ" : "δ")}};
  for (const SymbolId symbol : columns) table[0].push_back(typed.symbol(symbol));
  for (StateId state = 0; state < nfa.size(); ++state) {
    // A spreadsheet would take "->" for a formula.
    std::string marks = nfa.is_start(state) ? (sheet ? ">" : "→") : "";
    if (nfa.is_accepting(state)) marks += '*';
    if (!sheet && !marks.empty()) marks += ' ';
    if (spaced) marks.insert(0, 3 - display_width(marks), ' ');
    auto& row = table.emplace_back();
    row.push_back(marks + typed.state(state) +
                  (state >= machine.first_unreachable ? " (unreachable)" : ""));
    for (const SymbolId symbol : columns) {
      const StateSet to = targets(nfa, {state}, symbol);
      row.push_back(sheet && to.empty() ? "" : typed.targets(to));
    }
  }
  if (!sheet) return spaced ? to_columns(table) : to_markdown(table);
  const std::string text = to_csv(table, style == Format::csv ? ',' : '\t');
  return ascii_prefix(text) == text.size() ? text : "\uFEFF" + text;  // Excel needs the mark.
}

TextTable display_table(const Machine& machine) {
  const Nfa& nfa = machine.nfa;
  const std::vector<SymbolId> columns = columns_of(nfa);
  TextTable table{{"", "state", ""}};
  for (const SymbolId symbol : columns) table[0].push_back(symbol_text(nfa.alphabet(), symbol));
  for (StateId state = 0; state < nfa.size(); ++state) {
    table.push_back(
        {nfa.is_start(state) ? "→" : "", machine.name(state), nfa.is_accepting(state) ? "F" : ""});
    for (const SymbolId symbol : columns) {
      const StateSet to = targets(nfa, {state}, symbol);
      const auto single = [&] { return to.empty() ? "–" : machine.name(to[0]); };
      table.back().push_back(nfa.is_deterministic() ? single() : machine.set_name(to));
    }
  }
  return table;
}

}  // namespace nerode
