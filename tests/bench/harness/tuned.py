"""What the tables of the preset tuned share: runs on Iori files, and their gaps."""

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


class Result(NamedTuple):
    """One run on an Iori file, and its gap to the best known cost."""

    file: Path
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


def solve_iori(bench: Bench, files: Sequence[Path], seconds: float, flags: Sequence[str] = ()) -> list[Result]:
    """Run each file with seed 1, and keep the records of the plain variant."""
    variant = f"2|{'S' if '--unloading-order' in flags else 'U'}{'R' if '--rotation' in flags else 'O'}|L"
    known = bench.best_known(variant)

    def solve(file: Path) -> Result:
        outcome = bench.solve(file, *tuned(seconds), flags=flags)
        if not flags:
            keep_if_record(bench, file, outcome)
        return Result(file, outcome, gap(outcome.cost, known[file.stem]))

    return bench.each(solve, files)


def mean_gap(results: Iterable[Result]) -> float:
    """Average the gaps."""
    return mean(result.gap for result in results)


def gap_figure(what: str, results: Sequence[Result]) -> Figure:
    """Sum up a set of runs."""
    over = sum(not result.outcome.feasible for result in results)
    worst = percent(max(result.gap for result in results))
    return Figure(f"{what} ({len(results)} files)", f"mean gap {percent(mean_gap(results))}, worst {worst}; {over} over the fleet")


def gaps_by_class(rows: dict[str, Sequence[Result]]) -> str:
    """Lay out one row for each set of runs."""

    def cells(results: Sequence[Result]) -> list[object]:
        by_class = [mean_gap(one for one in results if one.file.stem.endswith(str(c))) for c in LOADED]
        gaps = [*by_class, mean_gap(results), max(one.gap for one in results)]
        return [*map(percent, gaps), sum(not one.outcome.feasible for one in results)]

    header = ("Mean gap", *(f"Class {c}" for c in LOADED), "All", "Worst", "Over the limit")
    return table(header, [(name, *cells(results)) for name, results in rows.items()])
