"""Evaluates SymPy expressions over many records at once. Unlike `lambdify`, it generates no code."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
import sympy
from sympy.core.symbol import Str

from relmodel.compile.symbolic.chi_square import Chi2Quantile, Chi2QuantileSlope
from relmodel.compile.symbolic.logic import FALSE, TRUE, Cases, OneOf, Sym
from relmodel.errors import RelmodelError
from relmodel.language.operators import COMPARISONS


def _variadic(step: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *operands: reduce(step, operands)


def _product(*factors: Any) -> Any:
    """Multiply, taking zero times infinity as zero: the derivative of x^c by c is x^c ln(x), which is 0 at x = 0."""
    product = reduce(operator.mul, factors)
    if math.isnan(np.vdot(product, product)):
        return np.where(reduce(np.logical_or, (each == 0 for each in factors)), 0.0, product)
    return product


def _piecewise(*parts: Any) -> Any:
    """Return the first value whose condition holds. `parts` alternate between values and conditions."""
    chosen = np.nan
    for index in range(len(parts) - 2, -1, -2):
        chosen = np.where(parts[index + 1], parts[index], chosen)  # type: ignore[assignment]
    return chosen


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Add: _variadic(operator.add),
    sympy.Mul: _product,
    sympy.Pow: np.power,
    sympy.exp: np.exp,
    sympy.log: np.log,
    sympy.floor: np.floor,
    sympy.ceiling: np.ceil,
    sympy.Min: _variadic(np.minimum),
    sympy.Max: _variadic(np.maximum),
    Chi2Quantile: Chi2Quantile._imp_,
    Chi2QuantileSlope: Chi2QuantileSlope._imp_,
    sympy.Heaviside: np.heaviside,
    sympy.Not: np.logical_not,
    sympy.And: _variadic(np.logical_and),
    sympy.Or: _variadic(np.logical_or),
    OneOf: lambda key, *choices: np.isin(key, choices),
    sympy.Piecewise: _piecewise,
    Cases: _piecewise,
}


class VectorizedExpressions:
    """Expressions to call with the values of `unknowns`. What depends only on `columns` is evaluated just once."""

    def __init__(self, expressions: Sequence[Sym], unknowns: Sequence[Sym], columns: Mapping[str, Any]) -> None:
        self._columns = columns
        self._values: list[Any] = [None] * len(unknowns)
        self._slots: dict[Sym, int] = {symbol: slot for slot, symbol in enumerate(unknowns)}
        self._steps: list[tuple[int, Callable[..., Any], list[int]]] = []
        with np.errstate(all="ignore"):
            self._results = [self._slot_of(each) for each in expressions]

    def __call__(self, unknowns: Sequence[float] | Any) -> list[Any]:
        values = [*unknowns, *self._values[len(unknowns) :]]
        with np.errstate(all="ignore"):
            for slot, function, operands in self._steps:
                values[slot] = function(*[values[each] for each in operands])
        return [values[slot] for slot in self._results]

    def _slot_of(self, node: Sym) -> int:
        """Return the index at which a node's value is stored, and compile the node if it is new."""
        if node not in self._slots:
            value, step = self._compile(node)
            self._slots[node] = len(self._values)
            if step:
                self._steps.append((len(self._values), *step))
            self._values.append(value)
        return self._slots[node]

    def _compile(self, node: Sym) -> tuple[Any, tuple[Callable[..., Any], list[int]] | None]:
        """Return a node's value if it needs no unknown, or else the function and operand slots that give it."""
        if isinstance(node, sympy.Symbol | Str):
            return node.name if isinstance(node, Str) else self._columns[node.name], None
        if node is TRUE or node is FALSE:
            return node is TRUE, None
        if not node.args:
            return np.float64(np.nan if node is sympy.zoo else float(node)), None
        function = COMPARISONS[node.rel_op] if node.is_Relational else _FUNCTIONS.get(node.func)
        if function is None:
            raise RelmodelError("A freed constant acts through floor or ceil, so the rate has no slope against it.")
        operands = self._branch_slots(node) if function is _piecewise else [self._slot_of(a) for a in node.args]
        if any(self._values[each] is None for each in operands):
            return None, (function, operands)
        return function(*(self._values[each] for each in operands)), None

    def _branch_slots(self, node: Sym) -> list[int]:
        """Return the slots of each branch's value and condition, without the branches that no record takes."""
        pairs = zip(node.args[::2], node.args[1::2], strict=True) if isinstance(node, Cases) else node.args
        slots = []
        for then, when in pairs:
            holds = self._values[condition := self._slot_of(when)]
            if holds is None or np.any(holds):
                slots += [self._slot_of(then), condition]
        return slots
