#include "grader/tasks/machine_steps.hpp"

namespace nerode {

TaskJudge determinize_judge() {
  return {[](const Findings& findings) {
    return unless_handed_back(with_requirements(assess_language(findings), findings), findings);
  }};
}

}  // namespace nerode
