"""The process that proves equations equal. It reads one question from each line, and answers in one word."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import sympy

from relmodel.compile.symbolic.terms import SYMPY_OPERATORS

_MOST_BYTES = 1_000_000_000
_CPU_SECONDS = 120
_OPERATORS = SYMPY_OPERATORS | {"abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max}


def are_equal(old: Any, new: Any, lows: dict[str, tuple[float, bool]]) -> bool:
    """Return whether two forms are provably equal, and defined at the same points.

    Numbers are exact. Each symbol is real, and lies above its lower bound in `lows`.
    """
    symbols: dict[str, Any] = {}

    def symbol(name: str) -> Any:
        low, included = lows.get(name, (-float("inf"), False))
        plain = f"x{len(symbols)}"
        if low == -float("inf"):
            return sympy.Symbol(plain, real=True)
        above = sympy.Symbol(plain, nonnegative=True) if included and low <= 0 else sympy.Symbol(plain, positive=True)
        return above + sympy.Rational(repr(min(low, 0.0)))

    def to_sympy(form: Any, conditions: set[Any]) -> Any:
        if form[0] == "constant":
            return sympy.Rational(repr(form[1]))
        if form[0] == "symbol":
            return symbols[form[1]] if form[1] in symbols else symbols.setdefault(form[1], symbol(form[1]))
        operands = [to_sympy(operand, conditions) for operand in form[1:]]
        conditions.update(_domain_conditions(form[0], operands))
        # A last digit's rounding moves these by a whole step: ceil(.07 * 100) is 8. So exact algebra says nothing.
        if form[0] in ("floor", "ceil"):
            return to_sympy(("symbol", _rounding_key(form)), conditions)
        return _OPERATORS[form[0]](*operands)

    old_conditions: set[Any] = set()
    new_conditions: set[Any] = set()
    before, after = to_sympy(old, old_conditions), to_sympy(new, new_conditions)
    if before.has(sympy.nan, sympy.zoo) or after.has(sympy.nan, sympy.zoo) or old_conditions != new_conditions:
        return False
    attempts: tuple[Callable[[], Any], ...] = (
        lambda: before - after,
        lambda: sympy.expand(before - after),
        lambda: sympy.simplify(before / after) - 1,
        lambda: sympy.simplify(before - after),
    )
    return any(attempt() == 0 for attempt in attempts)


def _domain_conditions(operator: str, operands: list[Any]) -> Iterator[tuple[str, Any]]:
    """Yield what must hold for an operation to have a value, apart from what the ranges ensure.

    These are compared separately, since SymPy would cancel x / x.
    """
    subject, power = operands[-1] if operator == "/" else operands[0], operands[-1]
    is_power = operator == "^"
    if operator == "chi2_quantile":
        yield "has a quantile", tuple(operands)
    if operator in ("/", "ln", "log10") or (is_power and not power.is_nonnegative):
        yield from (("not zero", factor) for factor, _ in _factors(subject) if not factor.is_nonzero)
    if operator in ("sqrt", "ln", "log10") or (is_power and not power.is_integer):
        signs = [factor for factor, times in _factors(subject) if not (factor.is_positive or times.is_even)]
        if not sympy.Mul(*signs).is_nonnegative:
            yield "not negative", sympy.Mul(*signs)


def _factors(expression: Any) -> list[tuple[Any, Any]]:
    """Return the factors of an expression, each with its power, or none if it is known to be positive."""
    if expression.is_positive:
        return []
    factors = sympy.Mul.make_args(sympy.factor_terms(sympy.together(expression)))
    return [each.as_base_exp() if each.is_Pow and each.exp.is_Integer else (each, sympy.S.One) for each in factors]


def _rounding_key(form: Any) -> str:
    """Return a key that is the same only for forms that round alike in floating point."""
    if form[0] in ("constant", "symbol"):
        return repr(form[1])
    operands = [_rounding_key(operand) for operand in form[1:]]
    return f"{form[0]}({', '.join(sorted(operands) if form[0] in ('+', '*') else operands)})"


def main() -> None:
    """Answer questions from standard input, within limits on time and memory."""
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CPU, (_CPU_SECONDS, _CPU_SECONDS))
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
    print("ready", flush=True)
    for line in sys.stdin:
        try:
            equal = are_equal(*json.loads(line))
        except Exception:  # Whatever stops SymPy, the answer is the same.
            equal = False
        print("equal" if equal else "unproven", flush=True)


if __name__ == "__main__":
    main()
