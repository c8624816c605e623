"""The page's memory over half an hour."""

from harness.bench import ROOT, Bench
from harness.report import Figure, Report, table
from harness.wasm import in_browser

MINUTES = 30
SHOWN = (1, 5, 10, 15, 20, 25, 30)
PARTS = ("page", "worker", "script")


def measure(_: Bench) -> Report:
    """Let `tuned` run on the sample of a hundred customers."""
    results = {one["minute"]: one for one in in_browser("memory.js", ROOT / "assets/samples/hundred-customers.json", MINUTES)}
    half, end = (sum(results[minute][part] for part in PARTS) for minute in (MINUTES // 2, MINUTES))
    rows = [(at, f"{results[at]['work']:,}", *(f"{results[at][part] / 1e6:.0f}" for part in PARTS)) for at in SHOWN]
    return Report(
        [table(("Minute", "Work", "Page, MB", "Worker, MB", "Scripts, MB"), rows)],
        [Figure(f"Memory after {MINUTES} minutes at 100 customers", f"{end / 1e6:.0f} MB, {end / half - 1:.1%} more than halfway")],
    )
