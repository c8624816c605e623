"""Editing on the page: the time from an edit to the solver's plan."""

from statistics import median

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.wasm import in_browser

METHOD = (
    "The first 50 customers of the sample *A hundred customers*, in headless Chromium. Each "
    "time runs from the mouse event to the moment when `hazroute.plan()` gives the worker's first checked plan."
)


def measure(_bench: Bench) -> Report:
    """Drive the built page's editor with the mouse."""
    rows = in_browser("edits.js")
    slowest = max(max(row["milliseconds"]) for row in rows if "comparison" not in row["edit"])
    cells = [
        (row["preset"], row["edit"], *(f"{pick(row['milliseconds']):.0f}" for pick in (len, median, max)))
        for row in rows
    ]
    return Report(
        [METHOD, table(("Preset", "Edit", "Times", "Median, ms", "Slowest, ms"), cells, text_columns=2)],
        [Figure("From an edit to a checked plan, 50 customers", f"{slowest:.0f} ms at most")],
    )
