// Answers hazroute.solve and hazroute.plan.
#include "state/scripting.hpp"

#include "features/features.hpp"

namespace hazroute::web {
namespace {

class ScriptCalls final : public Feature {
 public:
  using Feature::Feature;

  bool request(RequestId request, std::string_view name, std::string_view json) override {
    return scripting_.request(request, name, json);
  }
  void update() override { scripting_.update(); }

 private:
  Scripting scripting_{browser, workspace};
};

}  // namespace

SharedFeature make_script_calls(PageParts page) { return std::make_shared<ScriptCalls>(page); }

}  // namespace hazroute::web
