"""What each part is worth."""

from statistics import mean

from harness.bench import Bench
from harness.report import Figure, Report, gap, percent
from harness.tuned import LARGE, iori_cases, one_class_each
from tables.tuned_population import loss_words

WORK = 1_000_000
SWITCHES = {
    "Packer: shelves": ("packer=shelf",),
    "Improvement: the three moves": ("improvement=local_search",),
    "Route pool: none": ("route_pool=false",),
    "Crossover: OX": ("crossover=order",),
}


def measure(bench: Bench) -> Report:
    """Switch one part at a time, on one file of each large group."""
    cases = iori_cases(bench, one_class_each(bench, LARGE))

    def run(settings: tuple[str, ...]) -> tuple[list[float], int]:
        arguments = [word for setting in settings for word in ("--set", setting)]
        runs = bench.each(lambda case: bench.solve(case.file, "--work", WORK, *arguments), cases)
        return [gap(one.cost, case.best) for one, case in zip(runs, cases, strict=True)], sum(not one.feasible for one in runs)

    whole, over = run(())
    figures = [Figure(f"Nothing ({len(cases)} files)", f"mean gap {percent(mean(whole))}; {over} over the fleet")]
    for name, settings in SWITCHES.items():
        gaps, over = run(settings)
        losses = [one - other for one, other in zip(gaps, whole, strict=True)]
        figures.append(Figure(name, f"{loss_words(cases, losses)}; {over} over the fleet"))
    return Report([], figures)
