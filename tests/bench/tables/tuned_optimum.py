"""Against brute force."""

import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path

from harness.bench import ROOT, Bench
from harness.report import Figure, Report
from harness.tuned import tuned

INSTANCES = 200
SECONDS = 0.3


def add_arguments(parser: ArgumentParser) -> None:
    """Take the oracle."""
    parser.add_argument("--optimum", type=Path, help="a built bench_optimum; by default CMake builds one")


def oracle_of(bench: Bench) -> Path:
    """Find or build it."""
    if bench.options.optimum is not None:
        return Path(bench.options.optimum)
    build = ["cmake", "--build", "--preset", "native", "--target", "bench_optimum"]
    subprocess.run(build, cwd=ROOT, stdout=sys.stderr, check=True)
    return ROOT / "build/native/tests/bench_optimum"


def ask_oracle(oracle: Path, *arguments: object) -> str:
    """Give what it prints."""
    return subprocess.run([oracle, *map(str, arguments)], capture_output=True, encoding="utf-8", check=True).stdout


def measure(bench: Bench) -> Report:
    """Draw instances of 4 to 7 customers with partial and total conflicts."""
    oracle = oracle_of(bench)

    def is_optimal(seed: int) -> bool:
        recipe = ("--customers", 4 + seed % 4, "--capacity", 200, "--total-conflicts", seed // 4 % 2)
        instance = bench.keep(bench.hazroute("generate", "--seed", seed, *recipe))
        optimum = float(ask_oracle(oracle, instance))
        return abs(bench.solve(instance, *tuned(SECONDS)).cost - optimum) < 1e-4

    optimal = sum(bench.each(is_optimal, range(1, INSTANCES + 1)))
    return Report([], [Figure(f"4 to 7 customers with conflicts, {SECONDS} s: optimal by brute force", f"{optimal} of {INSTANCES}")])
