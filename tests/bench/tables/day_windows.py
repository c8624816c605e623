"""Time windows."""

from harness.bench import Bench
from harness.days import day_cases, day_figure, gap_table, solve_cases
from harness.report import Report

SETS = (("Solomon", "solomon", 100, 5), ("Gehring and Homberger", "homberger", 200, 10), ("Gehring and Homberger", "homberger", 1000, 60))


def measure(bench: Bench) -> Report:
    """Run each size, with legs cut to one decimal."""
    runs = {
        f"{name}, {customers:,} customers, {seconds} s": solve_cases(bench, day_cases(bench, folder, "dimacs", customers.__eq__), seconds)
        for name, folder, customers, seconds in SETS
    }
    return Report([gap_table(results) for results in runs.values()], [day_figure(what, results) for what, results in runs.items()])
