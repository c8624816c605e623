"""Past the limits."""

import json
import zipfile
from pathlib import Path

from harness.bench import Bench
from harness.capped import capped
from harness.made_rounds import as_csv, as_json, as_workbook, made_round
from harness.report import Figure, Report, table

MOST_SECONDS = 2
SHEET = ("--floor", "240x1360", "--capacity", 24000, "--rules", "us-highway")
VRPLIB = "DIMENSION : 2000000000\nCAPACITY : 9\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0\n"


def inflating_workbook(bench: Bench) -> Path:
    """Pad a workbook's sheet with 300 MB of spaces."""
    path = bench.keep("", ".xlsx")
    with zipfile.ZipFile(as_workbook(bench, made_round(2, 1))) as small, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as large:
        for name in small.namelist():
            large.writestr(name, small.read(name) + b" " * 300_000_000 * ("worksheets/" in name))
    return path


def measure(bench: Bench) -> Report:
    """Each must end with status 2 and a message that names the limit."""
    small = json.dumps(made_round(2, 1))
    sheet = "customer,x,y,weight,width (cm),length (cm),quantity\ndepot,0,0\n"
    cases = {
        "50,000 customers": ("5000", as_json(bench, made_round(50_000, 1))),
        "500,000 items": ("50000", as_json(bench, made_round(100, 5000))),
        "50,000 customers in CSV": ("5000", as_csv(bench, made_round(50_000, 1)), *SHEET),
        "A quantity of 2,000,000,000": ("50000", bench.keep(sheet + "A,1,1,1,60,60,2000000000\n", ".csv"), *SHEET),
        "3,000,000 rows": ("200000", bench.keep(sheet + "A,1,1,1,60,60,1\n" * 3_000_000, ".csv"), *SHEET),
        "A VRPLIB dimension of 2,000,000,000": ("500", bench.keep(VRPLIB, ".vrp")),
        "A file of 100 MB": ("64 MB", bench.keep(small + " " * 100_000_000)),
        "A workbook that unpacks to 300 MB": ("64 MB", inflating_workbook(bench), *SHEET),
        "Nesting 1,000,000 deep": ("64", bench.keep(small[:-1] + ', "meta": ' + "[" * 1_000_000)),
        "60 MB of JSON numbers": ("16000000", bench.keep(small[:-1] + ', "distances": [[' + "0," * 30_000_000 + "0]]}")),
        "A width of 1e300": ("500000", bench.keep(small.replace('"width": 240', '"width": 1e300'))),
        "A population of 1,000,000": ("1000", bench.keep(small), "--set", "population=1000000"),
    }
    rows, clear = [], 0
    for name, (limit, *arguments) in cases.items():
        usage = capped(bench, "solve", *arguments)
        named = usage.status == 2 and limit in usage.message.replace(",", "").replace(str(arguments[0]), "")
        clear += named and usage.seconds <= MOST_SECONDS
        rows.append((name, "yes" if named else "**no**", f"{usage.seconds:.2f}", f"{usage.megabytes:.0f}"))
    return Report([table(("Input", "Names the limit", "Seconds", "MB"), rows, text_columns=2)],
                  [Figure(f"Inputs past a limit that are refused within {MOST_SECONDS} s, naming it", f"{clear} of {len(cases)}")])
