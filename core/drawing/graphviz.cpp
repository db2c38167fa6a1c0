#include "core/drawing/graphviz.hpp"

#include "core/support/format.hpp"
#include "core/support/process.hpp"
#include "core/support/strings.hpp"

namespace nerode {
namespace {

/// Removes each stretch from `open` through `close`.
std::string without(std::string_view text, std::string_view open, std::string_view close) {
  std::string out;
  for (std::size_t at = 0; (at = text.find(open)) != std::string_view::npos;) {
    const std::size_t end = text.find(close, at + open.size());
    if (end == std::string_view::npos) break;
    out += text.substr(0, at);
    text.remove_prefix(end + close.size());
  }
  return out.append(text);
}

}  // namespace

std::string run_graphviz(std::string_view dot, std::string_view type) {
  if (!find_program("dot")) {
    throw ToolError(
        "pictures need Graphviz: install it with 'sudo apt install graphviz' or 'brew install "
        "graphviz', or write --to dot, tikz or table, which need nothing");
  }
  std::vector<std::string> command{"dot", str_format("-T{}", type)};
  if (type == "png") command.emplace_back("-Gdpi=144");
  ProcessResult result = run_process(std::move(command), dot);
  if (result.status != 0)
    throw ToolError(str_format("Graphviz failed: {}", quote(trim(result.err))));
  return std::move(result.out);
}

std::vector<std::string> inline_svgs(const std::vector<std::string>& dots) {
  if (dots.empty()) return {};
  std::string output;
  try {
    output = run_graphviz(join(dots, ""), "svg");
  } catch (const ToolError&) {
    return std::vector<std::string>(dots.size());
  }
  // Ids would repeat within a page, and the titles and comments hold only our own node names.
  output =
      without(without(without(output, "<!--", "-->\n"), "<title>", "</title>\n"), " id=\"", "\"");
  std::vector<std::string> svgs;
  for (std::size_t end = 0, begin = 0; (begin = output.find("<svg", end)) != std::string::npos;) {
    end = output.find("</svg>", begin);
    svgs.push_back(output.substr(begin, end - begin) + "</svg>");
  }
  if (svgs.size() != dots.size()) svgs.assign(dots.size(), "");
  return svgs;
}

}  // namespace nerode
