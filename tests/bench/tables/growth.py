"""Time and memory as instances grow."""

from collections.abc import Sequence

from harness.bench import Bench
from harness.capped import Usage, capped
from harness.made_rounds import as_csv, as_json, as_workbook, made_round
from harness.report import Figure, Report, table

# Customers, and items for each.
SIZES = ((200, 5), (2000, 5), (5000, 10))
WORK = 2_000_000
SHEET = ("--floor", "240x1360", "--capacity", 24000, "--rules", "us-highway")


def used(bench: Bench, *arguments: object) -> Usage:
    """Run what has to succeed."""
    usage = capped(bench, *arguments)
    if usage.status != 0:
        raise RuntimeError(f"{arguments} ended with status {usage.status}:\n{usage.message}")
    return usage


def cell(usage: Usage) -> str:
    """Give both figures."""
    return f"{usage.seconds:.2f} s, {usage.megabytes:.0f} MB"


def jobs(bench: Bench, customers: int, each: int) -> dict[str, Usage]:
    """Do everything with one size."""
    instance = made_round(customers, each)
    file, plan = as_json(bench, instance), bench.keep("")
    return {
        "Convert JSON": used(bench, "convert", file),
        "Convert CSV": used(bench, "convert", as_csv(bench, instance), *SHEET),
        "Convert .xlsx": used(bench, "convert", as_workbook(bench, instance), *SHEET),
        "First plan, `paper`": used(bench, "solve", file, "--preset", "paper", "--work", 1),
        "First plan, `tuned`": used(bench, "solve", file, "--work", 1),
        f"{WORK:,} units of work, `tuned`": used(bench, "solve", file, "--work", WORK, "--output", plan),
        "Check its plan": used(bench, "check", file, plan),
    }


def measure(bench: Bench) -> Report:
    """Take a usual round, ten times that, and the limit; then one round in two units."""
    columns = [jobs(bench, customers, each) for customers, each in SIZES]
    rows: list[Sequence[object]] = [(job, *(cell(column[job]) for column in columns)) for job in columns[0]]
    header = ("Job", *(f"{customers:,} customers, {customers * each:,} items" for customers, each in SIZES))
    figures = [Figure(f"{job}, {header[-1]}", cell(columns[-1][job])) for job in ("Convert .xlsx", "First plan, `tuned`")]
    for preset in ("paper", "tuned"):
        files = [as_json(bench, made_round(*SIZES[0], per_decimetre)) for per_decimetre in (1, 100)]
        dm, mm = (min(used(bench, "solve", file, "--preset", preset, "--work", WORK) for _ in range(3)) for file in files)
        figures.append(Figure(f"`{preset}`, a round in millimetres and in decimetres", f"{cell(mm)} and {cell(dm)}"))
    return Report([table(header, rows)], figures)
