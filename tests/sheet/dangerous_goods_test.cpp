// Rows of the US hazardous materials table, written into sheets as people write them, and then planned. What
// the plan must keep is looked up in the regulations' own tables, with none of the product's code for
// classes.
#include <map>
#include <set>

#include "io/apply_rules.hpp"
#include "model/random.hpp"
#include "run/solve.hpp"
#include "sheets.hpp"
#include "support/goods.hpp"
#include "support/paths.hpp"

namespace hazroute::test {
namespace {

struct Material {
  std::string id;
  std::string name;
  Names labels;      // The class first.
  std::string zone;  // "A" or "B" for goods that are toxic by inhalation.
  std::string group;
};

sheet::Table data_table(const std::string& path) {
  return sheet::read_tables(read_file(*data_path(path))).front();
}

std::vector<Material> materials() {
  std::vector<Material> all;
  for (const sheet::Row& row : data_table("dangerous-goods/us_49cfr_172_101.csv").rows) {
    if (row.number == 1 || row.at(2).text.empty()) continue;
    Material material{row.at(0).text, row.at(1).text, {row.at(2).text}, "", row.at(3).text};
    for (const std::string_view label : words_of(row.at(4).text)) {
      if (label != material.labels[0] && is_digit(label[0])) material.labels.emplace_back(label);
    }
    for (const std::string_view provision : words_of(row.at(6).text)) {
      if (provision == "1" || provision == "2") material.zone = provision == "1" ? "A" : "B";
    }
    all.push_back(material);
  }
  return all;
}

enum class Demand : std::uint8_t { nothing, gap, other_vehicle };

class Regulation {
 public:
  Regulation(std::string id, const std::string& file) : id_(std::move(id)) {
    const sheet::Table table = data_table("segregation/" + file);
    for (const sheet::Row& row : table.rows) {
      for (std::int32_t column = 1; column < count_of(row.cells); ++column)
        marks_[{row.at(0).text, table.rows[0].at(column).text}] = row.at(column).text;
    }
  }

  [[nodiscard]] const std::string& id() const { return id_; }

  [[nodiscard]] Demand between(const Material& a, const Material& b) const {
    Demand demand = Demand::nothing;
    for (const std::string& first : rows_of(a)) {
      for (const std::string& second : rows_of(b)) {
        const auto mark = marks_.find({first, second});
        if (mark != marks_.end())
          demand = std::max(demand, meaning(mark->second, a.labels[0] == "1.4S" || b.labels[0] == "1.4S"));
      }
    }
    return demand;
  }

 private:
  // A star refers to the compatibility groups, and ADR's note a lets 1.4S through.
  [[nodiscard]] Demand meaning(const std::string& mark, bool has_safety_explosive) const {
    if (id_ == "adr")
      return mark == "X" || mark == "*" || (has_safety_explosive && mark[0] == 'a') ? Demand::nothing
                                                                                    : Demand::other_vehicle;
    if (mark == "O") return Demand::gap;
    return mark == "X" ? Demand::other_vehicle : Demand::nothing;
  }

  [[nodiscard]] Names rows_of(const Material& material) const {
    if (id_ == "adr" && material.labels == Names{"5.2", "1"}) return {"5.2+1"};
    static const std::map<std::string, std::string> adr{
        {"1.1", "1"},           {"1.2", "1"},           {"1.3", "1"},      {"2.1", "2.1/2.2/2.3"},
        {"2.2", "2.1/2.2/2.3"}, {"2.3", "2.1/2.2/2.3"}, {"7", "7A/7B/7C"}, {"9", "9/9A"}};
    const std::map<std::string, std::string> us{{"1.1", "1.1/1.2"},
                                                {"1.2", "1.1/1.2"},
                                                {"2.3", "2.3" + material.zone},
                                                {"6.1", "6.1" + material.zone},
                                                {"8", has_text(material.name, "solid") ? "" : "8L"}};
    Names rows;
    for (const std::string& label : material.labels) {
      const std::string division = label.substr(0, 3);
      const auto& names = id_ == "adr" ? adr : us;
      rows.push_back(names.contains(division) ? names.at(division) : division);
    }
    return rows;
  }

  std::string id_;
  std::map<std::pair<std::string, std::string>, std::string> marks_;
};

struct Style {
  const char* header;
  std::string (*cells)(const Material&);
  bool readable = true;  // Else a question is a fair answer to every sheet.
};

std::string further(const Material& material, std::string_view between) {
  return joined({material.labels.begin() + 1, material.labels.end()}, between);
}

std::string with_further(const Material& material, const std::string& before, std::string_view between,
                         const char* after = "") {
  return material.labels[0] + (material.labels.size() > 1 ? before + further(material, between) + after : "");
}

const std::vector<Style> styles{
    {"Class", [](const Material& m) { return with_further(m, " (", ", ", ")"); }},
    {"Hazard Division", [](const Material& m) { return joined(m.labels, "+"); }},
    {"Gefahrgut", [](const Material& m) { return replace_all(with_further(m, " / ", " / "), ".", ","); }},
    {"IMDG", [](const Material& m) { return "Class " + with_further(m, " sub:", " sub:"); }},
    {"DG class",
     [](const Material& m) {
       return with_further(m, " SR", " SR") + (m.group.empty() ? "" : " PG " + m.group);
     }},
    {"UN no\tClass\tLabels",
     [](const Material& m) { return m.id + "\t" + m.labels[0] + "\t" + joined(m.labels, " "); }},
    {"Product\tHazard class\tLabel codes",
     [](const Material& m) { return m.name + "\t" + m.labels[0] + "\t" + joined(m.labels, ", "); }},
    {"Class\tSub risk 1\tSub risk 2",
     [](const Material& m) { return m.labels[0] + "\t" + further(m, "\t"); }},
    {"Class\tExtra", [](const Material& m) { return m.labels[0] + "\t" + further(m, " "); }, false},
    {"Rodzaj", [](const Material& m) { return joined(m.labels, " "); }, false},
    {"UN number", [](const Material& m) { return m.id; }, false},
    {"Description", [](const Material& m) { return m.id + " " + m.name; }, false}};

// Two drums, which a single vehicle would serve most cheaply. None if the sheet or its classes are asked
// about.
std::optional<Plan> plan_for(const Material& a, const Material& b, const Style& style, const Rules& rules) {
  const std::string text = "customer\tx\ty\tweight\tpackaging\t" + std::string(style.header) +
                           "\ndepot\t0\t0\nA\t3\t4\t50\tdrum\t" + style.cells(a) + "\nB\t3\t4\t50\tdrum\t" +
                           style.cells(b) + "\n";
  sheet::Round round = attempt(text, {.under_rules = true});
  if (!round.remarks.queries.empty()) return std::nullopt;
  round.instance.vehicles.front() = {whole_length(240), whole_length(600), whole_load(3500)};
  try {
    const Instance instance = apply_rules(round.instance, rules).instance;
    return solve(Problem(instance), {.settings = preset_settings(Preset::tuned)}, {.limits = {.work = 50}})
        .plan;
  } catch (const Question&) {
    return std::nullopt;
  }
}

Demand kept_by(const Plan& plan) {
  if (plan.routes.size() > 1) return Demand::other_vehicle;
  const Layout& drums = plan.routes[0].placements;
  const std::int64_t apart =
      std::max(std::abs((drums[0].x - drums[1].x).raw()), std::abs((drums[0].y - drums[1].y).raw()));
  return apart >= whole_length(60 + 120).raw() ? Demand::gap : Demand::nothing;
}

class DangerousGoods : public testing::Test {
 protected:
  void SetUp() override {
    if (!data_path("dangerous-goods")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
    // Drawn by their labels, since most rows are plain 3, 6.1 or 8.
    std::map<Names, std::vector<Material>> by_labels;
    for (const Material& material : materials()) by_labels[material.labels].push_back(material);
    for (auto& kind : by_labels) kinds_.push_back(std::move(kind.second));
  }

  const Material& any_of_kind(const std::vector<Material>& kind) {
    return kind[random_.below(count_of(kind))];
  }
  const Material& draw() { return any_of_kind(kinds_[random_.below(count_of(kinds_))]); }

  std::vector<std::vector<Material>> kinds_;
  Random random_{10};
};

TEST_F(DangerousGoods, AnyTwoRowsKeepTheTablesRuleOrAreAskedAbout) {
  for (const Regulation& regulation : {Regulation("us-highway", "us_49cfr_177_848_highway.csv"),
                                       Regulation("adr", "adr_7_5_2_1_mixed_loading.csv")}) {
    const Rules rules = preset(regulation.id());
    for (const Style& style : styles) {
      constexpr int pairs = 40;
      int planned = 0;
      int restricted = 0;
      for (int pair = 0; pair < pairs; ++pair) {
        const Material& a = draw();
        const Material& b = draw();
        const std::optional<Plan> plan = plan_for(a, b, style, rules);
        if (!plan) continue;
        ++planned;
        // Packages with the same labels are exempt from each other's subsidiary hazards.
        const Demand demand = a.labels == b.labels ? Demand::nothing : regulation.between(a, b);
        restricted += demand != Demand::nothing ? 1 : 0;
        EXPECT_GE(kept_by(*plan), demand) << regulation.id() << ", " << style.header << ": " << style.cells(a)
                                          << " with " << style.cells(b);
      }
      if (!style.readable) continue;
      EXPECT_GE(planned, pairs * 8 / 10) << regulation.id() << ", " << style.header;
      EXPECT_GE(restricted, pairs / 5) << regulation.id() << ", " << style.header;
    }
  }
}

TEST_F(DangerousGoods, AnyRowRidesWithItself) {
  // The table's slips, and a class that neither set of rules has.
  const std::set<std::string> unknown{"8.6.1", "6.1.", "Comb liq"};
  for (const char* id : {"us-highway", "adr"}) {
    const Rules rules = preset(id);
    for (const std::vector<Material>& kind : kinds_) {
      const Material& material = any_of_kind(kind);
      const Style& style = styles[random_.below(8)];
      const std::optional<Plan> plan = plan_for(material, material, style, rules);
      const bool odd = std::any_of(material.labels.begin(), material.labels.end(),
                                   [&](const std::string& label) { return unknown.contains(label); });
      EXPECT_TRUE(plan ? plan->routes.size() == 1 : odd)
          << id << ", " << style.header << ": " << style.cells(material);
    }
  }
}

}  // namespace
}  // namespace hazroute::test
