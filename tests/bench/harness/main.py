"""Run benchmarks, print their tables, and rewrite their figures in docs/benchmarks.md."""

import argparse
import importlib
import os
import pkgutil
import subprocess
import sys
import tempfile
from pathlib import Path
from types import ModuleType

from harness.bench import ROOT, Bench
from harness.page import hardware, rows_of, with_rows, with_section
from harness.report import SkipError

RESULTS = ROOT / "docs/benchmarks.md"


def find_tables() -> dict[str, ModuleType]:
    """Import every module of tables/."""
    found = pkgutil.iter_modules([str(ROOT / "tests/bench/tables")])
    return {module.name: importlib.import_module(f"tables.{module.name}") for module in found}


def title_of(table: ModuleType) -> str:
    """Take the first line of the module's docstring."""
    return (table.__doc__ or table.__name__).splitlines()[0].rstrip(".")


def parse_options(tables: dict[str, ModuleType]) -> argparse.Namespace:
    """Read the command line, with the options that the tables add."""
    parser = argparse.ArgumentParser(
        prog="tests/bench/run",
        description=__doc__,
        epilog="tables:\n" + "\n".join(f"  {name:22}{title_of(table)}" for name, table in tables.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("tables", nargs="*", metavar="TABLE", help="which to measure; all by default")
    parser.add_argument("--data", default=os.environ.get("HAZROUTE_DATA"), help="the public files' folder")
    parser.add_argument("--command", type=Path, help="a built hazroute; by default ./run cli builds one")
    parser.add_argument("--jobs", type=int, default=1, help="runs at a time; more than 1 may disturb timings")
    parser.add_argument("--print", action="store_true", help="leave the docs as they are")
    for table in tables.values():
        if hasattr(table, "add_arguments"):
            table.add_arguments(parser)
    options = parser.parse_args()
    for name in options.tables:
        if name not in tables:
            parser.error(f"there is no table {name}; choose from {', '.join(tables)}")
    return options


def measure(name: str, table: ModuleType, bench: Bench) -> bool:
    """Measure one table, write it, and say whether all is well. Only a table asked for by name may not skip."""
    print(f"Measuring {name}", file=sys.stderr)
    try:
        report = table.measure(bench)
    except SkipError as reason:
        print(f"SKIPPED {name}: {reason}.", file=sys.stderr)
        return name not in bench.options.tables
    machine = hardware() + (f", {bench.options.jobs} runs at a time" if bench.options.jobs > 1 else "")
    rows = rows_of(name, report.figures, machine)
    details = "\n\n".join([*report.details, f"From `tests/bench/run {name}`, on {machine}."])
    print(f"{details}\n\n{rows}", flush=True)
    if not bench.options.print:
        RESULTS.write_text(with_rows(RESULTS.read_text(encoding="utf-8"), name, rows), encoding="utf-8")
        if hasattr(table, "PAGE"):
            page = ROOT / table.PAGE
            page.write_text(with_section(page.read_text(encoding="utf-8"), name, details), encoding="utf-8")
    return True


def main() -> int:
    """Run the chosen tables."""
    tables = find_tables()
    options = parse_options(tables)
    if options.command is None:
        subprocess.run([str(ROOT / "run"), "cli"], stdout=sys.stderr, check=True)
        options.command = ROOT / "build/native/hazroute"
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        verdicts = [measure(name, tables[name], bench) for name in options.tables or tables]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
