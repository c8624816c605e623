"""Rewrites one section of docs/benchmarks.md and leaves the prose around it alone."""

import os
import platform
import re
from pathlib import Path


def hardware() -> str:
    """Name the processor and its cores."""
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", info.read_text(encoding="utf-8")) if info.exists() else None
    return f"{found[1] if found else platform.machine()}, {os.cpu_count()} cores"


def with_section(page: str, name: str, title: str, body: str) -> str:
    """Replace what stands between the section's markers; a new section goes at the end, under its title."""
    begin, end = f"<!-- begin {name} -->", f"<!-- end {name} -->"
    section = f"{begin}\n\n{body}\n\n{end}"
    if begin not in page:
        return f"{page.rstrip()}\n\n## {title}\n\n{section}\n"
    return page[: page.index(begin)] + section + page[page.index(end) + len(end) :]
