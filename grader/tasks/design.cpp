#include "grader/tasks/machine_steps.hpp"

namespace nerode {

TaskJudge design_judge() {
  return {[](const Findings& findings) {
    const Assessment language = assess_language(findings, {.wrong_kind_earns_half = true});
    return unless_handed_back(with_requirements(language, findings), findings);
  }};
}

}  // namespace nerode
