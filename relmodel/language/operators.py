"""What each operator means on plain numbers. All of them raise rather than return a complex number."""

import math
import operator
from collections.abc import Callable
from typing import Any

from relmodel.language import chi_square
from relmodel.language import tree as t
from relmodel.language.domains import SLACK


def _floor(value: float) -> float:
    return float(math.floor(value))


def _ceil(value: float) -> float:
    return float(math.ceil(value))


BUILTINS: dict[str, Callable[..., float]] = {
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sqrt": math.sqrt,
    "abs": abs,
    "floor": _floor,
    "ceil": _ceil,
    "min": min,
    "max": max,
    "chi2_quantile": chi_square.quantile,
}
VARIADIC = ("min", "max")
BINARY = ("chi2_quantile",)

OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negate": operator.neg,
    "not": operator.not_,
    **BUILTINS,
}

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


def compare(symbol: str, left: float, right: float, slack: bool) -> bool:
    """Compare two numbers. With `slack`, a left side within rounding error of the right equals it."""
    if slack and right - SLACK * abs(right) <= left <= right + SLACK * abs(right):
        left = right
    return bool(COMPARISONS[symbol](left, right))


def constant_value(expression: t.Expr) -> float | None:
    """Return the value of an expression made only of numbers, or else None. The tree keeps them as written."""
    if isinstance(expression, t.Const) and isinstance(expression.value, float):
        return expression.value
    if not isinstance(expression, t.Operation):
        return None
    operands = []
    for operand in expression.operands:
        if (known := constant_value(operand)) is None:
            return None
        operands.append(known)
    result: float = OPERATORS[expression.operator](*operands)
    if math.isinf(result):
        raise OverflowError
    return result


def explain_failure(error: Exception) -> str:
    """Describe an arithmetic error, as the end of a sentence whose subject is the expression."""
    if isinstance(error, OverflowError):
        return "overflows: it is larger than any number that can be held (1.8e308)"
    if isinstance(error, ZeroDivisionError):
        return "divides by zero"
    return "is undefined: it takes a logarithm, root or power of a number that has none"
