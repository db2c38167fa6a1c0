#include "core/assignment/reader.hpp"
#include "core/assignment/solution.hpp"
#include "core/automata/operations.hpp"
#include "core/formats/readers.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"

namespace nerode {
namespace {

/// One of `automaton:`, `file:` and `regex:`. Nothing, after an error.
std::optional<Machine> read_source(Fields& fields, const ReadContext& context,
                                   const MachineLoader& load) {
  Reporter& reporter = fields.reporter();
  const std::optional<Node> automaton = fields.node({"automaton"});
  const std::optional<std::string> file = fields.text("file");
  const std::optional<std::string> regex = fields.text("regex");
  if ((automaton ? 1 : 0) + (file ? 1 : 0) + (regex ? 1 : 0) != 1) {
    reporter.error(fields.span(), "bad-value",
                   "this needs exactly one of 'automaton', 'file' and 'regex'");
    return std::nullopt;
  }
  try {
    Reporter own(reporter.source());
    if (automaton) return read_mapping(*automaton, own, context);
    if (regex) return read_regex(*regex, fields.span_of("regex"), own, context);
    return load(*file, context);
  } catch (const ReadError& error) {
    if (file)
      reporter.error(fields.span_of("file"), "bad-file",
                     str_format("{} cannot be read", quote(*file)));
    reporter.adopt(error.diagnostics(), fields.span());
    return std::nullopt;
  }
}

/// `given:` and `other:` hold an automaton, or a map with one of the three keys.
std::optional<Machine> read_nested(Node node, Reporter& reporter, const ReadContext& context,
                                   const MachineLoader& load) {
  if (node.find({"automaton", "file"})) {
    Fields fields(node, reporter, "a machine");
    std::optional<Machine> machine = read_source(fields, context, load);
    fields.reject_unknown();
    return machine;
  }
  try {
    Reporter own(reporter.source());
    return read_mapping(node, own, context);
  } catch (const ReadError& error) {
    reporter.adopt(error.diagnostics(), node.span());
    return std::nullopt;
  }
}

Certificate read_certificate(Node node, Reporter& reporter) {
  constexpr std::uint64_t most = ~std::uint64_t{0};
  Fields fields(node, reporter, "a certificate");
  const Certificate certificate{fields.integer("subsets", 1, most),
                                fields.integer("minimal_states", 1, most),
                                fields.choice("by", {"computation", "formula"}) == 1};
  fields.reject_unknown();
  return certificate;
}

/// Each task's own keys: an error where one is missing, or belongs to another task.
void check_task_keys(Fields& fields, const Exercise& exercise) {
  const auto check = [&](std::string_view key, Task owner, bool needed) {
    const bool present = fields.node({key}).has_value();
    if (present && exercise.task != owner) {
      fields.reporter().error(fields.span_of(key), "bad-value",
                              str_format("'{}' belongs to the task '{}'", key, to_string(owner)));
    } else if (!present && needed && exercise.task == owner) {
      fields.reporter().error(
          fields.span_of("task"), "bad-value",
          str_format("the task '{}' needs '{}'{}", to_string(owner), key,
                     key == "count" ? ", or a second machine under 'other'" : ""));
    }
  };
  const bool has_other = fields.node({"other"}).has_value();
  check("given", Task::complete, true);
  check("word", Task::trace, true);
  check("other", Task::distinguish, false);
  check("count", Task::distinguish, !has_other);
  if (has_other && fields.node({"count"})) {
    fields.reporter().error(fields.span_of("count"), "bad-value",
                            "give 'count' or 'other', not both");
  }
}

}  // namespace

void read_machines(Fields& fields, Exercise& exercise, const MachineLoader& load) {
  Reporter& reporter = fields.reporter();
  ReadContext context{Alphabet(fields.texts("alphabet").value_or(std::vector<std::string>()))};
  if (context.alphabet.contains("ε") || context.alphabet.contains("")) {
    reporter.error(fields.span_of("alphabet"), "bad-value", "ε is not a symbol of any alphabet");
  }
  check_task_keys(fields, exercise);
  if (const auto node = fields.node({"certificate"}))
    exercise.certificate = read_certificate(*node, reporter);
  exercise.count = static_cast<std::size_t>(fields.integer("count", 2, 1 << 20).value_or(0));
  const auto jflap_ids = fields.texts("jflap_ids");

  std::optional<Machine> reference = read_source(fields, context, load);
  if (!reference) return;
  exercise.reference = std::move(*reference);
  if (const auto automaton = fields.node({"automaton"});
      automaton && exercise.reference.word_label && context.alphabet.empty() &&
      !automaton->find({"alphabet"})) {
    reporter.error(automaton->span(), "bad-label",
                   str_format("the label {} could be one symbol or a word",
                              quote(exercise.reference.word_label->text)),
                   "list the symbols under 'alphabet'");
  }
  if (jflap_ids && jflap_ids->size() == exercise.reference.nfa.size())
    exercise.reference.jflap_ids = *jflap_ids;
  context.alphabet = unite(context.alphabet, exercise.alphabet());
  if (const auto node = fields.node({"given"}))
    exercise.given = read_nested(*node, reporter, context, load);
  if (const auto node = fields.node({"other"}))
    exercise.other = read_nested(*node, reporter, context, load);

  std::vector<Machine*> machines{&exercise.reference};
  if (exercise.given) machines.push_back(&*exercise.given);
  if (exercise.other) machines.push_back(&*exercise.other);
  for (const Machine* machine : machines)
    context.alphabet = unite(context.alphabet, machine->nfa.alphabet());
  for (Machine* machine : machines) machine->nfa = widen(machine->nfa, context.alphabet);

  if (const auto symbols = fields.node({"word"})) {
    const auto parts = map_to_vector(symbols->items().to_vector(), [](Node n) { return n.text(); });
    std::optional<Word> word = parse_word(symbols->text(), exercise.alphabet());
    for (const std::string_view part : parts) {
      const auto symbol = exercise.alphabet().find(part);
      if (word && symbol) word->push_back(*symbol);
      if (!symbol) word.reset();
    }
    exercise.word = word.value_or(Word());
    if (!word) {
      reporter.error(symbols->span(), "bad-value",
                     "this is not a word over " + alphabet_text(exercise.alphabet()));
    }
  }
  try {
    if (!reporter.has_errors()) check_solvable(exercise);
  } catch (const UsageError& error) {
    reporter.error(fields.span(), "unsolvable", error.what());
  }
}

}  // namespace nerode
