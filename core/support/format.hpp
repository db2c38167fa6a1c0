#pragma once

#include <fmt/core.h>

#include <string>

namespace nerode {

// fmt is linked header-only, for the static binary. Its large half is compiled once, behind these.
[[nodiscard]] std::string vstr_format(fmt::string_view pattern, fmt::format_args args);
void vappend(std::string& out, fmt::string_view pattern, fmt::format_args args);

template <class... Args>
[[nodiscard]] std::string str_format(fmt::format_string<const Args&...> pattern,
                                     const Args&... args) {
  return vstr_format(pattern, fmt::make_format_args(args...));
}

template <class... Args>
void append(std::string& out, fmt::format_string<const Args&...> pattern, const Args&... args) {
  vappend(out, pattern, fmt::make_format_args(args...));
}

}  // namespace nerode
