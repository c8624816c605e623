// The map of a stage: changes of plan fade, and hovering and selecting are shared with every other view.
#pragma once

#include <memory>
#include <span>

#include "state/stage.hpp"
#include "views/map_widget.hpp"

namespace hazroute::web {

struct StageMapOptions {
  MapOptions map{};
  const Plan* compared = nullptr;           // Legs that this plan lacks are marked.
  std::span<const CustomerIndex> marked{};  // Ringed, beside the selected customer.
  bool click_selects = true;
};

class StageMap {
 public:
  MapInput draw(Ui& ui, Area area, Stage& stage, const StageMapOptions& options = {});

  [[nodiscard]] MapWidget& widget() { return map_; }

 private:
  void keep_up_with(Ui& ui, const Stage& stage);

  MapWidget map_;
  std::int32_t subject_revision_ = -1;
  std::shared_ptr<const Plan> plan_;
  std::shared_ptr<const Plan> previous_;
  float change_ = 1;
};

}  // namespace hazroute::web
