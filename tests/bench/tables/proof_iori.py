"""Bounds for Iori's files."""

from harness.bench import Bench
from harness.proofs import SECONDS, Bounded, bound_table, bounded, proved_words
from harness.report import Figure, Report
from harness.tuned import iori_files, one_class_each

PAGE = "docs/records/bounds.md"


def measure(bench: Bench) -> Report:
    """Run all of the groups 1 to 9, and one file of each group up to 100 customers."""
    known = bench.best_known()
    sets = {"Iori groups 1 to 9": iori_files(bench, range(1, 10)), "Groups 10 to 27, one class each": one_class_each(bench, range(10, 28))}
    runs: dict[str, list[Bounded]] = {
        what: bench.each(lambda file: bounded(bench, file.stem[-4:], file, known=known[file.stem]), files) for what, files in sets.items()
    }
    rows = [row for some in runs.values() for row in some]
    figures = [Figure(f"{what}, {SECONDS} s ({len(some)} files)", proved_words(some)) for what, some in runs.items()]
    impossible = ", ".join(row.name for row in rows if row.passes_known) or "none"
    return Report([bound_table(rows)], [*figures, Figure("Of these, listed costs that lie below the bound", impossible)])
