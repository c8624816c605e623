"""Every option mixed, against brute force."""

import json

from harness.bench import Bench
from harness.report import Figure, Report
from harness.tuned import tuned
from tables.tuned_optimum import ask_oracle, oracle_of

INSTANCES = 300
SECONDS = 0.3


def measure(bench: Bench) -> Report:
    """Take the first drawn days of 4 to 7 customers that have a plan."""
    oracle = oracle_of(bench)
    drawn = (ask_oracle(oracle, "--day", seed, 4 + seed % 4) for seed in range(1, 100 * INSTANCES))
    days = [day for day, _ in zip(filter(None, drawn), range(INSTANCES), strict=False)]

    def is_optimal(day: str) -> bool:
        outcome = bench.solve(bench.keep(day), *tuned(SECONDS))
        return outcome.feasible and abs(outcome.cost - json.loads(day)["meta"]["optimum"]) < 1e-4

    optimal = sum(bench.each(is_optimal, days))
    return Report([], [Figure(f"4 to 7 customers with every option mixed, {SECONDS} s: optimal by brute force", f"{optimal} of {len(days)}")])
