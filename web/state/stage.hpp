// What the map and the floor show: an instance, one plan of it, and the visitor's focus. It knows nothing of
// runs, so a page may have several.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/checker.hpp"
#include "drawing/words.hpp"
#include "hazards/cargo.hpp"
#include "memetic/events.hpp"
#include "state/loading.hpp"
#include "state/published.hpp"
#include "state/view_position.hpp"

namespace hazroute::web {

class Proving;

struct ShownPlan {
  // Null until there is one. While savings merge, its routes have no placements.
  std::shared_ptr<const Plan> plan{};
  double cost = 0;        // While savings merge, the distance.
  std::string caption{};  // "Best plan", "Member 12", "Merging trips"
  bool merging = false;
  std::optional<RoutesMerged> last_merge{};
  std::vector<Violation> violations{};  // The checker's verdict; not asked for while merging.
};

// One step of ruin and recreate, which the map shows in place of the plan.
struct ShownTear {
  enum class Phase : std::uint8_t { chosen, torn_out, put_back };
  std::shared_ptr<const Tear> tear{};
  Phase phase = Phase::chosen;
  std::shared_ptr<const Plan> plan{};  // Routes without placements.
  Plan before{};
};

class Stage {
 public:
  Stage();

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] const std::shared_ptr<const Instance>& shared_instance() const { return instance_; }
  [[nodiscard]] const Cargo& cargo() const { return cargo_; }
  [[nodiscard]] const ShownPlan& shown() const { return shown_; }
  [[nodiscard]] const drawing::Units& units() const { return units_; }
  void set_units(drawing::Units units) { units_ = std::move(units); }

  // These count changes, for views that keep something derived. An edit changes the instance but not the
  // subject, so the map stays where it is. A new instance is a new plan too.
  [[nodiscard]] std::int32_t subject_revision() const { return subject_revision_; }
  [[nodiscard]] std::int32_t plan_revision() const { return plan_revision_; }

  // Both leave no plan on screen. The instance must be well formed.
  void set_instance(std::shared_ptr<const Instance> instance);
  void set_edited_instance(std::shared_ptr<const Instance> instance);
  // Runs the checker. Every index of the plan must be in range.
  void show_plan(std::shared_ptr<const Plan> plan, std::string caption);
  void show_merges(Plan routes, std::optional<RoutesMerged> last_merge);

  // Null for none.
  void show_tear(std::shared_ptr<const Tear> tear, ShownTear::Phase phase);
  [[nodiscard]] const std::optional<ShownTear>& tear() const { return tear_; }

  // The instance's lower bound; null until there is one. Another instance has none.
  void set_proving(std::shared_ptr<const Proving> proving) { proving_ = std::move(proving); }
  [[nodiscard]] const Proving* proving() const { return proving_.get(); }
  // If the instance is a public benchmark.
  [[nodiscard]] const std::optional<BestKnown>& best_known() const { return best_known_; }

  // The route that the packing view shows; null when there is no plan or it is still merging.
  [[nodiscard]] const Route* route() const;
  [[nodiscard]] std::int32_t vehicle() const { return vehicle_; }
  void choose_vehicle(std::int32_t vehicle);
  [[nodiscard]] std::optional<std::int32_t> route_of(CustomerIndex customer) const;
  // Of route(); empty without one.
  [[nodiscard]] Loading& loading();
  // The loading is then what the shelf packer makes of the same goods, and may leave an item out.
  void set_as_shelves(bool as_shelves);
  [[nodiscard]] bool as_shelves() const { return as_shelves_; }

  // A view calls `hover` in each frame in which the pointer is on something; all views see it in the next.
  [[nodiscard]] const Focus& hovered() const { return hovered_; }
  void hover(const Focus& focus) { next_hovered_ = focus; }
  [[nodiscard]] const Focus& selected() const { return selected_; }
  // Also chooses the vehicle of the route or customer. A selected member stays selected.
  void select(Focus focus);
  void select_member(std::optional<MemberId> member) { selected_.member = member; }

  // Once a frame, before the views. Returns whether anything is moving.
  bool advance(double seconds);

 private:
  void replace_shown(ShownPlan shown);
  [[nodiscard]] std::int32_t route_count() const;
  [[nodiscard]] Focus within_range(Focus focus) const;

  std::shared_ptr<const Instance> instance_;
  Cargo cargo_;
  ShownPlan shown_;
  drawing::Units units_;
  std::int32_t subject_revision_ = 0;
  std::int32_t plan_revision_ = 0;
  std::int32_t vehicle_ = 0;
  std::optional<Loading> loading_;
  bool as_shelves_ = false;
  std::optional<ShownTear> tear_;
  std::optional<BestKnown> best_known_;
  std::shared_ptr<const Proving> proving_;
  Focus hovered_;
  Focus next_hovered_;
  Focus selected_;
};

}  // namespace hazroute::web
