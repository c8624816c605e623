#include "io/sheet/unread_hazards.hpp"

#include <algorithm>

#include "hazards/written_class.hpp"
#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "io/sheet/role_contest.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

bool is_packing_group(const Cell& cell) {
  return is_among(plain_words(cell.text), "i|ii|iii|pg i|pg ii|pg iii");
}

// The classes that a text names beyond doubt, with ";" between them: the whole of "6.1" or "3+8", the code in
// "paint (class 3)", and the entry in "UN 1230 Methanol, 3 (6.1), II". A bay "8B" is none, nor is a "3".
std::string classes_within(const Cell& cell) {
  if (std::none_of(cell.text.begin(), cell.text.end(), is_digit)) return "";
  if (cell.text.size() > 2 && is_classes(cell) && cell.text.find_first_of(".+( ") != std::string::npos)
    return cell.text;
  std::string found;
  const std::string text = lower_case(cell.text);
  for (const std::string_view lead : {"class ", "klasse ", "classe ", "adr ", "risk "}) {
    const std::size_t at = text.find(lead);
    if (at == std::string::npos) continue;
    const std::size_t start = at + lead.size();
    const std::string code = upper_case(text.substr(start, text.find_first_of(" ,;)", start) - start));
    if (is_un_class(code) && !is_among(code, "1|2|4|5|6")) found += code + ";";
  }
  for (std::size_t start = un_number_within(cell) ? 0 : text.size(); start < text.size();) {
    const std::size_t end = std::min(text.find(", ", start), text.size());
    if (const Cell piece{cell.text.substr(start, end - start)}; is_classes(piece)) found += piece.text + ";";
    start = end + 2;
  }
  return found;
}

struct Finding {
  const Row* row = nullptr;
  bool sure = true;
  bool whole_column = false;  // Its cells are classes, so the user may give it that role.
};

class UnreadColumn {
 public:
  UnreadColumn(const RowCells& cells, const HazardCells& hazards, const Rows& rows, std::int32_t index)
      : hazards_(hazards),
        rows_(rows),
        index_(index),
        column_(cells.columns().list[index]),
        sample_(rows_below_header(cells.table().table(), cells.columns()), index) {}

  // The first row of the strongest sign; without a row if there is none.
  [[nodiscard]] Finding examine() const {
    const bool is_note = column_.role == Role::note;
    if (is_note && holds_classes()) {
      const Row* row = first_row(
          [&](const Row& one, const Cell& cell) { return is_classes(cell) && adds_to(one, cell.text); });
      if (row != nullptr) return {row, about_hazards() || !sample_.all(is_whole_number), true};
    }
    // Among volumes or prices, a 4.1 is chance.
    const bool numeric = sample_.mostly(is_number) || !column_.unit.empty();
    const bool any_word_counts =
        is_note && (about_hazards() || (terms().has("packing") && sample_.mostly(is_packing_group)));
    const Row* row = first_row([&](const Row& one, const Cell& cell) {
      const std::string shown = numeric && is_number(cell) ? "" : classes_within(cell);
      if (!shown.empty()) return adds_to(one, shown);
      return (any_word_counts ? affirms(cell) : un_number_within(cell).has_value()) &&
             hazards_.classes(one).empty();
    });
    if (row != nullptr) return {row};
    return {first_row([&](const Row& one, const Cell& cell) {
              return names_danger(cell) && hazards_.classes(one).empty();
            }),
            false};
  }

 private:
  [[nodiscard]] const Terms& terms() const { return column_.claim.terms; }
  [[nodiscard]] bool about_hazards() const {
    return terms().has("hazard|adr|un") && !terms().has("unrelated");
  }

  template <typename Test>
  [[nodiscard]] const Row* first_row(const Test& test) const {
    const auto found = std::find_if(rows_.begin(), rows_.end(), [&](const Row* row) {
      return !row->at(index_).text.empty() && test(*row, row->at(index_));
    });
    return found == rows_.end() ? nullptr : *found;
  }

  // A row that has only its UN number is asked about for that.
  [[nodiscard]] bool adds_to(const Row& row, const std::string& classes) const {
    const std::string read = hazards_.classes(row);
    if (column_.role != Role::note && read.starts_with("UN")) return false;
    return hazard_labels(read + ";" + classes) != hazard_labels(read);
  }

  [[nodiscard]] bool holds_classes() const {
    if (!sample_.mostly(is_classes)) return false;
    const bool whole_numbers = sample_.all(is_whole_number);
    if (terms().has("hazard|adr|class|division|label|sub|risk") &&
        (!whole_numbers || !terms().has("unrelated|category|packing")))
      return true;
    // A volume of 1.2 or an order number 3 is no class.
    const bool measures =
        terms().has(
            "unrelated|order|volume|quantity|amount|items|weight|length|width|size|net|x|y|lat|"
            "lon|address|street") ||
        !column_.unit.empty();
    if (sample_.mostly(is_number) && (measures || (terms().has("id") && whole_numbers))) return false;
    // Like subsidiary hazards, a sparse column of 1s and 2s stands only beside classes.
    const bool sparse =
        std::any_of(rows_.begin(), rows_.end(), [&](const Row* row) { return is_blank(row->at(index_)); }) &&
        first_row([&](const Row& row, const Cell&) { return hazards_.classes(row).empty(); }) == nullptr;
    const bool bays =
        sample_.mostly([](const Cell& cell) { return cell.text.size() == 2 && !is_digit(cell.text[1]); });
    return !bays && (sparse || holds_typical_classes(sample_));
  }

  const HazardCells& hazards_;
  const Rows& rows_;
  std::int32_t index_;
  const Column& column_;
  Sample sample_;
};

Query query_for(const RowCells& cells, std::int32_t column, const Finding& finding) {
  const std::string& header = cells.columns().list[column].header;
  const std::string text = in_quotes(finding.row->at(column).text);
  if (!finding.whole_column) {
    return {{cells.place(*finding.row, column),
             text + " suggests dangerous goods that the row's class does not show",
             "Give such rows their classes, or say that the column is only a note."},
            {Topic::column, Role::note, header}};
  }
  return {{"",
           "the column " + in_quotes(header) + " is not used, but its cells read as hazard classes, like " +
               text + " in " + cells.table().place_of(*finding.row, column),
           "Say whether they are."},
          {Topic::column, cells.has(Role::hazard_class) ? Role::subsidiary : Role::hazard_class, header}};
}

}  // namespace

void ask_about_unread_hazards(const RowCells& cells, const HazardCells& hazards, const Rows& rows,
                              bool under_rules, Remarks& remarks) {
  const Columns& columns = cells.columns();
  bool asked = false;
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    const Column& one = columns.list[column];
    const bool free_text = one.role == Role::note || one.role == Role::id || one.role == Role::product ||
                           one.role == Role::un_number;
    const bool contends = columns.rivals.contains(Role::hazard_class) && one.claim.role == Role::hazard_class;
    if (!free_text || contends || (one.chosen && one.role == Role::note)) continue;
    const Finding finding = UnreadColumn(cells, hazards, rows, column).examine();
    if (finding.row == nullptr) continue;
    const Query query = query_for(cells, column, finding);
    if (finding.sure || under_rules) {
      remarks.ask(query.error, query.answer);
      asked = true;
    } else {
      remarks.note(as_sentence(query.error.what()), query.answer);
    }
  }
  if (asked || !under_rules || columns.offers(Role::hazard_class) || columns.has(Role::un_number)) return;
  remarks.ask({"", "rules are chosen, but no column is recognised as the class",
               "Say which one it is, or that there is none."},
              {Topic::column, Role::hazard_class});
}

}  // namespace hazroute::sheet
