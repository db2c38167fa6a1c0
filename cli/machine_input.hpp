#pragma once

#include <string>
#include <vector>

#include "cli/flags.hpp"
#include "core/formats/input.hpp"
#include "core/language/reader.hpp"

namespace nerode::cli {

/// The machines that a tool works on: files, and in place of the last ones --language.
class MachineInput {
 public:
  /// Declares an argument for each name, and the flags for reading.
  MachineInput(Flags& flags, const std::vector<std::string>& names, const std::string& help);
  MachineInput(const MachineInput&) = delete;
  MachineInput& operator=(const MachineInput&) = delete;
  ~MachineInput() = default;

  /// Empty for a formula.
  [[nodiscard]] const std::string& path(std::size_t index = 0) const { return paths_[index]; }
  [[nodiscard]] std::string name(std::size_t index) const;

  /// Prints the reader's notes. A formula without an alphabet takes `options.beside`.
  [[nodiscard]] Machine load(LanguageOptions options, std::size_t index = 0) const;

 private:
  /// The one in place of this file, or null.
  [[nodiscard]] const std::string* formula(std::size_t index) const;

  std::vector<std::string> paths_;
  std::vector<std::string> formulas_;
  std::string alphabet_;
  FileOptions files_;
};

}  // namespace nerode::cli
