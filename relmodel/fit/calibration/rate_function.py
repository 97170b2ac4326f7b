"""The rates of records as a function of the freed constants, with exact gradients from the symbolic form."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import sympy

from relmodel.compile.input_validation import Supplies
from relmodel.compile.model import Model
from relmodel.compile.symbolic.form import symbolic_form
from relmodel.fit.calibration.columnwise import Columnwise
from relmodel.fit.calibration.constants import Constant
from relmodel.fit.derivation.terms import Array


class RateFunction:
    """Records that give the same inputs share one formula, in which the inputs that differ are left free."""

    def __init__(self, model: Model, supplies: Sequence[Supplies], constants: Sequence[Constant]) -> None:
        # No name in a model has a space in it.
        symbols = [sympy.Symbol(f"constant {index}") for index in range(len(constants))]
        pairs = list(zip(constants, symbols, strict=True))
        numbers = [(each.literal.node, symbol) for each, symbol in pairs if each.literal]
        inputs = {each.name: symbol for each, symbol in pairs if each.literal is None}
        alike: dict[object, list[int]] = {}
        for index, each in enumerate(supplies):
            lists = repr([value for _, value in sorted(each.items()) if isinstance(value, tuple)])
            alike.setdefault((frozenset(each), lists), []).append(index)
        self._shape = len(supplies), 1 + len(constants)
        self._parts = []
        for rows in alike.values():
            first = supplies[rows[0]]
            varying = [name for name in first if any(supplies[row][name] != first[name] for row in rows)]
            columns: dict[str, Any] = {name: np.array([supplies[row][name] for row in rows]) for name in varying}
            given = first | dict.fromkeys(varying, ...) | inputs
            formula = symbolic_form(model, given, extrapolate=True, constants=numbers).formula
            # SymPy would take the logarithm of the zero for the slope against its exponent.
            formula = formula.xreplace({each: sympy.S.Zero for each in formula.atoms(sympy.Pow) if each.base.is_zero})
            slopes = [formula.diff(symbol) for symbol in symbols]
            self._parts.append((np.array(rows), Columnwise([formula, *slopes], symbols, columns)))

    def __call__(self, values: Array) -> tuple[Array, Array]:
        """Each record's rate, and its slope against each constant."""
        results = np.empty(self._shape)
        for rows, function in self._parts:
            for column, result in enumerate(function(values)):
                results[rows, column] = result
        return results[:, 0], results[:, 1:]
