"""The process that proves equations equal. It reads a question from each line, and answers in a word."""

import json
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import sympy

from relmodel.compile.symbolic.terms import SYMPY_OPERATORS

_MOST_BYTES = 1_000_000_000
_CPU_SECONDS = 120
_OPERATORS = SYMPY_OPERATORS | {"abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max}


def are_equal(old: Any, new: Any, lows: dict[str, tuple[float, bool]]) -> bool:
    """Numbers are exact, and each symbol is a real one above the low end of its range."""
    symbols: dict[str, Any] = {}

    def symbol(name: str) -> Any:
        low, included = lows.get(name, (-float("inf"), False))
        plain = f"x{len(symbols)}"
        if low == -float("inf"):
            return sympy.Symbol(plain, real=True)
        above = sympy.Symbol(plain, nonnegative=True) if included and low <= 0 else sympy.Symbol(plain, positive=True)
        return above + sympy.Rational(repr(min(low, 0.0)))

    def built(form: Any) -> Any:
        if form[0] == "constant":
            return sympy.Rational(repr(form[1]))
        if form[0] == "symbol":
            return symbols[form[1]] if form[1] in symbols else symbols.setdefault(form[1], symbol(form[1]))
        return _OPERATORS[form[0]](*map(built, form[1:]))

    before, after = built(old), built(new)
    if before.has(sympy.nan, sympy.zoo) or after.has(sympy.nan, sympy.zoo):
        return False
    attempts: tuple[Callable[[], Any], ...] = (
        lambda: before - after,
        lambda: sympy.expand(before - after),
        lambda: sympy.simplify(before / after) - 1,
        lambda: sympy.simplify(before - after),
    )
    return any(attempt() == 0 for attempt in attempts)


def main() -> None:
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
