// What the platform calls on the page. web/views implements it, with web/features.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "host/browser.hpp"

namespace hazroute::web {

struct FileContent;

struct OpenedFile {
  std::string name;        // empty for pasted text
  std::string bytes;       // as on disk, in whatever encoding
  std::string error;       // why the file could not be read, as a sentence for the user; usually empty
  bool by_script = false;  // it came through hazroute.open, so nobody can be asked about it
  std::shared_ptr<const FileContent> content{};  // see worker/file_content.hpp
};

// Every call is followed by a few frames. A hidden tab gets no frames but all other calls, so computing
// and replies must not depend on `frame`.
class Page {
 public:
  virtual ~Page() = default;

  // Submits one ImGui frame. `seconds` is the time since the previous one, or a nominal frame after a rest.
  // Returns true while something moves by itself; otherwise the platform rests until input or news.
  virtual bool frame(double seconds) = 0;

  // Files that were picked or dropped, or text pasted outside a text field.
  virtual void files_opened(std::vector<OpenedFile> files) = 0;

  virtual void worker_message(WorkerId worker, std::span<const std::uint8_t> message) = 0;
  // The worker did not load, crashed or ran out of memory, and is gone.
  virtual void worker_failed(WorkerId worker, std::string_view reason) = 0;

  // A call of window.hazroute, to be answered by Browser::reply or Browser::reject:
  //   "open"      {"text", "fileName"}                                -> null
  //   "solve"     {"preset", "seed", "timeLimit", "work", "workers"}  -> the plan, when computing ends
  //   "plan"      {}                                                  -> the plan or null, at once
  //   "shareUrl"  {}                                                  -> a string
  // Any option of "solve" may be absent.
  // An exception thrown here rejects the request with its text.
  virtual void request(RequestId request, std::string_view name, std::string_view json) = 0;

  // The visitor is closing or reloading the page, or going to another: the last chance to store something.
  virtual void leaving() {}
  // The visitor went back or forward, or edited the fragment.
  virtual void url_changed() {}
  // Another tab stored or erased this key.
  virtual void storage_changed(std::string_view /*key*/) {}
};

// Called once, with the ImGui context and the fonts ready. The browser outlives the page.
std::unique_ptr<Page> make_page(Browser& browser);

}  // namespace hazroute::web
