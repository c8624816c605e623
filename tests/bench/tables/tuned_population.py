"""What the population and Δ are worth."""

import json
import random
from collections.abc import Sequence
from statistics import mean

from harness.bench import Bench
from harness.report import Figure, Report, gap, percent, table
from harness.tuned import LARGE, Case, cvrplib_cases, iori_cases, one_class_each

SEEDS = (1, 2, 3)
CONTROLS = {"One chain, `population=1`": "population=1", "Δ off": "population_management=false"}
FROM_70_CUSTOMERS = range(20, 37)
DRAWS = 100_000


def mean_gaps(bench: Bench, cases: Sequence[Case], *arguments: str) -> list[float]:
    """Give each case's mean over the seeds, at the default work."""

    def solve(case: Case) -> float:
        return mean(gap(bench.solve(case.file, "--seed", seed, *arguments).cost, case.best) for seed in SEEDS)

    return bench.each(solve, cases)


def chance_of(differences: Sequence[float]) -> float:
    """Test by flipping signs: how often a sum is as far from 0 if each difference might as well be its opposite."""
    draw, seen = random.Random(1), abs(sum(differences))
    return (1 + sum(abs(sum(draw.choice((one, -one)) for one in differences)) >= seen for _ in range(DRAWS))) / (1 + DRAWS)


def loss_words(cases: Sequence[Case], losses: Sequence[float]) -> str:
    """Sum up by how much a control is worse."""
    seen, unseen = (mean(loss for case, loss in zip(cases, losses, strict=True) if case.tuned_on == half) for half in (True, False))
    return f"{mean(losses):+.2f} points ({seen:+.2f} tuned on, {unseen:+.2f} not); p = {chance_of(losses):.2g}"


def children_figure(bench: Bench) -> Figure:
    """Count the children of default runs."""
    runs = bench.each(lambda file: json.loads(bench.hazroute("solve", file, "--summary", statuses=(0, 1))), one_class_each(bench, FROM_70_CUSTOMERS))
    made, shares = [run["children"] for run in runs], [run["rejected"] / run["children"] for run in runs]
    return Figure(
        f"Children of a default run, Iori groups {FROM_70_CUSTOMERS[0]} to {FROM_70_CUSTOMERS[-1]} ({len(runs)} files)",
        f"{min(made)} to {max(made)}; Δ turns away {min(shares):.0%} to {max(shares):.0%}, {mean(shares):.0%} on average",
    )


def measure(bench: Bench) -> Report:
    """Set each control against the preset, on 20 Iori files and every fifth X instance."""
    cases = [*iori_cases(bench, one_class_each(bench, LARGE)), *cvrplib_cases(bench, "X-")[::5]]
    whole = mean_gaps(bench, cases)
    controls = {name: mean_gaps(bench, cases, "--set", setting) for name, setting in CONTROLS.items()}
    figures = [Figure(f"The preset, default work ({len(cases)} files, {len(SEEDS)} seeds)", f"mean gap {percent(mean(whole))}")]
    for name, gaps in controls.items():
        figures.append(Figure(name, loss_words(cases, [one - other for one, other in zip(gaps, whole, strict=True)])))
    rows = [(case.file.stem, *map(percent, gaps)) for case, *gaps in zip(cases, whole, *controls.values(), strict=True)]
    return Report([table(("Instance", "`tuned`", *controls), rows)], [*figures, children_figure(bench)])
