#pragma once

// The lines that say which exercise is answered next.

#include <optional>
#include <string_view>

namespace nerode {

struct Heading {
  std::string_view numbering;  ///< "q1", "Question 2b". Empty for a comment that numbers nothing.
  std::string_view answer;     ///< What follows on the same line, unless that is a title.
  bool may_be_list_item = false;  ///< As "2. 01" may, in a list of words.
};

/// "# q1", "**Question 2** (10 points)", "Q3:", "4. 0*1". A sentence about an exercise is none.
[[nodiscard]] std::optional<Heading> read_heading(std::string_view line);

/// What numbers an exercise in the text of a comment: "q1" of "q1: my answer", or all of "hw 2b".
[[nodiscard]] std::string_view numbering_in_comment(std::string_view text);

}  // namespace nerode
