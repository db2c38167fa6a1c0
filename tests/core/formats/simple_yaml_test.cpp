#include "core/support/random.hpp"
#include "tests/fuzz/properties.hpp"
#include "tests/support/helpers.hpp"

namespace nerode::test {
namespace {

/// Random YAML: mostly well formed, with the scalars on which parsers disagree.
class YamlWriter {
 public:
  explicit YamlWriter(Random& random) : random_(random) {}

  std::string block(std::size_t indent, bool is_list, int depth) {
    std::string out;
    for (std::uint32_t left = 1 + random_.below(3); left > 0; --left) {
      out += std::string(indent, ' ') + (is_list ? "- " : flow(1) + ": ");
      if (depth == 0 || random_.one_in(2)) {
        out += flow(2) + random_.pick(line_ends_);
        continue;
      }
      const std::size_t inner = indent + (is_list ? 2 : random_.below(4));
      const std::string lines = block(inner, random_.one_in(2), depth - 1);
      out += is_list ? lines.substr(inner) : random_.pick(line_ends_) + lines;
    }
    return out;
  }

 private:
  std::string flow(int depth) {
    if (depth == 0 || !random_.one_in(4))
      return random_.pick(random_.one_in(20) ? odd_scalars_ : scalars_);
    const bool is_map = random_.one_in(2);
    std::string out;
    for (std::uint32_t left = random_.below(3); left > 0; --left) {
      out += flow(depth - 1);
      if (is_map && !random_.one_in(3)) out += ": " + flow(depth - 1);
      if (left > 1) out += random_.one_in(2) ? "," : " , ";
    }
    return is_map ? '{' + out + '}' : '[' + out + ']';
  }

  Random& random_;
  std::vector<std::string> line_ends_{"\n", "\n", "  \n", " # note: [\n", "\n\n", "\n    # x\n"};
  std::vector<std::string> scalars_{"a",           "q0",        "0",      "-1.5", "ε",
                                    "two  words",  "null",      "(0|1)*", "\"\"", "' a '",
                                    R"("\"\n\\")", "\"# : {\"", "a - b",  "it's", "a\"b"};
  std::vector<std::string> odd_scalars_{"",
                                        "~",
                                        "a:b",
                                        "a#b",
                                        "a?",
                                        "a,b",
                                        "a]",
                                        "-",
                                        "- a",
                                        "? a",
                                        "&a b",
                                        "*a",
                                        "!a",
                                        "|",
                                        "---",
                                        "...",
                                        "%a",
                                        "a\n b",
                                        "'it''s'",
                                        R"("\t")",
                                        "a\t",
                                        "\x04",
                                        std::string(1020, 'k')};
};

TEST_CASE("the fast path for YAML agrees with yaml-cpp wherever it answers") {
  constexpr int texts = 4000;
  Random random(1);
  YamlWriter writer(random);
  int answered = 0;
  for (int round = 0; round < texts; ++round) {
    std::string text = writer.block(0, false, 2);
    if (random.one_in(3)) {
      const std::string_view scraps = " \n:,-#'\"[]{}";
      text.replace(random.below(text.size()), random.below(2), random.below(2),
                   scraps[random.below(scraps.size())]);
    }
    INFO(text);
    if (check_simple_yaml(text)) ++answered;
  }
  CHECK(answered > texts / 4);
  CHECK(answered < texts * 3 / 4);
}

TEST_CASE("the fast path for YAML takes the assignments that Nerode writes") {
  int files = 0;
  for (const auto& entry : fs::recursive_directory_iterator(NERODE_SOURCE "/assignments")) {
    if (entry.path().filename() != "assignment.yaml") continue;
    INFO(entry.path());
    CHECK(check_simple_yaml(read_file(entry.path())));
    ++files;
  }
  CHECK(files > 0);
}

}  // namespace
}  // namespace nerode::test
