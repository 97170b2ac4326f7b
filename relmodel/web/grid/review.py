"""Which lines are worth a look before the total is signed."""

from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED
from relmodel.web.rules.settings import NO_SOURCE

# A line that rests on a default is worth a look once it has this share of the total.
_LARGE_SHARE = 0.01


def needs_review(line: PredictedLine, total: float) -> bool:
    """Whether a line is unresolved, rests on a guess, is large and rests on a default, or lacks its rate's source."""
    result = line.result
    if result.status != EVALUATED:
        return result.status == UNRESOLVED
    if result.has_guess or (result.maker and result.maker.source == NO_SOURCE):
        return True
    return bool(result.defaulted) and line.rate >= _LARGE_SHARE * total
