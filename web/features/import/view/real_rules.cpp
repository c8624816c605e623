// Puts the instance on screen under real rules, or under those of a file.
#include "features/features.hpp"
#include "features/import/view/import_views.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view rules_title = "Segregation rules";

class RealRules final : public Feature {
 public:
  using Feature::Feature;

  bool open_files(const std::vector<OpenedFile>& files) override {
    if (files.size() != 1 || kind_of(files[0]) != FileKind::rules) return false;
    RulesChoice choice = rules_to_choose_from(nullptr);
    choice.take_file(read_rules(files[0].bytes, files[0].name));
    show(std::move(choice));
    return true;
  }

  void list_commands(Commands& commands) override {
    commands.push_back({.id = "segregation-rules",
                        .label = std::string(rules_title),
                        .icon = icon::gavel,
                        .hint = "Keep these goods apart by the US highway rules or by ADR.",
                        .act = [this] { show(rules_of(workspace.instance())); }});
  }

 private:
  void show(RulesChoice choice) {
    choice_ = std::move(choice);
    typos_ = {};
    preview_ = preview_rules(workspace.instance(), choice_);
    shell.open_dialog({.title = std::string(rules_title),
                       .width = 60,
                       .body = [this](Ui& ui) { draw_body(ui); },
                       .footer = [this](Ui& ui) { draw_footer(ui); }});
  }

  void draw_body(const Ui& ui) {
    draw_rules_choice(ui, choice_, preview_, workspace.instance().unit, typos_, [this](const auto& change) {
      shell.later([this, change] {
        change(choice_);
        preview_ = preview_rules(workspace.instance(), choice_);
      });
    });
    if (!typos_.complaint().empty()) paragraph(ui, typos_.complaint(), Font::small_strong, ui.theme.warning);
    if (choice_.chosen && !preview_.applied)
      paragraph(ui, preview_.question, Font::small_strong, ui.theme.warning);
  }

  void draw_footer(const Ui& ui) {
    if (!button(ui, "Use these rules",
                {.look = Look::primary,
                 .enabled = choice_.chosen && preview_.applied && typos_.complaint().empty()}))
      return;
    shell.later([this] {
      if (!typos_.complaint().empty()) return;
      const RulesPreview fresh = preview_rules(workspace.instance(), choice_);
      if (fresh.applied) workspace.edit(fresh.applied->instance, {.label = "Change the rules"});
      shell.close_dialog();
    });
  }

  RulesChoice choice_;
  RulesPreview preview_;
  Typos typos_;
};

}  // namespace

SharedFeature make_real_rules(PageParts page) { return std::make_shared<RealRules>(page); }

}  // namespace hazroute::web
