#include <unordered_map>

#include "core/assignment/solution.hpp"
#include "core/automata/simulate.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "grader/tasks/short_answers.hpp"
#include "grader/tasks/tasks.hpp"

namespace nerode {
namespace {

void add_model_answer(const Reference& reference, Judgement& judgement) {
  constexpr std::size_t most_shown = 32;
  const Exercise& exercise = reference.exercise();
  if (exercise.count > most_shown) return;
  const auto solution = within_limits(
      [&] { return solve(exercise, reference.budget_for_feedback(reference.nfa())); });
  if (!solution) return;
  const auto words = map_to_vector(
      solution->words, [&](const Word& word) { return word_text(exercise.alphabet(), word); });
  judgement.corrections.push_back("One right answer: " + join(words, ", "));
}

Credit judge_separator(const std::vector<Word>& words, const Exercise& exercise,
                       const Machine& other, Judgement& judgement) {
  const Nfa& first = exercise.reference.nfa;
  const Word* const failure = find_if(
      words, [&](const Word& word) { return accepts(first, word) == accepts(other.nfa, word); });
  if (failure == nullptr) return {};
  judgement.finding =
      str_format("Both machines {} {}.", accepts(first, *failure) ? "accept" : "reject",
                 word_text(first.alphabet(), *failure));
  judgement.insight = {judgement.finding, judgement.finding};
  judgement.hints.push_back({"search-pairs",
                             "Run both machines side by side on ever longer words, until one "
                             "accepts and the other does not."});
  return Credit::none("the word does not tell the machines apart");
}

/// Each word's Myhill-Nerode class, as some number. Without the minimal DFA, by comparing.
std::vector<StateId> classes_of(const std::vector<Word>& words, const Reference& reference) {
  if (const Dfa* minimal = reference.minimal()) {
    return map_to_vector(words,
                         [&](const Word& word) { return minimal->run(minimal->start(), word); });
  }
  const Nfa& nfa = reference.nfa();
  reference.budget().require(words.size() * words.size() * nfa.size(), 0);
  std::vector<Nfa> futures;
  return map_to_vector(words, [&](const Word& word) {
    Nfa future = with_starts(nfa, reach(nfa, nfa.starts(), word));
    const Nfa* same = find_if(futures, [&](const Nfa& known) {
      return is_equivalent(known, future, reference.budget());
    });
    if (same == nullptr) same = &futures.emplace_back(std::move(future));
    return static_cast<StateId>(same - futures.data());
  });
}

Credit judge_fooling_set(const std::vector<Word>& words, const Reference& reference,
                         Judgement& judgement) {
  const Exercise& exercise = reference.exercise();
  const std::vector<StateId> classes = classes_of(words, reference);
  std::unordered_map<StateId, std::size_t> first_with;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const auto [earlier, added] = first_with.emplace(classes[index], index);
    if (added || !judgement.finding.empty()) continue;
    judgement.finding = str_format("No suffix tells {} and {} apart.",
                                   word_text(exercise.alphabet(), words[earlier->second]),
                                   word_text(exercise.alphabet(), words[index]));
  }
  if (judgement.finding.empty() && words.size() >= exercise.count) return {};
  if (judgement.finding.empty()) {
    judgement.finding = str_format("You give {}, and {} are needed.",
                                   count_of(words.size(), "word"), exercise.count);
  }
  judgement.insight = {judgement.finding, judgement.finding};
  judgement.hints.push_back({"what-to-remember",
                             "Ask what a machine must remember about the word so far, and give one "
                             "word for each thing that it could be remembering."});
  // Any one word is pairwise distinguishable, so the first earns nothing.
  return Credit::for_fraction(100, first_with.size() - 1,
                              std::max(exercise.count, words.size()) - 1, "further classes")
      .at_most(best_wrong_percent, "a wrong answer");
}

}  // namespace

Credit judge_words(const Input& input, const Part& part, const Reference& reference,
                   Judgement& judgement) {
  const Exercise& exercise = reference.exercise();
  const std::vector<Word> words = read_words(input, part, exercise.alphabet());
  Credit credit = exercise.other ? judge_separator(words, exercise, *exercise.other, judgement)
                                 : judge_fooling_set(words, reference, judgement);
  if (credit.percent < 100) add_model_answer(reference, judgement);
  return credit;
}

}  // namespace nerode
