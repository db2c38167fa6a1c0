// The operators of a regex are monotone. So a last edit can stand at a term only if ∅ in its place
// matches no wrong word, and Σ* in its place misses no right one. That rules out most terms.

#include "grader/repair/regex_repair.hpp"

#include "core/support/ranges.hpp"
#include "grader/repair/examples.hpp"
#include "grader/repair/rewrites.hpp"

namespace nerode {
namespace {

bool has_star(const Expression& expression) {
  return any_of(expression, [](Sign sign) { return sign.is_postfix(); });
}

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
      search(expression, result.fewest, 0);
      if (!best_.empty() || steps_.are_spent()) break;
    }
    result.edits = std::move(best_);
    return result;
  }

 private:
  using Signs = std::span<const Sign>;

  /// An edit on the way to the expression at hand.
  struct Made {
    Signs signs;
    Site site;
    Signs fresh;
  };

  /// Of repairs with as many edits, that which adds or drops the fewest signs is likeliest what
  /// the student meant. `bulk` counts them for the edits so far.
  void search(const Expression& expression, std::size_t edits_left, std::size_t bulk) {
    const Signs signs = expression;
    Expression next;
    for (const Site& site : sites_of(expression)) {
      if (steps_.are_spent() || bulk >= best_bulk_) return;
      const auto rewritten = [&](Signs fresh) -> const Expression& {
        steps_.spend(expression.size());
        next.clear();
        for (const Signs part : {signs.first(site.begin), fresh, signs.subspan(site.end)})
          extend(next, part);
        return next;
      };
      std::vector<Expression> rewrites;
      if (site.is_term && (edits_left > 1 || (fits(rewritten({{{Sign::Kind::empty_set}}}), false) &&
                                              fits(rewritten({{{Sign::Kind::any_word}}}), true)))) {
        rewrites = rewrites_of_term(expression, site, letters_);
      }
      extend(rewrites, regroupings(expression, site));
      const std::size_t old = length_of(signs.subspan(site.begin, site.end - site.begin));
      for (const Expression& fresh : rewrites) {
        const std::size_t count = length_of(fresh);
        const std::size_t total = bulk + std::max(old, count) - std::min(old, count);
        if (total >= best_bulk_) continue;
        made_.push_back({signs, site, fresh});
        if (edits_left > 1) {
          // A mere list of words earns little, so a new star comes before the last one goes.
          if (!has_star(expression) || has_star(rewritten(fresh)))
            search(rewritten(fresh), edits_left - 1, total);
        } else if (is_right(rewritten(fresh))) {
          best_ = map_to_vector(made_, [&](const Made& edit) { return as_text(edit); });
          best_bulk_ = total;
        }
        made_.pop_back();
      }
    }
  }

  [[nodiscard]] std::size_t length_of(Signs signs) const {
    const auto is_union = [](Sign sign) { return sign.kind == Sign::Kind::any_symbol; };
    return signs.size() + 2 * letters_.wanted.size() * count_if(signs, is_union);
  }

  [[nodiscard]] RegexEdit as_text(const Made& edit) const {
    const auto text = [&](Signs part) { return expression_text(part, letters_); };
    const auto& [signs, site, fresh] = edit;
    return {text(signs.first(site.begin)), text(signs.subspan(site.begin, site.end - site.begin)),
            text(fresh), text(signs.subspan(site.end))};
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
  std::vector<Made> made_;
  std::vector<RegexEdit> best_;
  std::size_t best_bulk_ = no_state;
};

}  // namespace

RegexSearch repair_regex(const Regex& regex, const Dfa& minimal, const Alphabet& alphabet,
                         std::size_t most_edits) {
  constexpr std::uint64_t most_terms = 200;
  if (regex[regex.root()].size > most_terms || minimal.alphabet().size() > 256) return {};
  return RewriteSearch(minimal, alphabet).run(regex, std::min<std::size_t>(most_edits, 2));
}

}  // namespace nerode
