"""Editing on the page: the time from an edit to the solver's plan."""

import json
import os
import subprocess
from statistics import median

from harness.bench import ROOT, Bench
from harness.report import Report, SkipError, Target, table

MOST_MILLISECONDS = 200
METHOD = (
    "The first 50 customers of the sample *A hundred customers*, in headless Chromium with WebGL in software. Each "
    "time runs from the mouse event to the moment when `hazroute.plan()` gives the worker's first checked plan."
)


def measure(_bench: Bench) -> Report:
    """Drive the built page's editor with the mouse."""
    if not (ROOT / os.environ.get("HAZROUTE_DIST", "build/web/dist") / "index.html").exists():
        raise SkipError("it needs the page, which ./run build makes")
    script = ROOT / "tests/bench/browser/edits.js"
    rows = json.loads(subprocess.run(["node", str(script)], stdout=subprocess.PIPE, check=True).stdout)
    slowest = max(max(row["milliseconds"]) for row in rows if "comparison" not in row["edit"])
    cells = [
        (row["preset"], row["edit"], *(f"{pick(row['milliseconds']):.0f}" for pick in (len, median, max)))
        for row in rows
    ]
    wanted = f"A valid plan within {MOST_MILLISECONDS} ms of an edit"
    return Report(
        [METHOD, table(("Preset", "Edit", "Times", "Median, ms", "Slowest, ms"), cells, text_columns=2)],
        [Target(wanted, f"{slowest:.0f} ms at most", slowest <= MOST_MILLISECONDS)],
    )
