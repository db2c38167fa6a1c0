#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/assignment/assignment.hpp"

namespace nerode {

/// Finds the exercises that a name mentions. Names are compared as runs of letters and of digits,
/// without case, separators or leading zeros: "Ann_L01_Q01_a" mentions q1a, and q10 is not q1.
class NameMatcher {
 public:
  explicit NameMatcher(const Assignment& assignment);

  /// Indexes of exercises, and after them of the withheld ids. The file's own name decides; failing
  /// that, its folders, nearest first.
  [[nodiscard]] std::vector<std::size_t> in_path(std::string_view path) const;
  /// For a heading or a comment.
  [[nodiscard]] std::vector<std::size_t> in_text(std::string_view text) const;

  /// A file's name without its extension and the exercises that it mentions: "ann" of "ann_q1.jff".
  [[nodiscard]] std::string owner_in(std::string_view name) const;

  struct Token {
    std::string text;
    std::string_view source;
    bool attached;  ///< No separator before it.
  };

 private:
  std::vector<std::vector<Token>> ids_;
};

/// "q1_old.jff", "backup/q1.jff", "q1.jff~": not the answer, if there is any other.
[[nodiscard]] bool looks_superseded(std::string_view path);

/// Orders names as people count: "q2" before "q10", and "q1.jff" before "q1 (2).jff".
[[nodiscard]] bool natural_less(std::string_view a, std::string_view b);

}  // namespace nerode
