"""Bounds without a floor."""

import json
import re
from pathlib import Path

from harness.bench import Bench
from harness.proofs import SECONDS, Bounded, bound_table, bounded
from harness.report import Figure, Report, gap, percent

MOST_NODES = 51


def measure(bench: Bench) -> Report:
    """Run the small files that come with a solution. The CMT set is published unrounded."""

    def converted(file: Path) -> str:
        return bench.hazroute("convert", file, *(("--rounding", "none") if file.stem.startswith("CMT") else ()))

    def run(file: Path) -> Bounded:
        known = re.findall(r"Cost:?\s*([\d.]+)", file.with_suffix(".sol").read_text(encoding="utf-8"))[0]
        return bounded(bench, file.stem, bench.keep(converted(file)), known=float(known))

    files = [file for file in sorted(bench.data("cvrplib").glob("*.vrp")) if len(json.loads(converted(file))["customers"]) < MOST_NODES]
    rows = bench.each(run, files)
    worst = max(gap(row.known or row.cost, row.bound) for row in rows)
    words = f"{sum(row.optimal for row in rows)} proved; the known optimum is {percent(worst)} above the bound at most"
    return Report([bound_table(rows)], [Figure(f"CVRPLIB up to {MOST_NODES} nodes, {SECONDS} s ({len(rows)} files)", words)])
