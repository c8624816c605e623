"""Trailers and vans that are known to fit."""

from harness.bench import Bench
from harness.made_rounds import as_json
from harness.planted import TRAILER, VAN, Kind, planted_round
from harness.report import Figure, Report, table
from harness.tuned import tuned

SEEDS = (1, 2, 3)
SETS = (("trailers", TRAILER, (2, 5, 10), ()), ("vans", VAN, (1, 4, 10), ()), ("trailers", TRAILER, (100,), tuned(10)))


def measure(bench: Bench) -> Report:
    """Count the vehicles of each plan."""
    rows, figures = [], []
    for name, kind, fleets, arguments in SETS:

        def used(job: tuple[int, int], kind: Kind = kind, arguments: tuple[object, ...] = arguments) -> int:
            return len(bench.solve(as_json(bench, planted_round(kind, *job)), *arguments).plan["routes"])

        jobs = [(fleet, seed) for fleet in fleets for seed in SEEDS]
        found = bench.each(used, jobs)
        rows += [(f"{fleet} {name}, seed {seed}", count) for (fleet, seed), count in zip(jobs, found)]
        over = sum(count > fleet for (fleet, _), count in zip(jobs, found))
        what = f"Planted {name}: {', '.join(map(str, fleets))}; {'10 s' if arguments else 'default work'} ({len(jobs)} rounds)"
        figures.append(Figure(what, f"{sum(found)} vehicles for {sum(fleet for fleet, _ in jobs)}; more than planted in {over}"))
    return Report([table(("Planted", "Used"), rows)], figures)
