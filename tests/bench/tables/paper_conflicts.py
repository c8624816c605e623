"""The paper's Table 1: conflicts, unlimited fleet."""

from collections.abc import Sequence
from pathlib import Path
from statistics import mean

from harness.bench import Bench, Outcome
from harness.published import paper_table
from harness.report import Report, gap, percent, table

PAGE = "docs/paper-tables.md"
UNLIMITED = ("--vehicles", "unlimited")


def measure(bench: Bench) -> Report:
    """Run the preset paper with seed 1 on groups 1 to 16, without conflicts and with them."""

    def solve_both(file: Path) -> tuple[Outcome, Outcome]:
        hazardous = bench.keep(bench.hazroute("generate", file, "--seed", 1, *UNLIMITED))
        arguments = ("--preset", "paper", "--seed", 1)
        return bench.solve(file, *arguments, flags=UNLIMITED), bench.solve(hazardous, *arguments)

    known = bench.best_known()
    rows: list[Sequence[object]] = []
    for group, (their_cost, their_seconds) in enumerate(paper_table(1), start=1):
        files = [bench.iori(group, item_class) for item_class in range(1, 6)]
        runs = bench.each(solve_both, files)
        plain = mean(run.cost for run, _ in runs)
        cost = mean(run.cost for _, run in runs)
        seconds = mean(run.seconds for _, run in runs)
        figures = (mean(known[file.stem] for file in files), their_cost, their_seconds, cost, seconds, plain)
        rows.append((group, *(f"{figure:.2f}" for figure in figures), percent(gap(cost, plain))))
    header = ("Group", "Best known, no conflicts", "Paper", "s", "Ours", "s", "Ours, no conflicts", "Conflicts add")
    return Report(["Means over classes 1 to 5:", table(header, rows)])
