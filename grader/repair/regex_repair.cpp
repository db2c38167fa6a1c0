// The operators of a regex are monotone. So a last edit can stand at a term only if ∅ in its place
// matches no wrong word, and Σ* in its place misses no right one. That rules out most terms.

#include "grader/repair/regex_repair.hpp"

#include "core/support/ranges.hpp"
#include "grader/repair/examples.hpp"
#include "grader/repair/rewrites.hpp"

namespace nerode {
namespace {

class RewriteSearch {
 public:
  RewriteSearch(const Dfa& minimal, const Alphabet& alphabet)
      : letters_{minimal.alphabet(),
                 map_to_vector(alphabet.symbols(),
                               [&](const std::string& symbol) {
                                 return minimal.alphabet().find(symbol).value_or(0);
                               })},
        automaton_(letters_),
        examples_(minimal, steps_) {}

  RegexSearch run(const Regex& regex, std::size_t most_edits) {
    const Expression expression = to_expression(regex, letters_);
    RegexSearch result;
    if (!automaton_.assign(expression) ||
        examples_.compare(automaton_) != Examples::Outcome::refuted) {
      return result;
    }
    for (; result.fewest <= most_edits; ++result.fewest) {
      if (search(expression, result.fewest, result.edits) || steps_.are_spent()) break;
    }
    return result;
  }

 private:
  bool search(const Expression& expression, std::size_t edits_left, std::vector<RegexEdit>& edits) {
    Expression next;
    for (const Site& site : sites_of(expression)) {
      if (steps_.are_spent()) return false;
      const std::span<const Sign> signs = expression;
      const auto rewritten = [&](std::span<const Sign> fresh) -> const Expression& {
        steps_.spend(expression.size());
        next.clear();
        for (const auto part : {signs.first(site.begin), fresh, signs.subspan(site.end)})
          extend(next, part);
        return next;
      };
      std::vector<Expression> rewrites;
      if (site.is_term && (edits_left > 1 || (fits(rewritten({{{Sign::Kind::empty_set}}}), false) &&
                                              fits(rewritten({{{Sign::Kind::any_word}}}), true)))) {
        rewrites = rewrites_of_term(expression, site, letters_);
      }
      extend(rewrites, regroupings(expression, site));
      for (const Expression& fresh : rewrites) {
        if (edits_left == 1 ? !is_right(rewritten(fresh))
                            : !search(rewritten(fresh), edits_left - 1, edits)) {
          continue;
        }
        const auto text = [&](std::span<const Sign> part) {
          return expression_text(part, letters_);
        };
        edits.insert(edits.begin(), {text(signs.first(site.begin)),
                                     text(signs.subspan(site.begin, site.end - site.begin)),
                                     text(fresh), text(signs.subspan(site.end))});
        return true;
      }
    }
    return false;
  }

  /// With the known words in the language, or those outside it.
  bool fits(const Expression& expression, bool in_language) {
    return automaton_.assign(expression) && examples_.misjudged(automaton_, in_language) == nullptr;
  }

  bool is_right(const Expression& expression) {
    return fits(expression, false) && examples_.misjudged(automaton_, true) == nullptr &&
           examples_.compare(automaton_) == Examples::Outcome::right;
  }

  Letters letters_;
  PositionAutomaton automaton_;
  Steps steps_{12'000'000};
  Examples examples_;
};

}  // namespace

RegexSearch repair_regex(const Regex& regex, const Dfa& minimal, const Alphabet& alphabet,
                         std::size_t most_edits) {
  constexpr std::uint64_t most_terms = 200;
  if (regex[regex.root()].size > most_terms || minimal.alphabet().size() > 256) return {};
  return RewriteSearch(minimal, alphabet).run(regex, std::min<std::size_t>(most_edits, 2));
}

}  // namespace nerode
