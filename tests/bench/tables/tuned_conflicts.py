"""Conflicts."""

import json
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from harness.bench import Bench
from harness.report import Report, Target, gap, percent, table
from harness.tuned import SMALL, one_class_each, run_peer, tuned

SECONDS = 3
SEEDS = range(1, 6)
DISTANCES = (2, 4, 8)


class Row(NamedTuple):
    """The costs of one instance; `ours` by seed."""

    name: str
    distance: int
    paper: float
    baseline: float
    ours: list[float]


def for_the_baseline(file: Path, instance_text: str) -> str:
    """Append the distance, the matrix of conflicts and each item's class to the Iori file."""
    instance = json.loads(instance_text)
    classes = instance["classes"]
    kinds = {frozenset(one["between"]): 1 if one["kind"] == "partial" else 2 for one in instance["conflicts"]}
    matrix = [kinds.get(frozenset((a, b)), 0) for a in classes for b in classes]
    drawn = [classes.index(item["class"]) for customer in instance["customers"] for item in customer["items"]]
    numbers = " ".join(map(str, [instance["safety_distance"], *matrix, *drawn]))
    return f"{file.read_text(encoding='utf-8')}\nconflicts {numbers}\n"


def solve(bench: Bench, file: Path) -> Row:
    """Draw the conflicts, and run both presets and the baseline."""
    distance = DISTANCES[int(file.stem[-4:-2]) % len(DISTANCES)]
    text = bench.hazroute("generate", file, "--seed", 1, "--safety-distance", distance, "--vehicles", "unlimited")
    instance = bench.keep(text)
    peer = run_peer(bench, "baseline", bench.keep(for_the_baseline(file, text), ".txt"), 1, SECONDS)
    return Row(
        file.stem[-4:],
        distance,
        bench.solve(instance, "--preset", "paper", "--seed", 1).cost,
        bench.checked(instance, *peer).cost,
        [bench.solve(instance, *tuned(SECONDS, seed)).cost for seed in SEEDS],
    )


def measure(bench: Bench) -> Report:
    """Run one file of each of the groups 1 to 16."""
    rows = bench.each(lambda file: solve(bench, file), one_class_each(bench, SMALL))
    worse = sum(max(row.ours) > row.paper + 1e-6 for row in rows)
    to_paper = mean(gap(mean(row.ours), row.paper) for row in rows)
    to_baseline = mean(gap(mean(row.ours), row.baseline) for row in rows)
    spread = mean(gap(max(row.ours), min(row.ours)) for row in rows)

    def cells(row: Row) -> tuple[object, ...]:
        costs = (row.paper, row.baseline, mean(row.ours), min(*row.ours, row.baseline))
        return (row.name, row.distance, *(f"{cost:.2f}" for cost in costs))

    return Report(
        [table(("File", "D", "`paper`", "Baseline", "`tuned`, mean", "Best of all runs"), map(cells, rows))],
        [
            Target("Never worse than `paper`", f"worse on {worse}; {percent(to_paper)} on average", worse == 0),
            Target("On average no worse than the baseline", percent(to_baseline), round(to_baseline, 4) <= 0),
            Target("Five seeds within 0.3% of each other on average", percent(spread), spread <= 0.3),
        ],
    )
