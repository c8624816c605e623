# The small WebAssembly program that unpacks the others, from liblzma's decoder.

hazroute_fetch(xz x/xz-utils/xz-utils_5.8.1.orig.tar.xz
  0b54f79df85912504de0b14aec7971e3f964491af1812d83447005807513cd9e)
list(APPEND notices "liblzma=${xz_dir}/COPYING.0BSD")

set(lzma "${xz_dir}/src/liblzma")
set(lzma_sources check/check check/crc32_small common/block_decoder common/block_header_decoder common/block_util
    common/common common/filter_common common/filter_decoder common/filter_flags_decoder common/index_hash
    common/stream_decoder common/stream_flags_common common/stream_flags_decoder common/vli_decoder common/vli_size
    lz/lz_decoder lzma/lzma2_decoder lzma/lzma_decoder)
list(TRANSFORM lzma_sources REPLACE ".+" "${lzma}/\\0.c")
add_library(lzma STATIC ${lzma_sources})
target_include_directories(lzma SYSTEM PUBLIC "${lzma}/api" PRIVATE "${xz_dir}/src/common" "${lzma}/check"
  "${lzma}/common" "${lzma}/delta" "${lzma}/lz" "${lzma}/lzma" "${lzma}/rangecoder" "${lzma}/simple")
target_compile_definitions(lzma PRIVATE NDEBUG HAVE_SMALL HAVE_STDBOOL_H HAVE_STDINT_H HAVE_INTTYPES_H
  HAVE_CHECK_CRC32 HAVE_DECODERS HAVE_DECODER_LZMA2)
target_compile_options(lzma PRIVATE -w -O2)

add_executable(unpacker unpacker/main.cpp)
set_target_properties(unpacker PROPERTIES SUFFIX .wasm)
target_link_libraries(unpacker PRIVATE hazroute_warnings lzma)
target_link_options(unpacker PRIVATE --no-entry -sSTANDALONE_WASM -sMALLOC=emmalloc -O2)
