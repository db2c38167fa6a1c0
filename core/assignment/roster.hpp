#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/assignment/assignment.hpp"
#include "core/formats/text/source.hpp"

namespace nerode {

/// A CSV with `id`, and perhaps `name` and `email`; or an export of Canvas, Moodle, Blackboard or
/// Gradescope. A student's id is the one that the platform's download uses. Throws ReadError.
[[nodiscard]] std::vector<Student> read_roster(const Source& source);

/// The 123 of Moodle's "Participant 123", in any language; empty if `cell` is not like that.
[[nodiscard]] std::string_view participant_id(std::string_view cell);

/// Finds a student under whichever of id, email and name two lists have in common.
class StudentIndex {
 public:
  explicit StudentIndex(const std::vector<Student>& students);

  struct Match {
    std::size_t index;
    bool by_name_alone;  ///< Likely, but for the instructor to confirm.
  };
  /// A name or an email that two students share finds neither. An email outweighs an id. So does a
  /// full name that is another's, or wholly unlike: Moodle numbers its participants anew for each
  /// assignment.
  [[nodiscard]] std::optional<Match> find(const Student& student) const;

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, std::optional<std::size_t>> by_id_;
  std::unordered_map<std::string, std::optional<std::size_t>> by_email_;
  std::unordered_map<std::string, std::optional<std::size_t>> by_name_;
};

}  // namespace nerode
