#include "grader/class/output_folder.hpp"

#include <fcntl.h>

#include <cstdio>

#include "core/assignment/assignment.hpp"

namespace nerode {
namespace {

fs::path prepared(const fs::path& folder) {
  fs::create_directories(folder);
  const fs::path pages = folder / "feedback";
  const bool was_graded_into = fs::exists(folder / "results.json");
  for (const auto& page :
       fs::is_directory(pages) ? fs::directory_iterator(pages) : fs::directory_iterator()) {
    if ((was_graded_into && page.path().extension() == ".html") ||
        page.path().filename().string().starts_with('.'))
      continue;
    throw UsageError(
        page.path().string() +
        " was not written by Nerode, and would be lost: move it, or choose another folder");
  }
  for (const fs::directory_entry& entry :
       fs::directory_iterator(folder)) {  // Left by a killed run.
    if (entry.is_directory() && entry.path().filename().string().starts_with(".nerode-"))
      fs::remove_all(entry.path());
  }
  return folder;
}

/// Afterwards the old folder, if there was one, lies inside the staging folder.
void replace_folder(const fs::path& fresh, const fs::path& old) {
#ifdef RENAME_EXCHANGE
  if (renameat2(AT_FDCWD, fresh.c_str(), AT_FDCWD, old.c_str(), RENAME_EXCHANGE) == 0) return;
#endif
  if (fs::exists(old)) fs::rename(old, fresh.string() + ".old");
  fs::rename(fresh, old);
}

}  // namespace

OutputFolder::OutputFolder(const fs::path& folder) : folder_(folder), staging_(prepared(folder)) {}

void OutputFolder::commit() {
  const std::vector<fs::directory_entry> entries(fs::directory_iterator(staging_.path()), {});
  for (const fs::directory_entry& entry : entries) {
    const fs::path target = folder_ / entry.path().filename();
    if (entry.is_directory()) {
      replace_folder(entry.path(), target);
    } else {
      fs::rename(entry.path(), target);
    }
  }
}

}  // namespace nerode
