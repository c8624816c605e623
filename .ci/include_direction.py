"""Fails if a source includes a layer that its own does not see. Usage: include_direction.py FILE..."""

import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatch
from pathlib import Path

INCLUDE = re.compile(r'^\s*#\s*include\s*[<"]([^>"]+)[>"]', re.MULTILINE)
BROWSER_HEADER = re.compile(r"imgui|SDL|emscripten|GLES")


@dataclass
class Layer:
    patterns: list[str]
    sees: list[str]


def words_after(keyword: str, call: str) -> list[str]:
    found = re.search(rf"\b{keyword}\b([^A-Z]*)", call)
    return found[1].split() if found else []


def read_layers() -> dict[str, Layer]:
    text = Path("core/CMakeLists.txt").read_text() + Path("web/CMakeLists.txt").read_text()
    return {name: Layer(words_after("IN", call) or [f"{name}/*"], words_after("SEES", call))
            for name, call in re.findall(r"hazroute_layer\((\w+)([^)]*)\)", text)}


def layer_of(name: str, layers: dict[str, Layer]) -> str | None:
    """`name` is a path as an include would write it."""
    return next((key for key, layer in layers.items() if any(fnmatch(name, p) for p in layer.patterns)), None)


def seen_from(layer: str, layers: dict[str, Layer]) -> set[str]:
    return {layer}.union(*(seen_from(other, layers) for other in layers[layer].sees))


def faults(path: Path, layers: dict[str, Layer]) -> Iterator[str]:
    # A program's main.cpp puts the layers together.
    if path.name == "main.cpp":
        return
    own = layer_of("/".join(path.parts[1:]), layers)
    if own is None:
        yield f"{path}: it is in no layer of {path.parts[0]}/CMakeLists.txt"
        return
    allowed = seen_from(own, layers)
    for header in INCLUDE.findall(path.read_text(encoding="utf-8")):
        if header.startswith("../") or layer_of(header, layers) not in {None, *allowed}:
            yield f"{path}: the layer {own} may not include {header}"
        elif BROWSER_HEADER.match(header) and "platform" not in allowed:
            yield f"{path}: the layer {own} is built natively too, so it may not include {header}"


def main(files: list[str]) -> None:
    layers = read_layers()
    found = [fault for file in map(Path, files) if file.parts[0] in ("core", "web") for fault in faults(file, layers)]
    sys.exit("\n".join(found) or 0)


if __name__ == "__main__":
    main(sys.argv[1:])
