"""The paper's Tables 2 and 3: no conflicts, limited fleet."""

from collections.abc import Sequence
from statistics import mean
from typing import NamedTuple

from harness.bench import Bench
from harness.published import paper_table
from harness.report import Figure, Report, gap, percent, table

PAGE = "docs/paper-tables.md"


class Comparison(NamedTuple):
    """One table, with our mean gap over its instances and our runs over the fleet limit."""

    markdown: str
    mean_gap: float
    over: int


def compare(bench: Bench, classes: Sequence[int], published: list[tuple[float, float]]) -> Comparison:
    """Solve groups 1 to 16 in these classes, and set each group's means beside the paper's."""
    known = bench.best_known()
    rows: list[Sequence[object]] = []
    our_gaps, their_gaps, over = [], [], 0
    for group, (their_cost, their_seconds) in enumerate(published, start=1):
        files = [bench.iori(group, item_class) for item_class in classes]
        runs = bench.each(lambda file: bench.solve(file, "--preset", "paper", "--seed", 1), files)
        best = mean(known[file.stem] for file in files)
        our_gaps.append(mean(gap(run.cost, known[file.stem]) for run, file in zip(runs, files, strict=True)))
        their_gaps.append(gap(their_cost, best))
        failures = sum(not run.feasible for run in runs)
        over += failures
        theirs = (f"{their_cost:.2f}", percent(their_gaps[-1]), f"{their_seconds:.1f}")
        cost, seconds = mean(run.cost for run in runs), mean(run.seconds for run in runs)
        rows.append((group, f"{best:.2f}", *theirs, f"{cost:.2f}", percent(our_gaps[-1]), f"{seconds:.2f}", failures))
    rows.append(("All", "", "", percent(mean(their_gaps)), "", "", percent(mean(our_gaps)), "", over))
    header = ("Group", "Best known", "Paper", "Gap", "s", "Ours", "Gap", "s", "Over the limit")
    return Comparison(table(header, rows), mean(our_gaps), over)


def measure(bench: Bench) -> Report:
    """Run the preset paper with seed 1 on the 80 instances."""
    plain = compare(bench, [1], paper_table(2))
    loaded = compare(bench, [2, 3, 4, 5], paper_table(3))
    return Report(
        ["Table 2, class 1:", plain.markdown, "Table 3, means over classes 2 to 5:", loaded.markdown],
        [
            Figure("`paper`, Iori groups 1 to 16, class 1 (16 files)", f"mean gap {percent(plain.mean_gap)}; {plain.over} over the fleet"),
            Figure("`paper`, classes 2 to 5 (64 files)", f"mean gap {percent(loaded.mean_gap)}; {loaded.over} over the fleet"),
        ],
    )
