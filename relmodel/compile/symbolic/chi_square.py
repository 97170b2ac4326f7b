"""The SymPy functions for chi2_quantile, which SymPy lacks. They work with `subs`, `diff`, `latex` and `lambdify`."""

import math
from typing import Any

import sympy

from relmodel.compile.symbolic.logic import Sym
from relmodel.language import chi_square


class _Numeric(sympy.Function):  # type: ignore[misc]
    """A function that becomes a number as soon as all its arguments are. `lambdify` too looks for `_imp_`."""

    @classmethod
    def eval(cls, *arguments: Sym) -> Sym:
        if not all(each.is_Number for each in arguments):
            return None
        value = float(cls._imp_(*map(float, arguments)))
        return sympy.Float(value) if math.isfinite(value) else sympy.nan


class Chi2Quantile(_Numeric):
    """The chi-square quantile of a probability and a number of degrees of freedom."""

    _imp_ = staticmethod(chi_square.quantiles)

    def fdiff(self, argindex: int = 1) -> Sym:
        return Chi2QuantileSlope(*self.args, argindex - 1)

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        text = r"\chi^2_{{{}}}\left({}\right)".format(*map(printer._print, self.args))
        return rf"\left({text}\right)^{{{exp}}}" if exp else text


class Chi2QuantileSlope(_Numeric):
    """The derivative of the quantile with respect to the argument whose index is the third."""

    _imp_ = staticmethod(chi_square.slopes)
