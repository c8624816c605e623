"""The figures of Dhaoui, Labadie and Yalaoui, which the page shows too."""

import json

from harness.bench import ROOT


def paper_table(number: int) -> list[tuple[float, float]]:
    """Give the cost and seconds of their memetic algorithm for groups 1 to 16."""
    rows = json.loads((ROOT / "assets/published.json").read_text(encoding="utf-8"))["paper"]
    rows = sorted((row for row in rows if row["table"] == number), key=lambda row: row["group"])
    return [(row["cost"], row["seconds"]) for row in rows]
