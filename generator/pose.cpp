#include "generator/pose.hpp"

#include "core/automata/equivalence.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/simulate.hpp"
#include "core/formats/labels.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

const Dfa& printable_dfa(const Certified& certified, Task task) {
  constexpr StateId most_states = 1 << 12;
  if (certified.minimal && certified.minimal->size() <= most_states) return *certified.minimal;
  throw UsageError(str_format("the task '{}' hands out a DFA, and this one has over {} states",
                              to_string(task), most_states));
}

/// Clones states, and gives each clone some of its original's arrows: the language stays.
Nfa with_redundant_states(const Dfa& minimal, StateId extra, Random& random) {
  const std::size_t width = minimal.alphabet().size();
  Dfa dfa = minimal;
  for (int tries = 0; dfa.size() < minimal.size() + extra && tries < 64 * static_cast<int>(extra);
       ++tries) {
    std::vector<StateId> table(dfa.table().begin(), dfa.table().end());
    const std::uint32_t cell = random.below(table.size());
    const StateId original = std::exchange(table[cell], dfa.size());
    for (std::size_t symbol = 0; symbol < width; ++symbol)
      table.push_back(table[original * width + symbol]);
    StateSet accepting = to_nfa(dfa).accepting_states();
    if (dfa.is_accepting(original)) accepting.push_back(dfa.size());
    Dfa grown = canonical(Dfa(dfa.alphabet(), dfa.size() + 1, table, 0, accepting));
    if (grown.size() > dfa.size()) dfa = std::move(grown);
  }
  return to_nfa(dfa);
}

Nfa with_blanks(const Dfa& minimal, std::optional<StateId> blanks, Random& random) {
  const Nfa whole = to_nfa(minimal);
  std::vector<Transition> transitions = whole.transitions();
  random.shuffle(transitions);
  // Taking out an arrow into the trap leaves nothing to do, so those go last.
  const std::vector<bool> live = live_states(whole);
  std::stable_partition(transitions.begin(), transitions.end(),
                        [&](Transition t) { return !live[t.to]; });
  const std::size_t count = std::min<std::size_t>(
      blanks.value_or(std::max<std::size_t>(2, transitions.size() / 3)), transitions.size());
  transitions.resize(transitions.size() - count);
  return {whole.alphabet(), whole.size(), transitions, whole.starts(), whole.accepting_states()};
}

/// Of some random words, the one whose trace has the most different sets that are not empty.
Word telling_word(const Nfa& nfa, std::size_t length, Random& random) {
  Word best;
  std::size_t best_score = 0;
  for (int tries = 0; tries < 16; ++tries) {
    Word word(length);
    for (SymbolId& symbol : word) symbol = random.below(nfa.alphabet().size());
    std::vector<StateSet> sets = trace(nfa, word);
    std::size_t score = 1 + count_if(sets, [](const StateSet& set) { return !set.empty(); });
    sort_unique(sets);
    score += sets.size();
    if (score > best_score) best = word;
    best_score = std::max(best_score, score);
  }
  return best;
}

Word word_to_trace(const Nfa& nfa, const TaskOptions& options, Random& random) {
  if (!options.input) return telling_word(nfa, options.length, random);
  if (std::optional<Word> word = parse_word(*options.input, nfa.alphabet()))
    return std::move(*word);
  throw UsageError(str_format("the input {} is not a word over {}", quote(*options.input),
                              alphabet_text(nfa.alphabet())));
}

/// A copy with one arrow moved: of those tried, the one that takes the longest word to expose.
Nfa near_miss(const Nfa& nfa, Random& random) {
  constexpr std::size_t longest_fair_word = 8;
  Nfa best = with_marks_swapped(nfa);
  std::size_t best_score = 0;
  for (int tries = 0; tries < 24 && nfa.transition_count() > 0; ++tries) {
    std::vector<Transition> transitions = nfa.transitions();
    const StateId target = random.below(nfa.size());
    Transition& moved = transitions[random.below(transitions.size())];
    if (moved.symbol == epsilon && moved.from == target) continue;
    moved.to = target;
    Nfa other(nfa.alphabet(), nfa.size(), transitions, nfa.starts(), nfa.accepting_states());
    const Comparison comparison = compare(nfa, other, Budget().capped(1 << 15), 1);
    if (comparison.equivalent() != false) continue;
    const std::size_t length = comparison.first_word().size();
    const std::size_t score = length <= longest_fair_word ? length + 2 : 1;
    if (score > best_score) best = std::move(other);
    best_score = std::max(best_score, score);
  }
  return best;
}

void pose_distinguish(Exercise& exercise, const TaskOptions& options, const Certified& certified,
                      Random& random) {
  constexpr std::uint64_t most_by_default = 32;
  if (options.two_machines) {
    exercise.other = Machine{.nfa = near_miss(exercise.reference.nfa, random), .name_prefix = "p"};
    return;
  }
  const std::uint64_t classes = certified.certificate.minimal_states.value_or(2);
  exercise.count = options.count.value_or(std::min(classes, most_by_default));
  if (exercise.count > classes || classes < 2) {
    throw UsageError(str_format("at most {} words are pairwise distinguishable", classes));
  }
}

void refuse_giveaway(const Exercise& exercise, const std::string& description) {
  const bool takes_any = exercise.answer == AnswerKind::any;
  const bool shows_regex =
      exercise.prompt.empty() && description.starts_with("that match the regular expression");
  if ((!exercise.hidden && (takes_any || exercise.answer == AnswerKind::nfa)) ||
      (shows_regex && (takes_any || exercise.answer == AnswerKind::regex))) {
    throw UsageError("the question would be its own answer: ask for another kind of answer");
  }
}

std::string prompt_for(const Exercise& exercise, const std::string& description) {
  if (description.empty()) return exercise.question();
  const std::string language =
      str_format("the words over {} {}", alphabet_text(exercise.alphabet()), description);
  switch (exercise.task) {
    case Task::design: return str_format("Give {} for {}.", kind_phrase(exercise.answer), language);
    case Task::complete:
      return str_format(
          "Finish this DFA so that it accepts exactly {}. Leave the part that is given as it is.",
          language);
    case Task::determinize:
      return str_format("This NFA accepts {}. Give {} for the same language.", language,
                        kind_phrase(exercise.answer));
    case Task::distinguish:
      if (!exercise.other)
        return str_format("{} {}. {}", exercise.hidden ? "Consider" : "This machine accepts",
                          language, exercise.question());
      break;
    default: break;
  }
  return exercise.question();
}

}  // namespace

TaskOptions read_task_options(Fields& fields, Task task) {
  TaskOptions options{!fields.node({"task"}), fields.node({"hidden"}).has_value()};
  if (task == Task::minimize) options.redundant = fields.integer("redundant", 1, 64);
  if (task == Task::complete) options.blanks = fields.integer("blanks", 1, 1 << 20);
  if (task == Task::trace) {
    options.length = fields.integer("length", 1, 1000).value_or(options.length);
    options.input = fields.text("input");
  }
  if (task == Task::distinguish) {
    options.count = fields.integer("count", 2, 1 << 20);
    options.two_machines = fields.choice("give", {"words", "word"}) == 1;
  }
  return options;
}

Exercise pose(Exercise settings, const TaskOptions& options, const Certified& certified,
              Random& random) {
  Exercise exercise = std::move(settings);
  const Nfa& nfa = certified.instance.nfa;
  const std::string& description = certified.instance.description;
  exercise.reference = {nfa};
  exercise.certificate = certified.certificate;
  if (options.task_is_open && nfa.is_deterministic()) exercise.task = Task::design;
  if (!options.hidden_is_set) {
    exercise.hidden =
        (exercise.task == Task::design || exercise.task == Task::complete) && !description.empty();
  }
  switch (exercise.task) {
    case Task::determinize:
    case Task::subset:
      refuse_giveaway(exercise, description);
      if (!nfa.is_deterministic()) break;
      throw UsageError(
          "this family's machine is a DFA already; it suits the tasks design, minimize, complete, "
          "trace and distinguish");
    case Task::minimize: {
      const Dfa& minimal = printable_dfa(certified, exercise.task);
      const StateId extra = options.redundant.value_or(std::clamp(minimal.size() / 2, 2U, 4U));
      exercise.reference = {with_redundant_states(minimal, extra, random)};
      exercise.certificate->subsets = exercise.reference.nfa.size();
      break;
    }
    case Task::complete: {
      const Dfa& minimal = printable_dfa(certified, exercise.task);
      exercise.given =
          Machine{.nfa = with_blanks(minimal, options.blanks, random), .name_prefix = "s"};
      break;
    }
    case Task::trace: exercise.word = word_to_trace(nfa, options, random); break;
    case Task::distinguish: pose_distinguish(exercise, options, certified, random); break;
    case Task::design: refuse_giveaway(exercise, description); break;
  }
  if (exercise.hidden && description.empty() && exercise.prompt.empty()) {
    throw UsageError("this family has no description in English, so its machine cannot be hidden");
  }
  const std::string usual = prompt_for(exercise, description);
  exercise.prompt =
      exercise.prompt.empty() ? usual : replace_all(exercise.prompt, "{prompt}", usual);
  return exercise;
}

}  // namespace nerode
