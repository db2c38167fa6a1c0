#include "core/automata/equivalence.hpp"
#include "core/automata/antichain.hpp"
#include "core/automata/determinize.hpp"
#include "core/automata/operations.hpp"
#include "core/automata/regex.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/machines.hpp"
#include "tests/support/oracles.hpp"

namespace nerode::test {
namespace {

std::vector<Word> first_words(const Nfa& yes, const Nfa& no, const std::vector<Word>& words) {
  std::vector<Word> found;
  for (const Word& w : words) {
    if (found.size() < 3 && naive::accepts(yes, w) && !naive::accepts(no, w)) found.push_back(w);
  }
  return found;
}

std::vector<Word> up_to_length(std::vector<Word> words, std::size_t length) {
  std::erase_if(words, [&](const Word& w) { return w.size() > length; });
  return words;
}

TEST_CASE("the distinguishing words are the very first, in each direction") {
  Random random(1);
  const std::vector<Word> words = naive::words_up_to(2, 6);
  for (int round = 0; round < 400; ++round) {
    const Nfa a = random_nfa(random, {1 + random.below(5), 2, 1.2, 0.3, 2});
    const Nfa b =
        random.one_in(2) ? with_one_slip(to_nfa(determinize(a)), random) : with_one_slip(a, random);
    const Comparison result = compare(a, b);
    REQUIRE(result.equivalent() == naive::are_equivalent(a, b));
    REQUIRE(up_to_length(result.only_in_first.words, 6) == first_words(a, b, words));
    REQUIRE(up_to_length(result.only_in_second.words, 6) == first_words(b, a, words));
    REQUIRE(is_included(a, b) == result.only_in_first.words.empty());

    const detail::InclusionResult by_antichains = detail::search_antichains(a, b, 1 << 20);
    REQUIRE(by_antichains.decided);
    REQUIRE(by_antichains.counterexample.has_value() == !result.only_in_first.words.empty());
    if (by_antichains.counterexample)
      REQUIRE(by_antichains.counterexample == result.only_in_first.words[0]);
  }
}

TEST_CASE("languages are compared over both alphabets") {
  const Comparison result = compare(language("a*"), language("(a|é)*"));
  CHECK(result.only_in_first.words.empty());
  CHECK(result.alphabet.spell(result.first_word()) == std::vector<std::string>{"é"});
}

TEST_CASE("a short word refutes an answer whose DFA would have 2^60 states") {
  const Comparison result = compare(nth_from_right_nfa(60), nth_from_right_nfa(2), {100'000});
  CHECK(result.only_in_second.words[0] == word("10"));
  CHECK(result.only_in_first.words.at(0).size() == 60);
}

TEST_CASE("a limit leaves a comparison undecided, unless a word has settled it") {
  const Nfa big = nth_from_right_nfa(12);
  const Comparison same = compare(big, to_nfa(determinize(big)), {1000});
  CHECK_FALSE(same.equivalent().has_value());
  CHECK_THROWS_AS(is_equivalent(big, big, {1000}), LimitReached);

  const Comparison refuted = compare(big, nth_from_right_nfa(2), {1000});
  CHECK(refuted.equivalent() == false);
  CHECK_FALSE(refuted.only_in_first.decided);
  CHECK_FALSE(refuted.limit.empty());
}

TEST_CASE("antichains prove equal what no budget could determinize") {
  Random random(2);
  CHECK(is_equivalent(nth_from_right_nfa(40), shuffled(nth_from_right_nfa(40), random), {100'000}));
}

TEST_CASE("the operations do to words what their names say") {
  Random random(3);
  const std::vector<Word> words = naive::words_up_to(2, 5);
  for (int round = 0; round < 100; ++round) {
    const Nfa a = random_nfa(random, {4, 2, 1.0, 0.3, 2});
    const Dfa b = random_dfa(random, 4, 2, 4);
    const Dfa both = product(a, to_nfa(b), SetOperation::intersection);
    const Dfa only_a = product(a, to_nfa(b), SetOperation::difference);
    const Dfa not_b = complement(b);
    const Nfa backwards = reverse(a);
    const Nfa trimmed = trim(a);
    const Nfa by_regex = to_nfa(to_regex(a), a.alphabet());
    REQUIRE(complete(b).is_complete());
    for (const Word& w : words) {
      const bool in_a = naive::accepts(a, w);
      const bool in_b = naive::accepts(to_nfa(b), w);
      REQUIRE((both.accepts(w) == (in_a && in_b) && only_a.accepts(w) == (in_a && !in_b) &&
               not_b.accepts(w) != in_b));
      REQUIRE((naive::accepts(backwards, Word(w.rbegin(), w.rend())) == in_a &&
               naive::accepts(trimmed, w) == in_a && naive::accepts(by_regex, w) == in_a));
    }
  }
}

}  // namespace
}  // namespace nerode::test
