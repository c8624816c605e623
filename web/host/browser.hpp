// What the page may ask of the browser. web/platform implements it, and native tests fake it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace hazroute::web {

using WorkerId = std::int32_t;   // positive, and never used twice
using RequestId = std::int32_t;  // one call of window.hazroute

enum class History : std::uint8_t { replace, push };
enum class Copying : std::uint8_t { under_way, done, refused };

// No call blocks, and none calls back into the page before it returns.
class Browser {
 public:
  virtual ~Browser() = default;

  // Messages may be posted at once: they wait until the worker has loaded.
  virtual WorkerId start_worker() = 0;
  virtual void post(WorkerId worker, std::span<const std::uint8_t> message) = 0;
  // Ends the worker wherever it is. Nothing more is heard from it.
  virtual void end_worker(WorkerId worker) = 0;
  virtual int cores() const = 0;

  // Shows the file chooser. The choice arrives through Page::files_opened.
  virtual void pick_files() = 0;
  virtual void download(std::string_view file_name, std::string_view media_type, std::string_view bytes) = 0;
  // Downloads a PNG of that part of the canvas, as the next frame draws it.
  virtual void save_picture(std::string_view file_name, float x, float y, float width, float height) = 0;
  // These take what drawing/svg.hpp writes. A slide is a PNG 1920 pixels wide.
  virtual void save_slide(std::string_view file_name, std::string_view svg) = 0;
  // The first frame starts a video, which runs in real time. False if the browser has no encoder.
  virtual bool add_video_frame(std::string_view svg) = 0;
  // Downloads it under this name and the ending of its format. Without a name it is thrown away.
  virtual void end_video(std::string_view file_stem) = 0;
  // Downloads one HTML file that holds the program and opens the link with this fragment.
  virtual void save_page(std::string_view file_name, std::string_view fragment) = 0;
  // Prints a document of its own. Scripts, <style> elements and style attributes in it have no effect.
  virtual void print(std::string_view body_html, std::string_view css) = 0;
  virtual void copy_to_clipboard(std::string_view text) = 0;
  // What has come of the latest copy. A frame follows each change.
  virtual Copying copying() const = 0;

  // Text that outlives the visit. `store` is false when storage is full or blocked. An embed finds nothing
  // and keeps nothing.
  virtual std::optional<std::string> load(std::string_view key) = 0;
  virtual bool store(std::string_view key, std::string_view text) = 0;
  virtual void erase(std::string_view key) = 0;

  virtual std::string url() const = 0;
  // Where others can open this program (the build option HAZROUTE_PUBLIC_URL), or empty.
  virtual std::string public_url() const = 0;
  // `fragment` is the part after '#'. Page::url_changed is not called for it.
  virtual void set_fragment(std::string_view fragment, History history) = 0;
  // As the browser's Back button does. Page::url_changed follows.
  virtual void go_back() = 0;
  // Opens an http or https address in a new tab.
  virtual void open_link(std::string_view url) = 0;

  virtual void set_title(std::string_view title) = 0;
  // What the canvas shows, in words, for screen readers. One paragraph a line.
  virtual void set_text_mirror(std::string_view text) = 0;
  virtual bool prefers_reduced_motion() const = 0;
  virtual bool prefers_dark() const = 0;
  // Seconds on a clock that never goes back.
  virtual double now() const = 0;

  // Each request is answered once, during Page::request or later.
  virtual void reply(RequestId request, std::string_view json) = 0;
  virtual void reject(RequestId request, std::string_view message) = 0;
};

}  // namespace hazroute::web
