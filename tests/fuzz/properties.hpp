#pragma once

// What must hold for any bytes at all. The fuzzers and the seeded mutation tests both check it.

#include <optional>
#include <string>
#include <string_view>

#include "core/formats/format.hpp"
#include "core/formats/machine.hpp"

namespace nerode::test {

/// Empty if `machine` comes back from `format` with its language and names; else what went wrong.
[[nodiscard]] std::string round_trip_fault(const Machine& machine, Format format);

/// Whether the fast path for YAML takes the bytes. Throws std::logic_error if it takes them and
/// differs from yaml-cpp.
bool check_simple_yaml(std::string_view bytes);

/// The bytes are refused with a ReadError, or give a machine that survives a round trip.
/// Throws std::logic_error otherwise.
void check_reading(std::string_view bytes, std::optional<Format> format);

/// Likewise for what is not a machine: assignments, rosters, traces, lists of words, file names.
void check_other_readers(std::string_view bytes);

}  // namespace nerode::test
