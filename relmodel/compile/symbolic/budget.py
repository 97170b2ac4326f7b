"""Stops a build before SymPy runs out of time or memory."""

import sympy

from relmodel.compile.symbolic.logic import Sym
from relmodel.errors import ModelError

MOST_TERMS = 300_000
_MOST_STEPS = 300_000
_MOST_BITS = 20_000


class SizeBudget:
    """A limit on the size of expressions and on the work of building them.

    An expression shares its parts, but SymPy walks it as a tree, so the size of the tree is what counts.
    """

    def __init__(self, model: str) -> None:
        self._model = model
        self._steps = 0
        self._sizes: dict[Sym, int] = {}

    def spend(self, expression: Sym) -> None:
        """Count one more expression, and raise ModelError if the budget is exceeded."""
        self._steps += 1
        if self._steps > _MOST_STEPS or self._size(expression) > MOST_TERMS:
            raise self.exceeded()

    def exceeded(self) -> ModelError:
        return ModelError(
            f"{self._model} is too large to write as one expression (over {MOST_TERMS:,} terms, or nested too deeply)."
            " Fix more of its inputs, or ask for one factor."
        )

    def _size(self, expression: Sym) -> int:
        if expression not in self._sizes:
            # The `args` of And and Or are sorted when first read, which is slow.
            parts = expression._argset if isinstance(expression, sympy.And | sympy.Or) else expression.args
            own_size = MOST_TERMS + 1 if _is_huge(expression) else 1
            self._sizes[expression] = own_size + sum(map(self._size, parts))
        return self._sizes[expression]


def _is_huge(number: Sym) -> bool:
    if number.is_Rational:
        return bool(max(abs(number.p), number.q).bit_length() > _MOST_BITS)
    return bool(number.is_Float and abs(number._mpf_[2]) > _MOST_BITS)
