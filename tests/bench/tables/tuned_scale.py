"""A thousand customers."""

import json
import os
import subprocess
from pathlib import Path

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.tuned import tuned

CUSTOMERS = 1000
ITEMS = 3000
SECONDS = 600


def large_instance(bench: Bench) -> Path:
    """Take the first seed that draws enough items."""
    for seed in range(1, 100):
        text = bench.hazroute("generate", "--seed", seed, "--customers", CUSTOMERS, "--max-items", 5)
        if sum(len(customer["items"]) for customer in json.loads(text)["customers"]) >= ITEMS:
            return bench.keep(text)
    raise RuntimeError(f"No seed draws {ITEMS} items.")


def measure(bench: Bench) -> Report:
    """Time the first plan, and take the peak memory of a long run."""
    instance = large_instance(bench)
    first = bench.solve(instance, "--preset", "tuned", "--work", 1)
    early = bench.solve(instance, *tuned(10))
    plan = bench.keep("")
    words = [str(word) for word in (bench.options.command, "solve", instance, *tuned(SECONDS), "--output", plan)]
    with subprocess.Popen(words, stderr=subprocess.DEVNULL) as process:
        usage = os.wait4(process.pid, 0)[2]
    late = bench.checked(instance, plan.read_text(encoding="utf-8"), SECONDS)
    megabytes = usage.ru_maxrss * 1024 / 1e6
    rows = [
        (f"{run.seconds:.1f} s", f"{run.plan['run']['work']:,}", f"{run.cost:.0f}", len(run.plan["routes"]))
        for run in (first, early, late)
    ]
    return Report(
        [table(("After", "Work", "Cost", "Vehicles"), rows)],
        [
            Figure("The first plan for 1,000 customers with conflicts", f"{first.seconds:.2f} s"),
            Figure("Memory after ten minutes on them", f"{megabytes:.0f} MB"),
        ],
    )
