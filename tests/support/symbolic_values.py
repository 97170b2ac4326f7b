"""The number that a symbolic form has at given inputs. `subs` gives the same, thousands of times more slowly."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import sympy
from sympy.core.symbol import Str

from relmodel.compile.symbolic.chi_square import Chi2Quantile, Chi2QuantileSlope
from relmodel.compile.symbolic.logic import FALSE, TRUE, Cases, OneOf, Sym
from relmodel.language.operators import BUILTINS, COMPARISONS

_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Add: lambda *terms: math.fsum(terms),
    sympy.Pow: math.pow,
    sympy.exp: math.exp,
    sympy.log: math.log,
    sympy.floor: BUILTINS["floor"],
    sympy.ceiling: BUILTINS["ceil"],
    Chi2Quantile: BUILTINS["chi2_quantile"],
    Chi2QuantileSlope: Chi2QuantileSlope._imp_,
    sympy.Min: min,
    sympy.Max: max,
    sympy.Heaviside: lambda step, at_zero: at_zero if step == 0 else float(step > 0),
    sympy.Not: lambda holds: not holds,
    OneOf: lambda key, *choices: key in choices,
}


def value_at(expression: Sym, inputs: Mapping[str, Any]) -> Any:
    """nan where the part is refused. `inputs` are by name: numbers, truth values, and choices by their own names."""
    found: dict[int, Any] = {}

    def value(node: Sym) -> Any:
        if id(node) not in found:
            try:
                found[id(node)] = work_out(node)
            except OverflowError:
                found[id(node)] = math.inf
            except (ArithmeticError, ValueError):
                found[id(node)] = math.nan
        return found[id(node)]

    def work_out(node: Sym) -> Any:
        if isinstance(node, sympy.Symbol | Str):
            return node.name if isinstance(node, Str) else inputs[node.name]
        if node is TRUE or node is FALSE:
            return node is TRUE
        if isinstance(node, sympy.And | sympy.Or):
            return (all if isinstance(node, sympy.And) else any)(map(value, node._argset))
        if not node.args:
            return float(node)
        if isinstance(node, sympy.Piecewise | Cases):
            pairs = zip(node.args[::2], node.args[1::2], strict=True) if isinstance(node, Cases) else node.args
            return next((value(then) for then, when in pairs if value(when)), math.nan)
        if isinstance(node, sympy.Mul):
            return product(node.args)
        function = COMPARISONS[node.rel_op] if node.is_Relational else _FUNCTIONS[node.func]
        return function(*map(value, node.args))

    def product(factors: tuple[Sym, ...]) -> float:
        # SymPy writes a / b as a * b^-1, which can round to the other side of a whole number.
        above, below = 1.0, 1.0
        for factor in factors:
            if factor.is_Rational:
                above, below = above * factor.p, below * factor.q
            elif factor.is_Pow and factor.exp == -1:
                below *= value(factor.base)
            else:
                above *= value(factor)
        return above / below

    result = value(expression)
    return math.nan if isinstance(result, float) and math.isinf(result) else result
