"""Time limits, and repair after an edit."""

import json
from collections.abc import Sequence

from harness.bench import Bench
from harness.report import Figure, Report, table

LIMIT = 2
SEEDS = range(1, 6)


def overrun(bench: Bench, preset: str, threads: int, seed: int) -> float:
    """Give the seconds past the limit at 1,000 customers."""
    instance = bench.keep(bench.hazroute("generate", "--customers", 1000, "--max-items", 5, "--seed", seed))
    return bench.solve(instance, "--preset", preset, "--time-limit", LIMIT, "--threads", threads).seconds - LIMIT


def repair(bench: Bench, preset: str, seed: int) -> float:
    """Give the seconds to a valid plan once the safety distance has grown and the capacity has shrunk."""
    instance = json.loads(bench.hazroute("generate", "--customers", 50, "--seed", seed))
    edited = bench.keep(json.dumps(instance))
    instance["safety_distance"] /= 4
    instance["vehicle"]["capacity"] *= 1.25
    before = bench.solve(bench.keep(json.dumps(instance)), "--preset", preset, "--work", 300_000)
    return bench.solve(edited, "--preset", preset, "--start", bench.keep(json.dumps(before.plan)), "--work", 1).seconds


def measure(bench: Bench) -> Report:
    """Take the worst of five generated instances with conflicts, for each preset."""
    rows: list[Sequence[object]] = []
    overruns, repairs = [], []
    for preset in ("paper", "tuned"):
        overruns += [max(overrun(bench, preset, threads, seed) for seed in SEEDS) for threads in (1, 2)]
        repairs.append(max(repair(bench, preset, seed) for seed in SEEDS))
        rows.append((f"`{preset}`", *(f"{seconds:.3f}" for seconds in (*overruns[-2:], repairs[-1]))))
    method = (
        f"Seconds for the whole command, the worst of {len(SEEDS)} generated instances with conflicts. The limit is "
        f"{LIMIT} s, at 1,000 customers and about 3,000 items. The repair is of a plan for 50 customers, after the "
        "safety distance has grown fourfold and the capacity has shrunk by a fifth."
    )
    return Report(
        [method, table(("Preset", "Past the limit, 1 thread", "2 threads", "Repair"), rows)],
        [
            Figure("Time past the limit, 1,000 customers", f"{max(overruns):.3f} s at most"),
            Figure("Repairing a plan, 50 customers", f"{max(repairs):.3f} s at most"),
        ],
    )
