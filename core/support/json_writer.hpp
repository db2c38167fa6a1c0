#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

/// Writes JSON as it goes, so that a large report is never held as a tree. Objects and arrays
/// put each member on a line of its own, unless they are opened as Layout::compact.
class JsonWriter {
 public:
  enum class Layout : bool { lines, compact };

  /// `depth` is the indentation at which the value will stand in a larger document.
  explicit JsonWriter(std::size_t depth = 0) : depth_(depth) {}

  JsonWriter& begin_object(Layout layout = Layout::lines) { return open("{}", layout); }
  JsonWriter& begin_array(Layout layout = Layout::lines) { return open("[]", layout); }
  JsonWriter& end();
  JsonWriter& key(std::string_view name);

  JsonWriter& null() { return raw("null"); }
  JsonWriter& value(std::string_view text);
  JsonWriter& value(double number);
  template <std::integral T>
  JsonWriter& value(T number) {
    if constexpr (std::same_as<T, bool>) {
      return raw(number ? "true" : "false");
    } else {
      return raw(std::to_string(number));
    }
  }
  template <class T>
  JsonWriter& value(const std::optional<T>& maybe) {
    return maybe ? value(*maybe) : null();
  }
  template <class T>
  JsonWriter& value(const std::vector<T>& items) {
    begin_array(Layout::compact);
    for (const T& item : items) value(item);
    return end();
  }
  /// A value that is JSON already.
  JsonWriter& raw(std::string_view json);

  template <class T>
  JsonWriter& field(std::string_view name, const T& content) {
    return key(name).value(content);
  }

  /// Hands over what was written since the last call.
  [[nodiscard]] std::string take();
  /// The same, ending in a line break.
  [[nodiscard]] std::string finish() { return take() + '\n'; }

 private:
  struct Level {
    char closer;
    bool compact;
    bool empty;
  };

  JsonWriter& open(std::string_view brackets, Layout layout);
  void begin_member();
  void break_line();

  std::string out_;
  std::vector<Level> levels_;
  std::size_t depth_;
  bool after_key_ = false;
};

}  // namespace nerode
