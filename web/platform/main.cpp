// The page's program: the class that js/main.js makes and calls. js/programs.d.ts declares it.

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
#include "platform/bridge.hpp"
#include "platform/input.hpp"
#include "platform/surface.hpp"
#include "platform/widgets.hpp"

namespace hazroute::web {
namespace {

using emscripten::val;

std::string copy_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data())))
      .call<void>("set", array);
  return bytes;
}

class Program {
 public:
  explicit Program(val bridge) : bridge_(std::move(bridge)), browser_(make_browser(bridge_)) {}

  // Returns why it could not, or nothing.
  std::string start(float density, bool apple_keys) {
    try {
      ImGui::CreateContext()->TestEngineHookItems = true;
      ImGui::GetIO().IniFilename = nullptr;
      surface_ = std::make_unique<Surface>(density);
      input_ = std::make_unique<Input>(*browser_, apple_keys);
      page_ = make_page(*browser_);
      return {};
    } catch (const std::exception& error) {
      return error.what();
    }
  }

  // Returns whether another frame should follow.
  bool frame(double seconds, float width, float height, float density) {
    bool moving = false;
    do {
      input_->start_frame();
      surface_->start_frame({width, height, density});
      ImGui::GetIO().DeltaTime = static_cast<float>(seconds);
      ImGui::NewFrame();
      if (!guarded([&] { moving = page_->frame(seconds); })) ImGui::ErrorCheckEndFrameRecover(nullptr);
      ImGui::Render();
      publish_widgets();
    } while (!surface_->draw());
    return moving || Input::unsettled();
  }

  void context_lost() { Surface::release(); }
  void pinch(float notches) { input_->pinch(notches); }
  bool paste(std::string text) { return input_->paste(std::move(text)); }
  bool typing() const { return ImGui::GetIO().WantTextInput; }
  double file_limit() const { return static_cast<double>(limits::file_bytes); }

  val list_widgets() const {
    val list = val::array();
    for (const Widget& widget : widgets()) {
      val entry = val::object();
      entry.set("label", widget.label);
      entry.set("x", widget.x);
      entry.set("y", widget.y);
      entry.set("width", widget.width);
      entry.set("height", widget.height);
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
};

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::class_<Program>("Program")
      .constructor<val>()
      .function("start", &Program::start)
      .function("frame", &Program::frame)
      .function("contextLost", &Program::context_lost)
      .function("pinch", &Program::pinch)
      .function("paste", &Program::paste)
      .function("typing", &Program::typing)
      .function("fileLimit", &Program::file_limit)
      .function("widgets", &Program::list_widgets)
      .function("filesOpened", &Program::files_opened)
      .function("workerMessage", &Program::worker_message)
      .function("workerFailed", &Program::worker_failed)
      .function("urlChanged", &Program::url_changed)
      .function("storageChanged", &Program::storage_changed)
      .function("request", &Program::request);
}

}  // namespace hazroute::web
