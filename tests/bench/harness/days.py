"""The public files with time windows or mixed fleets. They are converted to JSON, which the second checker reads."""

import csv
from collections.abc import Callable, Sequence

from harness.bench import Bench
from harness.report import Figure, gap, percent, table
from harness.tuned import Case, Result, gap_words, tuned


def day_cases(bench: Bench, folder: str, rounding: str, wanted: Callable[[int], bool], cost_scale: float = 1) -> list[Case]:
    """List those whose number of customers is wanted. The first and every other one are tuned on."""
    with bench.data(f"{folder}/best-known.csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if wanted(int(row["customers"]))]
    cases = []
    for index, row in enumerate(rows):
        converted = bench.scratch / f"{row['instance']}.json"
        converted.write_text(bench.hazroute("convert", bench.data(f"{folder}/{row['instance']}.vrp"), "--rounding", rounding), encoding="utf-8")
        cases.append(Case(converted, cost_scale * float(row["cost"]), index % 2 == 0))
    return cases


def solve_cases(bench: Bench, cases: Sequence[Case], seconds: float) -> list[Result]:
    """Run each once."""

    def solve(case: Case) -> Result:
        outcome = bench.solve(case.file, *tuned(seconds))
        return Result(case, outcome, gap(outcome.cost, case.best))

    return bench.each(solve, cases)


def day_figure(what: str, results: Sequence[Result]) -> Figure:
    """Sum up one set."""
    over = sum(not result.outcome.feasible for result in results)
    worst = percent(max(result.gap for result in results))
    return Figure(f"{what} ({len(results)} files)", f"mean gap {gap_words(results)}, worst {worst}; {over} over the fleet")


def gap_table(results: Sequence[Result]) -> str:
    """List each file's gap."""
    return table(("Instance", "Best known", "Gap"), [(one.case.file.stem, f"{one.case.best:.1f}", percent(one.gap)) for one in results])
