// The 5-tuple as lecture notes have it: "Q = {p, q}", "δ(p, 0) = {p, q}", "(p, 0, q)".

#include <span>
#include <unordered_set>

#include "core/formats/readers.hpp"
#include "core/formats/text/markup.hpp"
#include "core/formats/text/notation.hpp"
#include "core/formats/tuple_parts.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

using Unknown = MachineBuilder::Unknown;

std::vector<std::string_view> components(std::string_view group) {
  if (!group.starts_with('(') || group_length(group) != group.size()) return {};
  return split_outside_groups(group.substr(1, group.size() - 2), ",;");
}

/// "δ(p, 0)" or "(p, 0)", with anything after it.
bool begins_with_call(std::string_view text) {
  consume_prefix(text, {"$"});
  const std::size_t open = text.find('(');
  return open == 0 ||
         (open != std::string_view::npos && part_named(text.substr(0, open)) == TuplePart::delta);
}

/// Parts equations that stand side by side, as in "δ(p, 0) = q   δ(p, 1) = r".
std::vector<std::string_view> equations(std::string_view text) {
  std::vector<std::string_view> result;
  bool has_value = false;
  bool has_sign = false;
  for (const std::string_view word : split_outside_groups(text, " \t")) {
    if (is_one_of(word, {"", "and", "&", "|", "\\quad", "\\qquad"})) continue;
    const bool is_call = begins_with_call(word) && !word.starts_with('(');
    if (result.empty() || (has_value && is_call)) {
      result.push_back(word);
      has_sign = false;
    }
    result.back() = spanning(result.back(), word);
    std::string_view rest = word;
    has_sign = has_sign || contains_any(word, {"=", "->", "→", "↦"});
    has_value = has_sign && !consume_suffix(rest, {"=", "->", "→", "↦", "∪", "\\cup"});
  }
  if (result.size() < 2) result = {text};
  return result;
}

/// "q (a loop)" and "q // a loop" are "q".
std::string_view without_remark(std::string_view targets) {
  const std::vector<std::string_view> words = split_outside_groups(targets, " \t");
  for (const std::string_view word : std::span(words).subspan(1)) {
    const std::string_view before = trim(targets.substr(0, word.data() - targets.data()));
    const bool is_aside = components(word).size() == 1 && !before.ends_with(',');
    if (is_aside || is_one_of(word, {"#", "%"}) || word.starts_with("//")) return before;
  }
  return targets;
}

class TupleReader {
 public:
  TupleReader(Reporter& reporter, const ReadContext& context)
      : reporter_(reporter), builder_(reporter, context) {}

  Machine read(std::string_view text) {
    is_latex_ = !contains(text, '"') && contains_any(text, {"\\{", "\\delta"});
    for (std::string_view line : split_outside_groups(text, "\n")) {
      line = without_list_mark(line);
      consume_prefix(line, {"where "});
      if (line.starts_with('#') || line.starts_with("//") || line.starts_with('%')) continue;
      bool understood = read_sentence(line);
      if (understood) line = {};
      for (const std::string_view statement : statements(line)) {
        understood = read_statement(statement) || understood;
      }
      if (!understood && !line.empty()) other_lines_.push_back(line);
      if (understood && !title_lines_) title_lines_ = other_lines_.size();
    }
    build();
    builder_.set_start_advice("add a line such as 'start = q0'");
    return builder_.finish();
  }

 private:
  struct Rule {
    std::string_view from;
    std::string_view label;
    std::string_view targets;
  };

  /// Undoes LaTeX, as in "$\{q_0\}$", unless the text is in quotes.
  [[nodiscard]] std::string plain(std::string_view text) const {
    if (contains(text, '"')) return std::string(text);
    return is_latex_ && !text.starts_with('{') ? std::string(trim(latex_to_text(text)))
                                               : strip_markup(text);
  }

  [[nodiscard]] std::string literal(std::string_view text) const {
    return unquote(text).value_or(plain(text));
  }

  /// "p is the start state", "p --0--> q", "p, 0 -> q" and "p, 0, q".
  bool read_sentence(std::string_view line) {
    while (consume_suffix(line, {".", ",", " and"})) continue;
    if (const auto definition = definition_in_words(line)) return read_definition(*definition);
    if (line.find_first_of("=:({\"") != std::string_view::npos) return false;
    const std::size_t shaft = line.find(" -");
    const std::size_t head = line.find("->");
    const auto labels = shaft < head && head != std::string_view::npos
                            ? fields(line.substr(shaft + 1, head - shaft - 1), "-")
                            : std::vector<std::string_view>();
    auto parts = labels.size() == 1 ? std::vector{trim(line.substr(0, shaft)), labels[0]}
                                    : split_outside_groups(line.substr(0, head), ",");
    if (head != std::string_view::npos) parts.push_back(trim(line.substr(head + 2)));
    const bool is_rule = parts.size() == 3 && title_lines_ && !has(parts, "") &&
                         fields(parts[0]).size() == 1 && fields(parts[2]).size() == 1;
    if (is_rule) rules_.push_back({parts[0], parts[1], parts[2]});
    return is_rule;
  }

  /// Commas part statements, except in "F = p, q", where the pieces make no statement.
  static std::vector<std::string_view> statements(std::string_view line) {
    std::vector<std::string_view> result;
    for (const std::string_view piece : split_outside_groups(line, ",;")) {
      if (is_one_of(piece, {"", "where", "where:", "with"})) continue;
      const bool own = contains_any(piece, {"=", ":", "->", "→"}) || components(piece).size() > 1 ||
                       definition_in_words(piece);
      if (own || result.empty()) {
        extend(result, equations(piece));
      } else {
        result.back() = spanning(result.back(), piece);
      }
    }
    return result;
  }

  bool read_statement(std::string_view text) {
    while (consume_suffix(text, {".", "\\\\", "$", " where", " where:", " with"}) ||
           consume_prefix(text, {"$"}))
      text = trim(text);
    if (read_triple(text)) return true;
    const std::size_t open = text.find('(');
    if (begins_with_call(text)) {
      const std::string_view group = text.substr(open, group_length(text.substr(open)));
      std::string_view rest = trim(text.substr(open + group.size()));
      const std::vector<std::string_view> arguments = components(group);
      if (arguments.size() == 3 && open > 0) refuse_pushdown(group);
      if (arguments.size() == 2 && consume_prefix(rest, {"=", "&=", ":=", "->", "→", "↦", "∋"})) {
        read_chain(arguments[0], arguments[1], rest);
        return true;
      }
    }
    if (components(text).size() >= 5) return read_whole(text);
    std::optional<Definition> definition = definition_by_sign(text);
    if (!definition) definition = definition_in_words(text);
    return definition && read_definition(*definition);
  }

  /// In "δ(p, 0) = δ(q, 0) = r", each left side has the last right side. In
  /// "δ({p, q}, 0) = δ(p, 0) ∪ δ(q, 0) = {r}", the middle is only working.
  void read_chain(std::string_view from, std::string_view label, std::string_view rest) {
    std::vector<std::string_view> sides = split_outside_groups(rest, "=");
    const std::string_view targets = without_remark(sides.back());
    sides.pop_back();
    rules_.push_back({from, label, targets});
    for (const std::string_view side : sides) {
      const auto more = components(side.substr(std::min(side.find('('), side.size())));
      if (contains(from, '{') && (more.size() != 2 || !contains(more[0], '{'))) continue;
      if (more.size() == 2 && begins_with_call(side)) {
        rules_.push_back({more[0], more[1], targets});
      } else {
        reject(side);
      }
    }
  }

  /// "(p, 0, q)" or "((p, 0), q)".
  bool read_triple(std::string_view text) {
    std::vector<std::string_view> parts = components(text);
    if (parts.size() == 2) {
      const std::string_view targets = parts[1];
      parts = components(parts[0]);
      if (parts.size() == 3) refuse_pushdown(text);
      parts.push_back(targets);
    }
    if (parts.size() == 3) rules_.push_back({parts[0], parts[1], parts[2]});
    return parts.size() == 3;
  }

  bool read_definition(const Definition& definition) {
    const auto [part, name, value] = definition;
    if (!part) return components(value).size() >= 5 && read_whole(value);
    switch (*part) {
      case TuplePart::states: return define(states_, value);
      case TuplePart::alphabet: return define(alphabet_, value);
      case TuplePart::delta: return read_relation(value);
      case TuplePart::start: return define(start_, value);
      case TuplePart::accepting: return define(accepting_, value);
      case TuplePart::stack_alphabet: break;
    }
    refuse_pushdown(name);
  }

  bool define(std::optional<std::string_view>& part, std::string_view value) {
    if (part && *part != value) {
      reporter_.error(reporter_.span_of(value), "duplicate-key",
                      "this part of the tuple is given twice");
    }
    part = value;
    return true;
  }

  /// "δ = {(p, 0, q), …}". A bare "δ:" or "δ: Q × Σ → Q" only announces what follows.
  bool read_relation(std::string_view value) {
    if (value.empty() || contains_any(value, {"×", "\\times", " x "})) return true;
    const bool braced = value.starts_with('{') && group_length(value) == value.size();
    if (braced) value = value.substr(1, value.size() - 2);
    if (braced && ++depth_ > max_nesting) reporter_.fail_too_deep(reporter_.span_of(value));
    for (const std::string_view item : split_outside_groups(value, ",;\n")) {
      if (item.empty() || spells_empty_set(item)) continue;
      if (!(braced ? read_statement(item) : read_triple(item))) reject(item);
    }
    if (braced) --depth_;
    return true;
  }

  /// "(Q, Σ, δ, q0, F)", with any of its parts written in place.
  bool read_whole(std::string_view tuple) {
    const std::vector<std::string_view> parts = components(tuple);
    if (parts.size() > 5) refuse_pushdown(tuple);
    const auto is_set = [&](std::string_view part) { return set_members(plain(part)).has_value(); };
    if (is_set(parts[0])) define(states_, parts[0]);
    if (is_set(parts[1])) define(alphabet_, parts[1]);
    if (is_set(parts[2])) read_relation(parts[2]);
    if (is_set(parts[4])) define(accepting_, parts[4]);
    start_in_tuple_ = parts[3];
    return true;
  }

  [[noreturn]] void refuse_pushdown(std::string_view where) {
    reporter_.fail(reporter_.span_of(where), "not-an-automaton",
                   "this belongs to a pushdown automaton (PDA) or a Turing machine, not to a "
                   "finite automaton");
  }

  void reject(std::string_view text) {
    const bool unclosed = count_if(text, [](char c) { return c == '{' || c == '('; }) >
                          count_if(text, [](char c) { return c == '}' || c == ')'; });
    reporter_.error(
        reporter_.span_of(text), "syntax", "cannot read this as part of a 5-tuple",
        unclosed ? "a bracket is never closed" : "write a transition as δ(p, 0) = {p, q}");
  }

  StateSet resolve(std::string_view text, Unknown unknown) {
    if (contains(text, '\n') && group_length(text) == 0) reject(text);
    const std::string shown =
        contains(text, '"') ? std::string(text) : replace_all(plain(text), " and ", ", ");
    return builder_.resolve(shown == text ? text : shown, reporter_.span_of(text), unknown);
  }

  template <class Declare>
  void for_each_member(const std::optional<std::string_view>& set, Declare declare) {
    if (!set) return;
    if (contains(*set, '\n') && group_length(*set) == 0) reject(*set);
    const std::string text = plain(*set);
    for (const std::string_view member : loose_members(text)) {
      if (is_one_of(member, {"...", "…"})) {
        reporter_.error(reporter_.span_of(*set), "syntax", "list all the members, without dots");
      }
      declare(unquote(member).value_or(std::string(member)), reporter_.span_of(*set));
    }
  }

  void build() {
    for_each_member(alphabet_,
                    [&](const std::string& s, Span at) { builder_.declare_symbol(s, at); });
    for_each_member(states_, [&](const std::string& s, Span at) { builder_.declare(s, at); });
    const std::size_t title = title_lines_.value_or(0);
    const bool table_is_above = other_lines_.size() == title;
    const bool as_table =
        rules_.empty() && (table_is_above ? title : other_lines_.size() - title) > 1;
    if (as_table) {
      const std::string_view all = reporter_.source().text();
      const std::size_t first =
          all.substr(0, reporter_.span_of(other_lines_[table_is_above ? 0 : title]).offset)
              .rfind('\n') +
          1;
      const Span last = reporter_.span_of(other_lines_.back());
      read_table_rows(all.substr(first, last.offset + last.length - first), builder_);
    } else {
      for (std::size_t line = title; line < other_lines_.size(); ++line)
        set_aside(other_lines_[line]);
    }

    // With no F to be found, a title that speaks of one was meant as it.
    for (const std::string_view line : std::span(other_lines_).first(title)) {
      if (!accepting_ && !as_table &&
          contains_any(to_lower(line), {"final", "accepting state", "accept state"}))
        reject(line);
    }

    const Unknown unknown = states_ || as_table ? Unknown::is_error : Unknown::is_declared;
    for (const Rule& rule : rules_) {
      if (!states_) builder_.declare(literal(rule.from), reporter_.span_of(rule.from));
    }
    for (StateId state = 0; !states_ && state < builder_.size(); ++state)
      loose_sources_.insert(loose_name(builder_.name(state)));
    for (const Rule& rule : rules_) connect(rule, unknown);
    if (const auto start = start_ ? start_ : start_in_tuple_) {
      for (const StateId state : resolve(*start, rules_.empty() ? unknown : Unknown::is_error)) {
        builder_.add_start(state);
      }
    }
    if (accepting_) {
      for (const StateId state : resolve(*accepting_, Unknown::is_error))
        builder_.add_accepting(state);
    }
  }

  void connect(const Rule& rule, Unknown unknown) {
    const std::optional<StateId> from = builder_.find(literal(rule.from));
    if (!from) {
      builder_.report_unknown(literal(rule.from), reporter_.span_of(rule.from));
      return;
    }
    const auto label = builder_.label(unquote(rule.label).value_or(std::string(rule.label)),
                                      reporter_.span_of(rule.label));
    const StateId known = builder_.size();
    // Words that only spaces part could as well be a remark, so they make no new states.
    if (split_outside_groups(plain(rule.targets), " \t").size() > 1 &&
        !contains_any(rule.targets, {",", "{"}))
      unknown = Unknown::is_error;
    for (const StateId to : resolve(rule.targets, unknown)) {
      // With no Q to go by any name is a state, but Q1 beside q1 is a slip of the pen.
      if (to >= known && loose_sources_.contains(loose_name(builder_.name(to))))
        builder_.report_unknown(builder_.name(to), reporter_.span_of(rule.targets));
      builder_.add_transition(*from, label, to);
    }
  }

  /// A remark is ignored; what could be part of the machine is never skipped.
  void set_aside(std::string_view line) {
    const std::string lower = to_lower(line);
    const bool may_be_f = !accepting_ && contains_any(lower, {"accept", "final"});
    if ((may_be_f || contains_any(lower, {"=", "(", "{", "->", "→", "δ", "state", "transition"})) &&
        !line.ends_with(':') && !line.starts_with("\\end{") && !line.starts_with("\\begin{")) {
      reject(line);
    } else if (!line.starts_with("```") && !line.starts_with('\\')) {
      reporter_.warn(reporter_.span_of(line), "ignored-line", "this line is ignored");
    }
  }

  Reporter& reporter_;
  MachineBuilder builder_;
  std::optional<std::string_view> states_;
  std::optional<std::string_view> alphabet_;
  std::optional<std::string_view> start_;
  std::optional<std::string_view> start_in_tuple_;
  std::optional<std::string_view> accepting_;
  std::vector<Rule> rules_;
  std::unordered_set<std::string> loose_sources_;
  std::vector<std::string_view> other_lines_;
  std::size_t depth_ = 0;
  std::optional<std::size_t> title_lines_;  ///< How many of the others come before any statement.
  bool is_latex_ = false;
};

}  // namespace

Machine read_tuple(std::string_view text, Reporter& reporter, const ReadContext& context) {
  return TupleReader(reporter, context).read(text);
}

}  // namespace nerode
