"""A SymPy expression over many records at once. No text is generated, as `lambdify` would."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
import sympy
from sympy.core.symbol import Str

from relmodel.compile.symbolic.logic import FALSE, TRUE, Cases, OneOf, Sym
from relmodel.errors import RelmodelError
from relmodel.language.operators import COMPARISONS


def _folding(step: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *operands: reduce(step, operands)


def _product(*factors: Any) -> Any:
    """Zero times infinity is zero here: the slope of x^c against c is x^c ln(x), which is 0 at x = 0."""
    product = reduce(operator.mul, factors)
    if math.isnan(np.vdot(product, product)):
        return np.where(reduce(np.logical_or, (each == 0 for each in factors)), 0.0, product)
    return product


def _first_that_holds(*parts: Any) -> Any:
    chosen = np.nan
    for index in range(len(parts) - 2, -1, -2):
        chosen = np.where(parts[index + 1], parts[index], chosen)  # type: ignore[assignment]
    return chosen


_FUNCTIONS: dict[Any, Callable[..., Any]] = {
    sympy.Add: _folding(operator.add),
    sympy.Mul: _product,
    sympy.Pow: np.power,
    sympy.exp: np.exp,
    sympy.log: np.log,
    sympy.floor: np.floor,
    sympy.ceiling: np.ceil,
    sympy.Min: _folding(np.minimum),
    sympy.Max: _folding(np.maximum),
    sympy.Heaviside: np.heaviside,
    sympy.Not: np.logical_not,
    sympy.And: _folding(np.logical_and),
    sympy.Or: _folding(np.logical_or),
    OneOf: lambda key, *choices: np.isin(key, choices),
    sympy.Piecewise: _first_that_holds,
    Cases: _first_that_holds,
}


class Columnwise:
    """Call it with the values of `unknowns`. What depends only on `columns` is worked out once, here."""

    def __init__(self, expressions: Sequence[Sym], unknowns: Sequence[Sym], columns: Mapping[str, Any]) -> None:
        self._columns = columns
        self._values: list[Any] = [None] * len(unknowns)
        self._places: dict[Sym, int] = {symbol: place for place, symbol in enumerate(unknowns)}
        self._steps: list[tuple[int, Callable[..., Any], list[int]]] = []
        with np.errstate(all="ignore"):
            self._results = [self._place(each) for each in expressions]

    def __call__(self, unknowns: Sequence[float] | Any) -> list[Any]:
        values = [*unknowns, *self._values[len(unknowns) :]]
        with np.errstate(all="ignore"):
            for place, function, operands in self._steps:
                values[place] = function(*[values[each] for each in operands])
        return [values[place] for place in self._results]

    def _place(self, node: Sym) -> int:
        if node not in self._places:
            value, step = self._work_out(node)
            self._places[node] = len(self._values)
            if step:
                self._steps.append((len(self._values), *step))
            self._values.append(value)
        return self._places[node]

    def _work_out(self, node: Sym) -> tuple[Any, tuple[Callable[..., Any], list[int]] | None]:
        if isinstance(node, sympy.Symbol | Str):
            return node.name if isinstance(node, Str) else self._columns[node.name], None
        if node is TRUE or node is FALSE:
            return node is TRUE, None
        if not node.args:
            return np.float64(np.nan if node is sympy.zoo else float(node)), None
        function = COMPARISONS[node.rel_op] if node.is_Relational else _FUNCTIONS.get(node.func)
        if function is None:
            raise RelmodelError("A freed constant acts through floor or ceil, so the rate has no slope against it.")
        operands = self._branches(node) if function is _first_that_holds else [self._place(a) for a in node.args]
        if any(self._values[each] is None for each in operands):
            return None, (function, operands)
        return function(*(self._values[each] for each in operands)), None

    def _branches(self, node: Sym) -> list[int]:
        """Without those that no record takes, which in a large table are most."""
        pairs = zip(node.args[::2], node.args[1::2], strict=True) if isinstance(node, Cases) else node.args
        places = []
        for then, when in pairs:
            holds = self._values[condition := self._place(when)]
            if holds is None or np.any(holds):
                places += [self._place(then), condition]
        return places
