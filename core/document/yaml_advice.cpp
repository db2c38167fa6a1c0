#include "core/document/yaml_advice.hpp"

#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode {

void fail_yaml(Reporter& reporter, std::size_t offset, std::string_view complaint) {
  const std::string_view text = reporter.source().text();
  const std::string_view line = first_line(text.substr(text.substr(0, offset).rfind('\n') + 1));
  std::string fix = "check the indentation, and that a space follows each colon";
  if (contains(line, "language:") && !contains_any(line, {"language: \"", "language: '"})) {
    fix = "put the formula in single quotes";
  } else if (contains(line, "regex")) {
    fix = "put the expression in quotes";
  } else if (contains(complaint, "flow")) {
    fix = "look for a missing comma or bracket";
  } else if (contains(complaint, "escape")) {
    fix = "use single quotes around text with a backslash";
  } else if (line.find(": ") != line.rfind(": ") && !contains(line, '{')) {
    fix = "put text that holds a colon in quotes, and a row's transitions in { }";
  }
  reporter.fail(Span::at(offset), "syntax", "this is not valid YAML: " + printable(complaint), fix);
}

}  // namespace nerode
