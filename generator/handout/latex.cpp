#include "core/formats/tikz/tikz.hpp"
#include "core/host/process.hpp"
#include "core/support/format.hpp"
#include "core/support/ranges.hpp"
#include "core/support/strings.hpp"
#include "core/text/markup.hpp"
#include "generator/handout/sheet.hpp"

namespace nerode {
namespace {

constexpr std::string_view preamble = R"tex(\documentclass[11pt]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2.2cm]{geometry}
\usepackage{longtable}
\usepackage{tikz}
\usetikzlibrary{automata}
% No date and no random id: the same sheet gives the same PDF.
\ifdefined\pdfinfoomitdate \pdfinfoomitdate=1 \pdftrailerid{} \fi
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\emergencystretch=3em
% Centres its content, and shrinks it if it is wider than the line.
\newsavebox{\fitbox}
\newenvironment{fitted}{\par\nopagebreak\medskip\begin{lrbox}{\fitbox}}{\end{lrbox}%
  \centerline{\ifdim\wd\fitbox>\linewidth\resizebox{\linewidth}{!}{\usebox{\fitbox}}\else\usebox{\fitbox}\fi}}
\newcommand{\exercise}[2]{\section*{#1\hfill{\normalsize\mdseries #2}}}
\begin{document}
)tex";

/// One table breaks over pages if it is long, and otherwise shrinks if it is wide. Sentences in its
/// last column wrap.
std::string table_to_latex(const TextTable& table) {
  constexpr std::size_t most_unbroken_rows = 36;
  std::size_t columns = 0;
  std::string rows;
  for (const auto& row : table) {
    columns = std::max(columns, row.size());
    append(rows, "{} \\\\{}\n", join(map_to_vector(row, text_to_latex), " & "),
           &row == &table.front() ? " \\hline" : "");
  }
  std::string layout(columns, 'l');
  const auto ends_in_prose = [](const auto& row) {
    return !row.empty() && row.back().size() > 70 && contains(row.back(), ' ');
  };
  if (any_of(table, ends_in_prose)) layout.replace(columns - 1, 1, "p{0.7\\linewidth}");
  if (table.size() > most_unbroken_rows)
    return str_format("\\begin{{longtable}}{{{}}}\n{}\\end{{longtable}}\n", layout, rows);
  return str_format(
      "\\begin{{fitted}}\\begin{{tabular}}{{{}}}\n{}\\end{{tabular}}\\end{{fitted}}\n", layout,
      rows);
}

std::string lines_to_latex(std::string_view text) {
  return join(map_to_vector(fields(text, "\n"), text_to_latex), "\\\\\n");
}

std::string block_to_latex(const Sheet::Block& block) {
  return std::visit(
      Overloaded{
          [](const Sheet::Heading& h) {
            return str_format("\\exercise{{{}}}{{{}}}\n", text_to_latex(h.text),
                              text_to_latex(h.aside));
          },
          [](const Sheet::Subheading& h) {
            return str_format("\\subsubsection*{{{}}}\n", text_to_latex(h.text));
          },
          [](const Sheet::Paragraph& p) { return "\\leavevmode " + lines_to_latex(p.text) + '\n'; },
          [](const Sheet::Lines& l) {
            return "\\begin{quote}\\ttfamily\\raggedright\\leavevmode\n" + lines_to_latex(l.text) +
                   "\n\\end{quote}\n";
          },
          [](const TextTable& table) { return table_to_latex(table); },
          [](const Sheet::Diagram& d) {
            return "\\begin{fitted}\n" + write_tikz(d.machine) + "\\end{fitted}\n";
          }},
      block);
}

}  // namespace

std::string to_latex(const std::vector<Sheet>& sheets) {
  std::string out(preamble);
  for (const Sheet& sheet : sheets) {
    if (&sheet != &sheets.front()) out += "\\clearpage\\setcounter{page}{1}\n";
    append(out, "{{\\LARGE\\bfseries {}\\par}}\n{}\n\n", text_to_latex(sheet.title),
           text_to_latex(sheet.subtitle));
    for (const Sheet::Block& block : sheet.blocks) out += block_to_latex(block) + '\n';
  }
  return out + "\\end{document}\n";
}

std::string to_pdf(const std::vector<Sheet>& sheets) {
  constexpr std::string_view advice =
      "install it with 'sudo apt install texlive-latex-base texlive-pictures lmodern', or write "
      ".html and print that";
  if (!find_program("pdflatex")) throw ToolError(str_format("a PDF needs LaTeX: {}", advice));
  const ScratchFolder folder;
  write_file(folder / "sheet.tex", to_latex(sheets));
  const ProcessResult result = run_process(
      {"pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"},
      {}, folder.path());
  if (result.status == 0) return read_file(folder / "sheet.pdf");
  const std::size_t error = result.out.find("\n! ");
  throw ToolError(str_format(
      "pdflatex failed: {}\nIf a package is missing, {}",
      first_line(std::string_view(result.out).substr(error == std::string::npos ? 0 : error + 3)),
      advice));
}

}  // namespace nerode
