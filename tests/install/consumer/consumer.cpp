#include <iostream>
#include <nerode/nerode.hpp>

int main(int argc, char** argv) try {
  if (argc != 3) return 2;
  const nerode::Nfa nfa = nerode::parse_automaton("(0|1)*1(0|1)");
  const nerode::Dfa dfa = nerode::minimize(nfa);
  const nerode::Nfa copy =
      nerode::parse_automaton(nerode::write_automaton(nerode::to_nfa(dfa), "jff"));
  std::cout << dfa.size() << ' ' << nerode::is_equivalent(copy, nerode::read_automaton(argv[1]))
            << ' ' << nerode::check_answers(argv[1], {argv[2]}).score << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what();
  return 1;
}
