#define FMT_HEADER_ONLY 1
#include "core/support/format.hpp"

#include <fmt/format.h>

#include <iterator>

namespace nerode {

std::string vstr_format(fmt::string_view pattern, fmt::format_args args) {
  return fmt::vformat(pattern, args);
}

void vappend(std::string& out, fmt::string_view pattern, fmt::format_args args) {
  fmt::memory_buffer buffer;
  fmt::vformat_to(std::back_inserter(buffer), pattern, args);
  out.append(buffer.data(), buffer.size());
}

}  // namespace nerode
