// A load, and each step of its loading, in a sentence or two.
#pragma once

#include <string>

#include "drawing/legend.hpp"
#include "model/instance.hpp"
#include "packing/loading_story.hpp"

namespace hazroute::drawing {

// "Tannery", but "customer 12".
std::string customer_words(const Instance& instance, CustomerIndex customer);

// "60 × 60 cm, class 8 acids, turned"
std::string item_words(const Instance& instance, const Placement& placement);
// "1.2 m from the front wall, 0.8 m from the right wall": right as the driver sits.
std::string position_words(const Instance& instance, const Placement& placement);

// "Keep 1.0 m between class 8 and class 4.1."
std::string rule_words(const Instance& instance, const ConflictTable& conflicts, ClassPair pair);

// Why the item of this step stands where it does, or does not.
std::string step_words(const Instance& instance, const LoadingStory& story, std::int32_t step);

// Before the first item: the order in which they come.
std::string order_words(const Instance& instance, const LoadingStory& story);

// What shelves make of goods that another packer has loaded.
std::string shelves_words(const Instance& instance, const LoadingStory& story);

// Of a class that is chosen in the legend.
std::string barred_words(const Instance& instance, ClassIndex hazard_class, bool any_ground);

// Of a valid load: what it holds, and its tightest gap.
std::string finished_words(const Instance& instance, const ConflictTable& conflicts, const Route& route);

}  // namespace hazroute::drawing
