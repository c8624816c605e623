"""Rewrites a benchmark's figures and tables in the docs, and leaves the prose around them alone."""

import os
import platform
import re
from collections.abc import Sequence
from pathlib import Path

from harness.report import Figure


def hardware() -> str:
    """Name the processor and its cores."""
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", info.read_text(encoding="utf-8")) if info.exists() else None
    maker_and_family = (found[1] if found else platform.machine()).replace("(R)", "").split()[:2]
    return f"{os.cpu_count()} {' '.join(maker_and_family)} cores"


def rows_of(name: str, figures: Sequence[Figure], machine: str) -> str:
    """Lay out one row for each figure. The last cell says which benchmark owns the row."""
    return "".join(f"| {what} | {measured} | `{name}`, {machine} |\n" for what, measured in figures)


def with_rows(page: str, name: str, rows: str) -> str:
    """Replace the benchmark's rows. A new benchmark's go at the end of the page."""
    found = re.search(rf"(^\|.*\| `{name}`, [^|]*\|\n)+", page, re.MULTILINE)
    return page[: found.start()] + rows + page[found.end() :] if found else page + rows


def with_section(page: str, name: str, body: str) -> str:
    """Replace what stands between the benchmark's markers."""
    begin, end = f"<!-- begin {name} -->", f"<!-- end {name} -->"
    return f"{page[: page.index(begin)]}{begin}\n\n{body}\n\n{page[page.index(end) :]}"
