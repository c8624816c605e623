// A spreadsheet on its way to an instance: the visitor's answers, and the preview that follows from them.
#pragma once

#include <memory>
#include <utility>

#include "features/import/job/import_preview.hpp"

namespace hazroute::web {

// With the vehicle on screen, if that has a real size, and with its rules to choose.
ImportAnswers first_answers(const Instance& on_screen);

class RoundImport {
 public:
  // Throws InputError for what is no round at all.
  RoundImport(SheetFile file, ImportAnswers answers);

  [[nodiscard]] const SheetFile& file() const { return *file_; }
  [[nodiscard]] const std::shared_ptr<const SheetFile>& shared_file() const { return file_; }
  [[nodiscard]] const ImportAnswers& answers() const { return answers_; }
  [[nodiscard]] const ImportPreview& preview() const { return preview_; }
  // Then the preview does not follow a change by itself: see pending_import.hpp.
  [[nodiscard]] bool is_large() const;
  void set_preview(ImportPreview preview) { preview_ = std::move(preview); }

  void answer(ImportAnswers answers);
  void set_role(std::int32_t column, sheet::Role role);
  // These three give other columns, so what was said about the old ones is forgotten.
  void choose_sheet(std::size_t sheet);
  void choose_keys(const sheet::JoinKeys& keys);
  void add_tables(SheetFile more);

  void use_distances(std::shared_ptr<const SheetFile> distances);
  void use_own_distances() { use_distances(file_); }

 private:
  void refresh();

  std::shared_ptr<const SheetFile> file_;
  ImportAnswers answers_;
  ImportPreview preview_;
};

}  // namespace hazroute::web
