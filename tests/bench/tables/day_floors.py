"""Mixed fleets with floors."""

import csv
import json
from statistics import mean

from harness.bench import Bench
from harness.report import Figure, Report, gap, percent, table
from harness.tuned import LOADED, tuned

SECONDS = 3
GROUPS = range(1, 37)


def rows_of(bench: Bench, name: str) -> list[dict[str, str]]:
    """Read a table of Leung et al."""
    with bench.data(f"iori-fleets/{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def measure(bench: Bench) -> Report:
    """Give each Iori file its graph's four types, and compare the mean over the classes 2 to 5."""
    fleets = rows_of(bench, "fleets")
    theirs = {int(row["graph"]): float(row["unrestricted_mean_cost"]) for row in rows_of(bench, "leung2013-results")}

    def solve(job: tuple[int, int]) -> float:
        instance = json.loads(bench.hazroute("convert", bench.iori(*job)))
        del instance["vehicle"]
        instance["vehicles"] = [
            {"id": row["type"], "distance_cost": float(row["variable_cost"]), **{key: float(row[key]) for key in ("width", "length", "capacity", "fixed_cost")}}
            for row in fleets
            if int(row["graph"]) == job[0]
        ]
        return bench.solve(bench.keep(json.dumps(instance)), *tuned(SECONDS)).cost

    jobs = [(group, item_class) for group in GROUPS for item_class in LOADED]
    costs = dict(zip(jobs, bench.each(solve, jobs), strict=True))
    ours = {group: mean(costs[group, item_class] for item_class in LOADED) for group in GROUPS}
    gaps = {group: gap(ours[group], theirs[group]) for group in GROUPS}
    rows = [(group, f"{theirs[group]:.2f}", f"{ours[group]:.2f}", percent(gaps[group])) for group in GROUPS]
    return Report(
        [table(("Graph", "Leung et al.", "`tuned`", "Gap"), rows)],
        [
            Figure(
                f"Iori with the fleets of Leung et al., {SECONDS} s ({len(jobs)} files, none tuned on)",
                f"below their mean on {sum(one < 0 for one in gaps.values())} of {len(GROUPS)} graphs; {percent(mean(gaps.values()))} on average",
            )
        ],
    )
