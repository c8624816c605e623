"""Iori groups 17 to 36."""

from harness.bench import Bench
from harness.report import Report
from harness.tuned import LARGE, gap_figure, gaps_by_class, iori_files, solve_iori

SECONDS = 10


def measure(bench: Bench) -> Report:
    """Run classes 2 to 5."""
    results = solve_iori(bench, iori_files(bench, LARGE), SECONDS)
    return Report([gaps_by_class({"`tuned`": results})], [gap_figure(f"Groups 17 to 36, {SECONDS} s", results)])
