"""Iori groups 1 to 16."""

from argparse import ArgumentParser
from pathlib import Path

from harness.bench import Bench
from harness.records import LEAST_GAIN
from harness.report import Figure, Report
from harness.tuned import SMALL, gap_figure, gaps_by_class, iori_files, solve_iori
from harness.wasm import in_webassembly


def add_arguments(parser: ArgumentParser) -> None:
    """Take the WebAssembly build."""
    parser.add_argument("--wasm", type=Path, help="a built hazroute.js; by default ./run wasm builds one")


def measure(bench: Bench) -> Report:
    """Run class 1 natively for 1 s, and classes 2 to 5 in WebAssembly for 5 s."""
    plain = solve_iori(bench, iori_files(bench, SMALL, [1]), 1)
    above = [one for one in plain if not one.outcome.feasible or one.outcome.cost > one.case.best + LEAST_GAIN]
    misses = "".join(f"; {one.case.file.stem[-4:]} at {one.outcome.cost:.2f} for {one.case.best}" for one in above)
    loaded = solve_iori(in_webassembly(bench), iori_files(bench, SMALL), 5)
    return Report(
        [gaps_by_class({"WebAssembly, 5 s": loaded})],
        [
            Figure("Iori groups 1 to 16, class 1, 1 s: at the best known cost", f"{len(plain) - len(above)} of {len(plain)}{misses}"),
            gap_figure("Groups 1 to 16, 5 s in WebAssembly", loaded),
        ],
    )
