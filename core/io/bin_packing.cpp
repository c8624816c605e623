#include "io/bin_packing.hpp"

#include "io/lines.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

struct Figures {
  std::string place;
  std::vector<double> values{};
};

// A caption may follow the numbers.
Figures take_figures(LineReader& lines, std::size_t count, const std::string& what) {
  const Line line = lines.take_data(what);
  const std::vector<std::string_view> words = words_of(line.text);
  if (words.size() < count)
    throw InputError(line.place(), "expected " + what + ", but found " + in_quotes(line.text),
                     "Add the missing number.");
  Figures figures{line.place()};
  for (const std::string_view word : std::span(words).first(count))
    figures.values.push_back(line.number_in(word));
  return figures;
}

Instance take_bins(LineReader& lines) {
  take_figures(lines, 1, "the problem's class");
  const Figures items = take_figures(lines, 1, "the number of items");
  take_figures(lines, 2, "the instance's two numbers");
  const Figures bin = take_figures(lines, 2, "the bin's height and width");
  Instance instance{.vehicles = {{to_length(bin.values[1], bin.place), to_length(bin.values[0], bin.place),
                                  whole_load(1)}}};
  const std::int64_t count =
      to_whole(items.values[0], 1, limits::customers, items.place + ", number of items");
  for (std::int64_t number = 1; number <= count; ++number) {
    const Figures sides = take_figures(lines, 2, "the height and width of item " + std::to_string(number));
    const Item item{.width = to_length(sides.values[1], sides.place),
                    .length = to_length(sides.values[0], sides.place)};
    instance.customers.push_back({.id = std::to_string(number), .position = {0.5, 0}, .items = {item}});
  }
  return instance;
}

}  // namespace

Instance read_bin_packing(std::string_view text, const std::string& name, std::int32_t number) {
  LineReader lines(text);
  lines.skip_captions();
  Instance chosen;
  std::int32_t count = 0;
  do {
    Instance one = take_bins(lines);
    if (++count == number) chosen = std::move(one);
  } while (lines.peek().starts_with_number());
  if (number > count) {
    throw InputError("", "there is no instance " + std::to_string(number),
                     "Choose one from 1 to " + std::to_string(count) + ".");
  }
  chosen.name = count > 1 ? name + ", " + std::to_string(number) + " of " + std::to_string(count) : name;
  validate(chosen);
  return chosen;
}

}  // namespace hazroute
