// A browser for native tests. Its workers are the real ones, and work only when the test lets them.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "host/browser.hpp"

namespace hazroute::test {

class FakeBrowser : public web::Browser {
 public:
  struct Download {
    std::string file_name;
    std::string media_type;
    std::string bytes;
  };

  FakeBrowser();
  ~FakeBrowser() override;

  // Gives each worker its messages and one slice, and passes its news on. False if all were idle.
  bool work_once();
  void work_until_idle();
  [[nodiscard]] std::vector<web::WorkerId> live_workers() const;

  web::WorkerId start_worker() override;
  void post(web::WorkerId worker, std::span<const std::uint8_t> message) override;
  void end_worker(web::WorkerId worker) override;
  int cores() const override { return 2; }
  void pick_files() override { ++file_choosers; }
  void download(std::string_view file_name, std::string_view media_type, std::string_view bytes) override;
  void save_picture(std::string_view file_name, float /*x*/, float /*y*/, float /*width*/,
                    float /*height*/) override {
    download(file_name, "image/png", "");
  }
  void save_slide(std::string_view file_name, std::string_view svg) override {
    download(file_name, "image/png", svg);
  }
  bool add_video_frame(std::string_view /*svg*/) override { return false; }
  void end_video(std::string_view /*file_stem*/) override {}
  void save_page(std::string_view file_name, std::string_view fragment) override {
    download(file_name, "text/html", fragment);
  }
  void print(std::string_view body_html, std::string_view /*css*/) override { printed = body_html; }
  std::string public_url() const override { return public_address; }
  bool prefers_dark() const override { return dark; }
  void copy_to_clipboard(std::string_view text) override { clipboard = text; }
  web::Copying copying() const override { return web::Copying::done; }
  std::optional<std::string> load(std::string_view key) override;
  bool store(std::string_view key, std::string_view text) override;
  void erase(std::string_view key) override { storage.erase(std::string(key)); }
  std::string url() const override { return address; }
  void set_fragment(std::string_view fragment, web::History how) override;
  // Nothing happens until the test goes back for it.
  void go_back() override { asked_to_go_back = true; }
  void open_link(std::string_view url) override { opened_links.emplace_back(url); }
  void set_title(std::string_view text) override { title = text; }
  void set_text_mirror(std::string_view text) override { mirror = text; }
  bool prefers_reduced_motion() const override { return reduced_motion; }
  double now() const override { return clock; }
  void reply(web::RequestId request, std::string_view json) override { replies[request] = json; }
  void reject(web::RequestId request, std::string_view message) override { rejections[request] = message; }

  // Set this to what Page::worker_message does.
  std::function<void(web::WorkerId, std::span<const std::uint8_t>)> on_message;
  double clock = 0;
  bool reduced_motion = false;
  bool dark = false;
  bool storage_full = false;
  bool asked_to_go_back = false;
  int file_choosers = 0;
  std::string address = "https://example.org/hazroute/";
  std::vector<std::string> history;  // The addresses that Back would return to.
  std::string public_address;
  std::string printed;
  std::string clipboard;
  std::string title;
  std::string mirror;
  std::map<std::string, std::string> storage;
  std::vector<Download> downloads;
  std::vector<std::string> opened_links;
  std::map<web::RequestId, std::string> replies;
  std::map<web::RequestId, std::string> rejections;

 private:
  struct FakeWorker;

  std::map<web::WorkerId, std::shared_ptr<FakeWorker>> workers_;
  web::WorkerId last_worker_ = 0;
};

}  // namespace hazroute::test
