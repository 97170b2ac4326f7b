"""Which lines are worth a look before the total is signed, and which inputs matter most."""

import heapq
from collections import defaultdict
from collections.abc import Mapping

from relmodel.analysis.part_range import PartRange, PartRanges
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED
from relmodel.web.projects.board import Board
from relmodel.web.rules.settings import NO_SOURCE

# A line's defaults are worth a look once their swings have this share of the total.
_LARGE_SHARE = 0.01
# The whole range is too slow to work out for each edit, so only this many of the largest lines are tried.
_MOST_TRIED = 100


def keys_to_review(board: Board) -> set[str]:
    """Find the lines that are unresolved, rest on a guess or on defaults that matter, or lack their rate's source."""
    least = _LARGE_SHARE * board.prediction.rate if board.prediction else 0.0
    found = {key for key, line in board.lines.items() if _is_in_doubt(line)}
    large = (key for key in _largest(board.lines, _MOST_TRIED) if key not in found)
    return found | {key for key in large if sum(_swings(board, [key]).values()) > least}


def input_swings(board: Board, most_lines: int) -> dict[str, float]:
    """Return how far each default or guess can move the total, through the largest lines."""
    return _swings(board, _largest(board.lines, most_lines))


def _is_in_doubt(line: PredictedLine) -> bool:
    result = line.result
    if result.status != EVALUATED:
        return result.status == UNRESOLVED
    return bool(result.has_guess or (result.maker and result.maker.source == NO_SOURCE))


def _largest(lines: Mapping[str, PredictedLine], most: int) -> list[str]:
    rates = {key: line.rate for key, line in lines.items() if line.status == EVALUATED}
    return heapq.nlargest(most, rates, key=rates.__getitem__)


def _swings(board: Board, keys: list[str]) -> dict[str, float]:
    """Return how far each open input moves these lines' rate. One that cannot be tried is taken to move all of it."""
    if not board.project:
        return {}
    edition = board.project.edition
    if edition.library not in board.part_ranges:
        board.part_ranges = {edition.library: PartRanges(edition)}
    swings: dict[str, float] = defaultdict(float)
    for line in (board.lines[key] for key in keys):
        for weight, result in line.result.terms:
            try:
                found = board.part_ranges[edition.library].of(result)
            except RelmodelError:
                # The range reports a library's faulty plausible values. The page must still open.
                found = PartRange(0, 0, untried=(*result.guessed, *result.defaulted))
            sizes = [(each.input.definition.name, each.high - each.low) for each in found.swings]
            for name, size in (*sizes, *((name, result.rate or 0.0) for name in found.untried)):
                swings[name] += abs(weight) * size * line.quantity
    return swings
