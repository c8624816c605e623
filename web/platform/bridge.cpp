#include "platform/bridge.hpp"

#include <utility>

#include <emscripten/bind.h>

#include "platform/appearance.hpp"

namespace hazroute::web {
namespace {

using emscripten::val;

// A view of the program's memory: the script must copy what it keeps.
val byte_view(const void* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, static_cast<const unsigned char*>(data)));
}

std::string text(std::string_view view) { return std::string(view); }

class Bridge final : public Browser {
 public:
  explicit Bridge(val script) : js_(std::move(script)) {}

  WorkerId start_worker() override { return js_.call<WorkerId>("startWorker"); }
  void post(WorkerId worker, std::span<const std::uint8_t> message) override {
    js_.call<void>("post", worker, byte_view(message.data(), message.size()));
  }
  void end_worker(WorkerId worker) override { js_.call<void>("endWorker", worker); }
  int cores() const override { return js_.call<int>("cores"); }

  void pick_files() override { js_.call<void>("pickFiles"); }
  void download(std::string_view file_name, std::string_view media_type, std::string_view bytes) override {
    js_.call<void>("download", text(file_name), text(media_type), byte_view(bytes.data(), bytes.size()));
  }
  void save_picture(std::string_view file_name, float x, float y, float width, float height) override {
    const float scale = appearance().magnification;
    js_.call<void>("savePicture", text(file_name), x * scale, y * scale, width * scale, height * scale);
  }
  void save_slide(std::string_view file_name, std::string_view svg) override {
    js_.call<void>("saveSlide", text(file_name), byte_view(svg.data(), svg.size()));
  }
  bool add_video_frame(std::string_view svg) override {
    return js_.call<bool>("addVideoFrame", byte_view(svg.data(), svg.size()));
  }
  void end_video(std::string_view file_stem) override { js_.call<void>("endVideo", text(file_stem)); }
  void save_page(std::string_view file_name, std::string_view fragment) override {
    js_.call<void>("savePage", text(file_name), text(fragment));
  }
  void print(std::string_view body_html, std::string_view css) override {
    js_.call<void>("print", text(body_html), text(css));
  }
  void copy_to_clipboard(std::string_view words) override { js_.call<void>("copy", text(words)); }
  Copying copying() const override { return static_cast<Copying>(js_.call<int>("copying")); }

  std::optional<std::string> load(std::string_view key) override {
    const val found = js_.call<val>("load", text(key));
    return found.isNull() ? std::nullopt : std::optional(copy_of(found));
  }
  bool store(std::string_view key, std::string_view words) override {
    return js_.call<bool>("store", text(key), byte_view(words.data(), words.size()));
  }
  void erase(std::string_view key) override { js_.call<void>("erase", text(key)); }

  std::string url() const override { return js_.call<std::string>("url"); }
  std::string public_url() const override { return js_.call<std::string>("publicUrl"); }
  void set_fragment(std::string_view fragment, History history) override {
    js_.call<void>("setFragment", text(fragment), history == History::push);
  }
  void go_back() override { js_.call<void>("goBack"); }
  void open_link(std::string_view url) override { js_.call<void>("openLink", text(url)); }

  void set_title(std::string_view title) override { js_.call<void>("setTitle", text(title)); }
  void set_text_mirror(std::string_view words) override { js_.call<void>("setTextMirror", text(words)); }
  bool prefers_reduced_motion() const override { return js_.call<bool>("prefersReducedMotion"); }
  bool prefers_dark() const override { return js_.call<bool>("prefersDark"); }
  double now() const override { return js_.call<double>("now"); }

  void reply(RequestId request, std::string_view json) override {
    js_.call<void>("reply", request, text(json));
  }
  void reject(RequestId request, std::string_view message) override {
    js_.call<void>("reject", request, text(message));
  }

 private:
  val js_;
};

}  // namespace

std::string copy_of(const val& array) {
  std::string bytes(array["length"].as<std::size_t>(), '\0');
  val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<unsigned char*>(bytes.data())))
      .call<void>("set", array);
  return bytes;
}

std::unique_ptr<Browser> make_browser(val bridge) { return std::make_unique<Bridge>(std::move(bridge)); }

}  // namespace hazroute::web
