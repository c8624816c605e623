"""Fails if the search reads a route's limits itself instead of asking core/rules. Usage: route_rules.py FILE..."""

import re
import sys
from pathlib import Path
from typing import Iterator

SEARCH_FOLDERS = {("core", "routing"), ("core", "memetic")}
COMMENT_OR_TEXT = re.compile(r'//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"', re.DOTALL)
# The limits, the quantities that they limit, and the ways to either. A vector's capacity() is harmless.
LIMIT = re.compile(
    r"\b(?:capacity(?!\(\))|capacity_of|demand|max_points|max_distance|points_of|freight_of|refusal_of|items_weight"
    r"|Load|Points|Vehicle|VehicleType)\b"
    r"|(?:\.|->)\s*(?:weight|points|vehicle)\b"
)


def faults(path: Path) -> Iterator[str]:
    text = path.read_text(encoding="utf-8")
    code = COMMENT_OR_TEXT.sub(lambda match: "\n" * match.group().count("\n"), text)
    for number, line in enumerate(code.split("\n"), 1):
        for match in LIMIT.finditer(line):
            yield f"{path}:{number}: {match.group()} belongs to core/rules; ask RouteRules instead"


def main(files: list[str]) -> None:
    found = [fault for file in map(Path, files) if file.parts[:2] in SEARCH_FOLDERS for fault in faults(file)]
    sys.exit("\n".join(found) or 0)


if __name__ == "__main__":
    main(sys.argv[1:])
