"""Runs the command on instances, and passes every plan through tests/check_plan.py."""

import csv
import json
import re
import subprocess
import sys
import tempfile
import time
from argparse import Namespace
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from harness.report import SkipError

ROOT = Path(__file__).resolve().parents[3]
Job = TypeVar("Job")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Outcome:
    """A plan that breaks no rule, except the fleet limit if it is not feasible."""

    plan: dict[str, Any]
    feasible: bool
    seconds: float

    @property
    def cost(self) -> float:
        """The plan's cost, which the check has recomputed."""
        return float(self.plan["cost"])


class Bench:
    """The command, the public data and a scratch folder."""

    def __init__(self, options: Namespace, scratch: Path) -> None:
        """Take the parsed command line; `scratch` is removed after the run."""
        self.options = options
        self.scratch = scratch

    def data(self, relative: str) -> Path:
        """Find a public benchmark file, or skip the table."""
        path = Path(self.options.data or "", relative)
        if not self.options.data or not path.exists():
            raise SkipError(f"it needs {relative} in the folder that --data or HAZROUTE_DATA names")
        return path

    def iori(self, group: int, item_class: int) -> Path:
        """Find one of the 180 Iori files."""
        return self.data(f"iori/2l_cvrp{group:02}{item_class:02}.txt")

    def best_known(self, variant: str = "2|UO|L") -> dict[str, float]:
        """Give the best known costs by the stem of an Iori file's name."""
        with self.data("iori-best-known.csv").open(encoding="utf-8", newline="") as file:
            return {row["instance"]: float(row["cost"]) for row in csv.DictReader(file) if row["variant"] == variant}

    def each(self, function: Callable[[Job], Result], jobs: Iterable[Job]) -> list[Result]:
        """Map in order, --jobs at a time."""
        with ThreadPoolExecutor(self.options.jobs) as pool:
            return list(pool.map(function, jobs))

    def hazroute(self, *arguments: object, statuses: Sequence[int] = (0,)) -> str:
        """Run the command and give its standard output."""
        words = [str(word) for word in (self.options.command, *arguments)]
        done = subprocess.run(words, capture_output=True, encoding="utf-8", check=False)
        if done.returncode not in statuses:
            raise RuntimeError(f"{' '.join(words)} ended with status {done.returncode}:\n{done.stderr}")
        return done.stdout

    def keep(self, text: str, suffix: str = ".json") -> Path:
        """Write a scratch file."""
        with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=suffix, dir=self.scratch, delete=False) as file:
            file.write(text)
        return Path(file.name)

    def solve(self, instance: Path, *arguments: object, flags: Sequence[str] = ()) -> Outcome:
        """Solve and check; `flags` are those that change the instance, such as --rotation."""
        began = time.perf_counter()
        plan = self.hazroute("solve", instance, *arguments, *flags, statuses=(0, 1))
        return self.checked(instance, plan, time.perf_counter() - began, flags)

    def checked(self, instance: Path, plan: str, seconds: float, flags: Sequence[str] = ()) -> Outcome:
        """Check a plan from anywhere. A violation other than the fleet limit ends the benchmark."""
        words = [sys.executable, str(ROOT / "tests/check_plan.py"), str(instance), str(self.keep(plan)), *flags]
        done = subprocess.run(words, capture_output=True, encoding="utf-8", check=False)
        feasible = done.returncode == 0
        if not feasible and not re.fullmatch(r"(\d+ routes for \d+ vehicles\n)+", done.stdout):
            raise RuntimeError(f"The plan for {instance} is invalid:\n{done.stdout}{done.stderr}")
        return Outcome(json.loads(plan), feasible, seconds)
