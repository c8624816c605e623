"""The preset `paper` in the browser."""

from collections.abc import Sequence
from statistics import mean

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.wasm import solve_in_page

# A name, and the Iori groups.
SETS = (("groups 1 to 16", range(1, 17)), ("groups 25 to 27, 100 customers", range(25, 28)))


def measure(bench: Bench) -> Report:
    """Solve classes 1 to 5 with seed 1 in the page, and natively beside it."""
    rows: list[Sequence[object]] = []
    figures = []
    for name, groups in SETS:
        files = [bench.iori(group, item_class) for group in groups for item_class in range(1, 6)]
        page = solve_in_page(bench, files, preset="paper", seed=1)
        native = bench.each(lambda file: bench.solve(file, "--preset", "paper", "--seed", 1), files)
        same = sum(a.plan["routes"] == b.plan["routes"] for a, b in zip(page, native, strict=True))
        times = [summary(run.seconds for run in runs) for runs in (page, native) for summary in (mean, max)]
        rows.append((name, len(files), *(f"{seconds:.2f}" for seconds in times)))
        figures.append(Figure(f"`paper` in the page: {name}", f"{times[1]:.2f} s at most; {same} of {len(files)} plans as natively"))
    header = ("Instances", "Runs", "Page, mean s", "Page, slowest", "Native, mean s", "Native, slowest")
    method = "From the call of `hazroute.solve` to its plan, in headless Chromium; natively, the whole command."
    return Report([method, table(header, rows)], figures)
