"""The rates of records as a function of the freed constants, with exact gradients from the symbolic form."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import sympy

from relmodel.compile.input_validation import ValidInputs
from relmodel.compile.model import Model
from relmodel.compile.symbolic.form import symbolic_form
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.calibration.vectorized import VectorizedExpressions
from relmodel.fit.statistics.arrays import Array


class RateFunction:
    """The rates of records, as a function of the freed constants.

    Records that give the same set of inputs share one formula, in which the inputs that differ are variables.
    """

    def __init__(self, model: Model, record_values: Sequence[ValidInputs], constants: Sequence[Constant]) -> None:
        # No name in a model has a space in it.
        symbols = [sympy.Symbol(f"constant {index}") for index in range(len(constants))]
        pairs = list(zip(constants, symbols, strict=True))
        numbers = [(each.literal.node, symbol) for each, symbol in pairs if each.literal]
        inputs = {each.name: symbol for each, symbol in pairs if each.literal is None}
        groups: dict[object, list[int]] = {}
        for index, each in enumerate(record_values):
            lists = repr([value for _, value in sorted(each.items()) if isinstance(value, tuple)])
            groups.setdefault((frozenset(each), lists), []).append(index)
        self._shape = len(record_values), 1 + len(constants)
        self._formulas = []
        for rows in groups.values():
            first = record_values[rows[0]]
            varying = [name for name in first if any(record_values[row][name] != first[name] for row in rows)]
            columns: dict[str, Any] = {name: np.array([record_values[row][name] for row in rows]) for name in varying}
            given = first | dict.fromkeys(varying, ...) | inputs
            formula = symbolic_form(model, given, extrapolate=True, constants=numbers).formula
            # SymPy would take the logarithm of the zero for the derivative by its exponent.
            formula = formula.xreplace({each: sympy.S.Zero for each in formula.atoms(sympy.Pow) if each.base.is_zero})
            gradients = [formula.diff(symbol) for symbol in symbols]
            self._formulas.append((np.array(rows), VectorizedExpressions([formula, *gradients], symbols, columns)))

    def __call__(self, values: Array) -> tuple[Array, Array]:
        """Return each record's rate, and its gradient with respect to the constants."""
        results = np.empty(self._shape)
        for rows, function in self._formulas:
            for column, result in enumerate(function(values)):
                results[rows, column] = result
        return results[:, 0], results[:, 1:]
