#include "io/sheet/measures.hpp"

#include <algorithm>
#include <array>

#include "io/numbers.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

struct Spellings {
  std::string_view name;
  std::string_view others;
};

constexpr std::array<Spellings, 21> units{{
    {"mm", "millimetre|millimeter"},
    {"cm", "centimetre|centimeter"},
    {"dm", "decimetre|decimeter"},
    {"m", "metre|meter"},
    {"in", "inch|inches|\"|″"},
    {"ft", "foot|feet"},
    {"km", "kilometre|kilometer"},
    {"mi", "mile"},
    {"g", "gram"},
    {"kg", "kilo|kilogram|kilogramm|kilogramme"},
    {"t", "tonne|tonnen|mt"},
    {"lb", "pound"},
    {"oz", "ounce"},
    {"l", "litre|liter|ltr"},
    {"ml", "millilitre|milliliter"},
    // These four differ from country to country, so they have no factor.
    {"ton", "ton"},
    {"cwt", "hundredweight"},
    {"quintal", "qtl"},
    {"gal", "gallon"},
    {"deg", "degree|°|wgs84|dd"},
    {"pcs", "pc|piece|x|×|stk|ea"},
}};

constexpr std::array<Spellings, 5> load_unit_names{{
    {"EUR pallet", "eur|euro|europallet|eurpallet|epal|epalpallet|eur1|europalette|paletteeurope"},
    {"industrial pallet", "industrialpallet|industrypallet|industriepalette|eur2|ukpallet"},
    {"half pallet", "halfpallet|halbpalette|eur6|demipalette"},
    {"IBC", "ibc|ibctote|ibccontainer|ibctank|ibc1000|ibc1000l|1000libc|grv"},
    {"drum", "drum|barrel|steeldrum|drum200l|200ldrum|205ldrum|55galdrum|55gallondrum|fass|fasser|fut"},
}};

bool is_spelt(std::string_view word, const Spellings& entry) {
  const auto known = [&](std::string_view one) { return one == entry.name || is_among(one, entry.others); };
  return known(word) || (word.size() > 2 && word.ends_with('s') && known(word.substr(0, word.size() - 1)));
}

}  // namespace

std::string unit_named(std::string_view word) {
  if (word.empty() || word.size() > 16) return "";
  std::string tidy = lower_case(trimmed(word));
  if (tidy.ends_with('.')) tidy.pop_back();
  for (const Spellings& unit : units) {
    if (is_spelt(tidy, unit)) return std::string(unit.name);
  }
  return "";
}

double millimetres_in(std::string_view unit) {
  const std::optional<FloorUnit> found = floor_unit_named(unit);
  return found ? found->millimetres : 0;
}

double kilograms_in(std::string_view unit) {
  if (unit == "g") return 0.001;
  if (unit == "t") return 1000;
  if (unit == "lb") return 0.45359237;
  if (unit == "oz") return 0.45359237 / 16;
  return unit == "kg" ? 1 : 0;
}

double kilometres_in(std::string_view unit) {
  if (unit == "m") return 0.001;
  return unit == "mi" ? 1.609344 : 1;
}

double litres_in(std::string_view unit) {
  if (unit == "ml") return 0.001;
  return unit == "l" ? 1 : 0;
}

bool is_volume_unit(std::string_view unit) { return is_among(unit, "l|ml|gal"); }

bool is_amount_unit(std::string_view unit) {
  return is_volume_unit(unit) || is_among(unit, "g|kg|t|lb|oz|ton|cwt|quintal");
}

std::optional<LoadUnit> load_unit_named(std::string_view text) {
  if (text.empty() || text.size() > 40 || parse_number(text)) return std::nullopt;
  std::string word = plain_words(text);
  std::erase(word, ' ');
  for (const Spellings& entry : load_unit_names) {
    if (!is_spelt(word, entry)) continue;
    for (const LoadUnit& unit : load_units()) {
      if (unit.name == entry.name) return unit;
    }
  }
  return std::nullopt;
}

std::string plain_words(std::string_view text) {
  std::string words;
  for (const char letter : unaccented_key(text)) {
    const bool kept =
        is_digit(letter) || (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127;
    if (kept) {
      words += letter;
    } else if (!words.empty() && words.back() != ' ') {
      words += ' ';
    }
  }
  if (words.ends_with(' ')) words.pop_back();
  return words;
}

}  // namespace hazroute::sheet
