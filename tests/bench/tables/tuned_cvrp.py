"""Plain vehicle routing."""

import json
import re
import shlex
import subprocess
from argparse import ArgumentParser
from pathlib import Path
from statistics import mean

from harness.bench import Bench
from harness.report import Figure, Report, SkipError, gap, percent, table
from harness.tuned import tuned

SECONDS = 10
MOST_NODES = 251


def add_arguments(parser: ArgumentParser) -> None:
    """Take the peer."""
    parser.add_argument("--hgs", help="the command of HGS-CVRP, built outside this repository")


def as_plan(solution: str) -> str:
    """Turn a .sol file, which numbers the customers from 1, into a plan, which names their nodes."""
    routes = [[str(int(word) + 1) for word in line.split()] for line in re.findall(r"Route #\d+:(.*)", solution)]
    cost = float(solution.split()[-1])
    return json.dumps({"cost": cost, "routes": [{"customers": route} for route in routes]})


def measure(bench: Bench) -> Report:
    """Run the X instances beside HGS-CVRP."""
    if not bench.options.hgs:
        raise SkipError("it needs --hgs")

    def solve(file: Path) -> tuple[str, float, float, float]:
        solution = bench.keep("", ".sol")
        subprocess.run([*shlex.split(bench.options.hgs), file, solution, "-t", str(SECONDS), "-seed", "1", "-log", "0"], check=True)
        peer = bench.checked(file, as_plan(solution.read_text(encoding="utf-8")), SECONDS)
        best = float(file.with_suffix(".sol").read_text(encoding="utf-8").split()[-1])
        return file.stem, best, gap(bench.solve(file, *tuned(SECONDS)).cost, best), gap(peer.cost, best)

    files = [file for file in bench.data("cvrplib").glob("X-n*.vrp") if int(file.stem.split("-")[1][1:]) <= MOST_NODES]
    runs = bench.each(solve, sorted(files))
    ours, theirs = mean(run[2] for run in runs), mean(run[3] for run in runs)
    rows = [(name, f"{best:.0f}", percent(one), percent(other)) for name, best, one, other in runs]
    return Report(
        [table(("Instance", "Best known", "`tuned`", "HGS-CVRP"), [*rows, ("All", "", percent(ours), percent(theirs))])],
        [Figure(f"CVRPLIB X up to {MOST_NODES} nodes, {SECONDS} s ({len(runs)} files)", f"mean gap {percent(ours)}; HGS-CVRP {percent(theirs)}")],
    )
