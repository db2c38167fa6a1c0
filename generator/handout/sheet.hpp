#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/automata/budget.hpp"
#include "core/support/text_table.hpp"

namespace nerode {

/// A problem sheet as plain blocks of users' text, which each format escapes in its own way.
struct Sheet {
  struct Heading {
    std::string text;
    std::string aside;  ///< At the right margin.
  };
  struct Subheading {
    std::string text;
  };
  struct Paragraph {
    std::string text;
  };
  struct Lines {  ///< Kept as they are broken, in a fixed-width font.
    std::string text;
  };
  struct Diagram {
    Machine machine;
  };
  using Block = std::variant<Heading, Subheading, Paragraph, Lines, TextTable, Diagram>;

  std::string title;
  std::string subtitle;
  std::vector<Block> blocks;
};

struct SheetOptions {
  bool solutions = false;
  std::vector<View> views;  ///< Instead of each exercise's own.
  Budget budget;
};

/// A hidden reference appears only among the solutions.
[[nodiscard]] Sheet make_sheet(const Assignment& assignment, const SheetOptions& options);

/// Adds a machine in one view; as a table if it is too large to draw, and not at all if too large
/// for that.
void add_machine(Sheet& sheet, const Machine& machine, View view);
void add_solution(Sheet& sheet, const Exercise& exercise, const Budget& budget);

// Several sheets make one document, each on pages of its own.
[[nodiscard]] std::string to_html(const std::vector<Sheet>& sheets);
[[nodiscard]] std::string to_latex(const std::vector<Sheet>& sheets);
[[nodiscard]] std::string to_markdown(const std::vector<Sheet>& sheets);
/// Through pdfLaTeX. Throws ToolError, saying what to install.
[[nodiscard]] std::string to_pdf(const std::vector<Sheet>& sheets);

/// The blocks alone, for a course platform's own page.
[[nodiscard]] std::string to_html_fragment(const Sheet& sheet);

/// For std::visit.
template <class... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace nerode
