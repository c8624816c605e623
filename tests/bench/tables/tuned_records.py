"""Plans below the best known cost."""

from argparse import ArgumentParser

from harness.bench import Bench
from harness.records import FOLDER, LEAST_GAIN
from harness.report import Figure, Report, gap, percent, table
from harness.tuned import LARGE, iori_files, solve_iori

PAGE = "docs/records/README.md"


def add_arguments(parser: ArgumentParser) -> None:
    """Offer longer runs."""
    parser.add_argument("--search", type=float, metavar="SECONDS", help="first run each large Iori file without a record this long")
    parser.add_argument("--search-seed", type=int, default=1, metavar="SEED", help="the seed of those runs")


def search(bench: Bench) -> None:
    """Run the files that have no record yet. Of the small groups, most best known costs are probably optimal."""
    files = [file for file in iori_files(bench, LARGE) if not (FOLDER / f"{file.stem}.json").exists()]
    solve_iori(bench, files, bench.options.search, seed=bench.options.search_seed)


def measure(bench: Bench) -> Report:
    """Check each plan that a search, or a table of the Iori files, has kept."""
    if bench.options.search:
        search(bench)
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
