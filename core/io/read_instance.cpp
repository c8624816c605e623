#include "io/read_instance.hpp"

#include "io/bin_packing.hpp"
#include "io/encoding.hpp"
#include "io/in_file.hpp"
#include "io/instance_json.hpp"
#include "io/iori.hpp"
#include "io/link/link.hpp"
#include "io/sheet/xlsx.hpp"
#include "io/solomon.hpp"
#include "io/text_format.hpp"
#include "io/vrplib.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

Instance read_any(std::string_view bytes, std::string_view file_name, std::int32_t number) {
  const std::string text = sheet::is_workbook(bytes) ? "" : decode_text(bytes);
  const TextFormat format = sheet::is_workbook(bytes) ? TextFormat::table : text_format(text);
  if (number != 1 && format != TextFormat::bin_packing)
    throw InputError("", "only a .2bp file holds several instances", "Give no number.");
  switch (format) {
    case TextFormat::bin_packing:
      return read_bin_packing(text, file_stem(file_name), number);
    case TextFormat::json:
      return read_instance_json(text);
    case TextFormat::link:
      if (std::optional<Instance> instance = read_link(text).instance) return std::move(*instance);
      throw InputError("", "this link holds no instance", "Open it on the page.");
    case TextFormat::iori:
      return read_iori(text, file_stem(file_name));
    case TextFormat::vrplib:
      return read_vrplib(text);
    case TextFormat::vrplib_solution:
      throw InputError("", "this is a solution, not an instance", "Open its instance first.");
    case TextFormat::solomon:
      return read_solomon(text);
    case TextFormat::table:
      throw InputError("", "this is a spreadsheet, which holds no vehicle and no rules",
                       "Import it on the page, or convert it with the command.");
    case TextFormat::unknown:
      break;
  }
  throw InputError(
      "", trimmed(text).empty() ? "the file is empty" : "the format is not recognised",
      "Give hazroute JSON, an Iori, Solomon or VRPLIB file, or a spreadsheet (CSV, TSV or .xlsx).");
}

}  // namespace

FileKind file_kind(std::string_view bytes) {
  if (sheet::is_workbook(bytes)) return FileKind::spreadsheet;
  std::string text;
  try {
    text = decode_text(bytes);
  } catch (const InputError&) {
    return FileKind::instance;
  }
  const TextFormat format = text_format(text);
  if (format == TextFormat::table) return FileKind::spreadsheet;
  if (format == TextFormat::vrplib_solution) return FileKind::plan;
  if (format != TextFormat::json) return FileKind::instance;
  const std::string name = peek_json_string(text, "format");
  if (name == "hazroute-plan" || (name.empty() && has_text(text, "\"routes\""))) return FileKind::plan;
  return name == "hazroute-rules" ? FileKind::rules : FileKind::instance;
}

Instance read_instance(std::string_view bytes, std::string_view file_name, std::int32_t number) {
  return in_file(file_name, [&] { return read_any(bytes, file_name, number); });
}

}  // namespace hazroute
