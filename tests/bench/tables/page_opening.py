"""The first visit, and opening large files."""

from harness.bench import Bench
from harness.made_rounds import as_csv, as_json, as_workbook, made_round
from harness.report import Figure, Report, table
from harness.wasm import in_browser

# Customers, and items for each.
SIZES = ((200, 5), (2000, 5))
FORMATS = {"JSON": as_json, "CSV": as_csv, ".xlsx": as_workbook}


def measure(bench: Bench) -> Report:
    """Trace fresh profiles."""
    files = {
        str(write(bench, made_round(customers, each))): f"{name}, {customers:,} customers, {customers * each:,} items"
        for customers, each in SIZES
        for name, write in FORMATS.items()
    }
    results = in_browser("opening.js", *files)
    visits = [result for result in results if "shown" in result]
    shown = max(visit["shown"] for visit in visits)
    throttled = max(visit["shownThrottled"] for visit in visits)
    longest = {"The first visit": max(visit["longest"] for visit in visits)}
    longest |= {files[result["file"]]: result["longest"][0] for result in results if "file" in result}
    worst = max(longest.values())
    return Report(
        [table(("Opening", "Longest task, ms"), [(name, f"{time:.0f}") for name, time in longest.items()])],
        [
            Figure(f"The first plan on screen, the slowest of {len(visits)} visits", f"{shown:.0f} ms"),
            Figure("The same at 10 Mbit/s and 40 ms of latency", f"{throttled:.0f} ms"),
            Figure("The longest task of a first visit, or of opening up to 10,000 items", f"{worst:.0f} ms"),
        ],
    )
