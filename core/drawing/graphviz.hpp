#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// A program that this job needs is missing, or failed. The message says what to install.
class ToolError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Runs Graphviz on DOT text. `type` is "svg", "png" or "pdf".
[[nodiscard]] std::string run_graphviz(std::string_view dot, std::string_view type);

/// An <svg> element for each DOT text, for use inside a page, from one run of Graphviz.
/// Without Graphviz each is empty, and the page shows a table instead.
[[nodiscard]] std::vector<std::string> inline_svgs(const std::vector<std::string>& dots);

}  // namespace nerode
