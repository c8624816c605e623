#include "io/sheet/xlsx.hpp"

#include <algorithm>
#include <filesystem>
#include <map>

#include <pugixml.hpp>

#include "io/encoding.hpp"
#include "io/sheet/xlsx_values.hpp"
#include "io/sheet/zip.hpp"
#include "model/error.hpp"
#include "model/units.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

using Node = pugi::xml_node;

constexpr const char* save_again = "Save it as an .xlsx workbook or as CSV.";
constexpr std::size_t most_sheets = 256;

// Some writers put a prefix before every name.
std::string_view local(std::string_view name) { return name.substr(name.find(':') + 1); }

Node child(Node parent, std::string_view name) {
  return parent.find_child([&](Node node) { return local(node.name()) == name; });
}

std::string_view attribute(Node node, std::string_view name) {
  return node.find_attribute([&](pugi::xml_attribute one) { return local(one.name()) == name; }).value();
}

bool is_true(std::string_view text) { return text == "1" || text == "true"; }

// Plain or in runs of different looks; without phonetic hints.
std::string rich_text(Node node) {
  std::string text;
  for (const Node part : node.children()) {
    if (local(part.name()) == "t") text += part.text().get();
    if (local(part.name()) == "r") text += child(part, "t").text().get();
  }
  return unescaped(text);
}

InputError damaged(const std::string& part) {
  return {"", "the workbook's part " + in_quotes(part) + " is missing or damaged", save_again};
}

class Workbook {
 public:
  explicit Workbook(std::string_view bytes) : zip_(bytes) {}

  std::vector<Table> read() {
    const std::string path = part_of_type(relations(""), "/officeDocument");
    if (path.empty() || !path.ends_with(".xml") || !has_text(path, "workbook")) {
      throw InputError("", "this archive is no .xlsx workbook", save_again);
    }
    pugi::xml_document document;
    const Node book = load(path, document);
    const Relations parts = relations(path);
    from_1904_ = is_true(attribute(child(book, "workbookPr"), "date1904"));
    awaits_calculation_ = is_true(attribute(child(book, "calcPr"), "fullCalcOnLoad"));
    read_strings(part_of_type(parts, "/sharedStrings"));
    read_styles(part_of_type(parts, "/styles"));
    std::vector<Table> tables;
    for (const Node sheet : child(book, "sheets").children()) {
      if (has_text(lower_case(attribute(sheet, "state")), "hidden") || sheet.type() != pugi::node_element)
        continue;
      const auto part = parts.find(std::string(attribute(sheet, "id")));
      if (part == parts.end()) throw damaged(std::string(attribute(sheet, "name")));
      if (tables.size() == most_sheets)
        throw InputError("", "the workbook has too many sheets", "Save one alone.");
      tables.push_back(read_sheet(part->second.path));
      tables.back().name = attribute(sheet, "name");
    }
    return tables;
  }

 private:
  struct Relation {
    std::string type;
    std::string path;
  };
  using Relations = std::map<std::string, Relation>;

  Node load(const std::string& path, pugi::xml_document& document) {
    const std::optional<std::string> bytes = zip_.read(path);
    const unsigned options = pugi::parse_default | pugi::parse_ws_pcdata_single;
    if (!bytes || !document.load_buffer(bytes->data(), bytes->size(), options)) throw damaged(path);
    return document.document_element();
  }

  Relations relations(const std::string& of_part) {
    const std::size_t name = of_part.rfind('/') + 1;
    const std::string folder = of_part.substr(0, name);
    const std::string path = folder + "_rels/" + of_part.substr(name) + ".rels";
    Relations found;
    if (!zip_.read(path)) return found;
    pugi::xml_document document;
    for (const Node node : load(path, document).children()) {
      const std::filesystem::path target = replace_all(attribute(node, "Target"), "\\", "/");
      found[std::string(attribute(node, "Id"))] = {
          std::string(attribute(node, "Type")),
          (std::filesystem::path("/" + folder) / target).lexically_normal().relative_path().generic_string()};
    }
    return found;
  }

  static std::string part_of_type(const Relations& parts, std::string_view type) {
    for (const auto& part : parts) {
      if (part.second.type.ends_with(type)) return part.second.path;
    }
    return "";
  }

  void read_strings(const std::string& path) {
    if (path.empty()) return;
    pugi::xml_document document;
    for (const Node node : load(path, document).children()) {
      if (local(node.name()) == "si") strings_.push_back(rich_text(node));
    }
  }

  void read_styles(const std::string& path) {
    if (path.empty()) return;
    pugi::xml_document document;
    const Node root = load(path, document);
    std::map<std::int32_t, NumberFormat> custom;
    for (const Node format : child(root, "numFmts").children()) {
      const std::int32_t id = format.attribute("numFmtId").as_int();
      custom[id] = number_format(id, attribute(format, "formatCode"));
    }
    for (const Node style : child(root, "cellXfs").children()) {
      const std::int32_t id = style.attribute("numFmtId").as_int();
      formats_.push_back(custom.contains(id) ? custom[id] : number_format(id, ""));
    }
  }

  // A program that writes a formula need not work it out. It then leaves the value out, or writes a 0 and
  // asks for a calculation on opening. Otherwise, empty text is a true result.
  [[nodiscard]] bool is_unsaved_formula(Node cell) const {
    if (!child(cell, "f")) return false;
    const std::string_view value = child(cell, "v").text().get();
    if (value.empty() && (!child(cell, "v") || attribute(cell, "t") != "str")) return true;
    return awaits_calculation_ && attribute(cell, "t") != "s" &&
           (value.empty() || parse_number(value) == 0.0);
  }

  [[nodiscard]] Cell read_cell(Node node) const {
    const std::string_view type = attribute(node, "t");
    const pugi::xml_text value = child(node, "v").text();
    const std::string_view text = value.get();
    if (type == "inlineStr") return {rich_text(child(node, "is"))};
    if (is_unsaved_formula(node))
      return {.text = std::string("=") + child(node, "f").text().get(), .unsaved = true};
    if (text.empty()) return {};
    if (type == "s") {
      if (value.as_uint(UINT32_MAX) >= strings_.size()) throw damaged("sharedStrings");
      return {strings_[value.as_uint()]};
    }
    if (type == "b") return {is_true(text) ? "TRUE" : "FALSE"};
    const std::optional<double> number =
        type.empty() || type == "n" ? parse_number(trimmed(text)) : std::nullopt;
    if (!number) return {unescaped(text)};
    const std::size_t style = node.attribute("s").as_uint();
    const NumberFormat format = style < formats_.size() ? formats_[style] : NumberFormat();
    if (format.is_date) return {shown_date(*number, from_1904_)};
    return {.text = shown_number(*number / format.divisor), .number = true, .unit = format.words};
  }

  // One shared string can stand in many cells, so the text is counted as well.
  void put(Row& row, std::int32_t column, Cell cell) {
    cells_ += std::max(1, column + 1 - count_of(row.cells));
    check_table_size(cells_, 0);
    check_file_size(text_bytes_ += cell.text.size() + cell.unit.size());
    if (column >= count_of(row.cells)) row.cells.resize(static_cast<std::size_t>(column) + 1);
    row.cells[column] = std::move(cell);
  }

  Row read_row(Node node, std::int32_t number) {
    Row row{number, {}};
    std::int32_t column = -1;
    for (const Node source : node.children()) {
      if (local(source.name()) != "c") continue;
      const std::optional<CellReference> reference = cell_reference(attribute(source, "r"));
      column = reference ? reference->column : column + 1;
      Cell cell = read_cell(source);
      cell.text = std::string(trimmed(cell.text));
      if (!is_utf8(cell.text) || !is_utf8(cell.unit))
        throw damaged(column_letters(column) + std::to_string(number));
      if (!cell.text.empty()) put(row, column, std::move(cell));
    }
    return row;
  }

  // A class that is merged over several rows holds for each of them.
  void fill_merged(std::string_view range, Table& table) {
    const std::optional<CellReference> first = cell_reference(range.substr(0, range.find(':')));
    const std::optional<CellReference> last = cell_reference(range.substr(range.find(':') + 1));
    if (!first || !last) return;
    auto row = std::partition_point(table.rows.begin(), table.rows.end(),
                                    [&](const Row& one) { return one.number < first->row; });
    if (row == table.rows.end() || row->number != first->row || row->at(first->column).text.empty()) return;
    Cell cell = row->at(first->column);
    cell.merged = true;
    for (++row; row != table.rows.end() && row->number <= last->row; ++row) put(*row, first->column, cell);
  }

  Table read_sheet(const std::string& path) {
    pugi::xml_document document;
    const Node root = load(path, document);
    Table table;
    std::int32_t number = 0;
    for (const Node node : child(root, "sheetData").children()) {
      number = std::clamp(node.attribute("r").as_int(), number + 1, std::max(number + 1, 1 << 24));
      Row row = read_row(node, number);
      if (row.cells.empty()) continue;
      if (is_true(attribute(node, "hidden"))) ++table.hidden_rows;
      table.rows.push_back(std::move(row));
      check_table_size(0, table.rows.size());
    }
    for (const Node range : child(root, "mergeCells").children()) fill_merged(attribute(range, "ref"), table);
    return table;
  }

  ZipArchive zip_;
  bool from_1904_ = false;
  bool awaits_calculation_ = false;
  std::vector<std::string> strings_;
  std::vector<NumberFormat> formats_;  // By style.
  std::int64_t cells_ = 0;
  std::size_t text_bytes_ = 0;
};

}  // namespace

bool is_workbook(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0");
}

std::vector<Table> read_xlsx(std::string_view bytes) {
  if (!bytes.starts_with("PK")) {
    throw InputError("", "this is an old .xls workbook, or one with a password",
                     "Save it as .xlsx without a password, or as CSV.");
  }
  return Workbook(bytes).read();
}

}  // namespace hazroute::sheet
