"""Proofs against brute force."""

import json
from itertools import count, islice

from harness.bench import Bench
from harness.proofs import bounded
from harness.report import Figure, Report
from tables.tuned_optimum import ask_oracle, oracle_of

INSTANCES = 1000
BATCH = 50


def measure(bench: Bench) -> Report:
    """Take the first drawn days that have a plan. The search stops at its first plan, so the proof must find the optimum."""
    oracle = oracle_of(bench)
    batches = (bench.each(lambda seed: ask_oracle(oracle, "--day", seed, 4 + seed % 5), range(first, first + BATCH)) for first in count(1, BATCH))
    days = list(islice((day for batch in batches for day in batch if day), INSTANCES))

    def is_proved(day: str) -> bool:
        optimum = json.loads(day)["meta"]["optimum"]
        row = bounded(bench, "a drawn day", bench.keep(day), "--work", 1)
        if row.bound > optimum + 1e-4:
            raise RuntimeError(f"The bound {row.bound} exceeds the optimum of\n{day}")
        return row.optimal and abs(row.cost - optimum) < 1e-4

    proved = sum(bench.each(is_proved, days))
    return Report([], [Figure("4 to 8 customers with every option mixed: the brute-force optimum, proved", f"{proved} of {len(days)}")])
