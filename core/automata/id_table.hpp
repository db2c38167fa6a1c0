#pragma once

#include <cstdint>

#include "buffer.hpp"

namespace nerode::detail {

/// Scrambles 64 bits, one to one; every input bit reaches the high half.
[[nodiscard]] constexpr std::uint64_t mix(std::uint64_t x) {
  x = (x ^ (x >> 32)) * 0x9E3779B97F4A7C15;
  return (x ^ (x >> 29)) * 0xD6E8FEB86659FD93;
}

[[nodiscard]] constexpr std::uint32_t high_half(std::uint64_t x) {
  return static_cast<std::uint32_t>(x >> 32);
}

/// A hash index over keys that the caller stores and numbers: open addressing, linear probing.
/// A slot holds an id and its key's hash, so a probe rarely reads a key that differs, and growing
/// reads none. Home slots follow the hash's top bits, which makes growing one sequential pass.
class IdTable {
 public:
  /// Makes room for `count` ids in all. `intern` itself never grows the table.
  void reserve(std::size_t count) {
    if (count > slots_.size() / 8 * 5) grow(count);
  }

  void prefetch(std::uint32_t hash) const { __builtin_prefetch(slots_.data() + (hash >> shift_)); }

  /// The id with this hash for which `is_same(id)` holds; failing that, adds `fresh`.
  template <class IsSame>
  std::uint32_t intern(std::uint32_t hash, std::uint32_t fresh, IsSame is_same) {
    Slot& slot = slots_[locate(hash, is_same)];
    if (slot.id_plus_one == 0) slot = {hash, fresh + 1};
    return slot.id_plus_one - 1;
  }

  /// As `intern`, but adds nothing: all bits set means that there is no such id.
  template <class IsSame>
  [[nodiscard]] std::uint32_t find(std::uint32_t hash, IsSame is_same) const {
    return slots_.empty() ? ~0U : slots_[locate(hash, is_same)].id_plus_one - 1;
  }

  [[nodiscard]] std::size_t bytes() const { return slots_.bytes(); }

 private:
  struct Slot {
    std::uint32_t hash;
    std::uint32_t id_plus_one;  ///< 0 marks a free slot, so fresh pages need no filling.
  };

  template <class IsSame>
  [[nodiscard]] std::size_t locate(std::uint32_t hash, IsSame is_same) const {
    for (std::size_t index = hash >> shift_;; index = (index + 1) & (slots_.size() - 1)) {
      const Slot slot = slots_[index];
      if (slot.id_plus_one == 0 || (slot.hash == hash && is_same(slot.id_plus_one - 1))) {
        return index;
      }
    }
  }

  void grow(std::size_t count) {
    unsigned bits = 6;
    while ((std::size_t{5} << (bits - 3)) < count) ++bits;
    Buffer<Slot> old(std::size_t{1} << bits);
    old.swap(slots_);
    shift_ = 32 - bits;
    for (const Slot slot : old) {
      if (slot.id_plus_one != 0) slots_[locate(slot.hash, [](auto) { return false; })] = slot;
    }
  }

  Buffer<Slot> slots_;
  unsigned shift_ = 0;
};

}  // namespace nerode::detail
