"""Prepares the page's fonts.

fonts.py text FONT OUTPUT                 Latin, Greek, Cyrillic and symbols, with tabular digits
fonts.py names CSS OUTPUT                 a C++ header that names every icon
fonts.py used CSS FOLDER OUTPUT           the icons that the sources under FOLDER use; untouched if the same
fonts.py icons FONT USED OUTPUT           the icon font with only those
"""

import logging
import re
import sys
from pathlib import Path

TEXT_RANGES = [(0x20, 0x17F), (0x18F, 0x18F), (0x1A0, 0x1B0), (0x218, 0x21B), (0x259, 0x259), (0x2BB, 0x2BC),
               (0x384, 0x3CE), (0x400, 0x45F), (0x490, 0x4E9), (0x1E9E, 0x1EF9), (0x2009, 0x203A),
               (0x2070, 0x2089), (0x20AC, 0x20AC), (0x2116, 0x2122), (0x2190, 0x2195), (0x21E7, 0x21E7),
               (0x2205, 0x2265), (0x2318, 0x2318), (0x25A0, 0x25CF), (0x2605, 0x2605), (0x2713, 0x2717)]
NOT_IDENTIFIERS = {"try", "linux"}


def icon_codes(css):
    rules = re.findall(r'([^{}]+)\{\s*content: "\\(f[0-9a-f]{3})"', Path(css).read_text(encoding="utf-8"))
    codes = {name.replace("-", "_"): code for selectors, code in rules
             for name in re.findall(r"\.fa-([a-z][a-z0-9-]*):before", selectors)}
    return {name: code for name, code in sorted(codes.items()) if name not in NOT_IDENTIFIERS}


def make_digits_tabular(font):
    table = font["GSUB"].table
    tabular = {}
    for record in table.FeatureList.FeatureRecord:
        if record.FeatureTag == "tnum":
            for index in record.Feature.LookupListIndex:
                for lookup in table.LookupList.Lookup[index].SubTable:
                    tabular.update(getattr(lookup, "ExtSubTable", lookup).mapping)
    for cmap in font["cmap"].tables:
        for digit in range(ord("0"), ord("9") + 1):
            if digit in cmap.cmap:
                cmap.cmap[digit] = tabular.get(cmap.cmap[digit], cmap.cmap[digit])


def cut_down(path, codes, output, prepare=lambda font: None):
    from fontTools import subset, ttLib  # Slow to load, and most calls do without.
    logging.disable(logging.WARNING)
    font = ttLib.TTFont(path, recalcTimestamp=False)
    prepare(font)
    options = subset.Options(layout_features=[], hinting=False, name_IDs=[0, 13, 14])
    options.drop_tables += ["GSUB", "GPOS", "GDEF"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=codes)
    subsetter.subset(font)
    font.save(output)


def text(font, output):
    cut_down(font, [c for low, high in TEXT_RANGES for c in range(low, high + 1)], output, make_digits_tabular)


def names(css, output):
    rows = "".join(f'inline constexpr const char* {n} = "\\u{c}";\n' for n, c in icon_codes(css).items())
    Path(output).write_text(f"#pragma once\nnamespace hazroute::web::icon {{\n{rows}}}\n")


def used(css, folder, output):
    codes = icon_codes(css)
    found = {name for source in Path(folder).rglob("*.?pp")
             for name in re.findall(r"\bicon::(\w+)", source.read_text(encoding="utf-8"))}
    listing = "\n".join(sorted({codes[name] for name in (found | {"check"}) & codes.keys()}))
    if not Path(output).exists() or Path(output).read_text() != listing:
        Path(output).write_text(listing)


def icons(font, listing, output):
    cut_down(font, [int(code, 16) for code in Path(listing).read_text().split()], output)


if __name__ == "__main__":
    {"text": text, "names": names, "used": used, "icons": icons}[sys.argv[1]](*sys.argv[2:])
