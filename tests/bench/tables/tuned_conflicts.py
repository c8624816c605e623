"""Conflicts."""

from pathlib import Path
from statistics import mean
from typing import NamedTuple

from harness.bench import Bench
from harness.report import Figure, Report, gap, percent, table
from harness.tuned import SMALL, one_class_each, tuned

PAGE = "docs/records/README.md"
SECONDS = 3
SEEDS = range(1, 6)
DISTANCES = (2, 4, 8)


class Row(NamedTuple):
    """The costs of one instance; `ours` by seed."""

    name: str
    distance: int
    paper: float
    ours: list[float]


def with_conflicts(bench: Bench, file: Path) -> tuple[Path, int]:
    """Give the instance of the recipe, and its safety distance."""
    distance = DISTANCES[int(file.stem[-4:-2]) % len(DISTANCES)]
    text = bench.hazroute("generate", file, "--seed", 1, "--safety-distance", distance, "--vehicles", "unlimited")
    return bench.keep(text), distance


def solve(bench: Bench, file: Path) -> Row:
    """Run both presets."""
    instance, distance = with_conflicts(bench, file)
    return Row(
        file.stem[-4:],
        distance,
        bench.solve(instance, "--preset", "paper", "--seed", 1).cost,
        [bench.solve(instance, *tuned(SECONDS, seed)).cost for seed in SEEDS],
    )


def measure(bench: Bench) -> Report:
    """Run one file of each of the groups 1 to 16."""
    rows = bench.each(lambda file: solve(bench, file), one_class_each(bench, SMALL))
    worse = sum(max(row.ours) > row.paper + 1e-6 for row in rows)
    to_paper = mean(gap(mean(row.ours), row.paper) for row in rows)
    spread = mean(gap(max(row.ours), min(row.ours)) for row in rows)

    def cells(row: Row) -> tuple[object, ...]:
        costs = (row.paper, mean(row.ours), min(row.ours))
        return (row.name, row.distance, *(f"{cost:.2f}" for cost in costs))

    return Report(
        [table(("File", "D", "`paper`", "`tuned`, mean", "`tuned`, best"), map(cells, rows))],
        [
            Figure(f"With conflicts, {SECONDS} s, against `paper` ({len(rows)} files)", f"{percent(to_paper)} on average; worse on {worse}"),
            Figure(f"With conflicts, the worst of {len(SEEDS)} seeds over the best", f"{percent(spread)} on average"),
        ],
    )
