#include "io/sheet/header_words.hpp"

#include <algorithm>
#include <array>

#include "io/sheet/measures.hpp"
#include "io/strings.hpp"

namespace hazroute::sheet {
namespace {

struct Synonyms {
  Role role;
  std::int32_t strength;
  std::string_view words;  // As plain_words gives them, without spaces.
  bool per_row = false;
};

constexpr std::array<Synonyms, 26> synonyms{{
    {Role::customer, 5, "customer"},
    {Role::customer, 4, "customers|customername|client|clientname|kunde|kundenname|cliente|klant|cust"},
    {Role::customer, 3,
     "site|sitename|name|stop|stopname|company|companyname|consignee|recipient|producer|nom|nombre|firma"},
    {Role::customer, 2,
     "customerid|customerno|customernumber|clientid|siteid|stopid|location|locationname|place|destination|"
     "standort"},
    {Role::customer, 1, "id|node|address"},
    {Role::x, 3,
     "x|xcoord|xcoordinate|coordx|coordinatex|xpos|posx|xposition|positionx|easting|east|xkoordinate"},
    {Role::y, 3,
     "y|ycoord|ycoordinate|coordy|coordinatey|ypos|posy|yposition|positiony|northing|north|ykoordinate"},
    {Role::lat, 3, "lat|latitude|gpslat|gpslatitude|breitengrad|latitud"},
    {Role::lon, 3,
     "lon|lng|long|longitude|gpslon|gpslng|gpslong|gpslongitude|langengrad|laengengrad|longitud"},
    {Role::weight, 4,
     "unitweight|itemweight|weightperitem|weightperunit|weightperpiece|weighteach|stuckgewicht"},
    {Role::weight, 3,
     "weight|wt|wgt|mass|grossweight|weightgross|grossmass|gewicht|poids|peso|masse|bruttogewicht"},
    {Role::weight, 2,
     "totalweight|weighttotal|totalmass|rowweight|lineweight|weightperrow|demand|gesamtgewicht|poidstotal",
     true},
    {Role::weight, 1, "netweight|load"},
    {Role::width, 3, "width|itemwidth|unitwidth|palletwidth|breadth|breite|largeur|ancho|larghezza|breedte"},
    {Role::width, 1, "w|wid|wide|b"},
    {Role::length, 3,
     "length|itemlength|unitlength|palletlength|lange|laenge|longueur|largo|lunghezza|lengte"},
    {Role::length, 1, "l|len|depth"},
    {Role::size, 3, "size|itemsize|dimensions|dimension|dims|footprint|wxl|widthxlength"},
    {Role::load_unit, 3,
     "loadunit|loadingunit|handlingunit|packaging|package|packagetype|packagingtype|unittype|container|"
     "containertype|verpackung|gebinde|emballage"},
    {Role::quantity, 3,
     "quantity|qty|qnty|count|itemcount|pieces|pcs|numberofitems|noofitems|numitems|anzahl|menge|stuck|"
     "quantite|"
     "qte|cantidad|quantita|aantal|colli"},
    {Role::quantity, 1, "amount|units|items|packages|pallets"},
    {Role::hazard_class, 3,
     "class|classes|hazardclass|hazclass|hazmatclass|adrclass|dgclass|unclass|dotclass|imdgclass|dangerclass|"
     "primaryclass|primaryhazard|klasse|gefahrgutklasse|gefahrklasse|adrklasse|classe|classeadr|clase"},
    {Role::hazard_class, 2, "hazard|hazards|hazmat|adr|division|hazardlabel|dangerlabel|gefahrzettel"},
    {Role::subsidiary, 3,
     "subsidiary|subsidiaryhazard|subsidiaryrisk|subsidiaryclass|subrisk|subclass|subhazard|secondaryclass|"
     "secondaryhazard|class2|nebengefahr"},
    {Role::rotatable, 3, "rotatable|turnable|rotate|canrotate|mayrotate|drehbar"},
    {Role::other, 0, ""},
}};

const Synonyms& look_up(const std::vector<std::string>& words) {
  const std::string key = joined(words, "");
  return *std::find_if(synonyms.begin(), synonyms.end() - 1,
                       [&](const Synonyms& entry) { return is_among(key, entry.words); });
}

// "widthCm" and "WeightKG" are two words each.
std::vector<std::string> header_words(std::string_view header) {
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

// Takes it out, with the "in" of "width in cm".
std::string take_unit(std::vector<std::string>& words) {
  for (std::size_t i = words.size(); i-- > 1;) {
    std::string unit = unit_named(words[i]);
    if (unit.empty() || words[i] == "x") continue;
    const bool after_in = i > 1 && (words[i - 1] == "in" || words[i - 1] == "en");
    words.erase(words.begin() + static_cast<std::ptrdiff_t>(after_in ? i - 1 : i),
                words.begin() + static_cast<std::ptrdiff_t>(i + 1));
    return unit;
  }
  return "";
}

bool has_word(const std::vector<std::string>& words, std::string_view list) {
  return std::any_of(words.begin(), words.end(),
                     [&](const std::string& word) { return is_among(word, list); });
}

}  // namespace

HeaderMeaning header_meaning(std::string_view header) {
  HeaderMeaning meaning{{std::string(header)}};
  if (header.empty() || header.size() > 80 || is_digit(header[0])) return meaning;
  std::vector<std::string> words = header_words(header);
  const Synonyms* found = &look_up(words);
  if (found->role == Role::other) {
    meaning.column.unit = take_unit(words);
    found = &look_up(words);
  }
  // A remark in brackets, as in "Class (ADR)" or "Weight (total)".
  if (found->role == Role::other)
    found = &look_up(header_words(header.substr(0, header.find_first_of("(["))));
  meaning.column.role = found->role;
  meaning.column.per_row = found->per_row || (found->role == Role::weight && has_word(words, "total|row"));
  meaning.strength = found->strength;
  if (found->role != Role::other) return meaning;
  if (words.size() == 1 && kilograms_in(unit_named(words[0])) > 0) {
    return {{std::string(header), Role::weight, unit_named(words[0])}, 1};
  }
  // Better to ask about a column's classes than to take its goods for harmless.
  if (words.size() <= 4 && has_word(words, "class|klasse|classe")) {
    return {{std::string(header),
             has_word(words, "sub|subsidiary|secondary") ? Role::subsidiary : Role::hazard_class},
            1};
  }
  return meaning;
}

}  // namespace hazroute::sheet
