#include "views/descent_plot.hpp"

#include <algorithm>
#include <array>

#include "platform/widgets.hpp"
#include "state/narration.hpp"
#include "views/plot.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

std::string temperature_words(double temperature) {
  if (temperature >= 10) return drawing::number_words(temperature, 0);
  return drawing::number_words(temperature, temperature >= 1 ? 1 : 2);
}

}  // namespace

void draw_descent(const Ui& ui, Area area, const Moment& moment, const drawing::Units& units) {
  const Theme& theme = ui.theme;
  const Descent& descent = moment.newcomer->descent;
  const std::string title = arrival_words(moment) + ": its descent";
  if (descent.points.size() < 2) {
    // The other points were of plans that lacked a customer or were overloaded.
    const char* why = descent.points.empty() ? ": no annealing" : ": no descent to draw";
    draw_text(area.centre(), arrival_words(moment) + why, Font::small, theme.muted, anchor::centre,
              area.width());
    return;
  }
  Range costs;
  double hottest = 0;
  for (const DescentPoint& point : descent.points) {
    costs.include(point.distance);
    hottest = std::max(hottest, point.temperature);
  }
  costs = costs.padded(0.08);
  // Room for the words above the line.
  costs.high += (costs.high - costs.low) * std::min(0.4, 32.0 / std::max(area.height(), 1.0F));
  const Plot plot(ui, area, {.range = {0, 100}, .title = "% of its work"},
                  {.range = costs, .title = elided(title, Font::small, area.width())});

  // The temperature has a scale of its own, from 0 at the foot.
  std::vector<Datum> distances;
  std::vector<Datum> foot;
  std::vector<Datum> heat;
  for (const DescentPoint& point : descent.points) {
    const double x = 100 * point.progress;
    distances.push_back({x, point.distance});
    foot.push_back({x, costs.low});
    heat.push_back(
        {x, std::lerp(costs.low, costs.high, hottest > 0 ? 0.7 * point.temperature / hottest : 0)});
  }
  plot.band(foot, heat, with_opacity(theme.warning, 0.16F));
  plot.line(distances, {.colour = theme.good, .width = theme.line * 0.8F});

  const std::string cooling = "temperature " + temperature_words(descent.points.front().temperature) + " → " +
                              temperature_words(descent.points.back().temperature);
  const Area words = draw_text({plot.ground().max.x, plot.ground().min.y}, cooling, Font::small,
                               theme.warning, anchor::top_right);
  add_widget({cooling, words.min.x, words.min.y, words.width(), words.height()});
  if (descent.pool_gain) {
    draw_text({words.max.x, words.max.y},
              "the pool then gains " + drawing::cost_words(*descent.pool_gain, units), Font::small, theme.ink,
              anchor::top_right);
  }
  if (plot.pointer("Descent")) {
    show_tooltip(
        ui, title,
        "The line is the distance of the plan that is torn and mended. The shade is the temperature: a step "
        "that is longer by that much is still taken about one time in three.");
  }
}

}  // namespace hazroute::web
