"""Single loads."""

import json
import random
import time
from typing import Any

from harness.bench import Bench
from harness.made_loads import load_built_to_fit
from harness.report import Figure, Report, table
from harness.tuned import tuned

LOADS = 200
MOST_SECONDS = 0.1
# Count, pallet and floor, in millimetres.
PALLETS = [
    (34, (800, 1200), (2450, 13600)),
    (33, (800, 1200), (2450, 13500)),
    (11, (800, 1200), (2352, 5898)),
    (10, (1000, 1200), (2352, 5898)),
]


def one_vehicle(floor: tuple[int, int], goods: list[list[dict[str, Any]]], **rules: object) -> str:
    """Write an instance with one customer for each list of items."""
    customers = [{"id": str(n), "x": n % 6, "y": n // 6, "demand": 1, "items": items} for n, items in enumerate(goods)]
    vehicle = {"width": floor[0], "length": floor[1], "capacity": len(goods), "count": 1}
    head = {"format": "hazroute-instance", "version": 1, "vehicle": vehicle, "depot": {"x": -1, "y": -1}}
    return json.dumps({**head, **rules, "customers": customers})


def seconds_to_pack(bench: Bench, instance_text: str) -> float | None:
    """Time the whole command on one customer's goods; None if it gives up."""
    instance = bench.keep(instance_text)
    began = time.perf_counter()
    plan = bench.hazroute("solve", instance, "--preset", "tuned", "--work", 1, statuses=(0, 2))
    return bench.checked(instance, plan, time.perf_counter() - began).seconds if plan else None


def built_to_fit(bench: Bench) -> Figure:
    """Half of the loads are on the Iori floor, and half on a trailer in centimetres."""

    def pack(seed: int) -> bool:
        floor, distance = ((20, 40), 2) if seed % 2 else ((245, 1360), 50)
        items, rules = load_built_to_fit(random.Random(seed), floor, distance)
        seconds = seconds_to_pack(bench, one_vehicle(floor, [items], **rules))
        return seconds is not None and seconds <= MOST_SECONDS

    packed = sum(bench.each(pack, range(LOADS)))
    return Figure("Loads built to fit that are packed within 100 ms", f"{packed} of {LOADS}")


def measure(bench: Bench) -> Report:
    """Pack the loads built to fit, and the known pallet counts as one customer's and as one each."""
    rows = []
    found = 0
    for count, (width, length), floor in PALLETS:
        pallet = {"width": width, "length": length}
        seconds = seconds_to_pack(bench, one_vehicle(floor, [[pallet] * count], rotation=True))
        shared = bench.solve(bench.keep(one_vehicle(floor, [[pallet]] * count, rotation=True)), *tuned(1)).feasible
        found += seconds is not None and seconds <= 1 and shared
        name = f"{count} of {length} × {width} on {floor[1]} × {floor[0]}"
        rows.append((name, "not found" if seconds is None else f"{seconds:.2f} s", "found" if shared else "not found"))
    return Report(
        [table(("Pallets, turning allowed", "Of one customer", "One for each customer, 1 s"), rows)],
        [built_to_fit(bench), Figure("Known pallet counts that are found within 1 s", f"{found} of {len(rows)}")],
    )
