#pragma once

// Nerode as a library: the engine, files, and grading. Link nerode::nerode.

#include <string>
#include <string_view>
#include <vector>

#include "determinize.hpp"
#include "equivalence.hpp"
#include "minimize.hpp"
#include "operations.hpp"
#include "regex.hpp"
#include "simulate.hpp"

namespace nerode {

/// An automaton or a regex in any readable format, told by its content.
/// Throws std::runtime_error, whose message has every fault and its place.
[[nodiscard]] Nfa parse_automaton(std::string_view text);

/// The same from a file. An assignment with one exercise stands for its automaton.
[[nodiscard]] Nfa read_automaton(const std::string& path);

/// `format` is a name that `--to` takes. Throws std::invalid_argument for any other.
[[nodiscard]] std::string write_automaton(const Nfa& nfa, std::string_view format);

/// What `nerode check` gives.
struct CheckResult {
  int exit_code = 0;
  double score = 0;  ///< No mark if `exit_code` is 4: it then leaves out the undecided answers.
  double max_score = 0;
  std::string text;
  std::string json;
};

/// Grades one student's files, folders or zips. A bad answer is a verdict; only a broken assignment
/// throws, as std::runtime_error.
[[nodiscard]] CheckResult check_answers(const std::string& assignment_path,
                                        const std::vector<std::string>& answer_paths,
                                        const Budget& budget = {});

}  // namespace nerode
