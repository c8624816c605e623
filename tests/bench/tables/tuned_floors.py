"""Fewest floors: the 500 bin packing instances as rounds at one place."""

import csv

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.tuned import tuned

SECONDS = 1


def measure(bench: Bench) -> Report:
    """Run each without rotation."""
    with bench.data("bin-packing/best-known.csv").open(encoding="utf-8", newline="") as file:
        known = [{key: int(value) for key, value in row.items()} for row in csv.DictReader(file)]

    def floors(row: dict[str, int]) -> int:
        # A file has ten instances of 20 items, then ten of 40, and so on.
        number = (row["items"] // 20 - 1) * 10 + row["number"]
        instance = bench.hazroute("convert", bench.data(f"bin-packing/Class_{row['class']:02}.2bp"), "--number", number)
        return len(bench.solve(bench.keep(instance), *tuned(SECONDS)).plan["routes"])

    found = bench.each(floors, known)
    rows = [
        (group, sum(row["oriented"] for row in known if row["class"] == group),
         sum(count for row, count in zip(known, found) if row["class"] == group))
        for group in sorted({row["class"] for row in known})
    ]
    result = f"{sum(found):,} floors; best known {sum(row['oriented'] for row in known):,}"
    return Report([table(("Class", "Best known", "`tuned`"), rows)], [Figure(f"Bin packing, {SECONDS} s ({len(known)} instances)", result)])
