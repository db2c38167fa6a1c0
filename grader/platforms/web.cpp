#include "core/assignment/writer.hpp"
#include "core/support/escape.hpp"
#include "grader/platforms/platforms.hpp"

namespace nerode {

std::string practice_page(std::string_view page, const Assignment& assignment) {
  constexpr std::string_view slot = "\"NERODE_ASSIGNMENT\"";
  if (!contains(page, slot))
    throw UsageError("the practice page's template is damaged: build it again");
  // A JSON string inside a <script>: with no "<" in it, no text can close the element.
  return replace_all(page, slot,
                     replace_all(double_quoted(write_assignment(assignment)), "<", "\\u003c"));
}

}  // namespace nerode
