"""Writes files as a C++ table. Usage: embed.py LIST FUNCTION OUTPUT, where LIST has NAME=FILE lines."""

import sys
from pathlib import Path

BYTES_PER_LINE = 64
ESCAPED = [chr(b) if 32 <= b < 127 and chr(b) not in '"\\?' else f"\\{b:03o}" for b in range(256)]


def string_view(data):
    lines = [data[i:i + BYTES_PER_LINE] for i in range(0, len(data), BYTES_PER_LINE)] or [b""]
    literal = "\n".join('"' + "".join(ESCAPED[b] for b in line) + '"' for line in lines)
    return f"{{{literal}, {len(data)}}}"


def main(listing, function, output):
    lines = Path(listing).read_text(encoding="utf-8").splitlines()
    entries = sorted(line.split("=", 1) for line in lines if line)
    rows = "".join(
        f"{{{string_view(name.encode())},\n{string_view(Path(file).read_bytes())}}},\n" for name, file in entries)
    namespace, name = function.rsplit("::", 1)
    Path(output).write_text(f"""#include <array>
#include "assets/assets.hpp"
#pragma GCC diagnostic ignored "-Woverlength-strings"
namespace {namespace} {{
std::span<const hazroute::assets::File> {name}() {{
static constexpr std::array<hazroute::assets::File, {len(entries)}> files{{{{
{rows}}}}};
return files;
}}
}}
""")


if __name__ == "__main__":
    main(*sys.argv[1:])
