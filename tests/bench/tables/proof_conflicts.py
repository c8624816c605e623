"""Bounds with conflicts."""

from pathlib import Path

from harness.bench import Bench
from harness.proofs import SECONDS, Bounded, bound_table, bounded, proved_words
from harness.report import Figure, Report
from harness.tuned import SMALL, one_class_each
from tables.tuned_conflicts import with_conflicts

PAGE = "docs/records/bounds.md"


def measure(bench: Bench) -> Report:
    """Run the instances of tuned_conflicts."""

    def run(file: Path) -> Bounded:
        instance, distance = with_conflicts(bench, file)
        return bounded(bench, f"{file.stem[-4:]}, D = {distance}", instance)

    rows = bench.each(run, one_class_each(bench, SMALL))
    return Report([bound_table(rows)], [Figure(f"With conflicts, {SECONDS} s ({len(rows)} files)", proved_words(rows))])
