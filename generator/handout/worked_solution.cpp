#include "core/assignment/solution.hpp"
#include "core/assignment/working.hpp"
#include "core/automata/minimize.hpp"
#include "core/automata/simulate.hpp"
#include "core/automata/words.hpp"
#include "core/formats/run_text.hpp"
#include "core/formats/writers.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "generator/handout/sheet.hpp"

namespace nerode {
namespace {

constexpr std::size_t most_rows = 32;

class Solver {
 public:
  Solver(Sheet& sheet, const Exercise& exercise, const Budget& budget)
      : sheet_(sheet),
        exercise_(exercise),
        reference_(exercise.reference),
        budget_(budget.capped(1 << 18)) {}

  void write() {
    switch (exercise_.task) {
      case Task::determinize:
      case Task::subset: return construction();
      case Task::minimize:
        return minimization(reference_.is_dfa()
                                ? reference_
                                : Machine{to_nfa(determinize(reference_.nfa, budget_))});
      case Task::trace: return run();
      case Task::distinguish: return exercise_.other ? separation() : lower_bound(exercise_.count);
      case Task::design:
      case Task::complete: return model_answer();
    }
  }

  /// In place of working that is too large to do.
  void summary() {
    title("Solution");
    const std::optional<Certificate>& sizes = exercise_.certificate;
    say(sizes && sizes->minimal_states
            ? str_format("The working is too large to print: the minimal DFA has {} states{}.",
                         *sizes->minimal_states,
                         sizes->by_formula ? ", by the family's formula" : "")
            : "The working is too large to print.");
  }

 private:
  void title(std::string text) { sheet_.blocks.emplace_back(Sheet::Subheading{std::move(text)}); }
  void say(std::string text) { sheet_.blocks.emplace_back(Sheet::Paragraph{std::move(text)}); }
  [[nodiscard]] std::string text(const Word& word) const {
    return word_text(exercise_.alphabet(), word);
  }

  void show(const std::vector<Step>& steps) {
    for (const Step& step : steps) {
      title(step.title);
      if (!step.table.empty()) sheet_.blocks.emplace_back(step.table);
      if (!step.remark.empty()) say(step.remark);
    }
  }

  void construction() {
    const SubsetTable table = reachable_subsets(reference_.nfa, budget_);
    std::vector<Step> steps = subset_working(reference_, table, most_rows);
    // Short names keep the diagram and the rounds legible.
    const Machine dfa{.nfa = to_nfa(table.dfa), .name_prefix = "d"};
    TextTable& rows = steps.back().table;
    for (StateId row = 0; row < rows.size(); ++row)
      rows[row].insert(rows[row].begin() + 1, row == 0 ? "state" : dfa.name(row - 1));
    show(steps);
    const StateId minimal = minimize(table.dfa, budget_).size();
    if (dfa.nfa.size() <= most_rows / 2) {
      title("The DFA");
      add_machine(sheet_, dfa, View::diagram);
    }
    if (exercise_.task == Task::subset) return;
    if (minimal < dfa.nfa.size()) {
      minimization(dfa);
    } else {
      say("No two of its states are equivalent, so this DFA is minimal.");
    }
    // Where the DFA has to be larger than the NFA, show that it has to.
    if (minimal > reference_.nfa.size()) lower_bound(minimal);
  }

  void minimization(const Machine& dfa) {
    show(minimization_working(dfa, budget_));
    title("The minimal DFA");
    add_machine(sheet_, merged_machine(dfa, budget_), View::diagram);
  }

  void lower_bound(std::size_t count) {
    constexpr std::size_t most_in_table = 16;
    const Dfa minimal = minimize(reference_.nfa, budget_);
    const std::vector<Word> words = access_words(minimal, std::min(count, most_in_table));
    title(str_format("Why {} states are needed", count));
    TextTable table{{""}};
    for (StateId row = 1; row < words.size(); ++row) {
      table[0].push_back(text(words[row - 1]));
      table.push_back({text(words[row])});
      for (StateId column = 0; column < row; ++column) {
        table.back().push_back(
            text(distinguishing_suffix(minimal, row, column, budget_).value_or(Word())));
      }
    }
    say(str_format(
        "These words are pairwise distinguishable, so no two of them can end in one state: {}{}. "
        "Each cell gives a "
        "suffix that puts exactly one of its two words in the language.",
        join(map_to_vector(words, [&](const Word& word) { return text(word); }), ", "),
        count > words.size() ? str_format(", and {} more, the first word to each further state",
                                          count - words.size())
                             : ""));
    sheet_.blocks.emplace_back(std::move(table));
  }

  void run() {
    const std::vector<StateSet> sets = trace(reference_.nfa, exercise_.word);
    title("Solution");
    TextTable table{{"read so far", "states"}};
    for (std::size_t read = 0; read < sets.size(); ++read) {
      table.push_back({text(Word(exercise_.word.begin(),
                                 exercise_.word.begin() + static_cast<std::ptrdiff_t>(read))),
                       reference_.set_name(sets[read])});
    }
    sheet_.blocks.emplace_back(std::move(table));
    const std::optional<Run> accepting = accepting_run(reference_.nfa, exercise_.word);
    say(accepting
            ? "The last set holds an accepting state, so the word is accepted. One accepting run:"
            : "The last set holds no accepting state, so the word is rejected.");
    if (accepting)
      sheet_.blocks.emplace_back(
          Sheet::Lines{run_text(reference_, exercise_.alphabet(), *accepting)});
  }

  void separation() {
    const Word word = solve(exercise_, budget_).words.at(0);
    title("Solution");
    say(str_format("The shortest such word is {}: only the {} machine accepts it.", text(word),
                   accepts(reference_.nfa, word) ? "first" : "second"));
  }

  void model_answer() {
    const Machine machine = solve(exercise_, budget_).machine.value_or(Machine());
    title("Solution");
    if (machine.regex) {
      sheet_.blocks.emplace_back(Sheet::Lines{write_regex(*machine.regex)});
    } else {
      add_machine(sheet_, machine, View::diagram);
    }
  }

  Sheet& sheet_;
  const Exercise& exercise_;
  const Machine& reference_;
  Budget budget_;
};

}  // namespace

void add_solution(Sheet& sheet, const Exercise& exercise, const Budget& budget) {
  Solver solver(sheet, exercise, budget);
  try {
    solver.write();
  } catch (const LimitReached&) {
    solver.summary();
  }
}

}  // namespace nerode
