"""What the tables of `solve --prove` share."""

from pathlib import Path
from statistics import mean
from typing import NamedTuple

from harness.bench import Bench
from harness.report import gap, percent, table

SECONDS = 60
# Published costs are rounded to two decimals.
ROUNDING = 0.006


class Bounded(NamedTuple):
    """One run. `known` is the cost of the best plan known before it."""

    name: str
    cost: float
    bound: float
    optimal: bool
    seconds: float
    known: float | None

    @property
    def passes_known(self) -> bool:
        """Whether the bound says that the known plan cannot exist."""
        return self.known is not None and self.bound > self.known + ROUNDING


def bounded(bench: Bench, name: str, file: Path, *limits: object, known: float | None = None) -> Bounded:
    """Solve and prove, by default for a minute."""
    run = bench.solve(file, "--prove", *(limits or ("--time-limit", SECONDS)))
    if run.feasible and run.plan["lower_bound"] > run.cost:
        raise RuntimeError(f"The bound for {name} exceeds its own plan.")
    return Bounded(name, run.cost, run.plan["lower_bound"], run.plan["optimal"], run.seconds, known)


def proved_words(rows: list[Bounded]) -> str:
    """Count the proofs, and average the gaps."""
    gaps = [gap(row.cost, row.bound) for row in rows]
    return f"{sum(row.optimal for row in rows)} proved; plan above bound by {percent(mean(gaps))} on average, {percent(max(gaps))} at most"


def bound_table(rows: list[Bounded]) -> str:
    """List each run, with its bound rounded down."""

    def cells(row: Bounded) -> tuple[object, ...]:
        bound = "optimal" if row.optimal else f"{int(row.bound * 100) / 100:.2f}"
        return (row.name, "" if row.known is None else f"{row.known:.2f}", f"{row.cost:.2f}", bound, f"{row.seconds:.1f}")

    return table(("File", "Listed", "Plan", "Bound", "Seconds"), map(cells, rows))
