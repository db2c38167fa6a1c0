#pragma once

// What must hold for any bytes at all. The fuzzers and the seeded mutation tests both check it.

#include <optional>
#include <string>
#include <string_view>

#include "core/formats/format.hpp"
#include "core/machine/machine.hpp"

namespace nerode::test {

/// Empty if `machine` comes back from `format` with its language and names; else what went wrong.
[[nodiscard]] std::string round_trip_fault(const Machine& machine, Format format);

/// The bytes are refused with a ReadError, or give a machine that survives a round trip.
/// Throws std::logic_error otherwise.
void check_reading(std::string_view bytes, std::optional<Format> format);

/// Likewise as a formula's file: it is read back as it is written, and can be put into English.
void check_formula(std::string_view bytes);

/// Likewise for what is not a machine: assignments, rosters, traces, lists of words, file names.
void check_other_readers(std::string_view bytes);

}  // namespace nerode::test
