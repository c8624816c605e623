"""The page's download."""

import gzip
import re

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.wasm import built_page


def measure(_: Bench) -> Report:
    """Compress each file of the first visit, as a static host does. The .bin files are gzipped already."""
    dist = built_page()
    names = ["index.html", *re.findall(r'"([\w-]+\.(?:js|css|bin))"', (dist / "index.html").read_text("utf-8"))]
    files = {re.sub(r"-\w+", "", name): (dist / name).read_bytes() for name in names}
    packed = {name: len(gzip.compress(data, 6)) for name, data in files.items()}
    rows = [(f"`{name}`", f"{len(files[name]):,}", f"{packed[name]:,}") for name in files]
    total = sum(packed.values())
    return Report([table(("File", "Bytes", "Gzipped"), rows)],
                  [Figure("The first visit, gzipped", f"{total:,} bytes")])
