#include "core/formats/document/simple_yaml.hpp"

#include <algorithm>

#include "core/support/ranges.hpp"

namespace nerode {
namespace {

enum class Context : bool { block, flow };

constexpr bool is_tab_or_control(char c) {
  return static_cast<unsigned char>(c) < ' ' && c != '\n';
}

/// Wider than YAML's rule: "a:b" and "a#b" are cut short here, and so end up with yaml-cpp.
constexpr bool ends_bare_scalar(char c, Context context) {
  if (c == '\n' || c == ':' || c == '#') return true;
  return context == Context::flow &&
         (c == ',' || c == '?' || c == '[' || c == ']' || c == '{' || c == '}');
}

/// Recursive descent, whose depth the builder bounds. Each rule returns false to give up.
class SimpleYaml {
 public:
  explicit SimpleYaml(Reporter& reporter) : text_(reporter.source().text()), builder_(reporter) {}

  std::optional<Document> parse() && {
    if (any_of(text_, is_tab_or_control)) return std::nullopt;
    if (text_.starts_with("---\n")) at_ = 4;
    skip_blank_lines();
    if (!block_map() || !at_end()) return std::nullopt;
    return std::move(builder_).finish();
  }

 private:
  // A block rule ends at the first character of the next line that has content.

  bool block_node() {
    if (at_list_item()) return block_list();
    return at_key() ? block_map() : flow_node(Context::block) && end_line();
  }

  bool block_list() {
    const std::size_t indent = column();
    builder_.open(Node::Kind::list, at_);
    while (column() == indent && at_list_item()) {
      take('-');
      if (!block_node()) return false;
    }
    builder_.close();
    return true;
  }

  bool block_map() {
    const std::size_t indent = column();
    builder_.open(Node::Kind::map, at_);
    do {
      if (!key(Context::block) || !take_colon() || !block_value(indent)) return false;
    } while (!at_end() && column() == indent);
    builder_.close();
    return at_end() || column() < indent;
  }

  bool block_value(std::size_t indent) {
    if (!end_line()) return flow_node(Context::block) && end_line();
    const bool is_inside = column() > indent || (column() == indent && at_list_item());
    return is_inside && block_node();
  }

  // A flow rule stays on its line, and ends after the spaces that follow it.

  bool flow_node(Context context) {
    switch (peek()) {
      case '[': return flow_collection(Node::Kind::list, ']');
      case '{': return flow_collection(Node::Kind::map, '}');
      case '"':
      case '\'': return quoted_scalar();
      default: return bare_scalar(context);
    }
  }

  bool flow_collection(Node::Kind kind, char closer) {
    builder_.open(kind, at_);
    take(peek());
    if (peek() != closer) {
      do {
        if (!(kind == Node::Kind::map ? flow_entry() : flow_node(Context::flow))) return false;
      } while (take(','));
    }
    builder_.close();
    return take(closer);
  }

  /// The keys of a set such as {p, q} have no values.
  bool flow_entry() {
    if (!key(Context::flow)) return false;
    if (take_colon()) return flow_node(Context::flow);
    builder_.add_null(at_);
    return true;
  }

  bool key(Context context) {
    constexpr std::size_t longest = 1000;  // YAML's limit is 1,024.
    const std::size_t begin = at_;
    return flow_node(context) && at_ - begin <= longest;
  }

  bool bare_scalar(Context context) {
    const char first = peek();
    if (!is_alnum(first) && is_ascii(first) && first != '_' && first != '(' &&
        !(first == '-' && is_digit(peek(1)))) {
      return false;
    }
    const std::size_t begin = at_;
    while (!ends_bare_scalar(peek(), context)) ++at_;
    builder_.add_scalar(begin, trim(text_.substr(begin, at_ - begin)));
    return true;
  }

  bool quoted_scalar() {
    const char quote = peek();
    const std::size_t begin = ++at_;
    std::string value;
    for (; peek() != quote; ++at_) {
      if (peek() == '\n') return false;
      const bool escaped = quote == '"' && peek() == '\\';
      if (escaped && !contains("\"\\n", peek(1))) return false;
      if (escaped) ++at_;
      value += escaped && peek() == 'n' ? '\n' : peek();
    }
    builder_.add_scalar(begin, value);
    return take(quote);
  }

  [[nodiscard]] bool at_end() const { return at_ >= text_.size(); }
  [[nodiscard]] std::size_t column() const { return at_ - line_; }
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
  }
  [[nodiscard]] bool at_list_item() const { return peek() == '-' && peek(1) == ' '; }

  /// Whether a colon follows outside brackets. Quotes can fool this, but then a rule gives up.
  [[nodiscard]] bool at_key() const {
    int depth = 0;
    for (std::size_t ahead = 0; peek(ahead) != '\n'; ++ahead) {
      const char c = peek(ahead);
      if (c == ':' && depth == 0) return true;
      if (c == '[' || c == '{') ++depth;
      if (c == ']' || c == '}') --depth;
    }
    return false;
  }

  /// With the spaces after it.
  bool take(char c) {
    if (peek() != c) return false;
    ++at_;
    while (peek() == ' ') ++at_;
    return true;
  }

  bool take_colon() { return is_space(peek(1)) && take(':'); }

  bool end_line() {
    if (peek() != '\n' && (peek() != '#' || text_[at_ - 1] != ' ')) return false;
    skip_blank_lines();
    return true;
  }

  void skip_blank_lines() {
    for (line_ = at_; !at_end(); line_ = at_) {
      take(' ');
      if (peek() != '\n' && peek() != '#') return;
      at_ = std::min(text_.find('\n', at_), text_.size() - 1) + 1;
    }
  }

  std::string_view text_;
  DocumentBuilder builder_;
  std::size_t at_ = 0;
  std::size_t line_ = 0;  ///< Where the line of `at_` begins.
};

}  // namespace

std::optional<Document> parse_simple_yaml(Reporter& reporter) {
  return SimpleYaml(reporter).parse();
}

}  // namespace nerode
