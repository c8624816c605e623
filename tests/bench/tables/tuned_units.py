"""Real units."""

import json
import random
from pathlib import Path

from harness.bench import Bench
from harness.report import Report, gap
from harness.tuned import SMALL, Result, gap_figure, gaps_by_class, iori_files, tuned

SCALE = 120


def in_millimetres(bench: Bench, file: Path) -> Path:
    """Scale the sizes, then shrink each item by 0 to 2, so that they have no common divisor."""
    instance = json.loads(bench.hazroute("convert", file))
    draw = random.Random(1)
    for side in ("width", "length"):
        instance["vehicle"][side] *= SCALE
        for customer in instance["customers"]:
            for item in customer["items"]:
                item[side] = item[side] * SCALE - int(3 * draw.random())
    return bench.keep(json.dumps(instance))


def measure(bench: Bench) -> Report:
    """Run groups 1 to 16 for 5 s, against the best known costs of the unscaled files."""
    known = bench.best_known()

    def solve(file: Path) -> Result:
        outcome = bench.solve(in_millimetres(bench, file), *tuned(5))
        return Result(file, outcome, gap(outcome.cost, known[file.stem]))

    results = bench.each(solve, iori_files(bench, SMALL))
    name = f"Sizes × {SCALE}, less 0 to 2"
    return Report([gaps_by_class({name: results})], [gap_figure("Groups 1 to 16 in millimetres, 5 s", results)])
