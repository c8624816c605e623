// The page's way into the program: the class that js/main.js makes and calls. js/program.d.ts declares it.

#include <cmath>
#include <exception>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include <emscripten/bind.h>
#include <imgui.h>
#include <imgui_internal.h>

#include "host/page.hpp"
#include "model/limits.hpp"
#include "platform/appearance.hpp"
#include "platform/bridge.hpp"
#include "platform/fonts.hpp"
#include "platform/input.hpp"
#include "platform/keyboard_focus.hpp"
#include "platform/mirror_writer.hpp"
#include "platform/surface.hpp"
#include "platform/touch.hpp"
#include "platform/widgets.hpp"

namespace hazroute::web {
namespace {

using emscripten::val;

template <typename Step>
std::string failure_of(const Step& step) {
  try {
    step();
    return {};
  } catch (const std::exception& error) {
    return error.what();
  }
}

class Program {
 public:
  explicit Program(val bridge) : bridge_(std::move(bridge)), browser_(make_browser(bridge_)) {}

  // Two steps, so that neither holds the browser up. Each returns why it failed, or nothing.
  std::string set_up(float density, bool apple_keys) {
    return failure_of([&] {
      ImGui::CreateContext()->TestEngineHookItems = true;
      ImGui::GetIO().IniFilename = nullptr;
      surface_ = std::make_unique<Surface>(density);
      input_ = std::make_unique<Input>(apple_keys);
    });
  }
  std::string start() {
    return failure_of([&] { page_ = make_page(*browser_); });
  }

  // Returns whether another frame should follow; with `more_due` one does anyway.
  bool frame(double seconds, float width, float height, float density, bool more_due) {
    canvas_ = {width, height, density};
    const bool moving = build_frame(seconds);
    Surface::draw();
    mirror_changes_ = mirror_.changes(focus_, seconds, moving || more_due).value_or("");
    return moving || Input::unsettled() || focus_.unsettled() || touch_.unsettled() ||
           appearance().magnification != magnification_;
  }

  // Acts on the input so far, in frames that take no time and are not shown. ImGui takes a move, a press and
  // a release in a frame each.
  void take_input() {
    constexpr int most_frames = 4;
    constexpr double instant = 0.0001;
    if (canvas_.width == 0) return;
    for (int count = 0; count < most_frames; ++count) {
      build_frame(instant);
      if (GImGui->InputEventsQueue.empty()) break;
    }
  }

  // After a frame; each is empty if there is none.
  std::string mirror_changes() { return std::exchange(mirror_changes_, {}); }
  std::string announcements() { return mirror_.news(); }
  val font_bytes(const std::string& name) const {
    const std::string_view bytes = font_file(name);
    return val(
        emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const unsigned char*>(bytes.data())));
  }

  void focus(ImGuiID control, bool shown) { focus_.move_to(control, shown); }
  void press(ImGuiID control) { focus_.press(control); }
  void enter(ImGuiID field, std::string text) { offer_entry(field, std::move(text)); }
  void keyboard_used(bool used) { focus_.set_keyboard_used(used); }

  void touch_start(float x, float y, double time) { touch_.press(on_page(x, y), time); }
  void touch_move(float x, float y, double time) { touch_.move(on_page(x, y), time); }
  void touch_cancel() { touch_.cancel(); }
  bool pinch_at(float x, float y) { return touch_.pinch_at(on_page(x, y)); }
  ImGuiID touch_end(double time) {
    const ImGuiID field = touch_.lift(time, !browser_->prefers_reduced_motion());
    if (field != 0) focus_.move_to(field, false);
    return field;
  }

  void context_lost() { Surface::release(); }
  void pinch(float notches) { input_->pinch(notches); }
  double file_limit() const { return static_cast<double>(limits::file_bytes); }

  val list_widgets() const {
    val list = val::array();
    for (const Widget& widget : widgets()) {
      val entry = val::object();
      entry.set("label", widget.label);
      entry.set("x", widget.x * magnification_);
      entry.set("y", widget.y * magnification_);
      entry.set("width", widget.width * magnification_);
      entry.set("height", widget.height * magnification_);
      list.call<void>("push", entry);
    }
    return list;
  }

  void files_opened(const val& list) {
    guarded([&] {
      std::vector<OpenedFile> files;
      for (const val& file : emscripten::vecFromJSArray<val>(list)) {
        files.push_back(
            {file["name"].as<std::string>(), copy_of(file["bytes"]), file["error"].as<std::string>()});
      }
      page_->files_opened(std::move(files));
    });
  }

  void worker_message(WorkerId worker, const val& array) {
    guarded([&] {
      const std::string bytes = copy_of(array);
      page_->worker_message(worker, {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()});
    });
  }
  void worker_failed(WorkerId worker, const std::string& reason) {
    guarded([&] { page_->worker_failed(worker, reason); });
  }
  void leaving() {
    take_input();
    guarded([&] { page_->leaving(); });
  }
  void url_changed() {
    guarded([&] { page_->url_changed(); });
  }
  void storage_changed(const std::string& key) {
    guarded([&] { page_->storage_changed(key); });
  }

  void request(RequestId id, const std::string& name, const std::string& json) {
    try {
      page_->request(id, name, json);
    } catch (const std::exception& error) {
      browser_->reject(id, error.what());
    }
  }

 private:
  // Lets the page act and lay itself out. Returns whether something on it moves.
  bool build_frame(double seconds) {
    bool moving = false;
    const float scale = magnification_ = appearance().magnification;
    // Whole, or windows would clip the lines at their edges.
    const auto scaled = [scale](float side) { return scale == 1 ? side : std::floor(side / scale + 0.01F); };
    touch_.start_frame(static_cast<float>(seconds));
    input_->start_frame(scale);
    surface_->start_frame({scaled(canvas_.width), scaled(canvas_.height), canvas_.density * scale});
    ImGui::GetIO().DeltaTime = static_cast<float>(seconds);
    ImGui::NewFrame();
    focus_.start_frame();
    if (!guarded([&] { moving = page_->frame(seconds); })) ImGui::ErrorCheckEndFrameRecover(nullptr);
    publish_widgets();
    focus_.end_frame();
    ImGui::Render();
    return moving;
  }

  [[nodiscard]] ImVec2 on_page(float x, float y) const { return {x / magnification_, y / magnification_}; }

  // A script cannot read a C++ exception.
  template <typename Action>
  bool guarded(Action action) {
    try {
      action();
      return true;
    } catch (const std::exception& error) {
      bridge_.call<void>("fault", std::string(error.what()));
      return false;
    }
  }

  val bridge_;
  std::unique_ptr<Browser> browser_;
  std::unique_ptr<Surface> surface_;
  std::unique_ptr<Input> input_;
  std::unique_ptr<Page> page_;
  KeyboardFocus focus_;
  Touch touch_;
  MirrorWriter mirror_;
  std::string mirror_changes_;
  // Of the last frame.
  CanvasSize canvas_;
  float magnification_ = 1;
};

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::class_<Program>("Program")
      .constructor<val>()
      .function("setUp", &Program::set_up)
      .function("start", &Program::start)
      .function("frame", &Program::frame)
      .function("takeInput", &Program::take_input)
      .function("contextLost", &Program::context_lost)
      .function("pinch", &Program::pinch)
      .function("mirrorChanges", &Program::mirror_changes)
      .function("announcements", &Program::announcements)
      .function("fontFile", &Program::font_bytes)
      .function("focus", &Program::focus)
      .function("press", &Program::press)
      .function("enter", &Program::enter)
      .function("keyboardUsed", &Program::keyboard_used)
      .function("touchStart", &Program::touch_start)
      .function("touchMove", &Program::touch_move)
      .function("touchEnd", &Program::touch_end)
      .function("touchCancel", &Program::touch_cancel)
      .function("pinchAt", &Program::pinch_at)
      .function("fileLimit", &Program::file_limit)
      .function("widgets", &Program::list_widgets)
      .function("filesOpened", &Program::files_opened)
      .function("workerMessage", &Program::worker_message)
      .function("workerFailed", &Program::worker_failed)
      .function("leaving", &Program::leaving)
      .function("urlChanged", &Program::url_changed)
      .function("storageChanged", &Program::storage_changed)
      .function("request", &Program::request);
}

}  // namespace hazroute::web
