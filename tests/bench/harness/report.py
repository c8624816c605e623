"""What a table module hands back, and how it reads in Markdown."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field


class SkipError(Exception):
    """The table cannot be measured here; the message says what is missing."""


@dataclass(frozen=True)
class Target:
    """A figure that the project holds itself to."""

    wanted: str
    measured: str
    met: bool


@dataclass(frozen=True)
class Report:
    """Markdown blocks, and the targets that they bear on."""

    blocks: list[str]
    targets: list[Target] = field(default_factory=list)

    def markdown(self) -> str:
        """Put the targets first, then the blocks."""
        rows = [(target.wanted, target.measured, "yes" if target.met else "**no**") for target in self.targets]
        summary = [table(("Target", "Measured", "Met"), rows, text_columns=3)] if rows else []
        return "\n\n".join(summary + self.blocks)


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
