"""What a table module hands back, and how it reads in Markdown."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class SkipError(Exception):
    """The table cannot be measured here; the message says what is missing."""


class Figure(NamedTuple):
    """One row of docs/benchmarks.md."""

    what: str
    measured: str


class Report(NamedTuple):
    """The tables and remarks behind the figures, as Markdown, and the figures."""

    details: list[str]
    figures: Sequence[Figure] = ()


def table(header: Sequence[str], rows: Iterable[Sequence[object]], text_columns: int = 1) -> str:
    """Lay out a table whose columns after the first `text_columns` hold numbers."""
    rule = ["---" if column < text_columns else "---:" for column in range(len(header))]
    return "\n".join("| " + " | ".join(str(cell) for cell in row) + " |" for row in [header, rule, *rows])


def gap(cost: float, reference: float) -> float:
    """Give the excess of a cost over its reference, in percent."""
    return 100 * (cost - reference) / reference


def percent(value: float) -> str:
    """Write two decimals, and never a negative zero."""
    return f"{round(value, 2) + 0.0:.2f}%"
