#pragma once

// The pieces of our self-contained pages: feedback, the class overview and problem sheets.

#include <string>
#include <string_view>
#include <vector>

#include "core/drawing/diagram.hpp"
#include "core/support/text_table.hpp"

namespace nerode {

/// A page that is written from top to bottom. Its diagrams are drawn together, at the end.
class HtmlPage {
 public:
  /// `style` is CSS that adds to the common sheet.
  explicit HtmlPage(std::string_view title, std::string_view style = {});

  /// The markup so far, to append to. Whatever is appended must have been escaped.
  [[nodiscard]] std::string& body() { return pieces_.back(); }
  /// An element with `text` as its content. `opening` is the tag's name, and its attributes.
  void add(std::string_view opening, std::string_view text);
  void add_table(const TextTable& table, std::string_view css_class = "grid");
  /// A diagram; or the machine's table if it is too large to draw, or Graphviz is missing.
  void add_machine(const Machine& machine, const Highlights& highlights = {});

  [[nodiscard]] std::string finish() &&;
  /// The body alone, for a page that is not ours.
  [[nodiscard]] std::string fragment() &&;

 private:
  std::string head_;
  std::vector<std::string> pieces_{""};  ///< A figure goes after each but the last.
  std::vector<std::string> dots_;
  std::vector<std::string> fallbacks_;
};

}  // namespace nerode
