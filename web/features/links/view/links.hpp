// Share links in the page: making them, opening them, and the address that names them.
#pragma once

#include <string>
#include <vector>

#include "features/links/state/address_bar.hpp"
#include "features/links/state/shared_result.hpp"
#include "views/feature.hpp"

namespace hazroute::web {

class Links final : public Feature {
 public:
  using Feature::Feature;

  // The features that have sections of their own in links: a lesson, an attempt, a comparison. Damaged
  // links, pasted links, saved pages, Back and Forward work for them too.
  void set_carriers(std::vector<Feature*> carriers) { carriers_ = std::move(carriers); }

  // Without the carriers' sections.
  [[nodiscard]] Link link_to_screen();
  // The instance, plan, replay and view of a link, as a guest. Throws InputError.
  void show(const Link& link);
  // Copies the link, and opens the dialog that offers it as a file and as an embed too.
  void share(const Link& link);
  [[nodiscard]] std::string url_of(const Link& link) const;

  bool open_files(const std::vector<OpenedFile>& files) override;
  bool request(RequestId request, std::string_view name, std::string_view json) override;
  void url_changed() override;
  void update() override;
  void list_commands(Commands& commands) override;

 private:
  [[nodiscard]] Link whole_link();
  void open(std::string_view text);

  std::vector<Feature*> carriers_;
  SharedResult result_{workspace};
  AddressBar address_bar_{browser, workspace, [this](std::string_view url) { open(url); }};
};

}  // namespace hazroute::web
