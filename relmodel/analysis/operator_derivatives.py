"""The partial derivatives of each operator. They are written out so that `eval` need not import SymPy."""

import math
from collections.abc import Sequence

from relmodel.language import chi_square

# These change only in steps.
STEPPED = ("floor", "ceil")


def partial(operator: str, operands: Sequence[float], result: float, index: int) -> float:
    """Return the derivative of an operation with respect to the operand at `index`.

    It is nan where there is none, as for the square root of zero.
    """
    try:
        return _partial(operator, operands, result, index)
    except (ArithmeticError, ValueError):
        return math.nan


def _partial(operator: str, operands: Sequence[float], result: float, index: int) -> float:
    first, last = operands[0], operands[-1]
    match operator:
        case "+":
            return 1.0
        case "-":
            return -1.0 if index else 1.0
        case "negate":
            return -1.0
        case "*":
            return first if index else last
        case "/":
            return -result / last if index else 1 / last
        case "^" if index:
            return result * math.log(first) if result else 0.0
        case "^":
            return last * math.pow(first, last - 1) if last else 0.0
        case "exp":
            return result
        case "ln":
            return 1 / first
        case "log10":
            return 1 / (first * math.log(10))
        case "sqrt":
            return 0.5 / result
        case "abs":
            return math.copysign(1.0, first) if first else math.nan
        case "chi2_quantile":
            return float(chi_square.slopes(first, last, index))
        case "min" | "max":
            return float(index == operands.index(result))
    assert operator in STEPPED
    return 0.0
