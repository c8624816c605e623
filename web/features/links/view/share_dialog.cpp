#include "features/links/view/share_dialog.hpp"

#include <algorithm>
#include <array>
#include <memory>

#include "features/links/state/addresses.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// The start of a long text, in a box.
void draw_excerpt(const Ui& ui, std::string_view words) {
  const Theme& theme = ui.theme;
  const Area box = remaining_area().cut_top(theme.control_height);
  ImGui::Dummy(box.size());
  ImGui::GetWindowDrawList()->AddRectFilled(box.min, box.max, theme.well, theme.control_radius);
  draw_text({box.min.x + theme.space, box.centre().y},
            elided(words.substr(0, 300), Font::small, box.width() - theme.space * 2), Font::small,
            theme.muted, anchor::left);
}

class ShareDialog {
 public:
  ShareDialog(Browser& browser, Workspace& workspace, const Link& link)
      : browser_(browser),
        workspace_(workspace),
        address_(page_address(browser)),
        fragment_(link_fragment(link)),
        url_(address_ + "#" + fragment_),
        last_step_(link.run ? workspace.player().timeline().end() : 0) {
    copy(url_);
  }

  void draw_body(const Ui& ui) {
    constexpr std::array<std::string_view, 2> tabs{"Link", "Embed"};
    if (const auto tab = segmented(ui, tabs, embedding_ ? 1 : 0, remaining_area().width()))
      embedding_ = *tab == 1;
    gap(ui, 0.5F);
    if (browser_.copying() == Copying::refused) {
      message(ui, "The browser did not allow copying. Try the button below, or save a web page.",
              ui.theme.warning);
    }
    embedding_ ? draw_embed(ui) : draw_link(ui);
  }

  void draw_footer(const Ui& ui) {
    const bool file_is_better = !embedding_ && (too_long() || is_on_this_computer(address_));
    const std::string wanted = embedding_ ? snippet() : url_;
    if (button(ui, embedding_ ? "Copy the snippet" : "Copy link",
               {.icon = copied(wanted) ? icon::check : icon::clone,
                .look = file_is_better ? Look::outlined : Look::primary})) {
      copy(wanted);
    }
    if (embedding_) return;
    ImGui::SameLine();
    if (button(ui, "Save as web page",
               {.icon = icon::download, .look = file_is_better ? Look::primary : Look::outlined})) {
      save_as_page(browser_, workspace_, fragment_);
    }
  }

 private:
  [[nodiscard]] bool too_long() const { return url_.size() > longest_safe_link; }
  [[nodiscard]] std::string snippet() const {
    return embed_snippet(address_, embed_, fragment_, workspace_.subject().title);
  }
  [[nodiscard]] bool copied(const std::string& words) const {
    return copied_ == words && browser_.copying() == Copying::done;
  }
  void copy(const std::string& words) { browser_.copy_to_clipboard(copied_ = words); }

  void draw_link(const Ui& ui) const {
    const std::string length = drawing::count_words(std::ssize(url_), "character");
    if (copied(url_)) message(ui, "Link copied: " + length + ".", ui.theme.good);
    draw_excerpt(ui, url_);
    help(ui, "The link itself holds the data: nothing is uploaded, and whoever has it sees everything.");
    if (is_on_this_computer(address_)) {
      message(ui,
              "This link works on this computer only. To send the result to others, save it as a web page.",
              ui.theme.warning);
    }
    if (too_long()) {
      message(ui, "This link is too long for mail and chat, which may cut it. Send the web page instead.",
              ui.theme.warning);
    }
    help(ui,
         "A saved web page is one file with the program and this result. It opens without a network, and "
         "still solves.");
  }

  void draw_embed(const Ui& ui) {
    draw_excerpt(ui, snippet());
    if (is_on_this_computer(address_)) {
      message(ui, "This embed works on this computer only, until the page is hosted somewhere.",
              ui.theme.warning);
    }
    section(ui, "Views");
    draw_view_choice(ui);
    section(ui, "Controls");
    toggle(ui, "Story", embed_.story);
    toggle(ui, "Timeline", embed_.timeline);
    toggle(ui, "Buttons of the views", embed_.pane_buttons);
    toggle(ui, "Play by itself", embed_.autoplay);
    if (last_step_ > 0) draw_range(ui);
  }

  void draw_view_choice(const Ui& ui) {
    const float width = (remaining_area().width() - ImGui::GetStyle().ItemSpacing.x) / 2;
    constexpr std::array<std::string_view, all_panes.size()> labels{"Routes", "Packing", "Generations",
                                                                    "Diversity"};
    std::vector<PaneId> chosen;
    for (std::size_t i = 0; i < all_panes.size(); ++i) {
      const bool on = std::count(embed_.views.begin(), embed_.views.end(), all_panes[i]) > 0;
      if (i % 2 == 1) ImGui::SameLine();
      const bool clicked =
          button(ui, labels[i], {.icon = on ? icon::check_square : icon::square_o, .on = on, .width = width});
      if (on != clicked) chosen.push_back(all_panes[i]);
    }
    if (!chosen.empty()) embed_.views = std::move(chosen);
  }

  void draw_range(const Ui& ui) {
    const std::int32_t from = embed_.from.value_or(0);
    const std::int32_t to = embed_.to.value_or(last_step_);
    section(ui, "Steps " + std::to_string(from) + " to " + std::to_string(to) + " of " +
                    std::to_string(last_step_));
    if (const auto step = step_row(ui, "First step", from)) embed_.from = std::min(*step, to);
    if (const auto step = step_row(ui, "Last step", to)) embed_.to = std::max(*step, from);
  }

  [[nodiscard]] std::optional<std::int32_t> step_row(const Ui& ui, std::string_view label,
                                                     std::int32_t step) const {
    const float width = remaining_area().width() * 2 / 3;
    row_label(ui, label, width);
    const std::optional<SliderMove> move = slider(ui, label, step, last_step_, 1, width);
    return move ? std::optional(static_cast<std::int32_t>(move->value)) : std::nullopt;
  }

  Browser& browser_;
  Workspace& workspace_;
  std::string address_;
  std::string fragment_;
  std::string url_;
  std::int32_t last_step_;
  std::string copied_;
  bool embedding_ = false;
  Embed embed_;
};

}  // namespace

void open_share_dialog(Browser& browser, Workspace& workspace, Shell& shell, const Link& link) {
  const auto dialog = std::make_shared<ShareDialog>(browser, workspace, link);
  shell.open_dialog({.title = "Share",
                     .body = [dialog](Ui& ui) { dialog->draw_body(ui); },
                     .footer = [dialog](Ui& ui) { dialog->draw_footer(ui); }});
}

void save_as_page(Browser& browser, const Workspace& workspace, std::string_view fragment) {
  browser.save_page(file_stem(workspace.subject()) + ".html", fragment);
}

}  // namespace hazroute::web
