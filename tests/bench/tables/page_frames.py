"""Frames, Pause and Stop while the solver runs."""

from statistics import quantiles

from harness.bench import Bench
from harness.made_rounds import as_json, made_round
from harness.report import Figure, Report, table
from harness.wasm import in_browser

CUSTOMERS = (100, 1000)


def measure(bench: Bench) -> Report:
    """Trace the page while `tuned` runs and the pointer moves over the map."""
    files = {str(as_json(bench, made_round(customers, 3))): customers for customers in CUSTOMERS}
    results = in_browser("frames.js", *files)
    watched = [result for result in results if "frames" in result]
    rows, figures = [], []
    for file, customers in files.items():
        slowest = 0.0
        for result in (one for one in watched if one["file"] == file):
            cuts = quantiles(result["frames"], n=20)
            slowest = max(slowest, cuts[-1])
            times = (f"{time:.1f}" for time in (cuts[9], cuts[-1], result["longest"]))
            rows.append((f"{customers:,} customers, {result['view']}", len(result["frames"]), *times))
        figures.append(Figure(f"A frame at {customers:,} customers, 95th percentile", f"{slowest:.1f} ms"))
    figures.append(Figure("The longest task while solving", f"{max(result['longest'] for result in watched):.0f} ms"))
    for button in ("Pause", "Stop"):
        answer = max(time for result in results for time in result.get(button.lower(), []))
        figures.append(Figure(f"{button} answers, the slowest of ten", f"{answer:.0f} ms"))
    return Report([table(("Milliseconds", "Frames", "Median", "95th percentile", "Longest task"), rows)], figures)
