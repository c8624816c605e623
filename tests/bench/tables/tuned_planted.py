"""Trailers and vans that are known to fit."""

from functools import partial
from statistics import mean

from harness.bench import Bench
from harness.made_rounds import as_json
from harness.planted import TRAILER, VAN, Kind, planted_round
from harness.report import Figure, Report, gap, percent, table
from harness.tuned import tuned

SEEDS = (1, 2, 3)
# A name, the vehicle, the planted fleets, the seconds of a run (None for the default work), and the fleet limit.
SETS = (
    ("trailers", TRAILER, (2, 5, 10), None, "unlimited"),
    ("vans", VAN, (1, 4, 10), None, "unlimited"),
    ("trailers", TRAILER, (100,), 10, "unlimited"),
    ("trailers", TRAILER, (100,), 10, "102"),
)


def solve(bench: Bench, kind: Kind, seconds: int | None, limit: str, job: tuple[int, int]) -> tuple[int, float]:
    """Give the vehicles of the plan, and its gap to the planted one."""
    instance = planted_round(kind, *job)
    flags = () if limit == "unlimited" else ("--vehicles", limit)
    outcome = bench.solve(as_json(bench, instance), *(tuned(seconds) if seconds else ()), flags=flags)
    return len(outcome.plan["routes"]), gap(outcome.cost, instance["meta"]["planted_cost"])


def measure(bench: Bench) -> Report:
    """Count the vehicles of each plan."""
    rows, figures = [], []
    for name, kind, fleets, seconds, limit in SETS:
        jobs = [(fleet, seed) for fleet in fleets for seed in SEEDS]
        counts, gaps = zip(*bench.each(partial(solve, bench, kind, seconds, limit), jobs), strict=True)
        rows += [(f"{fleet} {name}, seed {seed}", limit, count, percent(one)) for (fleet, seed), count, one in zip(jobs, counts, gaps)]
        over = sum(count > fleet for (fleet, _), count in zip(jobs, counts))
        what = f"Planted {name}: {', '.join(map(str, fleets))}; fleet {limit}; {f'{seconds} s' if seconds else 'default work'} ({len(jobs)} rounds)"
        used = f"{sum(counts)} vehicles for {sum(fleet for fleet, _ in jobs)}; more than planted in {over}"
        figures.append(Figure(what, f"{used}; distance {percent(mean(gaps))} against the planted plan"))
    return Report([table(("Planted", "Fleet", "Used", "Distance"), rows)], figures)
