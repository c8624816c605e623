"""A seeded round of drums and pallets of any size, in each format that can hold it."""

import json
import random
import subprocess
from pathlib import Path
from typing import Any

from harness.bench import Bench

# Width and length in decimetres, and kilograms.
UNITS = ((6, 6, 90), (6, 6, 120), (8, 12, 150), (10, 12, 200))
CLASSES = ("3", "4.1", "5.1", "9")
TO_WORKBOOK = (
    "import csv, sys, openpyxl; book = openpyxl.Workbook()\n"
    "for row in csv.reader(open(sys.argv[1])): book.active.append([int(c) if c.isdigit() else c for c in row])\n"
    "book.save(sys.argv[2])"
)


def made_round(customers: int, items_each: int, per_decimetre: int = 10) -> dict[str, Any]:
    """Draw an instance for a trailer. All of a customer's items have one class."""
    draw = random.Random(1)

    def customer(number: int) -> dict[str, Any]:
        hazard, units = draw.choice(CLASSES), draw.choices(UNITS, k=items_each)
        items = [{"width": w * per_decimetre, "length": n * per_decimetre, "class": hazard} for w, n, _ in units]
        x, y = draw.randrange(1000), draw.randrange(1000)
        return {"id": f"Site {number}", "x": x, "y": y, "demand": sum(unit[2] for unit in units), "items": items}

    return {
        "format": "hazroute-instance", "version": 1,
        "vehicle": {"width": 24 * per_decimetre, "length": 136 * per_decimetre, "capacity": 24000},
        "classes": CLASSES, "safety_distance": 10 * per_decimetre,
        "conflicts": [{"between": ["3", "5.1"], "kind": "partial"}, {"between": ["4.1", "5.1"], "kind": "partial"}],
        "depot": {"x": 500, "y": 500},
        "customers": [customer(number) for number in range(1, customers + 1)],
    }  # fmt: skip


def as_json(bench: Bench, instance: dict[str, Any]) -> Path:
    """Write it without indentation."""
    return bench.keep(json.dumps(instance))


def as_csv(bench: Bench, instance: dict[str, Any]) -> Path:
    """Write a row for each item."""
    rows = ["customer,x,y,weight,width (cm),length (cm),class", "depot,500,500,,,,"]
    for one in instance["customers"]:
        start = f"{one['id']},{one['x']},{one['y']},{one['demand'] // len(one['items'])}"
        rows += [f"{start},{item['width']},{item['length']},{item['class']}" for item in one["items"]]
    return bench.keep("\n".join(rows) + "\n", ".csv")


def as_workbook(bench: Bench, instance: dict[str, Any]) -> Path:
    """Write the same rows with Debian's openpyxl."""
    workbook = bench.keep("", ".xlsx")
    subprocess.run(["/usr/bin/python3", "-c", TO_WORKBOOK, as_csv(bench, instance), workbook], check=True)
    return workbook
