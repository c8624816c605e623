"""Rotation and unloading order."""

from harness.bench import Bench
from harness.report import Report
from harness.tuned import LARGE, SMALL, gap_figure, gaps_by_class, iori_files, solve_iori

SETS = ((SMALL, 2), (LARGE, 10))
VARIANTS = {
    "rotation": ["--rotation"],
    "unloading order": ["--unloading-order"],
    "both": ["--rotation", "--unloading-order"],
}


def measure(bench: Bench) -> Report:
    """Run the small and the large groups in each variant, against that variant's best known costs."""
    runs = {
        f"Groups {groups[0]} to {groups[-1]} with {name}, {seconds} s": solve_iori(bench, iori_files(bench, groups), seconds, flags)
        for groups, seconds in SETS
        for name, flags in VARIANTS.items()
    }
    return Report([gaps_by_class(runs)], [gap_figure(what, results) for what, results in runs.items()])
