#include "grader/repair/rewrites.hpp"

#include <algorithm>
#include <array>

#include "core/support/ranges.hpp"

namespace nerode {
namespace {

using Kind = Sign::Kind;
using Signs = std::span<const Sign>;

constexpr std::array open{Sign{Kind::open}};
constexpr std::array close{Sign{Kind::close}};
constexpr std::array either{Sign{Kind::either}};
constexpr std::array star{Sign{Kind::star}};

Expression joined(std::initializer_list<Signs> parts) {
  Expression whole;
  for (const Signs part : parts) extend(whole, part);
  return whole;
}

Signs signs_at(const Expression& expression, const Site& site) {
  return Signs(expression).subspan(site.begin, site.end - site.begin);
}

bool has_postfix_after(const Expression& expression, const Site& site) {
  return site.end < expression.size() && expression[site.end].is_postfix();
}

/// The places within `signs`, outside any brackets, where a factor or a "|" begins.
std::vector<std::size_t> joints(Signs signs) {
  std::vector<std::size_t> places;
  int depth = 0;
  for (std::size_t at = 0; at < signs.size(); ++at) {
    if (depth == 0 && at > 0 && !signs[at].is_postfix()) places.push_back(at);
    if (signs[at].kind == Kind::open) ++depth;
    if (signs[at].kind == Kind::close) --depth;
  }
  return places;
}

/// Each symbol of the exercise, and then any of them.
std::vector<Sign> leaves(const Letters& letters) {
  auto signs =
      map_to_vector(letters.wanted, [](SymbolId symbol) { return Sign{Kind::symbol, symbol}; });
  if (signs.size() > 1) signs.push_back({Kind::any_symbol});
  return signs;
}

}  // namespace

std::vector<Site> sites_of(const Expression& expression) {
  std::vector<Site> sites;
  for (std::size_t begin = 0; begin < expression.size(); ++begin) {
    Site site{begin, begin, 0, false, false};
    for (int depth = 0; expression[begin].begins_operand() && site.end < expression.size();) {
      const Sign sign = expression[site.end++];
      if (depth == 0 && sign.begins_operand()) ++site.factors;
      if (depth == 0 && sign.kind == Kind::either) site.has_either = true;
      if (sign.kind == Kind::open) ++depth;
      if (sign.kind == Kind::close && --depth < 0) break;
      if (depth > 0 || !sign.ends_operand()) continue;
      site.is_term = site.has_either ? site.end - begin == expression.size()
                                     : site.factors == 1 || !has_postfix_after(expression, site);
      sites.push_back(site);
    }
  }
  std::stable_sort(sites.begin(), sites.end(),
                   [](const Site& a, const Site& b) { return a.end - a.begin < b.end - b.begin; });
  return sites;
}

std::vector<Expression> rewrites_of_term(const Expression& expression, const Site& site,
                                         const Letters& letters) {
  const Signs term = signs_at(expression, site);
  const bool is_under_postfix = has_postfix_after(expression, site);
  const bool is_first = site.begin == 0 || !expression[site.begin - 1].ends_operand();
  const bool is_last =
      site.end == expression.size() || !(is_under_postfix || expression[site.end].begins_operand());
  const bool is_alternative = is_first && is_last;
  const bool is_atom = site.factors == 1 && !term.back().is_postfix();
  const Expression factor = site.has_either ? joined({open, term, close}) : joined({term});
  const std::vector<Sign> short_terms = leaves(letters);
  const std::array nothing{Sign{Kind::empty_word}};
  std::vector<Expression> rewrites;

  for (const Sign leaf : short_terms) {
    if (term.size() == 1 && leaf != term[0]) rewrites.push_back({leaf});
  }
  if (site.factors == 1 && !is_atom) {
    const Signs operand = term.first(term.size() - 1);
    rewrites.push_back(joined({operand}));
    rewrites.push_back(
        joined({operand, {{{term.back().kind == Kind::star ? Kind::plus : Kind::star}}}}));
  } else if (!is_under_postfix) {
    rewrites.push_back(is_atom ? joined({term, star}) : joined({open, term, close, star}));
  }
  if (site.factors == 1 && !is_under_postfix)
    rewrites.push_back(is_alternative ? joined({nothing}) : Expression());
  if (site.factors == 2 && !site.has_either) {
    const std::size_t middle = joints(term).front();
    rewrites.push_back(joined({term.subspan(middle), term.first(middle)}));
  }

  const auto add_alternative = [&](Signs other) {
    rewrites.push_back(is_alternative ? joined({term, either, other})
                                      : joined({open, term, either, other, close}));
  };
  add_alternative(nothing);
  for (const Sign& leaf : short_terms) {
    if (leaf.kind == Kind::symbol && (is_atom || is_alternative)) add_alternative({&leaf, 1});
  }

  if (site.factors > 1 && !site.has_either) return rewrites;
  const auto add_factors = [&](std::initializer_list<Signs> factors) {
    const Expression product = joined(factors);
    rewrites.push_back(is_under_postfix ? joined({open, product, close}) : product);
  };
  if (term.size() > 1 && !site.has_either) add_factors({term, term});
  for (const Sign leaf : short_terms) {
    const Expression optional = joined({open, {&leaf, 1}, either, nothing, close});
    for (const Expression& other : {Expression{leaf}, Expression{leaf, star[0]}, optional}) {
      add_factors({factor, other});
      if (is_first || is_under_postfix) add_factors({other, factor});
    }
  }
  return rewrites;
}

std::vector<Expression> regroupings(const Expression& expression, const Site& site) {
  const Signs signs = signs_at(expression, site);
  const bool is_under_postfix = has_postfix_after(expression, site);
  std::vector<Expression> rewrites;
  const bool is_bracketed = site.begin > 0 && expression[site.begin - 1].kind == Kind::open &&
                            expression[site.end].kind == Kind::close;
  if (!site.is_term && !is_bracketed) {
    rewrites.push_back(joined({open, signs, close}));
    if (!is_under_postfix) rewrites.push_back(joined({open, signs, close, star}));
  }
  if (site.factors == 1 && signs.back().kind == Kind::close)
    rewrites.push_back(joined({signs.subspan(1, signs.size() - 2)}));
  const std::vector<std::size_t> places = joints(signs);
  if (site.factors == 2 && !is_under_postfix && !site.has_either)
    rewrites.push_back(joined({signs.first(places[0]), either, signs.subspan(places[0])}));

  // Two whole alternatives may lose their "|", or either of them may go.
  const auto is_bar = [&](std::size_t at) { return signs[at].kind == Kind::either; };
  if (count_if(places, is_bar) != 1 || is_under_postfix ||
      (site.begin > 0 && expression[site.begin - 1].ends_operand()) ||
      (site.end < expression.size() && expression[site.end].begins_operand())) {
    return rewrites;
  }
  const std::size_t bar = *find_if(places, is_bar);
  const Signs left = signs.first(bar);
  const Signs right = signs.subspan(bar + 1);
  rewrites.insert(rewrites.end(), {joined({left}), joined({right}), joined({left, right})});
  return rewrites;
}

}  // namespace nerode
