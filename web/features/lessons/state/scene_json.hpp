// The examples and scenes of a lesson file.
#pragma once

#include <span>
#include <string>

#include "features/lessons/state/lesson.hpp"
#include "io/json.hpp"

namespace hazroute::web::lessons {

// All three throw InputError.
Example read_example(const std::string& name, const Json& json);
Example example_of_link(const std::string& name, const std::string& link);
// With `from`, the keys change that scene.
Scene read_scene(const Json& json, std::span<const Example> examples, const Scene* from = nullptr);

std::string scene_json(const Scene& scene, std::span<const Example> examples);

}  // namespace hazroute::web::lessons
