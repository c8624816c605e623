"""Plans below the best known cost."""

from harness.bench import Bench
from harness.records import FOLDER, LEAST_GAIN
from harness.report import Figure, Report, gap, percent, table

PAGE = "docs/records/README.md"


def measure(bench: Bench) -> Report:
    """Check each plan that the tables of the Iori files have kept."""
    known = bench.best_known()
    rows = []
    for path in sorted(FOLDER.glob("*.json")):
        outcome = bench.checked(bench.data(f"iori/{path.stem}.txt"), path.read_text(encoding="utf-8"), 0)
        best = known[path.stem]
        if outcome.feasible and outcome.cost <= best - LEAST_GAIN:
            link = f"[{path.stem[-4:]}]({path.name})"
            rows.append((link, f"{best:.2f}", f"{outcome.cost:.2f}", percent(gap(outcome.cost, best))))
    return Report(
        [table(("Plan", "Best known", "Ours", "Gap"), rows)],
        [Figure("Plans kept that cost less than the best known", f"{len(rows)} of 144")],
    )
