#include "core/support/json_writer.hpp"

#include <utility>

#include "core/support/escape.hpp"
#include "core/support/format.hpp"

namespace nerode {

JsonWriter& JsonWriter::open(std::string_view brackets, Layout layout) {
  raw(brackets.substr(0, 1));
  const bool compact = layout == Layout::compact || (!levels_.empty() && levels_.back().compact);
  levels_.push_back({brackets[1], compact, true});
  return *this;
}

JsonWriter& JsonWriter::end() {
  const Level level = levels_.back();
  levels_.pop_back();
  if (!level.compact && !level.empty) break_line();
  out_ += level.closer;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  out_ += ": ";
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  return raw(double_quoted(text));
}

JsonWriter& JsonWriter::value(double number) {
  return raw(str_format("{}", number));
}

JsonWriter& JsonWriter::raw(std::string_view json) {
  begin_member();
  out_ += json;
  return *this;
}

std::string JsonWriter::take() {
  return std::exchange(out_, {});
}

void JsonWriter::begin_member() {
  if (std::exchange(after_key_, false) || levels_.empty()) return;
  Level& level = levels_.back();
  if (!std::exchange(level.empty, false)) out_ += level.compact ? ", " : ",";
  if (!level.compact) break_line();
}

void JsonWriter::break_line() {
  out_ += '\n';
  out_.append(2 * (depth_ + levels_.size()), ' ');
}

}  // namespace nerode
