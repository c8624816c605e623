"""Rounds that are known to fit a number of vehicles, because each vehicle's load is built first, row by row."""

import math
import random
from collections.abc import Callable
from typing import Any, NamedTuple

Item = dict[str, Any]
CLASSES = ("3", "8", "4.1", "5.1")
CONFLICTS = (("3", "5.1"), ("8", "4.1"), ("8", "5.1"))


class Kind(NamedTuple):
    """A vehicle in centimetres, its safety distance, and how a row of equally long items across it is drawn."""

    width: int
    length: int
    gap: int
    row: Callable[[random.Random], list[tuple[int, int]]]


def pallet_row(draw: random.Random) -> list[tuple[int, int]]:
    """Give drums, pallets or IBCs."""
    return draw.choice(([(60, 60)] * 4, [(60, 60)] * 4, [(80, 120)] * 3, [(120, 100)] * 2))


def parcel_row(draw: random.Random) -> list[tuple[int, int]]:
    """Give parcels, as many as fit."""
    length, widths = draw.choice((12, 15, 18, 20)), []
    while sum(widths) + (width := draw.choice((10, 12, 15, 20, 25))) <= VAN.width:
        widths.append(width)
    return [(width, length) for width in widths]


TRAILER = Kind(245, 1360, 120, pallet_row)
VAN = Kind(170, 430, 30, parcel_row)


def planted_load(kind: Kind, draw: random.Random) -> list[Item]:
    """List the items from the front wall on. Neutral rows keep the classes apart."""
    items: list[Item] = []
    used, clear_from, hazard = 0, 0, draw.choice(CLASSES)
    while used + (row := kind.row(draw))[0][1] <= kind.length:
        if used >= clear_from and draw.random() < row[0][1] / kind.length * 2:
            hazard, clear_from = draw.choice(CLASSES), used + kind.gap
        label = {"class": hazard} if used >= clear_from else {}
        items += [{"width": width, "length": length, **label} for width, length in row]
        used += row[0][1]
    return items


def planted_round(kind: Kind, vehicles: int, seed: int) -> dict[str, Any]:
    """Give each vehicle a loop of its own, whose stops collect its load in order. The fleet is unlimited."""
    draw, customers, cost = random.Random(seed), [], 0.0
    for _ in range(vehicles):
        bearing, reach, items = draw.uniform(0, math.tau), draw.uniform(40, 120), planted_load(kind, draw)
        first, earlier = 0, len(customers)
        while first < len(items):
            turn = bearing + math.pi + math.tau * (first + 1) / (len(items) + 2)
            x, y = reach * math.cos(bearing) + 20 * math.cos(turn), reach * math.sin(bearing) + 20 * math.sin(turn)
            own = items[first : first + draw.randint(2, 9)]
            customers.append({"x": round(x, 1), "y": round(y, 1), "demand": len(own), "items": own})
            first += len(own)
        loop = [(0, 0), *((one["x"], one["y"]) for one in customers[earlier:]), (0, 0)]
        cost += sum(map(math.dist, loop, loop[1:]))
    draw.shuffle(customers)
    return {
        "format": "hazroute-instance", "version": 1, "unit": "cm", "depot": {"x": 0, "y": 0},
        "vehicle": {"width": kind.width, "length": kind.length, "capacity": 1000},
        "classes": CLASSES, "safety_distance": kind.gap,
        "conflicts": [{"between": pair, "kind": "partial"} for pair in CONFLICTS],
        "rotation": True, "unloading_order": True, "service": "collection", "meta": {"planted_cost": cost},
        "customers": [{"id": str(number), **one} for number, one in enumerate(customers, 1)],
    }
