#include "assets/assets.hpp"

#include <filesystem>

#include <gtest/gtest.h>

#include "support/paths.hpp"

namespace hazroute {
namespace {

TEST(Assets, HoldEveryFileOfTheFolderByteForByte) {
  const std::filesystem::path folder = test::source_path("assets");
  int files = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (!entry.is_regular_file() || entry.path().filename().string().starts_with('.')) continue;
    const std::string name = entry.path().lexically_relative(folder).generic_string();
    EXPECT_EQ(assets::find(name), test::read_file(entry.path().string())) << name;
    ++files;
  }
  EXPECT_GT(files, 0);
}

TEST(Assets, AFolderIsMatchedByItsWholeName) {
  EXPECT_FALSE(assets::list("samples").empty());
  EXPECT_TRUE(assets::list("sample").empty());
  EXPECT_FALSE(assets::find("samples").has_value());
}

}  // namespace
}  // namespace hazroute
