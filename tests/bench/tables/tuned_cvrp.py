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

# The solver's result and its peer's. The peer writes nothing when it has found no feasible plan in time.
Pair = tuple[Result, Result | None]


def add_arguments(parser: ArgumentParser) -> None:
    """Take the peer."""
    parser.add_argument("--hgs", help="the command of HGS-CVRP, built outside this repository")


def as_plan(solution: str) -> str:
    """Turn a .sol file, which numbers the customers from 1, into a plan, which names their nodes."""
    routes = [[str(int(word) + 1) for word in line.split()] for line in re.findall(r"Route #\d+:(.*)", solution)]
    cost = float(solution.split()[-1])
    return json.dumps({"cost": cost, "routes": [{"customers": route} for route in routes]})


def solve_both(bench: Bench, case: Case, seconds: int) -> Pair:
    """Run the solver, and then its peer."""
    outcome = bench.solve(case.file, *tuned(seconds))
    ours = Result(case, outcome, gap(outcome.cost, case.best))
    solution = bench.keep("", ".sol")
    subprocess.run([*shlex.split(bench.options.hgs), case.file, solution, "-t", str(seconds), "-seed", "1", "-log", "0"], check=True)
    text = solution.read_text(encoding="utf-8")
    if not text:
        return ours, None
    peer = bench.checked(case.file, as_plan(text), seconds)
    return ours, Result(case, peer, gap(peer.cost, case.best))


def peer_gap(peer: Result | None) -> str:
    """Word the peer's gap on one file."""
    return percent(peer.gap) if peer else "no plan"


def figure(what: str, runs: list[Pair]) -> Figure:
    """Sum up both."""
    theirs = [peer for _, peer in runs if peer]
    words = f"mean gap {gap_words([ours for ours, _ in runs])}; HGS-CVRP {percent(mean_gap(theirs))}"
    if len(theirs) < len(runs):
        words += f", and no plan for {len(runs) - len(theirs)}"
    return Figure(f"{what}, {SECONDS} s ({len(runs)} files)", words)


def measure(bench: Bench) -> Report:
    """Run the X instances and Leuven1 beside HGS-CVRP."""
    if not bench.options.hgs:
        raise SkipError("it needs --hgs")
    jobs = [(cvrplib_cases(bench, "Leuven1")[0], SECONDS_FOR_LEUVEN), *((case, SECONDS) for case in cvrplib_cases(bench, "X-"))]
    leuven, *runs = bench.each(lambda job: solve_both(bench, *job), jobs)
    small = [run for run in runs if int(run[0].case.file.stem.split("-")[1][1:]) <= SMALL_NODES]
    rows = [(ours.case.file.stem, f"{ours.case.best:.0f}", percent(ours.gap), peer_gap(peer)) for ours, peer in [*runs, leuven]]
    return Report(
        [table(("Instance", "Best known", "`tuned`", "HGS-CVRP"), rows)],
        [
            figure("CVRPLIB X", runs),
            figure(f"Those up to {SMALL_NODES} nodes", small),
            Figure(f"Leuven1, 3,000 customers, {SECONDS_FOR_LEUVEN} s, tuned on", f"gap {percent(leuven[0].gap)}; HGS-CVRP {peer_gap(leuven[1])}"),
        ],
    )
