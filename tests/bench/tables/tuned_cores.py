"""Two cores against one."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness.bench import Bench
from harness.report import Figure, Report, table
from harness.tuned import tuned
from harness.wasm import solve_in_page

SECONDS = 5
ROUNDS = 3


def work_in_page(bench: Bench, file: Path, workers: int) -> int:
    """Add up the islands' work in Chromium."""
    [run] = solve_in_page(bench, [file], preset="tuned", seed=1, timeLimit=SECONDS, workers=workers)
    return workers * int(run.plan["run"]["work"])


def work_natively(bench: Bench, file: Path, threads: int) -> int:
    """Add up the islands' work in the command."""
    return threads * int(bench.solve(file, *tuned(SECONDS), "--threads", threads).plan["run"]["work"])


def work_apart(bench: Bench, file: Path, commands: int) -> int:
    """Add up the work of commands that run side by side: what the machine's cores can give."""
    with ThreadPoolExecutor(commands) as pool:
        return sum(pool.map(lambda _: work_natively(bench, file, 1), range(commands)))


def measure(bench: Bench) -> Report:
    """Count the work done within a time limit."""
    files = [bench.iori(25, 3), bench.iori(33, 4)] * ROUNDS
    rows, figures = [], []
    for name, work in (("Workers in the page", work_in_page), ("Threads of the command", work_natively),
                       ("Separate commands", work_apart)):
        pairs = [(work(bench, file, 1), work(bench, file, 2)) for file in files]
        one, two = (sum(works) / len(files) / SECONDS for works in zip(*pairs, strict=True))
        rows.append((name, f"{one:,.0f}", f"{two:,.0f}", f"{two / one:.2f}"))
        figures.append(Figure(f"{name}: the work of two over that of one", f"{two / one:.2f}"))
    return Report([table(("Work per second", "One", "Two", "Ratio"), rows)], figures)
