#include "support/stored_workbook.hpp"

#include <cstdint>
#include <utility>
#include <vector>

#include <zlib.h>

namespace hazroute::test {
namespace {

std::string little_endian(std::uint64_t value, int size) {
  std::string bytes;
  for (; size > 0; --size, value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
  return bytes;
}

std::string zip_of(const std::vector<std::pair<std::string, std::string>>& files) {
  std::string archive;
  std::string directory;
  for (const auto& file : files) {
    const std::vector<Bytef> bytes(file.second.begin(), file.second.end());
    const std::string facts =
        little_endian(20, 10) + little_endian(crc32(0, bytes.data(), static_cast<uInt>(bytes.size())), 4) +
        little_endian(bytes.size(), 4) + little_endian(bytes.size(), 4) + little_endian(file.first.size(), 4);
    directory += "PK\x01\x02" + little_endian(20, 2) + facts + little_endian(0, 10) +
                 little_endian(archive.size(), 4) + file.first;
    archive += "PK\x03\x04" + facts + file.first + file.second;
  }
  return archive + directory + "PK\x05\x06" + little_endian(0, 4) + little_endian(files.size(), 2) +
         little_endian(files.size(), 2) + little_endian(directory.size(), 4) +
         little_endian(archive.size(), 4) + little_endian(0, 2);
}

}  // namespace

std::string stored_workbook(const std::string& sheet, const std::string& shared_strings,
                            const std::string& styles) {
  return zip_of(
      {{"_rels/.rels", R"(<R><R Id="1" Type="/officeDocument" Target="xl/workbook.xml"/></R>)"},
       {"xl/workbook.xml", R"(<x:workbook><x:sheets><x:sheet name="One" r:id="1"/></x:sheets></x:workbook>)"},
       {"xl/_rels/workbook.xml.rels", R"(<R><R Id="1" Type="/worksheet" Target="/xl/1.xml"/>
                   <R Id="2" Type="/sharedStrings" Target="2.xml"/><R Id="3" Type="/styles" Target="3.xml"/></R>)"},
       {"xl/1.xml", sheet},
       {"xl/2.xml", shared_strings},
       {"xl/3.xml", styles}});
}

}  // namespace hazroute::test
