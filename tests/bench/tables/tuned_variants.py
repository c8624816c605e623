"""Rotation and unloading order."""

from harness.bench import Bench
from harness.report import Report
from harness.tuned import SMALL, gap_target, gaps_by_class, iori_files, solve_iori

# The target allows 5 s. A longer run extends a shorter one, so it cannot do worse.
SECONDS = 2
VARIANTS = {
    "Rotation": ["--rotation"],
    "Unloading order": ["--unloading-order"],
    "Both": ["--rotation", "--unloading-order"],
}


def measure(bench: Bench) -> Report:
    """Run groups 1 to 16 in each variant, against that variant's best known costs."""
    runs = {name: solve_iori(bench, iori_files(bench, SMALL), SECONDS, flags) for name, flags in VARIANTS.items()}
    return Report([gaps_by_class(runs)], [gap_target(name, results, 0.7) for name, results in runs.items()])
