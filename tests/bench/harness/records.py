"""Keeps the plans that cost less than the best known one."""

import json
from pathlib import Path

from harness.bench import ROOT, Bench, Outcome

FOLDER = ROOT / "docs/records"
# The published costs have two decimals.
LEAST_GAIN = 0.01


def keep_if_record(bench: Bench, file: Path, outcome: Outcome) -> None:
    """Write the plan, one route to a line, unless a better one is there."""
    path = FOLDER / f"{file.stem}.json"
    if not outcome.feasible or outcome.cost > bench.best_known()[file.stem] - LEAST_GAIN or bench.options.print:
        return
    if path.exists() and json.loads(path.read_text(encoding="utf-8"))["cost"] <= outcome.cost + 1e-6:
        return
    head = json.dumps({key: value for key, value in outcome.plan.items() if key != "routes"})
    routes = ",\n".join(json.dumps(route, separators=(",", ":")) for route in outcome.plan["routes"])
    FOLDER.mkdir(exist_ok=True)
    path.write_text(f'{head[:-1]}, "routes": [\n{routes}]}}\n', encoding="utf-8")
