#include "grader/intake/platform_names.hpp"

#include "core/support/strings.hpp"

namespace nerode {
namespace {

using Platform = PlatformName::Platform;
constexpr std::size_t npos = std::string_view::npos;

/// <Full Name>_<participant id>_assignsubmission_file[_<original>]
std::optional<PlatformName> moodle(std::string_view name) {
  constexpr std::string_view mark = "_assignsubmission_";
  const std::size_t at = name.find(mark);
  const std::size_t before_id = at == npos || at == 0 ? npos : name.rfind('_', at - 1);
  if (before_id == npos) return std::nullopt;
  const std::string_view plugin = name.substr(at + mark.size());
  const std::size_t end = plugin.find('_');
  return PlatformName{Platform::moodle, std::string(name.substr(before_id + 1, at - before_id - 1)),
                      std::string(name.substr(0, before_id)), "",
                      std::string(end == npos ? "" : plugin.substr(end + 1))};
}

/// <Assignment>_<username>_attempt_<YYYY-MM-DD-HH-MM-SS>[_<original>]
std::optional<PlatformName> blackboard(std::string_view name) {
  constexpr std::string_view mark = "_attempt_";
  constexpr std::size_t time_length = 19;
  const std::size_t at = name.find(mark);
  const std::string_view rest = at == npos ? "" : name.substr(at + mark.size());
  const std::string_view time = rest.substr(0, time_length);
  if (time.size() < time_length || time.find_first_not_of("0123456789-") != npos)
    return std::nullopt;
  const bool has_file = rest.size() > time_length && rest[time_length] == '_';
  return PlatformName{Platform::blackboard, std::string(name.substr(0, at)), "", std::string(time),
                      std::string(has_file ? rest.substr(time_length + 1) : "")};
}

/// <name>_[LATE_]<user id>_<attachment id>_<original>, or [LATE_]anon_<id>_<attachment
/// id>_<original>
std::optional<PlatformName> canvas(std::string_view name) {
  const std::vector<std::string_view> parts = split(name, '_');
  // What was typed or linked, not uploaded, has no attachment id.
  const bool is_entry = is_one_of(parts.back(), {"text.html", "link.html"});
  for (std::size_t at = 1; at + (is_entry ? 1 : 2) < parts.size(); ++at) {
    const bool has_attachment = at + 2 < parts.size();
    if (!(is_number(parts[at]) || parts[at - 1] == "anon") ||
        (has_attachment && !is_number(parts[at + 1])))
      continue;
    // The 1 of "team_1_4711_90210_q1.jff" is too small to be an id, beside two that could be.
    const auto is_long_number = [&](std::size_t i) {
      return parts[i].size() > 2 && is_number(parts[i]);
    };
    if (at + 3 < parts.size() && parts[at].size() <= 2 && is_long_number(at + 1) &&
        is_long_number(at + 2))
      continue;
    std::vector<std::string_view> words(parts.begin(),
                                        parts.begin() + static_cast<std::ptrdiff_t>(at));
    const bool late = std::erase(words, "LATE") + std::erase(words, "late") > 0;
    std::erase(words, "anon");
    return PlatformName{Platform::canvas,
                        std::string(parts[at]),
                        join(words, "_"),
                        std::string(has_attachment ? parts[at + 1] : ""),
                        std::string(name.substr(static_cast<std::size_t>(
                            parts[at + (has_attachment ? 2 : 1)].data() - name.data()))),
                        late};
  }
  return std::nullopt;
}

}  // namespace

std::optional<PlatformName> parse_platform_name(std::string_view name) {
  if (std::string_view number = name;
      consume_prefix(number, {"submission_"}) && is_number(number)) {
    return PlatformName{Platform::gradescope, std::string(name)};
  }
  if (auto parsed = moodle(name)) return parsed;
  if (auto parsed = blackboard(name)) return parsed;
  return canvas(name);
}

}  // namespace nerode
