#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace nerode {

/// SplitMix64 (Steele, Lea and Flood, 2014). The standard library's distributions and shuffles
/// differ between platforms; these give the same numbers everywhere.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return z ^ (z >> 31);
  }

  /// From 0 to bound - 1, for a bound of at most 2^32.
  std::uint32_t below(std::uint64_t bound) {
    return static_cast<std::uint32_t>(((next() >> 32) * bound) >> 32);
  }
  bool one_in(std::uint32_t count) { return below(count) == 0; }

  template <class T>
  const T& pick(const std::vector<T>& values) {
    return values[below(values.size())];
  }

  template <class T>
  void shuffle(std::vector<T>& values) {
    for (std::size_t left = values.size(); left > 1; --left) {
      std::swap(values[left - 1], values[below(left)]);
    }
  }

  /// An independent stream for `name`. Draws nothing from this one.
  [[nodiscard]] Random fork(std::string_view name) const {
    Random child(Random(state_).next());
    for (const char c : name) child = Random(child.next() + static_cast<unsigned char>(c));
    return child;
  }

 private:
  std::uint64_t state_;
};

}  // namespace nerode
