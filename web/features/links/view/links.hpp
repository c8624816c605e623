// Share links in the page. Reach it by shell.feature<Links>().
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "features/links/state/shared_result.hpp"
#include "io/link/link.hpp"
#include "views/feature.hpp"

namespace hazroute::web {

// A feature that also inherits this has sections of its own in links: a lesson, a challenge, a comparison.
// Damaged links, pasted links, saved pages, Back and Forward then work for it too.
class LinkCarrier {
 public:
  virtual ~LinkCarrier() = default;

  // Share, and hazroute.shareUrl, are making this link to the screen. It may add, change or remove anything.
  virtual void add_to_link(Link& /*link*/) {}
  // A link is being opened. Return true to take it over; Links::show then puts its result on screen, if that
  // is wanted. May throw InputError.
  virtual bool open_link(const Link& /*link*/) { return false; }
};

class Links final : public Feature {
 public:
  using Feature::Feature;

  // Without the carriers' sections.
  [[nodiscard]] Link link_to_screen();
  // The instance, plan, replay and view of a link. Throws InputError.
  void show(const Link& link);
  // Copies the link, and opens the dialog that offers it as a file and as an embed too.
  void share(const Link& link);
  [[nodiscard]] std::string url_of(const Link& link) const;

  bool start() override;
  bool open_files(const std::vector<OpenedFile>& files) override;
  bool request(RequestId request, std::string_view name, std::string_view json) override;
  void url_changed() override;
  void update() override;
  void list_share_commands(Commands& commands);

 private:
  // What was on screen before the address became a link.
  struct Home {
    Subject subject{};
    RunSetup setup{};
    std::shared_ptr<Run> run{};
    std::shared_ptr<const Plan> plan{};
    ViewPosition view{};
  };

  [[nodiscard]] Link whole_link();
  void open(std::string_view text);
  void open_address();
  void go_home();

  SharedResult result_{workspace};
  std::optional<Home> home_;
  // While the address is a link: the instance that it put on screen.
  std::shared_ptr<const Instance> addressed_;
};

}  // namespace hazroute::web
