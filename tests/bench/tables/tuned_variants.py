"""Rotation and unloading order."""

from harness.bench import Bench
from harness.report import Report
from harness.tuned import SMALL, gap_target, gaps_by_class, iori_files, solve_iori

VARIANTS = {
    "Rotation": ["--rotation"],
    "Unloading order": ["--unloading-order"],
    "Both": ["--rotation", "--unloading-order"],
}


def measure(bench: Bench) -> Report:
    """Run groups 1 to 16 for 5 s in each variant, against that variant's best known costs."""
    runs = {name: solve_iori(bench, iori_files(bench, SMALL), 5, flags) for name, flags in VARIANTS.items()}
    return Report([gaps_by_class(runs)], [gap_target(name, results, 0.7) for name, results in runs.items()])
