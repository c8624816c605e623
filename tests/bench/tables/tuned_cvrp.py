"""Plain vehicle routing."""

import json
import re
import shlex
import subprocess
from argparse import ArgumentParser

from harness.bench import Bench
from harness.report import Figure, Report, SkipError, gap, percent, table
from harness.tuned import Case, Result, cvrplib_cases, gap_words, mean_gap, tuned

SECONDS = 10
SECONDS_FOR_LEUVEN = 30
SMALL_NODES = 251


def add_arguments(parser: ArgumentParser) -> None:
    """Take the peer."""
    parser.add_argument("--hgs", help="the command of HGS-CVRP, built outside this repository")


def as_plan(solution: str) -> str:
    """Turn a .sol file, which numbers the customers from 1, into a plan, which names their nodes."""
    routes = [[str(int(word) + 1) for word in line.split()] for line in re.findall(r"Route #\d+:(.*)", solution)]
    cost = float(solution.split()[-1])
    return json.dumps({"cost": cost, "routes": [{"customers": route} for route in routes]})


def solve_both(bench: Bench, case: Case, seconds: int) -> tuple[Result, Result]:
    """Run the solver, and then its peer."""
    ours = bench.solve(case.file, *tuned(seconds))
    solution = bench.keep("", ".sol")
    subprocess.run([*shlex.split(bench.options.hgs), case.file, solution, "-t", str(seconds), "-seed", "1", "-log", "0"], check=True)
    peer = bench.checked(case.file, as_plan(solution.read_text(encoding="utf-8")), seconds)
    return Result(case, ours, gap(ours.cost, case.best)), Result(case, peer, gap(peer.cost, case.best))


def figure(what: str, runs: list[tuple[Result, Result]]) -> Figure:
    """Sum up both."""
    ours, theirs = zip(*runs, strict=True)
    return Figure(f"{what}, {SECONDS} s ({len(runs)} files)", f"mean gap {gap_words(ours)}; HGS-CVRP {percent(mean_gap(theirs))}")


def measure(bench: Bench) -> Report:
    """Run the X instances and Leuven1 beside HGS-CVRP."""
    if not bench.options.hgs:
        raise SkipError("it needs --hgs")
    jobs = [(cvrplib_cases(bench, "Leuven1")[0], SECONDS_FOR_LEUVEN), *((case, SECONDS) for case in cvrplib_cases(bench, "X-"))]
    leuven, *runs = bench.each(lambda job: solve_both(bench, *job), jobs)
    small = [run for run in runs if int(run[0].case.file.stem.split("-")[1][1:]) <= SMALL_NODES]
    rows = [(ours.case.file.stem, f"{ours.case.best:.0f}", percent(ours.gap), percent(peer.gap)) for ours, peer in [*runs, leuven]]
    return Report(
        [table(("Instance", "Best known", "`tuned`", "HGS-CVRP"), rows)],
        [
            figure("CVRPLIB X", runs),
            figure(f"Those up to {SMALL_NODES} nodes", small),
            Figure(f"Leuven1, 3,000 customers, {SECONDS_FOR_LEUVEN} s, tuned on", f"gap {percent(leuven[0].gap)}; HGS-CVRP {percent(leuven[1].gap)}"),
        ],
    )
