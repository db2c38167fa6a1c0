#pragma once

#include "core/assignment/working.hpp"
#include "generator/tasks/sheet.hpp"

namespace nerode {

/// Writes one exercise's worked solution onto a sheet. Each step may throw LimitReached.
struct Working {
  Sheet& sheet;
  const Exercise& exercise;
  Budget budget;

  void title(std::string text) { sheet.blocks.emplace_back(Sheet::Subheading{std::move(text)}); }
  void say(std::string text) { add_paragraph(sheet, std::move(text)); }
  [[nodiscard]] std::string text(const Word& word) const {
    return word_text(exercise.alphabet(), word);
  }

  /// The subset table of the reference, and its DFA, which is also returned.
  Machine show_construction();
  void show_minimization(const Machine& dfa);
  /// So many pairwise distinguishable words, and their suffixes.
  void show_lower_bound(std::size_t count);
  void show_model_answer();

 private:
  /// What each state of a right DFA remembers.
  void show_meanings(const Machine& dfa);
  void show(const std::vector<Step>& steps);
};

}  // namespace nerode
