#pragma once

#include <optional>

#include "generator/certify.hpp"

namespace nerode {

/// The recipe's keys that shape a task.
struct TaskOptions {
  bool task_is_open = false;  ///< None was named: take the one that suits the family.
  bool hidden_is_set = false;
  std::optional<StateId> redundant;  ///< minimize: how many states too many.
  std::optional<StateId> blanks;     ///< complete: how many transitions to leave out.
  std::size_t length = 5;            ///< trace: of the word.
  std::optional<std::string> input;  ///< trace: the word itself.
  std::optional<std::size_t> count;  ///< distinguish: how many words.
  bool two_machines = false;         ///< distinguish: a word that separates two machines instead.
};

[[nodiscard]] TaskOptions read_task_options(Fields& fields, Task task);

/// Turns an instance into an exercise of the task in `settings`, with an English prompt unless
/// there is one. Throws UsageError if the task makes no sense for it.
[[nodiscard]] Exercise pose(Exercise settings, const TaskOptions& options,
                            const Certified& certified, Random& random);

}  // namespace nerode
