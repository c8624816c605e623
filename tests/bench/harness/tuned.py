"""What the tables of the preset tuned share: runs on Iori files, and their gaps."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from harness.bench import Bench, Outcome
from harness.records import keep_if_record
from harness.report import Figure, gap, percent, table

SMALL = range(1, 17)
LARGE = range(17, 37)
LOADED = (2, 3, 4, 5)


class Case(NamedTuple):
    """A public file, its best known cost, and whether it is in the half that the solver was tuned on."""

    file: Path
    best: float
    tuned_on: bool


class Result(NamedTuple):
    """One run, and its gap to the best known cost."""

    case: Case
    outcome: Outcome
    gap: float


def tuned(seconds: float, seed: int = 1) -> tuple[object, ...]:
    """Give the arguments of a run."""
    return ("--preset", "tuned", "--seed", seed, "--time-limit", seconds)


def iori_files(bench: Bench, groups: Iterable[int], classes: Sequence[int] = LOADED) -> list[Path]:
    """List group by group."""
    return [bench.iori(group, item_class) for group in groups for item_class in classes]


def one_class_each(bench: Bench, groups: Iterable[int]) -> list[Path]:
    """Take a quarter of the files: the classes 2 to 5 in turn."""
    return [bench.iori(group, LOADED[group % len(LOADED)]) for group in groups]


def iori_cases(bench: Bench, files: Sequence[Path], variant: str = "2|UO|L") -> list[Case]:
    """Mark the odd groups as tuned on."""
    known = bench.best_known(variant)
    return [Case(file, known[file.stem], int(file.stem[-4:-2]) % 2 == 1) for file in files]


def cvrplib_cases(bench: Bench, prefix: str) -> list[Case]:
    """List those so named by size. The first and every other one are tuned on."""
    with bench.data("cvrplib-x/best-known.csv").open(encoding="utf-8", newline="") as file:
        rows = sorted((row for row in csv.DictReader(file) if row["instance"].startswith(prefix)), key=lambda row: int(row["customers"]))
    return [Case(bench.data(f"cvrplib-x/{row['instance']}.vrp"), float(row["cost"]), index % 2 == 0) for index, row in enumerate(rows)]


def solve_iori(bench: Bench, files: Sequence[Path], seconds: float, flags: Sequence[str] = (), seed: int = 1) -> list[Result]:
    """Run each file once, and keep the records of the plain variant."""
    variant = f"2|{'S' if '--unloading-order' in flags else 'U'}{'R' if '--rotation' in flags else 'O'}|L"

    def solve(case: Case) -> Result:
        outcome = bench.solve(case.file, *tuned(seconds, seed), flags=flags)
        if not flags:
            keep_if_record(bench, case.file, outcome)
        return Result(case, outcome, gap(outcome.cost, case.best))

    return bench.each(solve, iori_cases(bench, files, variant))


def mean_gap(results: Iterable[Result]) -> float:
    """Average the gaps."""
    return mean(result.gap for result in results)


def gap_words(results: Sequence[Result]) -> str:
    """Give the mean gap of all, and of each half."""
    seen, unseen = (percent(mean_gap(one for one in results if one.case.tuned_on == half)) for half in (True, False))
    return f"{percent(mean_gap(results))} ({seen} tuned on, {unseen} not)"


def gap_figure(what: str, results: Sequence[Result]) -> Figure:
    """Sum up a set of runs."""
    over = sum(not result.outcome.feasible for result in results)
    worst = percent(max(result.gap for result in results))
    return Figure(f"{what} ({len(results)} files)", f"mean gap {gap_words(results)}, worst {worst}; {over} over the fleet")


def gaps_by_class(rows: dict[str, Sequence[Result]]) -> str:
    """Lay out one row for each set of runs."""

    def cells(results: Sequence[Result]) -> list[object]:
        by_class = [mean_gap(one for one in results if one.case.file.stem.endswith(str(c))) for c in LOADED]
        gaps = [*by_class, mean_gap(results), max(one.gap for one in results)]
        return [*map(percent, gaps), sum(not one.outcome.feasible for one in results)]

    header = ("Mean gap", *(f"Class {c}" for c in LOADED), "All", "Worst", "Over the limit")
    return table(header, [(name, *cells(results)) for name, results in rows.items()])
