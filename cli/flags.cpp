#include "cli/flags.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <utility>

#include "cli/commands.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/support/unicode.hpp"

namespace nerode::cli {
namespace {

std::optional<std::uint64_t> parse_amount(const std::string& text) {
  const std::string lower = to_lower(text);
  std::string_view digits = lower;
  if (consume_prefix(digits, {"2^"})) {
    const std::optional<std::uint64_t> exponent = parse_unsigned(digits);
    return exponent && *exponent < 64 ? std::optional(std::uint64_t{1} << *exponent) : std::nullopt;
  }
  consume_suffix(digits, {"ib", "b"});
  const std::size_t unit =
      digits.empty() ? std::string_view::npos : std::string_view("kmgt").find(digits.back());
  const auto shift = static_cast<unsigned>(10 * (unit + 1));
  if (shift > 0) digits.remove_suffix(1);
  const std::optional<std::uint64_t> number = parse_unsigned(trim(digits));
  if (!number || (*number << shift) >> shift != *number) return std::nullopt;
  return *number << shift;
}

}  // namespace

Flags::Flags(const Command& command, std::vector<std::string> arguments)
    : command_(command), given_(std::move(arguments)), wants_help_(mentions("-h,--help")) {}

Flags::~Flags() = default;

CLI::App& Flags::app() {
  if (app_) return *app_;
  app_ = std::make_unique<CLI::App>(std::string(command_.summary) + '.',
                                    str_format("nerode {}", command_.name));
  app_->footer(str_format("Example:\n  {}", replace_all(command_.example, "\n", "\n  ")));
  app_->get_formatter()->column_width(30);
  return *app_;
}

bool Flags::mentions(std::string_view names) const {
  return any_of(split(names, ','), [&](std::string_view name) {
    return any_of(given_, [&](const std::string& given) { return given.starts_with(name); });
  });
}

bool Flags::admit(const std::string& names, Need need) {
  known_.push_back(names.substr(names.rfind("--")));
  return need == Need::required || wants_help_ || mentions(names);
}

void Flags::argument(const std::string& name, std::string& value, const std::string& help,
                     Need need) {
  const auto take = [&value](const Words& words) { value = words.front(); };
  operands_.push_back({name, help, need, take});
}

void Flags::arguments(const std::string& name, std::vector<std::string>& values,
                      const std::string& help) {
  const auto take = [&values](const Words& words) { values = words; };
  operands_.push_back({name, help, Need::required, take, true});
}

void Flags::flag(const std::string& names, bool& value, const std::string& help) {
  if (admit(names)) app().add_flag(names, value, help);
}

void Flags::text(const std::string& names, const std::string& type, std::string& value,
                 const std::string& help, Need need) {
  if (!admit(names, need)) return;
  app().add_option(names, value, help)->type_name(type)->required(need == Need::required);
}

void Flags::option(const std::string& names, const std::string& type,
                   const std::function<void(const std::string&)>& take, const std::string& help) {
  if (admit(names)) app().add_option_function<std::string>(names, take, help)->type_name(type);
}

void Flags::choice(const std::string& names, const std::vector<std::string>& choices,
                   std::string& value, const std::string& help) {
  const auto take = [=, &value](const std::string& given) {
    value = to_lower(given);
    if (!has(choices, value))
      throw UsageError(
          str_format("{} takes {}, not {}", names, list_of(choices, "or"), quote(given)));
  };
  option(names, "NAME", take, str_format("{}: {}", help, list_of(choices, "or")));
}

void Flags::number(const std::string& names, const std::string& type,
                   const std::function<void(std::uint64_t)>& take, const std::string& help) {
  const auto parse_and_take = [=](const std::string& given) {
    const std::optional<std::uint64_t> amount = parse_amount(given);
    if (!amount)
      throw UsageError(str_format("{} takes a whole number, not {}", names, quote(given)));
    take(*amount);
  };
  option(names, type, parse_and_take, help);
}

bool Flags::take_operands_alone() const {
  const bool fit = given_.size() == operands_.size() ||
                   (given_.size() > operands_.size() && operands_.back().repeats);
  if (app_ || !fit || mentions("-")) return false;
  auto next = given_.begin();
  for (const Operand& operand : operands_) {
    const auto first = std::exchange(next, operand.repeats ? given_.end() : next + 1);
    operand.take({first, next});
  }
  return true;
}

void Flags::parse() {
  if (take_operands_alone()) return;
  for (const Operand& operand : operands_) {
    // The raw results: CLI11's own lists would read a word such as "[a,b]" as two.
    const auto take = [&operand](const CLI::results_t& results) {
      operand.take(results);
      return true;
    };
    CLI::Option* const declared = app().add_option(operand.name, take, operand.help);
    declared->type_name("")->required(operand.need == Need::required);
    if (operand.repeats) declared->expected(1, -1);
  }
  try {
    app().parse(std::vector(given_.rbegin(), given_.rend()));
  } catch (const CLI::CallForHelp&) {
    throw HelpWanted(app().help());
  } catch (const CLI::ParseError& error) {
    std::string message = printable(error.what());
    for (const std::string& extra : app().remaining()) {
      const std::string guess = extra.starts_with("--") ? did_you_mean(extra, known_) : "";
      if (!guess.empty()) message = str_format("there is no option {}; {}", quote(extra), guess);
    }
    throw UsageError(str_format("{}\nSee '{} --help'.", message, app().get_name()));
  }
}

}  // namespace nerode::cli
