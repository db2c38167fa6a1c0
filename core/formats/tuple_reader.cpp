// The 5-tuple as lecture notes have it: "Q = {p, q}", "δ(p, 0) = {p, q}", "(p, 0, q)".

#include "core/formats/readers.hpp"
#include "core/formats/text/markup.hpp"
#include "core/formats/text/notation.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

using Unknown = MachineBuilder::Unknown;

/// Undoes LaTeX, as in "$\{q_0\}$", unless the text is in quotes.
std::string plain(std::string_view text) {
  return contains(text, '"') ? std::string(text) : strip_markup(text);
}

std::string literal(std::string_view text) {
  return unquote(text).value_or(plain(text));
}

std::vector<std::string_view> components(std::string_view group) {
  if (!group.starts_with('(') || group_length(group) != group.size()) return {};
  return split_outside_groups(group.substr(1, group.size() - 2), ",;");
}

/// A left-hand side without its case, primes, subscripts and markup: "Q_D" and "Q'" are "q".
std::string key_of(std::string_view left) {
  std::string key = to_lower(strip_markup(left.substr(0, std::min<std::size_t>(left.size(), 64))));
  std::string_view stem = key;
  consume_suffix(stem, {"'", "′", "_d", "_n"});
  return replace_all(replace_all(replace_all(stem, " ", ""), "_", ""), "₀", "0");
}

bool is_delta(std::string_view key) {
  return is_one_of(key, {"δ", "Δ", "delta", "d", "t", "transitions"});
}

class TupleReader {
 public:
  TupleReader(Reporter& reporter, const ReadContext& context)
      : reporter_(reporter), builder_(reporter, context) {}

  Machine read(std::string_view text) {
    for (std::string_view line : split_outside_groups(text, "\n")) {
      consume_prefix(line, {"- ", "• ", "* ", "where "});
      if (line.starts_with('#') || line.starts_with("//") || line.starts_with('%')) continue;
      bool understood = false;
      for (const std::string_view statement : statements(line)) {
        understood = read_statement(statement) || understood;
      }
      if (!understood && !line.empty() && started_) other_lines_.push_back(line);
      started_ = started_ || understood;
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

  /// Commas part statements, except in "F = p, q", where the pieces make no statement.
  static std::vector<std::string_view> statements(std::string_view line) {
    std::vector<std::string_view> result;
    for (const std::string_view piece : split_outside_groups(line, ",;")) {
      if (is_one_of(piece, {"", "where", "where:", "with"})) continue;
      const bool own = contains_any(piece, {"=", ":", "->", "→"}) || components(piece).size() > 1;
      if (own || result.empty()) {
        result.push_back(piece);
      } else {
        const char* const begin = result.back().data();
        result.back() = {begin, static_cast<std::size_t>(piece.data() + piece.size() - begin)};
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
    if (open != std::string_view::npos && (open == 0 || is_delta(key_of(text.substr(0, open))))) {
      const std::string_view group = text.substr(open, group_length(text.substr(open)));
      std::string_view rest = trim(text.substr(open + group.size()));
      const std::vector<std::string_view> arguments = components(group);
      if (arguments.size() == 3 && open > 0) refuse_pushdown(group);
      if (arguments.size() == 2 && consume_prefix(rest, {"=", "&=", ":=", "->", "→", "↦", "∋"})) {
        rules_.push_back({arguments[0], arguments[1], trim(rest)});
        return true;
      }
    }
    if (components(text).size() >= 5) return read_whole(text);
    const std::size_t sign = text.find_first_of("=:");
    return sign != std::string_view::npos &&
           read_definition(text.substr(0, sign), trim(text.substr(sign + 1)));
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

  bool read_definition(std::string_view left, std::string_view value) {
    const std::string key = key_of(left);
    if (is_one_of(key, {"q", "k", "states"})) return define(states_, value);
    if (is_one_of(key, {"Σ", "∑", "σ", "sigma", "alphabet", "inputalphabet", "symbols"})) {
      return define(alphabet_, value);
    }
    if (is_one_of(key, {"start", "startstate", "startstates", "initial", "initialstate",
                        "initialstates", "q0", "s", "s0", "i", "qstart"})) {
      return define(start_, value);
    }
    if (is_one_of(key, {"f", "final", "finals", "finalstate", "finalstates", "accept", "accepting",
                        "acceptstates", "acceptingstate", "acceptingstates"})) {
      return define(accepting_, value);
    }
    if (is_one_of(key, {"Γ", "gamma"})) refuse_pushdown(left);
    if (is_delta(key)) return read_relation(value);
    return components(value).size() >= 5 && read_whole(value);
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
    const auto is_set = [](std::string_view part) { return set_members(plain(part)).has_value(); };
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
    if (text.empty() || contains_any(text, {"$", "\\"})) {
      return builder_.resolve(plain(text), reporter_.span_of(text), unknown);
    }
    return builder_.resolve(text, reporter_.span_of(text), unknown);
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
    const bool as_table = rules_.empty() && other_lines_.size() > 1;
    if (as_table) {
      const char* const begin = reporter_.source().text().data();
      const std::size_t first = reporter_.span_of(other_lines_.front()).offset;
      const std::size_t line = std::string_view(begin, first).rfind('\n') + 1;
      const Span last = reporter_.span_of(other_lines_.back());
      read_table_rows({begin + line, last.offset + last.length - line}, builder_);
    } else {
      for (const std::string_view line : other_lines_) set_aside(line);
    }

    const Unknown unknown = states_ || as_table ? Unknown::is_error : Unknown::is_declared;
    for (const Rule& rule : rules_) {
      if (!states_) builder_.declare(literal(rule.from), reporter_.span_of(rule.from));
    }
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
    for (const StateId to : resolve(rule.targets, unknown))
      builder_.add_transition(*from, label, to);
  }

  /// A sentence is ignored; what looks like mathematics is never skipped.
  void set_aside(std::string_view line) {
    if (contains_any(line, {"=", "(", "{", "->", "→", "δ"})) {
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
  std::vector<std::string_view> other_lines_;
  std::size_t depth_ = 0;
  bool started_ = false;
};

}  // namespace

Machine read_tuple(std::string_view text, Reporter& reporter, const ReadContext& context) {
  return TupleReader(reporter, context).read(text);
}

}  // namespace nerode
