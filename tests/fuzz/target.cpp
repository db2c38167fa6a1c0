// One libFuzzer target for each value of NERODE_FUZZ_TARGET: a format's name, "any", "formula" or
// "other".

#include <cstdint>

#include "tests/fuzz/properties.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::string_view target = NERODE_FUZZ_TARGET;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  if (target == "other") {
    nerode::test::check_other_readers(bytes);
  } else if (target == "formula") {
    nerode::test::check_formula(bytes);
  } else {
    nerode::test::check_reading(bytes, nerode::format_named(target));
  }
  return 0;
}
