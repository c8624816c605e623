#include "features/compare/state/figure_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "io/csv_writer.hpp"
#include "io/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

// TeX's own characters; those that its default font encoding lacks; those that would join a neighbour or be
// read as an argument of \\; and our symbols, which pdfLaTeX does not know.
constexpr std::array<std::pair<std::string_view, std::string_view>, 24> latex_forms{{
    {"\\", "\\textbackslash{}"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"$", "\\$"},
    {"&", "\\&"},
    {"#", "\\#"},
    {"%", "\\%"},
    {"_", "\\_"},
    {"^", "\\textasciicircum{}"},
    {"~", "\\textasciitilde{}"},
    {"<", "\\textless{}"},
    {">", "\\textgreater{}"},
    {"|", "\\textbar{}"},
    {"\"", "\\texttt{\\char34}"},
    {"`", "\\textasciigrave{}"},
    {"''", "'{}'"},
    {"--", "-{}-{}"},
    {"[", "{[}"},
    {"]", "{]}"},
    {"*", "{*}"},
    {"Δ", "$\\Delta$"},
    {"α", "$\\alpha$"},
    {"−", "$-$"},
    {"·", "$\\cdot$"},
}};

std::string latex_row(const FigureTable& table, const std::vector<std::string>& cells) {
  std::vector<std::string> parts;
  for (const std::string& cell : cells) {
    const bool negative = !table.columns[parts.size()].words && cell.starts_with('-');
    parts.push_back(negative ? "$-$" + latex_text(cell.substr(1)) : latex_text(cell));
  }
  return "    " + joined(parts, " & ") + " \\\\\n";
}

std::vector<std::string> names_of(const FigureTable& table) {
  std::vector<std::string> names;
  for (const FigureColumn& column : table.columns) names.push_back(column.name);
  return names;
}

std::string table_latex(const FigureTable& table) {
  constexpr std::string_view rule = "    \\hline\n";
  std::string out = "\\begin{table}[htbp]\n  \\centering\\footnotesize\n  \\caption{" +
                    latex_text(table.title) + "}\n  \\begin{tabular}{";
  for (const FigureColumn& column : table.columns) {
    // A remark may be a whole message, so it wraps.
    out += !column.words ? "r" : (column.minor ? "p{0.22\\linewidth}" : "l");
  }
  out.append("}\n").append(rule).append(latex_row(table, names_of(table))).append(rule);
  for (const FigureRow& row : table.rows) {
    if (row.folded_in) continue;
    if (row.total) out += rule;
    out += latex_row(table, row.cells);
  }
  out.append(rule).append("  \\end{tabular}\n");
  if (!table.note.empty()) out += "  \\par\\smallskip{}" + latex_text(table.note) + "\n";
  return out + "\\end{table}\n";
}

}  // namespace

std::string cost_text(double cost) { return number_text(std::round(cost * 1e4) / 1e4); }

std::string table_csv(const FigureTable& table) {
  std::string out(csv_start);
  const auto add = [&out](std::vector<std::string> cells) {
    for (std::string& cell : cells) cell = csv_text(cell);
    out += csv_row(cells);
  };
  add(names_of(table));
  for (const FigureRow& row : table.rows) add(row.cells);
  return out;
}

std::string tables_latex(std::span<const FigureTable> tables) {
  std::vector<std::string> parts;
  for (const FigureTable& table : tables) parts.push_back(table_latex(table));
  return joined(parts, "\n");
}

std::string latex_text(std::string_view text) {
  std::string out;
  while (!text.empty()) {
    const auto* form = std::find_if(latex_forms.begin(), latex_forms.end(),
                                    [text](const auto& one) { return text.starts_with(one.first); });
    if (form != latex_forms.end()) {
      out += form->second;
      text.remove_prefix(form->first.size());
    } else {
      const auto byte = static_cast<unsigned char>(text.front());
      out += byte < ' ' || byte == 0x7F ? ' ' : text.front();
      text.remove_prefix(1);
    }
  }
  return out;
}

}  // namespace hazroute::web
