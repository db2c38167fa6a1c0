#pragma once

#include <string>

#include "core/assignment/assignment.hpp"

namespace nerode {

/// As YAML that needs no other file: every machine is written in place.
[[nodiscard]] std::string write_assignment(const Assignment& assignment);

}  // namespace nerode
