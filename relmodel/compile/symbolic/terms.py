"""Arithmetic on terms. Known values are computed as the scalar form computes them, and the rest become SymPy."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import sympy
from sympy.core.symbol import Str

from relmodel.compile.symbolic.bounds import UNBOUNDED, Bounds, bounds_after
from relmodel.compile.symbolic.chi_square import Chi2Quantile
from relmodel.compile.symbolic.logic import FALSE, TRUE, Sym, first_of, truth
from relmodel.language.domains import Scalar
from relmodel.language.operators import OPERATORS

_LARGEST_EXACT = 1000
SYMPY_OPERATORS: dict[str, Callable[..., Sym]] = {
    **{symbol: OPERATORS[symbol] for symbol in ("+", "-", "*", "/", "negate")},
    "^": sympy.Pow,
    "exp": sympy.exp,
    "ln": sympy.log,
    "log10": lambda value: sympy.log(value) / sympy.log(10),
    "sqrt": sympy.sqrt,
    # The derivative of Abs is that of a complex number, since the symbols carry no assumptions.
    "abs": lambda value: sympy.Max(value, -value, evaluate=False),
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "min": lambda *values: sympy.Min(*values, evaluate=False),
    "max": lambda *values: sympy.Max(*values, evaluate=False),
    "chi2_quantile": Chi2Quantile,
}


@dataclass(frozen=True, slots=True)
class Term:
    """A SymPy expression with its numeric `bounds`, and its `known` value if it depends on no symbol."""

    expression: Sym
    bounds: Bounds = UNBOUNDED
    known: Any = None
    is_truth: bool = False


# The term of an expression that is always refused.
NO_VALUE = Term(sympy.nan)


def constant(value: Scalar) -> Term:
    if isinstance(value, bool):
        return Term(truth(value), known=value, is_truth=True)
    if isinstance(value, str):
        return Term(Str(value), known=value)
    if not math.isfinite(value):
        return NO_VALUE
    exact = abs(value) <= _LARGEST_EXACT and value % 1 == 0
    return Term(sympy.Integer(int(value)) if exact else sympy.Float(value), (value, value), float(value))


def condition(expression: Sym) -> Term:
    return constant(bool(expression)) if expression is TRUE or expression is FALSE else Term(expression, is_truth=True)


def operation(operator: str, operands: Sequence[Term]) -> Term:
    """Apply an operator to terms, computing the result at once if they are all known."""
    if any(each is NO_VALUE for each in operands) or (operator == "/" and operands[1].known == 0):
        return NO_VALUE
    if all(each.known is not None for each in operands):
        try:
            return constant(OPERATORS[operator](*(each.known for each in operands)))
        except (ArithmeticError, ValueError):
            return NO_VALUE
    expression = SYMPY_OPERATORS[operator](*(each.expression for each in operands))
    if expression.is_Number:
        return constant(float(expression))
    return Term(expression, bounds_after(operator, [each.bounds for each in operands]))


def selection(branches: Sequence[tuple[Sym, Term]]) -> Term:
    """Return the term of the first (condition, term) pair whose condition holds.

    A refused branch is left out, since no value is needed there.
    """
    valued = [(when, term) for when, term in branches if term is not NO_VALUE]
    if not valued:
        return NO_VALUE
    while len(valued) > 1 and valued[-2][1] == valued[-1][1]:
        valued.pop()
    terms = [term for _, term in valued]
    if len(terms) == 1:
        return terms[0]
    if terms[0].is_truth:
        return condition(first_of([(when, term.expression) for when, term in valued]))
    pairs = [*((term.expression, when) for when, term in valued[:-1]), (terms[-1].expression, TRUE)]
    bounds = min(term.bounds[0] for term in terms), max(term.bounds[1] for term in terms)
    return Term(sympy.Piecewise(*pairs, evaluate=False), bounds)
