"""Fails if a source includes a folder that its own does not see. Usage: include_direction.py FILE..."""

import re
import sys
from pathlib import Path

INCLUDE = re.compile(r'^\s*#\s*include\s*[<"]([^>"]+)[>"]', re.MULTILINE)
BROWSER_HEADER = re.compile(r"imgui|SDL|emscripten|GLES")
BROWSER_FOLDERS = {"platform", "views", "features", "unpacker"}
WORKER_MAIN = Path("web/worker/main.cpp")


def read_layers():
    """Maps each folder to those that its hazroute_layer call names after SEES."""
    text = Path("core/CMakeLists.txt").read_text() + Path("web/CMakeLists.txt").read_text()
    calls = [call.split("USES")[0].split() for call in re.findall(r"hazroute_layer\(([^)]*)\)", text)]
    return {words[0]: [w for w in words[1:] if w not in ("OBJECTS", "SEES")] for words in calls}


def seen_from(folder, layers):
    return {folder}.union(*(seen_from(other, layers) for other in layers[folder]))


def faults(path, layers):
    folder = path.parts[1]
    allowed = seen_from(folder, layers) if folder in layers else set()
    for header in INCLUDE.findall(path.read_text(encoding="utf-8")):
        top = header.split("/")[0]
        if top == ".." or (top in layers and top not in allowed):
            yield f"{path}: {folder}/ may not include {header}"
        elif BROWSER_HEADER.match(header) and folder not in BROWSER_FOLDERS and path != WORKER_MAIN:
            yield f"{path}: {folder}/ is built natively too, so it may not include {header}"


def main(files):
    layers = read_layers()
    found = [fault for file in map(Path, files) if file.parts[0] in ("core", "web") for fault in faults(file, layers)]
    sys.exit("\n".join(found) or 0)


if __name__ == "__main__":
    main(sys.argv[1:])
