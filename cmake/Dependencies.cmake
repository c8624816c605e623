# The core's libraries, built from pinned sources, for WebAssembly too. Their licences gather in `notices`, as
# <name>=<file>, to which the page and the command add their own.

include(Fetch)

function(hazroute_header_library target folder)
  add_library(${target} INTERFACE)
  target_include_directories(${target} SYSTEM INTERFACE "${folder}")
endfunction()

hazroute_fetch(json n/nlohmann-json3/nlohmann-json3_3.11.3.orig.tar.gz
  0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406)
hazroute_header_library(json "${json_dir}/single_include")

hazroute_fetch(cli11 c/cli11/cli11_2.4.1+ds.orig.tar.xz
  0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292)
hazroute_header_library(cli11 "${cli11_dir}/include")

hazroute_fetch(stb libs/libstb/libstb_0.0~git20241109.5c20573+ds.orig.tar.xz
  a3a5820445a7dd063516bb542a5cd54ced8efc9c5a30bfbaae1bab6dec2c1a74)
hazroute_header_library(stb "${stb_dir}")

hazroute_fetch(fast_float f/fast-float/fast-float_8.0.0.orig.tar.gz
  f312f2dc34c61e665f4b132c0307d6f70ad9420185fa831911bc24408acf625d)
hazroute_header_library(fast_float "${fast_float_dir}/include")

hazroute_fetch(fmt f/fmtlib/fmtlib_10.1.1+ds1.orig.tar.gz
  7000f214d2628f04174822f8048c573f1608194408d7931121595a03f1c18a17)
add_library(fmt STATIC "${fmt_dir}/src/format.cc")
target_include_directories(fmt SYSTEM PUBLIC "${fmt_dir}/include")
target_compile_options(fmt PRIVATE -w -Os)

hazroute_fetch(utf8proc u/utf8proc/utf8proc_2.9.0.orig.tar.gz
  18c1626e9fc5a2e192311e36b3010bfc698078f692888940f1fa150547abb0c1)
add_library(utf8proc STATIC "${utf8proc_dir}/utf8proc.c")
target_include_directories(utf8proc SYSTEM PUBLIC "${utf8proc_dir}")
target_compile_definitions(utf8proc PUBLIC UTF8PROC_STATIC)
target_compile_options(utf8proc PRIVATE -w -Os)

hazroute_fetch(zlib z/zlib/zlib_1.3.dfsg+really1.3.1.orig.tar.gz
  60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb)
set(zlib_sources adler32 compress crc32 deflate inffast inflate inftrees trees zutil
    contrib/minizip/ioapi contrib/minizip/unzip)
list(TRANSFORM zlib_sources REPLACE ".+" "${zlib_dir}/\\0.c")
add_library(zlib STATIC ${zlib_sources})
target_include_directories(zlib SYSTEM PUBLIC "${zlib_dir}" "${zlib_dir}/contrib")
# The prefix keeps it apart from the zlib of a program that links the core.
target_compile_definitions(zlib PUBLIC Z_PREFIX ZLIB_CONST PRIVATE NOUNCRYPT USE_FILE32API)
target_compile_options(zlib PRIVATE -w -O2)

hazroute_fetch(pugixml p/pugixml/pugixml_1.14.orig.tar.gz
  610f98375424b5614754a6f34a491adbddaaec074e9044577d965160ec103d2e)
add_library(pugixml STATIC "${pugixml_dir}/src/pugixml.cpp")
target_include_directories(pugixml SYSTEM PUBLIC "${pugixml_dir}/src")
target_compile_definitions(pugixml PUBLIC PUGIXML_NO_XPATH PUGIXML_NO_STL)
target_compile_options(pugixml PRIVATE -w -Os)

hazroute_fetch(inter f/fonts-inter/fonts-inter_4.0~beta7+ds-1_all.deb
  6afd9014550e04b58bccf64b94f92ae1dbfd8018489b92de835408970234c24c)
set(inter_fonts "${inter_dir}/usr/share/fonts/opentype/inter")

# Emscripten's C library has iconv, and no threads.
add_library(system_iconv INTERFACE)
add_library(threads INTERFACE)
if(NOT EMSCRIPTEN)
  find_package(Iconv REQUIRED)
  target_link_libraries(system_iconv INTERFACE Iconv::Iconv)
  find_package(Threads REQUIRED)
  target_link_libraries(threads INTERFACE Threads::Threads)
endif()

set(notices
  "fast_float=${fast_float_dir}/LICENSE-MIT"
  "fmt=${fmt_dir}/LICENSE.rst"
  "Inter=${inter_dir}/usr/share/doc/fonts-inter/copyright"
  "JSON for Modern C++=${json_dir}/LICENSE.MIT"
  "pugixml=${pugixml_dir}/LICENSE.md"
  "stb=${stb_dir}/LICENSE"
  "utf8proc=${utf8proc_dir}/LICENSE.md"
  "zlib=${zlib_dir}/LICENSE")
