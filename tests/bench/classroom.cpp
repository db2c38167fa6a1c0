// The classroom's jobs: one check, large answers, repairs, variants, and a whole class.

#include <unistd.h>

#include <chrono>

#include "core/assignment/load.hpp"
#include "core/assignment/writer.hpp"
#include "core/automata/determinize.hpp"
#include "core/automata/minimize.hpp"
#include "core/formats/format.hpp"
#include "core/formats/jflap/jflap.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/text_table.hpp"
#include "grader/intake/listing.hpp"
#include "grader/intake/matching.hpp"
#include "grader/repair/repair.hpp"
#include "grader/tasks/judge.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/machines.hpp"

namespace nerode::bench {
namespace {

/// A class in the shape of a real one: 25 students, 20 exercises with keys of 3 to 14 states, and
/// three answers in ten with up to five slips, a third of those as NFAs.
fs::path make_class(const Settings& settings) {
  const fs::path folder = settings.scratch / "class";
  if (fs::exists(folder)) return folder;
  Random random(1);
  Assignment assignment;
  while (assignment.exercises.size() < 20) {
    const Dfa key = minimize(test::random_dfa(random, 4 + random.below(12)));
    if (key.size() < 3) continue;
    assignment.exercises.push_back({.id = str_format("q{}", assignment.exercises.size() + 1),
                                    .task = Task::design,
                                    .answer = AnswerKind::any,
                                    .reference = {to_nfa(key)},
                                    .hidden = true});
  }
  for (int student = 1; student <= 25; ++student) {
    const fs::path own = folder / "submissions" / str_format("student{:02}", student);
    fs::create_directories(own);
    for (const Exercise& exercise : assignment.exercises) {
      Nfa answer = test::shuffled(exercise.reference.nfa, random);
      const bool wrong = random.below(10) < 3;
      for (std::uint32_t slips = wrong ? 1 + random.below(5) : 0; slips > 0; --slips)
        answer = test::with_one_slip(answer, random);
      std::vector<Transition> transitions = answer.transitions();
      if (wrong && random.one_in(3)) transitions.push_back({0, 0, random.below(answer.size())});
      answer = Nfa(answer.alphabet(), answer.size(), transitions, answer.starts(),
                   answer.accepting_states());
      write_file(own / (exercise.id + ".jff"),
                 write_jflap({.nfa = answer, .positions = std::vector<Point>(answer.size())}));
    }
  }
  write_file(folder / "assignment.yaml", write_assignment(assignment));
  return folder;
}

double milliseconds_since(std::chrono::steady_clock::time_point begin) {
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - begin)
      .count();
}

/// Random NFAs of 4 to 7 states, each with so many slips made in it.
void bench_planted_slips() {
  constexpr int count = 500;
  TextTable table{{"Slips made in an NFA", "Repaired with no more", "Median", "Slowest"}};
  for (std::size_t slips = 1; slips <= 4; ++slips) {
    Random random(slips);
    std::vector<double> milliseconds;
    int found = 0;
    while (milliseconds.size() < count) {
      Nfa nfa = test::random_nfa(random, {4 + random.below(4), 2, 0.9, 0.1, 1, 3});
      const Dfa key = minimize(nfa);
      for (std::size_t made = 0; made < slips; ++made) nfa = test::with_one_nfa_slip(nfa, random);
      if (key.size() < 4 || minimize(nfa) == key) continue;
      const auto begin = std::chrono::steady_clock::now();
      const std::optional<Repair> repair =
          repair_nfa(nfa, key, {.spare_states_are_free = true}).repair;
      milliseconds.push_back(milliseconds_since(begin));
      if (repair && repair->slips <= slips) ++found;
    }
    table.push_back(
        {std::to_string(slips), str_format("{} of {}", found, count),
         str_format("{:.2f} ms", median(milliseconds)),
         str_format("{:.1f} ms", *std::max_element(milliseconds.begin(), milliseconds.end()))});
  }
  print('\n' + to_markdown(table));
}

/// The real class if there is one.
fs::path class_folder(const Settings& settings) {
  print(settings.corpus.empty() ? "On a generated class; pass --corpus for a real one.\n\n"
                                : "On the real class.\n\n");
  return settings.corpus.empty() ? make_class(settings) : settings.corpus / "class";
}

/// The class over and over, under new names. Copies cost in full, but for the description of
/// a wrong language, which is sought once.
void repeat_class(const fs::path& source, const fs::path& target, std::size_t answers) {
  std::size_t count = 0;
  const std::vector<ListedFile> files = list_files(source);
  for (int copy = 0; count < answers; ++copy) {
    for (const ListedFile& file : files) {
      const fs::path path = target / str_format("c{}-{}", copy, file.path);
      fs::create_directories(path.parent_path());
      if (count++ < answers) fs::copy_file(source / file.path, path);
    }
  }
}

}  // namespace

void bench_startup(const Settings& settings) {
  const Nfa nfa = test::nth_from_right_nfa(3);
  const std::string assignment = (settings.scratch / "small.yaml").string();
  const std::string answer = (settings.scratch / "small.jff").string();
  write_file(assignment, write_assignment(assignment_for({nfa})));
  Random random(3);
  write_file(answer, write_jflap({test::with_one_slip(to_nfa(determinize(nfa)), random)}));
  const std::string broken = (settings.scratch / "broken.jff").string();
  write_file(broken, read_file(answer).substr(0, 500));

  struct Job {
    std::string name;
    Command command;
    std::vector<double> milliseconds;
  };
  std::vector<Job> jobs{
      {"an empty program, `/bin/true`", {"/bin/true"}},
      {"`nerode --version`", {NERODE_PROGRAM, "--version"}},
      {"`check` of a wrong DFA of 8 states", {NERODE_PROGRAM, "check", assignment, answer}},
      {"the same, as JSON", {NERODE_PROGRAM, "check", assignment, answer, "--format", "json"}},
      {"`minimize` of a formula of four conditions",
       {NERODE_PROGRAM, "minimize", "--alphabet", "01", "--language",
        "(ends 10101 or ends 11011) and (count(0) % 3 = 0 or count(1) % 3 = 0)"}},
      {"`check` of a file that is cut short", {NERODE_PROGRAM, "check", assignment, broken}}};
  // The jobs take short turns, and ratios are taken within a round, so that drift cancels.
  for (int round = 0; round < 200; ++round) {
    for (Job& job : jobs)
      job.milliseconds.push_back(measure(settings, job.command, 11, 2).seconds * 1000);
  }
  const auto ratio = [](const Job& job, const Job& base) {
    std::vector<double> ratios = job.milliseconds;
    for (std::size_t round = 0; round < ratios.size(); ++round)
      ratios[round] /= base.milliseconds[round];
    return str_format("{:.2f}", median(ratios));
  };
  TextTable table{{"Job", "Time", "Against `/bin/true`"}};
  for (const Job& job : jobs) {
    table.push_back(
        {job.name, str_format("{:.2f} ms", median(job.milliseconds)), ratio(job, jobs[0])});
  }
  print(to_markdown(table));
}

void bench_reading(const Settings& settings) {
  TextTable table{{"Format", "File", "6,554 states", "65,536 states", "Ratio"}};
  for (const Format format : {Format::yaml, Format::jflap, Format::table}) {
    std::vector<Measurement> costs;
    const std::string key = (settings.scratch / "key.yaml").string();
    const std::string answer = (settings.scratch / "answer").string();
    for (const StateId states : {6'554U, 65'536U}) {
      // The larger is the subset DFA itself; the smaller, a tenth of it, is that for n = 12 and
      // some spare states.
      {
        const Nfa nfa = test::nth_from_right_nfa(states == 65'536 ? 16 : 12);
        const Nfa dfa = to_nfa(determinize(nfa));
        std::vector<Transition> transitions = dfa.transitions();
        for (StateId spare = dfa.size(); spare < states; ++spare)
          transitions.insert(transitions.end(), {{spare, 0, 0}, {spare, 1, 1}});
        write_file(key, write_assignment(assignment_for({nfa})));
        write_file(
            answer,
            write_machine({Nfa(dfa.alphabet(), states, transitions, {0}, dfa.accepting_states())},
                          format));
      }
      costs.push_back(measure_nerode(settings, {"check", key, answer}, settings.runs));
    }
    table.push_back({std::string(info(format).name),
                     str_format("{:.1f} MB", static_cast<double>(fs::file_size(answer)) / 1e6),
                     cost(costs[0]), cost(costs[1]),
                     str_format("{:.1f}", costs[1].seconds / costs[0].seconds)});
  }
  print(to_markdown(table));
}

void bench_repair(const Settings& settings) {
  const fs::path folder = class_folder(settings);
  const Assignment assignment = load_assignment(folder / "assignment.yaml");
  const NameMatcher matcher(assignment);
  std::vector<double> milliseconds;
  std::size_t repaired = 0;
  std::size_t proved = 0;
  std::size_t within_three = 0;
  for (const ListedFile& file : list_files(folder / "submissions")) {
    for (const std::size_t index : matcher.in_path(file.path)) {
      const Input input(file.path, file.read(1 << 20));
      const auto begin = std::chrono::steady_clock::now();
      const Judgement judgement = judge(input, input.parts()[0],
                                        Reference(assignment.exercises[index], {}), Feedback::full);
      const double time = milliseconds_since(begin);
      if (judgement.verdict != Verdict::incorrect || !judgement.answer->is_dfa()) continue;
      milliseconds.push_back(time);
      if (!judgement.repair) continue;
      ++repaired;
      if (judgement.repair->minimal) ++proved;
      if (judgement.repair->edits.size() <= 3) ++within_three;
    }
  }
  print(
      str_format("{} wrong DFAs: {} have a verified repair, {} proved fewest, {} within three "
                 "edits. Judging one takes a "
                 "median of {:.2f} ms, and at most {:.1f} ms.\n",
                 milliseconds.size(), repaired, proved, within_three, median(milliseconds),
                 *std::max_element(milliseconds.begin(), milliseconds.end())));
  bench_planted_slips();
}

void bench_variants(const Settings& settings) {
  std::string roster = "id\n";
  for (int student = 0; student < 1000; ++student) append(roster, "s{}\n", student);
  write_file(settings.scratch / "roster.csv", roster);
  write_file(settings.scratch / "recipe.yaml", R"(exercises:
  - {family: random, n: 4, subsets: 7, task: subset}
  - {family: random, n: 5, epsilon: true, requires: closure}
  - {family: random, n: 4, task: minimize}
  - {family: contains, n: 4, alphabet: any, task: design}
  - {family: meyer-fischer, n: 4, alphabet: any}
)");
  const fs::path output = settings.scratch / "variants";
  std::vector<double> seconds;
  Measurement last;
  for (int run = 0; run < settings.runs; ++run) {
    fs::remove_all(output);
    last = measure_nerode(settings,
                          {"generate", settings.scratch / "recipe.yaml", "--roster",
                           settings.scratch / "roster.csv", "-o", output},
                          1);
    seconds.push_back(last.seconds);
  }
  last.seconds = median(seconds);
  print(str_format("1,000 students with 5 exercises each, {}: {}.\n",
                   contains(last.output, "too few") ? "some shared" : "all different", cost(last)));
}

void bench_class(const Settings& settings) {
  const fs::path folder = class_folder(settings);
  const std::string assignment = (folder / "assignment.yaml").string();
  const std::string results = (settings.scratch / "results").string();
  TextTable table{{"Job", "Nerode"}};
  table.push_back(
      {"the class, with all its pages",
       cost(measure_nerode(settings, {"grade", assignment, folder / "submissions", "-o", results},
                           settings.runs))});
  std::vector<double> seconds;
  for (const std::size_t answers : {10'000U, 100'000U}) {
    const ScratchFolder many(settings.scratch.path());
    repeat_class(folder / "submissions", many.path(), answers);
    ::sync();  // Or the kernel would still be writing these files while we are timed.
    const Measurement ours = measure_nerode(
        settings, {"grade", assignment, many.path(), "-o", results, "--only", "results"},
        settings.runs);
    table.push_back({str_format("{} answers, --only results", answers), cost(ours)});
    seconds.push_back(ours.seconds);
  }
  print(to_markdown(table) + str_format("\nTen times the answers take {:.1f} times as long.\n",
                                        seconds[1] / seconds[0]));
}

}  // namespace nerode::bench
