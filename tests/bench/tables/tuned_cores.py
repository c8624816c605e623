"""Two cores against one."""

import json
import os
import subprocess
from pathlib import Path

from harness.bench import ROOT, Bench
from harness.report import Report, SkipError, Target, table
from harness.tuned import tuned

SECONDS = 5
LEAST_GAIN = 1.7


def work_in_page(bench: Bench, file: Path, workers: int) -> int:
    """Add up the islands' work in Chromium."""
    if not (ROOT / os.environ.get("HAZROUTE_DIST", "build/web/dist") / "index.html").exists():
        raise SkipError("it needs the page, from ./run build")
    options = json.dumps({"preset": "tuned", "seed": 1, "timeLimit": SECONDS, "workers": workers})
    words = ["node", str(ROOT / "tests/bench/solve_in_browser.js"), options, str(file)]
    run = json.loads(subprocess.run(words, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout)
    return workers * int(bench.checked(file, json.dumps(run["plan"]), run["seconds"]).plan["run"]["work"])


def work_natively(bench: Bench, file: Path, threads: int) -> int:
    """Add up the islands' work in the command."""
    return threads * int(bench.solve(file, *tuned(SECONDS), "--threads", threads).plan["run"]["work"])


def measure(bench: Bench) -> Report:
    """Count the work done within a time limit."""
    files = [bench.iori(25, 3), bench.iori(33, 4)]
    rows, targets = [], []
    for name, work in (("Workers in the page", work_in_page), ("Threads of the command", work_natively)):
        pairs = [(work(bench, file, 1), work(bench, file, 2)) for file in files]
        one, two = (sum(works) / len(files) / SECONDS for works in zip(*pairs, strict=True))
        rows.append((name, f"{one:,.0f}", f"{two:,.0f}"))
        targets.append(Target(f"{name}: two do {LEAST_GAIN} times the work of one", f"{two / one:.2f}", two >= LEAST_GAIN * one))
    return Report([table(("Work per second", "One", "Two"), rows)], targets)
