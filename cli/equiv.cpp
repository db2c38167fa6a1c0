#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/machine_input.hpp"
#include "cli/options.hpp"
#include "core/automata/equivalence.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "grader/reports/reports.hpp"

namespace nerode::cli {
namespace {

/// The faults of both are reported together. A formula without an alphabet takes that of the other.
std::vector<Machine> load_both(const MachineInput& input, const Budget& budget) {
  if (input.path(0) == "-" && input.path(1) == "-")
    throw UsageError("only one of the two can be standard input");
  std::vector<Machine> machines;
  std::vector<Diagnostic> faults;
  for (std::size_t index = 0; index < 2; ++index) {
    try {
      machines.push_back(input.load(
          {.beside = machines.empty() ? Alphabet() : machines[0].nfa.alphabet(), .budget = budget},
          index));
      machines.back().file = input.name(index);
    } catch (const ReadError& error) {
      extend(faults, error.diagnostics());
    }
  }
  if (!faults.empty()) throw ReadError(std::move(faults));
  return machines;
}

std::string to_json(const Comparison& comparison) {
  JsonWriter json;
  json.begin_object().field("format", format_version).field("equivalent", comparison.equivalent());
  std::vector<Diagnostic> notes;
  for (const auto& [key, side] : {std::pair("only_in_first", &comparison.only_in_first),
                                  std::pair("only_in_second", &comparison.only_in_second)}) {
    json.field(key, map_to_vector(side->words, [&](const Word& word) {
                 return comparison.alphabet.spell(word);
               }));
    if (!side->decided)
      notes.push_back({Severity::note, "limit-reached",
                       str_format("{} in the search for {}", comparison.limit, key)});
  }
  write_diagnostics(json, notes);
  return json.end().finish();
}

std::string to_text(const Comparison& comparison, const std::vector<Machine>& machines) {
  if (comparison.outcome() == Equivalence::equivalent) return "equivalent\n";
  if (comparison.outcome() == Equivalence::undecided) return "undecided\n";
  std::string out = "not equivalent\n";
  for (std::size_t index = 0; index < 2; ++index) {
    const Difference& side = index == 0 ? comparison.only_in_first : comparison.only_in_second;
    std::string words =
        join(map_to_vector(side.words,
                           [&](const Word& word) { return word_text(comparison.alphabet, word); }),
             ", ");
    if (words.empty()) words = side.decided ? "nothing" : "unknown, as " + comparison.limit;
    append(out, "  only in {}: {}\n", machines[index].file, words);
  }
  return out;
}

}  // namespace

Exit equiv_command(Flags& flags) {
  std::string format = "text";
  Budget budget;
  MachineInput input(flags, {"A", "B"}, "An automaton, a regex or a formula, in any format");
  add_report_format(flags, format);
  add_budget(flags, budget);
  flags.parse();

  const std::vector<Machine> machines = load_both(input, budget);
  const Comparison comparison = compare(machines[0].nfa, machines[1].nfa, budget);
  print(format == "json" ? to_json(comparison) : to_text(comparison, machines));
  if (comparison.outcome() == Equivalence::undecided) return report_limit(comparison.limit);
  return comparison.outcome() == Equivalence::equivalent ? Exit::done : Exit::incorrect;
}

}  // namespace nerode::cli
