"""Rotation and unloading order."""

from harness.bench import Bench
from harness.report import Report
from harness.tuned import SMALL, gap_figure, gaps_by_class, iori_files, solve_iori

SECONDS = 2
VARIANTS = {
    "rotation": ["--rotation"],
    "unloading order": ["--unloading-order"],
    "both": ["--rotation", "--unloading-order"],
}


def measure(bench: Bench) -> Report:
    """Run groups 1 to 16 in each variant, against that variant's best known costs."""
    runs = {name: solve_iori(bench, iori_files(bench, SMALL), SECONDS, flags) for name, flags in VARIANTS.items()}
    return Report([gaps_by_class(runs)], [gap_figure(f"Groups 1 to 16 with {name}, {SECONDS} s", results) for name, results in runs.items()])
