"""No bound may pass a plan that exists."""

import json
from pathlib import Path

from harness.bench import ROOT, Bench
from harness.days import day_cases
from harness.made_rounds import as_json
from harness.planted import TRAILER, VAN, planted_round
from harness.proofs import Bounded, bounded
from harness.report import Figure, Report
from harness.tuned import cvrplib_cases, iori_cases, iori_files

SECONDS = 0.6


def measure(bench: Bench) -> Report:
    """Cut the search short, on every public file with a best known cost or a record."""
    records = {file.stem: json.loads(file.read_text(encoding="utf-8"))["cost"] for file in (ROOT / "docs/records").glob("*.json")}
    cases = [*iori_cases(bench, iori_files(bench, range(1, 37), range(1, 6))), *cvrplib_cases(bench, "X")]
    cases += day_cases(bench, "solomon", "dimacs", bool) + day_cases(bench, "hfvrp", "none", bool, 100)

    def run(job: tuple[Path, float]) -> Bounded:
        return bounded(bench, job[0].stem, job[0], "--work", 1, "--time-limit", SECONDS, known=job[1])

    rows = bench.each(run, [(case.file, records.get(case.file.stem, case.best)) for case in cases])
    passed = ", ".join(row.name.removeprefix("2l_cvrp") for row in rows if row.passes_known) or "none"
    rounds = [planted_round(kind, vehicles, seed) for kind in (TRAILER, VAN) for vehicles in (1, 2, 5, 10) for seed in (1, 2, 3)]
    planted = bench.each(run, [(as_json(bench, one), one["meta"]["planted_cost"]) for one in rounds])
    return Report([], [
        Figure(f"From the first plan, {SECONDS} s: listed costs and records below the bound ({len(rows)} files)", passed),
        Figure("The same: planted plans below the bound", f"{sum(row.passes_known for row in planted)} of {len(planted)}"),
    ])
