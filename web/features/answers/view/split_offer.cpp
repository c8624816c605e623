// Offers to split a site that no single vehicle can serve into visits, and says what was done.
#include <algorithm>

#include "features/answers/job/site_split.hpp"
#include "features/features.hpp"
#include "model/error.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"
#include "worker/file_content.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view label = "Split into visits";

class SplitOffer final : public Feature {
 public:
  using Feature::Feature;

  // Opens one instance as usual, and adds the offer to a refusal that splitting may lift.
  bool open_files(const std::vector<OpenedFile>& files) override {
    if (files.size() > 1) return false;
    try {
      workspace.open_file(files[0]);
    } catch (const InputError& refusal) {
      // A malformed file throws here again, without an offer.
      const Subject subject = subject_of(instance_in(files[0]));
      if (!splitting_may_help(*subject.instance, refusal.what())) throw;
      throw ErrorWithOffer(refusal.what(), std::string(label), [this, subject] { split(subject); });
    }
    shell.close_screen();
    return true;
  }

  void list_commands(Commands& commands) override {
    if (!stuck() || !probe_ || !probe_->result() || probe_->result()->notes.empty()) return;
    commands.push_back({.label = std::string(label),
                        .icon = icon::scissors,
                        .place = Place::offer,
                        .hint = "Serves each site that no single vehicle can take in several visits.",
                        .enabled = !job_,
                        .act = [this] { split(workspace.subject()); }});
  }

  void update() override {
    if (probed_.lock() != workspace.subject().instance) probe_.reset();
    if (!probe_ && stuck()) {
      probed_ = workspace.subject().instance;
      probe_ =
          std::make_unique<RemoteJob<SiteSplitJob>>(workspace.pool(), SiteSplitJob{workspace.instance()});
    }
    if (job_ && asked_beside_ != workspace.subject().instance) job_.reset();
    if (!job_ || !job_->ended()) return;
    const std::unique_ptr<RemoteJob<SiteSplitJob>> job = std::move(job_);
    const std::optional<SplitCustomers>& result = job->result();
    if (!result) {
      workspace.notices().error("Could not split into visits", job->error());
    } else if (result->notes.empty()) {
      workspace.notices().news("No site needs splitting",
                               "Each fits one vehicle. The preset tuned packs tightest.");
    } else {
      take(*result);
    }
  }

 private:
  [[nodiscard]] bool stuck() const {
    return !workspace.trouble().empty() && !workspace.best_plan() &&
           splitting_may_help(workspace.instance(), workspace.trouble());
  }

  void split(Subject subject) {
    subject_ = std::move(subject);
    asked_beside_ = workspace.subject().instance;
    job_ = std::make_unique<RemoteJob<SiteSplitJob>>(workspace.pool(), SiteSplitJob{*subject_.instance});
  }

  void take(const SplitCustomers& done) {
    const std::string summary = drawing::count_words(count_of(done.notes), "site") + " split into visits";
    const std::string story = summary + ". " + done.notes.front();
    if (subject_.instance == workspace.subject().instance) {
      workspace.edit(
          done.instance,
          {.label = std::string(label), .afresh = true, .setup = setup_of(Preset::tuned), .story = story});
    } else {
      subject_.instance = std::make_shared<Instance>(done.instance);
      subject_.story = story;
      workspace.open(subject_, setup_of(Preset::tuned));
      workspace.solve();
    }
    shell.close_screen();
    shell.open_dialog(
        {.title = summary,
         .body =
             [notes = done.notes](Ui& ui) {
               for (const std::string& note : notes) {
                 paragraph(ui, note);
                 list_last_text(note);
               }
               help(ui, "Each visit is now a customer of its own at the same place. Undo goes back.");
             },
         .footer =
             [this](Ui& ui) {
               if (button(ui, "Show the plan", {.look = Look::primary}))
                 shell.later([this] { shell.close_dialog(); });
             }});
  }

  // Much else leaves an instance without a plan, so the offer waits until a trial has split some site.
  std::unique_ptr<RemoteJob<SiteSplitJob>> probe_;
  std::weak_ptr<const Instance> probed_;
  Subject subject_;
  std::shared_ptr<const Instance> asked_beside_;  // Opening or editing anything else cancels the job.
  std::unique_ptr<RemoteJob<SiteSplitJob>> job_;
};

}  // namespace

SharedFeature make_split_offer(PageParts page) { return std::make_shared<SplitOffer>(page); }

}  // namespace hazroute::web
