"""Iori groups 17 to 36."""

from argparse import ArgumentParser
from pathlib import Path

from harness.bench import Bench
from harness.report import Report, Target, gap, percent
from harness.tuned import LARGE, Result, gap_target, gaps_by_class, iori_files, mean_gap, run_peer, solve_iori

SECONDS = 10
MOST_OVERRUN = 0.2


def add_arguments(parser: ArgumentParser) -> None:
    """Take the peer."""
    parser.add_argument("--baseline", help="a solver to compare with: COMMAND IORI_FILE SEED SECONDS prints a plan")


def measure(bench: Bench) -> Report:
    """Run the baseline and the preset tuned in turn on each file, so that both meet the same machine."""
    known = bench.best_known()

    def solve_both(file: Path) -> tuple[Result | None, Result]:
        plan, seconds = run_peer(bench, "baseline", file, 1, SECONDS)
        try:
            peer = bench.checked(file, plan, seconds)
        except RuntimeError:
            return None, solve_iori(bench, [file], SECONDS)[0]
        return Result(file, peer, gap(peer.cost, known[file.stem])), solve_iori(bench, [file], SECONDS)[0]

    pairs = bench.each(solve_both, iori_files(bench, LARGE))
    ours = [one for _, one in pairs]
    theirs = [peer for peer, _ in pairs if peer]
    shared = mean_gap(one for peer, one in pairs if peer)
    overrun = max(one.outcome.seconds for one in ours) - SECONDS
    return Report(
        [gaps_by_class({"`tuned`": ours, "Baseline": theirs})],
        [
            gap_target(f"Classes 2 to 5, {SECONDS} s", ours, 0.4),
            Target(
                "Below the baseline's mean gap",
                f"{percent(shared)} against {percent(mean_gap(theirs))}, on the {len(theirs)} that it solved",
                shared < mean_gap(theirs),
            ),
            Target(f"The time limit is kept within {MOST_OVERRUN} s", f"{overrun:.2f} s", overrun <= MOST_OVERRUN),
        ],
    )
