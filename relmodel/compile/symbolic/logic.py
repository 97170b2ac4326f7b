"""Conditions, and the two SymPy classes that they need beyond SymPy's own."""

from collections.abc import Iterable, Sequence
from typing import Any

import sympy
from sympy.core.symbol import Str
from sympy.logic.boolalg import Boolean

# SymPy has no type annotations.
Sym = Any
TRUE, FALSE = sympy.true, sympy.false


class OneOf(Boolean):  # type: ignore[misc]
    """The condition that a choice is one of several.

    `OneOf(style, Str("RC"), Str("RM"))` is decided once a Str is put in place of the symbol.
    """

    def __new__(cls, key: Sym, *choices: Sym) -> Sym:
        return truth(key in choices) if isinstance(key, Str) else sympy.Basic.__new__(cls, key, *choices)

    @property
    def binary_symbols(self) -> set[Sym]:
        return set()

    def _latex(self, printer: Any) -> str:
        choices = ", ".join(r"\text{" + each.name.replace("_", r"\_") + "}" for each in self.args[1:])
        return rf"{printer._print(self.args[0])} \in \{{{choices}\}}"

    def _pythoncode(self, printer: Any) -> str:
        return f"({printer._print(self.args[0])} in {[each.name for each in self.args[1:]]!r})"

    def _numpycode(self, printer: Any) -> str:
        names = [each.name for each in self.args[1:]]
        return f"{printer._module_format('numpy.isin')}({printer._print(self.args[0])}, {names!r})"

    _mpmathcode = _pythoncode


class Cases(sympy.Expr):  # type: ignore[misc]
    """A Piecewise inside a condition, as value, condition, value, condition.

    SymPy multiplies out every Piecewise that it finds in a condition, at a cost that grows exponentially.
    """

    is_commutative = True
    is_number = False

    def __new__(cls, *args: Sym) -> Sym:
        pairs = [pair for pair in zip(args[::2], args[1::2], strict=True) if pair[1] is not FALSE]
        if pairs[0][1] is TRUE:
            return pairs[0][0]
        return sympy.Expr.__new__(cls, *(part for pair in pairs for part in pair))

    def _as_piecewise(self, printer: Any) -> str:
        pairs = zip(self.args[::2], self.args[1::2], strict=True)
        return f"({printer._print(sympy.Piecewise(*pairs, evaluate=False))})"

    _latex = _pythoncode = _numpycode = _mpmathcode = _as_piecewise


def truth(holds: object) -> Sym:
    return TRUE if holds else FALSE


def all_of(conditions: Iterable[Sym]) -> Sym:
    return _joined(sympy.And, conditions)


def any_of(conditions: Iterable[Sym]) -> Sym:
    return _joined(sympy.Or, conditions)


def _joined(kind: Any, conditions: Iterable[Sym]) -> Sym:
    parts: dict[Sym, None] = {}
    for condition in conditions:
        if condition is kind.zero:
            return condition
        if condition is not kind.identity:
            parts.update(dict.fromkeys(condition._argset if isinstance(condition, kind) else [condition]))
    if len(parts) < 2:
        return next(iter(parts), kind.identity)
    # SymPy's constructor sorts the parts and compares each with the others, which takes most of the time of a build.
    joined = sympy.Basic.__new__(kind, *parts)
    joined._argset = frozenset(parts)
    return joined


def negation(condition: Sym) -> Sym:
    if isinstance(condition, sympy.Not):
        return condition.args[0]
    if condition.is_Relational:
        return condition.negated
    if condition is TRUE or condition is FALSE:
        return truth(condition is FALSE)
    return sympy.Basic.__new__(sympy.Not, condition)


def first_of(branches: Sequence[tuple[Sym, Sym]]) -> Sym:
    """Return the truth of the first (condition, truth) pair whose condition holds, or else of the last pair."""
    rest = branches[-1][1]
    for condition, then in reversed(branches[:-1]):
        if then == rest:
            continue
        if then is TRUE or rest is FALSE:
            rest = any_of([all_of([condition, then]), rest])
        elif then is FALSE or rest is TRUE:
            rest = all_of([any_of([negation(condition), then]), rest])
        else:
            rest = any_of([all_of([condition, then]), all_of([negation(condition), rest])])
    return rest


def among(key: Sym, values: Iterable[str | bool]) -> Sym:
    """Return the condition that a choice or truth value is one of `values`."""
    values = sorted(values)
    if isinstance(key, sympy.Piecewise):
        return first_of([(condition, among(value, values)) for value, condition in key.args])
    if values and isinstance(values[0], bool):
        return TRUE if len(values) == 2 else key if values[0] else negation(key)
    return OneOf(key, *map(Str, values)) if values else FALSE
