"""What each part is worth."""

from statistics import mean

from harness.bench import Bench
from harness.report import Figure, Report, gap, percent
from harness.tuned import tuned

SECONDS = 3
GROUPS = range(17, 37, 2)
SWITCHES = {
    "Nothing": (),
    "Packer: shelves": ("packer=shelf",),
    "Improvement: the three moves": ("improvement=local_search",),
    "Route pool: none": ("route_pool=false",),
    "Crossover: OX": ("crossover=order",),
    "Crossover: OX, and Split with cutting": ("crossover=order", "split=cutting"),
}


def measure(bench: Bench) -> Report:
    """Switch one part at a time, on every other large group."""
    known = bench.best_known()
    files = [bench.iori(group, 2 + index % 4) for index, group in enumerate(GROUPS)]
    figures = []
    for name, settings in SWITCHES.items():
        arguments = [*tuned(SECONDS), *(word for setting in settings for word in ("--set", setting))]
        runs = bench.each(lambda file, arguments=arguments: bench.solve(file, *arguments), files)
        gaps = [gap(run.cost, known[file.stem]) for run, file in zip(runs, files, strict=True)]
        over = sum(not run.feasible for run in runs)
        figures.append(Figure(name, f"mean gap {percent(mean(gaps))}; {over} over the fleet"))
    return Report([], figures)
