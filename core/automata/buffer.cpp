#include "buffer.hpp"

#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace nerode::detail {
namespace {

void* checked(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

#ifdef __linux__
constexpr std::size_t huge_page = std::size_t{2} << 20;

/// Small blocks come from malloc; large ones are mappings of their own.
bool is_mapped(std::size_t bytes) {
  return bytes >= huge_page / 4;
}

std::size_t whole_pages(std::size_t bytes) {
  return (bytes + huge_page - 1) & ~(huge_page - 1);
}

/// Zeroed memory that starts on a huge page: maps one page too many, and trims both ends.
void* map(std::size_t bytes) {
  const std::size_t size = whole_pages(bytes);
  void* raw =
      mmap(nullptr, size + huge_page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (raw == MAP_FAILED) throw std::bad_alloc();
  const auto address = reinterpret_cast<std::uintptr_t>(raw);
  const std::size_t lead = whole_pages(address) - address;
  char* block = static_cast<char*>(raw) + lead;
  if (lead > 0) munmap(raw, lead);
  munmap(block + size, huge_page - lead);
  madvise(block, size, MADV_HUGEPAGE);
  return block;
}

void* remap(void* block, std::size_t old_bytes, std::size_t new_bytes) {
  const std::size_t old_size = whole_pages(old_bytes);
  if (is_mapped(old_bytes) && old_size == whole_pages(new_bytes)) return block;
  void* target = map(new_bytes);
  const bool moved =
      is_mapped(old_bytes) && mremap(block, old_size, whole_pages(new_bytes),
                                     MREMAP_MAYMOVE | MREMAP_FIXED, target) != MAP_FAILED;
  if (!moved && block != nullptr) {
    std::memcpy(target, block, old_bytes);
    deallocate(block, old_bytes);
  }
  return target;
}
#endif

}  // namespace

void* allocate_zeroed(std::size_t bytes) {
#ifdef __linux__
  if (is_mapped(bytes)) return map(bytes);
#endif
  return bytes == 0 ? nullptr : checked(std::calloc(bytes, 1));
}

void* reallocate(void* block, [[maybe_unused]] std::size_t old_bytes, std::size_t new_bytes) {
#ifdef __linux__
  if (is_mapped(new_bytes)) return remap(block, old_bytes, new_bytes);
#endif
  return checked(std::realloc(block, new_bytes));
}

void deallocate(void* block, [[maybe_unused]] std::size_t bytes) noexcept {
#ifdef __linux__
  if (is_mapped(bytes)) {
    munmap(block, whole_pages(bytes));
    return;
  }
#endif
  std::free(block);
}

}  // namespace nerode::detail
