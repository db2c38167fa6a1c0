#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace nerode {

/// What a course platform writes into the name of a downloaded file or folder.
struct PlatformName {
  enum class Platform : std::uint8_t { canvas, moodle, blackboard, gradescope };
  Platform platform;
  std::string id;  ///< Blackboard: still with the assignment's title in front.
  std::string name;
  std::string attempt;   ///< Later attempts are later in natural order.
  std::string original;  ///< The student's own file name; empty for a folder or a receipt.
  bool late = false;
};

[[nodiscard]] std::optional<PlatformName> parse_platform_name(std::string_view name);

}  // namespace nerode
