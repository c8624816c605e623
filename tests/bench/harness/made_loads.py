"""Loads that are known to fit: cut from a floor, shrunk to leave gaps, and given classes that the gaps allow."""

from itertools import combinations
from random import Random
from typing import Any

FILL = 0.85
CLASSES = ["a", "b", "c", "d", "e"]
Box = list[int]  # x, y, width, length


def cut(draw: Random, floor: tuple[int, int], count: int) -> list[Box]:
    """Cut the largest box again and again, sometimes as a pinwheel, which no guillotine can cut."""
    boxes = [[0, 0, *floor]]
    while len(boxes) < count:
        boxes.sort(key=lambda box: box[2] * box[3] * (1 + draw.random()))
        x, y, width, length = boxes.pop()
        if len(boxes) + 5 <= count and min(width, length) >= 9 and draw.random() < 0.3:
            a, b = draw.randint(width // 4, width // 2 - 1), draw.randint(width // 2 + 1, 3 * width // 4)
            c, d = draw.randint(length // 4, length // 2 - 1), draw.randint(length // 2 + 1, 3 * length // 4)
            boxes += [[x, y, b, c], [x + b, y, width - b, d], [x + a, y + d, width - a, length - d]]
            boxes += [[x, y + c, a, length - c], [x + a, y + c, b - a, d - c]]
        elif draw.random() < width / (width + length) and width >= 4:
            at = draw.randint(width // 4, 3 * width // 4)
            boxes += [[x, y, at, length], [x + at, y, width - at, length]]
        else:
            at = draw.randint(length // 4, 3 * length // 4)
            boxes += [[x, y, width, at], [x, y + at, width, length - at]]
    return boxes


def clearance(a: Box, b: Box) -> int:
    """Give the gap between the edges, along x or along y."""
    return max(max(a[axis] - b[axis] - b[axis + 2], b[axis] - a[axis] - a[axis + 2]) for axis in (0, 1))


def load_built_to_fit(draw: Random, floor: tuple[int, int], distance: int) -> tuple[list[Any], dict[str, Any]]:
    """Make 8 to 15 items that cover at least 85% of the floor, and the rules of their instance."""
    boxes = cut(draw, floor, draw.randint(8, 15))
    for _ in range(200):
        box, axis, by = draw.choice(boxes), draw.randrange(2), draw.randint(1, distance)
        area = sum(other[2] * other[3] for other in boxes) - by * box[3 - axis]
        if box[axis + 2] > 2 * by and area >= FILL * floor[0] * floor[1]:
            box[axis] += by * draw.randrange(2)
            box[axis + 2] -= by
    pairs = draw.sample(list(combinations(CLASSES, 2)), 4)
    draw.shuffle(boxes)
    items: list[dict[str, Any]] = []
    for box in boxes:
        near = {item.get("class") for item, other in zip(items, boxes) if clearance(box, other) < distance}
        allowed = [one for one in CLASSES if not any({one, other} == set(pair) for other in near for pair in pairs)]
        items.append({"width": box[2], "length": box[3], **({"class": draw.choice(allowed)} if allowed else {})})
    conflicts = [{"between": list(pair), "kind": "partial"} for pair in pairs]
    return items, {"classes": CLASSES, "safety_distance": distance, "conflicts": conflicts}
