#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>

/// Nothing in nerode::detail is part of the public interface.
namespace nerode::detail {

/// Blocks know no size of their own: each call repeats the size that the block was given.
[[nodiscard]] void* allocate_zeroed(std::size_t bytes);
[[nodiscard]] void* reallocate(void* block, std::size_t old_bytes, std::size_t new_bytes);
void deallocate(void* block, std::size_t bytes) noexcept;

/// A vector of plain values for tables of millions of rows. Unlike std::vector it grows without
/// copying, leaves new elements unwritten, and asks for huge pages, which spare most of the page
/// faults and TLB misses that random access to such a table costs.
template <class T>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Buffer() = default;
  /// `size` elements with all bits zero.
  explicit Buffer(std::size_t size)
      : data_(static_cast<T*>(allocate_zeroed(size * sizeof(T)))), size_(size), capacity_(size) {}
  Buffer(std::size_t size, T value) { std::fill_n(extend(size), size, value); }
  Buffer(const T* first, const T* last) {
    std::copy(first, last, extend(static_cast<std::size_t>(last - first)));
  }
  Buffer(const Buffer& other) : Buffer(other.begin(), other.end()) {}
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer other) noexcept {
    swap(other);
    return *this;
  }
  ~Buffer() { deallocate(data_, capacity_ * sizeof(T)); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t bytes() const { return size_ * sizeof(T); }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] T* data() { return data_; }
  [[nodiscard]] const T* data() const { return data_; }
  [[nodiscard]] T* begin() { return data_; }
  [[nodiscard]] T* end() { return data_ + size_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }

  /// Appends `count` unwritten elements, and returns the first of them.
  T* extend(std::size_t count) {
    if (size_ + count > capacity_) grow(size_ + count);
    size_ += count;
    return data_ + size_ - count;
  }
  void push_back(T value) { *extend(1) = value; }
  void truncate(std::size_t size) { size_ = size; }

  void swap(Buffer& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  friend bool operator==(const Buffer& a, const Buffer& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }

 private:
  void grow(std::size_t needed) {
    const std::size_t capacity = std::max({needed, 2 * capacity_, std::size_t{16}});
    data_ = static_cast<T*>(reallocate(data_, capacity_ * sizeof(T), capacity * sizeof(T)));
    capacity_ = capacity;
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace nerode::detail
