"""Frames, Pause and Stop while the solver runs."""

from statistics import quantiles

from harness.bench import Bench
from harness.made_rounds import as_json, made_round
from harness.report import Report, Target, table
from harness.wasm import in_browser

# Customers, and the most milliseconds for a frame.
SIZES = ((100, 4), (1000, 12))
LONGEST_TASK = 50
LONGEST_ANSWER = 100


def measure(bench: Bench) -> Report:
    """Trace the page while `tuned` runs and the pointer moves over the map."""
    files = {str(as_json(bench, made_round(customers, 3))): (customers, most) for customers, most in SIZES}
    results = in_browser("frames.js", *files)
    watched = [result for result in results if "frames" in result]
    rows, targets = [], []
    for file, (customers, most) in files.items():
        slowest = 0.0
        for result in (one for one in watched if one["file"] == file):
            cuts = quantiles(result["frames"], n=20)
            slowest = max(slowest, cuts[-1])
            times = (f"{time:.1f}" for time in (cuts[9], cuts[-1], result["longest"]))
            rows.append((f"{customers:,} customers, {result['view']}", len(result["frames"]), *times))
        targets.append(Target(f"A frame at {customers:,} customers: {most} ms", f"{slowest:.1f} ms", slowest <= most))
    longest = max(result["longest"] for result in watched)
    targets.append(Target(f"No task over {LONGEST_TASK} ms", f"{longest:.0f} ms", longest <= LONGEST_TASK))
    for button in ("Pause", "Stop"):
        answer = max(time for result in results for time in result.get(button.lower(), []))
        targets.append(Target(f"{button} answers within {LONGEST_ANSWER} ms", f"{answer:.0f} ms", answer <= LONGEST_ANSWER))
    return Report([table(("Milliseconds", "Frames", "Median", "95th percentile", "Longest task"), rows)], targets)
