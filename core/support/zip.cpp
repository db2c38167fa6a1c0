#include "core/support/zip.hpp"

#include <fcntl.h>
#include <minizip/unzip.h>
#include <minizip/zip.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "core/support/format.hpp"
#include "core/support/unicode.hpp"

namespace nerode {
namespace {

/// A name that is not UTF-8 is in DOS's code page 437, whose letters are these.
std::string decode_name(std::string name) {
  constexpr std::u32string_view from_0x80 = U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº";
  std::replace(name.begin(), name.end(), '\\', '/');
  if (ascii_prefix(name) == name.size()) return name;
  if (is_utf8(name)) return to_nfc(name);
  std::string text;
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    const bool is_letter = byte >= 0x80 && byte - 0x80U < from_0x80.size();
    const char32_t other = byte == 0xE1 ? U'ß' : replacement_character;
    append_utf8(text, byte < 0x80 ? byte : (is_letter ? from_0x80[byte - 0x80U] : other));
  }
  return text;
}

}  // namespace

/// One open handle of minizip's. It reads the shared bytes at a position of its own, through a
/// window, because minizip asks for headers a byte at a time.
class ZipReader::Cursor {
 public:
  explicit Cursor(const ZipReader& zip) : zip_(zip) {
    zlib_filefunc64_def calls{
        [](voidpf self, const void*, int) { return self; },
        [](voidpf self, voidpf, void* out, uLong size) {
          return of(self).read(static_cast<char*>(out), size);
        },
        [](voidpf, voidpf, const void*, uLong) { return uLong{0}; },
        [](voidpf self, voidpf) { return static_cast<ZPOS64_T>(of(self).position_); },
        [](voidpf self, voidpf, ZPOS64_T offset, int origin) {
          return of(self).seek(offset, origin);
        },
        [](voidpf, voidpf) { return 0; },
        [](voidpf, voidpf) { return 0; },
        this};
    handle_ = unzOpen2_64("", &calls);
    check(handle_ != nullptr);
  }
  Cursor(const Cursor&) = delete;
  Cursor& operator=(const Cursor&) = delete;
  ~Cursor() { unzClose(handle_); }

  [[nodiscard]] unzFile get() const { return handle_; }
  void check(bool sound) const {
    if (!sound) throw FileError(zip_.name_, "this zip archive is damaged or cut short");
  }

 private:
  static Cursor& of(voidpf self) { return *static_cast<Cursor*>(self); }

  long seek(std::uint64_t offset, int origin) {
    if (origin == ZLIB_FILEFUNC_SEEK_SET) position_ = 0;
    if (origin == ZLIB_FILEFUNC_SEEK_END) position_ = zip_.size_;
    position_ += offset;
    return 0;
  }

  uLong read(char* out, uLong size) {
    if (position_ >= zip_.size_) return 0;
    if (zip_.file_.get() < 0) return advance(zip_.bytes_.copy(out, size, position_));
    if (position_ < window_at_ || position_ + size > window_at_ + window_.size()) {
      window_.resize(std::max<std::size_t>(size, 2048));
      window_at_ = position_;
      const ssize_t got =
          pread(zip_.file_.get(), window_.data(), window_.size(), static_cast<off_t>(position_));
      window_.resize(static_cast<std::size_t>(std::max<ssize_t>(got, 0)));
    }
    return advance(window_.copy(out, size, position_ - window_at_));
  }

  uLong advance(std::size_t count) {
    position_ += count;
    return count;
  }

  const ZipReader& zip_;
  std::uint64_t position_ = 0;
  std::string window_;
  std::uint64_t window_at_ = 0;
  unzFile handle_ = nullptr;
};

ZipReader::ZipReader(const fs::path& path)
    : name_(path.string()), file_(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  struct stat status{};
  if (file_.get() < 0 || fstat(file_.get(), &status) != 0)
    throw FileError(path, "cannot be opened");
  size_ = static_cast<std::uint64_t>(status.st_size);
}

ZipReader::ZipReader(std::string name, std::string bytes)
    : name_(std::move(name)), bytes_(std::move(bytes)), size_(bytes_.size()) {}

std::vector<ZipReader::Entry> ZipReader::entries(std::size_t max_entries) const {
  const Cursor cursor(*this);
  unz_global_info64 whole{};
  cursor.check(unzGetGlobalInfo64(cursor.get(), &whole) == UNZ_OK);
  std::vector<Entry> result;
  std::size_t count = 0;
  int status = whole.number_entry == 0 ? UNZ_END_OF_LIST_OF_FILE : unzGoToFirstFile(cursor.get());
  for (; status == UNZ_OK; status = unzGoToNextFile(cursor.get())) {
    if (std::max<std::uint64_t>(++count, whole.number_entry) > max_entries) {
      throw FileError(name_, str_format("this zip archive has more than {} entries", max_entries));
    }
    std::array<char, 1024> name{};
    unz_file_info64 details{};
    unz64_file_pos place{};
    cursor.check(unzGetCurrentFileInfo64(cursor.get(), &details, name.data(), name.size() - 1,
                                         nullptr, 0, nullptr, 0) == UNZ_OK &&
                 unzGetFilePos64(cursor.get(), &place) == UNZ_OK);
    Entry entry{decode_name(name.data()), details.uncompressed_size,
                S_ISLNK(details.external_fa >> 16), place.pos_in_zip_directory, place.num_of_file};
    if (!entry.name.empty() && !entry.name.ends_with('/')) result.push_back(std::move(entry));
  }
  cursor.check(status == UNZ_END_OF_LIST_OF_FILE || count == whole.number_entry);
  return result;
}

std::string ZipReader::read(const Entry& entry) const {
  const Cursor cursor(*this);
  const unz64_file_pos place{entry.directory_offset, entry.number};
  unz_file_info64 details{};
  cursor.check(unzGoToFilePos64(cursor.get(), &place) == UNZ_OK &&
               unzGetCurrentFileInfo64(cursor.get(), &details, nullptr, 0, nullptr, 0, nullptr,
                                       0) == UNZ_OK);
  if ((details.flag & 1) != 0)
    throw FileError(name_, "this zip archive is protected by a password");
  if (details.compression_method != 0 && details.compression_method != Z_DEFLATED) {
    throw FileError(name_, "this zip archive is compressed by a method other than deflate");
  }
  cursor.check(unzOpenCurrentFile(cursor.get()) == UNZ_OK);
  std::string bytes(entry.size, '\0');
  const int got =
      unzReadCurrentFile(cursor.get(), bytes.data(), static_cast<unsigned>(bytes.size()));
  cursor.check(unzCloseCurrentFile(cursor.get()) == UNZ_OK && got >= 0 &&
               static_cast<std::size_t>(got) == bytes.size());
  return bytes;
}

std::string make_zip(const std::vector<PackedFile>& files) {
  constexpr uLong made_on_unix = 3 << 8 | 20;
  constexpr uLong utf8_names = 1 << 11;
  const ScratchFolder scratch;
  const fs::path path = scratch / "archive.zip";
  zipFile zip = zipOpen64(path.c_str(), APPEND_STATUS_CREATE);
  bool sound = zip != nullptr;
  for (const PackedFile& file : files) {
    zip_fileinfo details{};
    details.tmz_date.tm_mday = 1;
    details.tmz_date.tm_year = 2020;
    details.external_fa = (file.executable ? 0100755UL : 0100644UL) << 16;
    sound =
        sound &&
        zipOpenNewFileInZip4(zip, file.name.c_str(), &details, nullptr, 0, nullptr, 0, nullptr,
                             Z_DEFLATED, Z_DEFAULT_COMPRESSION, 0, -MAX_WBITS, DEF_MEM_LEVEL,
                             Z_DEFAULT_STRATEGY, nullptr, 0, made_on_unix, utf8_names) == ZIP_OK &&
        zipWriteInFileInZip(zip, file.bytes.data(), static_cast<unsigned>(file.bytes.size())) ==
            ZIP_OK &&
        zipCloseFileInZip(zip) == ZIP_OK;
  }
  if (zipClose(zip, nullptr) != ZIP_OK || !sound) throw FileError(path, "cannot be written");
  return read_file(path);
}

}  // namespace nerode
