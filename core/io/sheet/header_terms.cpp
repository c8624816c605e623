#include "io/sheet/header_terms.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "io/sheet/measures.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

// Each line is a term, followed by the words that stand for it, as plain_words gives them.
constexpr std::array vocabulary{
    "customer cust client kunde kunden cliente klant",
    "site stop company consignee recipient producer firma",
    "location place destination standort",
    "outlet shop store account receiver buyer dealer facility point empfanger",
    "name nom nombre nome naam",
    "id no nr num number nummer numero code ref reference key index node 1",
    "order delivery shipment consignment job auftrag auftrags commande pedido",
    "address adresse adres direccion indirizzo",
    "street city town postcode postal zip strasse plz ort stadt rue ville calle ciudad",
    "depot warehouse hub dc base yard origin lager deposito entrepot almacen",
    "x",
    "y",
    "easting east",
    "northing north",
    "lat latitude breitengrad latitud latitudine",
    "lon lng long longitude langengrad laengengrad longitud longitudine",
    "coordinate coord koordinate koordinaten pos position gps geo",
    "weight wt wgt mass masse gewicht poids peso",
    "demand bedarf demanda demande",
    "load payload",
    "loading handling",
    "gross brutto brut bruto",
    "net nett netto neto nem neq",
    "total row line gesamt",
    "each per pro par",
    "item piece stuck",
    "unit uom einheit unite unidad measure",
    "items units packages pallets parcels drums boxes cartons paletten",
    "pallet parcel",
    "packaging package container verpackung gebinde emballage",
    "width breadth breite largeur ancho larghezza breedte",
    "w wid wide b",
    "length lange laenge longueur largo lunghezza lengte",
    "l len depth",
    "size dimension dims footprint abmessung abmessungen",
    "quantity qty qnty count pieces pcs anzahl menge quantite qte cantidad quantita aantal colli",
    "amount",
    "volume vol volumen content inhalt",
    "class classes klasse classe clase",
    "classification klassifizierung",
    "division div",
    "hazard haz hazmat hazardous danger dangerous dg dot imdg imo iata gefahr gefahrgut gefahren peligro",
    "adr rid",
    "risk risque riesgo",
    "primary main haupt",
    "sub subsidiary secondary neben subsidiaire 2 3",
    "label placard zettel etiquette etiket",
    "un onu undg stoffnummer",
    "packing pg vg verpackungsgruppe",
    "compatibility compat vertraglichkeitsgruppe",
    "transport tpt beforderungs befoerderungs",
    "category cat kategorie categorie categoria",
    "tc",
    "product article sku material substance commodity shipping produkt artikel stoff produit producto",
    "type kind typ art",
    "rotatable turnable rotate drehbar",
    // Subjects that no role is about, even where the header goes on to say "weight" or "number".
    "unrelated phone tel fax email mail contact date day week time hour minutes min window service duration "
    "price "
    "cost value priority rank rating level floor zone vehicle truck driver route tour trip sequence max "
    "maximum "
    "limit capacity tare volumetric height distance temperature",
    // Words that add nothing.
    "- of the de du can may goods na proper",
};

const std::map<std::string_view, std::string_view>& term_by_word() {
  static const auto terms = [] {
    std::map<std::string_view, std::string_view> map;
    for (const std::string_view line : vocabulary) {
      const std::vector<std::string_view> words = words_of(line);
      for (const std::string_view word : words) map.emplace(word, words.front());
    }
    return map;
  }();
  return terms;
}

// Words are often run together: "xcoord", "bruttogewicht". Adds nothing unless the whole word is known.
bool add_terms(std::string_view word, bool whole, std::vector<std::string>& terms) {
  if (word.empty() || (word == "s" && !whole)) return true;
  for (std::size_t length = word.size(); length > 0; --length) {
    const auto found = term_by_word().find(word.substr(0, length));
    if (found == term_by_word().end()) continue;
    const bool stray_letter = length == 1 && !(whole && word.size() == 1) && !has_text("xy123", found->first);
    if (stray_letter) continue;
    terms.emplace_back(found->second);
    if (add_terms(word.substr(length), false, terms)) return true;
    terms.pop_back();
  }
  return false;
}

// "widthCm" and "WeightKG" are two words each.
std::vector<std::string> split_header(std::string_view header) {
  std::string spaced;
  for (const char letter : header) {
    if (letter >= 'A' && letter <= 'Z' && !spaced.empty() && spaced.back() >= 'a' && spaced.back() <= 'z')
      spaced += ' ';
    spaced += letter;
  }
  const std::string plain = plain_words(spaced);
  const std::vector<std::string_view> words = words_of(plain);
  return {words.begin(), words.end()};
}

// Takes it out, with the "in" of "width in cm". In "size x" or "pallet l", the letter is no unit.
std::string take_unit(std::vector<std::string>& words) {
  for (std::size_t i = words.size(); i-- > 1;) {
    std::string unit = unit_named(words[i]);
    const bool measures_something = i == 1 && is_among(words[0], "pallet|item|unit|package|size|dim");
    if (unit.empty() || unit == "pcs" || (words[i] == "l" && measures_something)) continue;
    const bool after_in = i > 1 && (words[i - 1] == "in" || words[i - 1] == "en");
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(after_in ? i - 1 : i),
                words.begin() + static_cast<std::ptrdiff_t>(i + 1));
    return unit;
  }
  return "";
}

}  // namespace

bool Terms::has(std::string_view terms) const {
  return std::any_of(list.begin(), list.end(),
                     [&](const std::string& term) { return is_among(term, terms); });
}

Terms terms_of(std::string_view header) {
  constexpr std::size_t longest_word = 32;
  std::vector<std::string> words = split_header(header);
  Terms terms{.unit = take_unit(words)};
  for (const std::string& word : words) {
    if (word.size() > longest_word || !add_terms(word, true, terms.list)) terms.list.push_back("?" + word);
  }
  std::erase(terms.list, "-");
  return terms;
}

}  // namespace hazroute::sheet
