"""Times rival implementations side by side, and formats the figures."""

import math
import sys
from collections.abc import Callable, Mapping, Sequence

Table = list[Sequence[str]]


def least_seconds(rivals: Mapping[str, Callable[[], float]], rounds: int) -> dict[str, float]:
    """Time the rivals in turn, round after round, and return the least time of each."""
    least = dict.fromkeys(rivals, math.inf)
    for _ in range(rounds):
        for name, timed in rivals.items():
            least[name] = min(least[name], timed())
    return least


def require(holds: object, claim: str) -> None:
    """Stop the benchmark unless a claim about the results holds."""
    if not holds:
        sys.exit(f"Nothing was timed, because this does not hold: {claim}")


def ratio(value: float, *, at_most: float) -> str:
    """Format a ratio, and say whether it meets its target."""
    return f"{value:#.3g}".rstrip(".") + (", met" if value <= at_most else ", **not met**")


def markdown(table: Table) -> str:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = [table[0], ["-" * width for width in widths], *table[1:]]
    return "\n".join("| " + " | ".join(map(str.ljust, cells, widths)) + " |" for cells in lines)
