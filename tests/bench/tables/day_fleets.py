"""Mixed fleets."""

from harness.bench import Bench
from harness.days import day_cases, day_figure, gap_table, solve_cases
from harness.report import Report

SECONDS = 10
MOST_NODES = 261
# The files' costs are this many times the published ones.
COST_SCALE = 100


def measure(bench: Bench) -> Report:
    """Run the files of Pessoa, Sadykov and Uchoa, with unrounded legs."""
    results = solve_cases(bench, day_cases(bench, "hfvrp", "none", lambda customers: customers < MOST_NODES, COST_SCALE), SECONDS)
    return Report([gap_table(results)], [day_figure(f"Mixed fleets up to {MOST_NODES} nodes, {SECONDS} s", results)])
