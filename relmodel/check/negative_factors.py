"""Warns of a factor that can make the rate negative, with values that show it.

It follows the rate through products, quotients, sums of factors, rows and branches, and tries each equation that it
comes to at the ends of its inputs' ranges. A value that a limit, a key or a condition reads may never reach its
ends there, so such an equation is not tried.
"""

import math
from collections.abc import Iterator
from itertools import islice, product

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Diagnostic
from relmodel.language.domains import Interval, Numbers
from relmodel.language.operators import OPERATORS
from relmodel.language.source import Span
from relmodel.wording import listed, value_text

_MOST_TRIALS = 64
# What stands for the end of a range that has none.
_FAR = 1e6


def negative_factors(model: t.CheckedModel) -> Iterator[Diagnostic]:
    """Yield a warning for each value of a model without errors that is found to turn its rate negative."""
    limits = [limit.breach for each in model.definitions.values() for limit in each.limits if limit.kind != "warn"]
    search = _Search(model)
    yield from search.in_factor(t.RATE, frozenset(t.reachable(model.uses, t.names_in(*limits))))


class _Search:
    def __init__(self, model: t.CheckedModel) -> None:
        self._model = model
        self._seen: set[str] = set()

    def in_factor(self, name: str, guarded: frozenset[str]) -> Iterator[Diagnostic]:
        factor = self._model.definitions.get(name)
        if name in self._seen or not isinstance(factor, t.Factor) or not isinstance(factor.domain, Numbers):
            return
        self._seen.add(name)
        # A declared range is tested on every evaluation.
        if factor.domain.interval == Interval() or name == t.RATE:
            body = factor.declaration.body.span if isinstance(factor.declaration, s.Factor) else factor.span
            yield from self._in_value(factor.expression, name, body, guarded)

    def _in_value(self, value: t.Expr, name: str, span: Span, guarded: frozenset[str]) -> Iterator[Diagnostic]:
        value = t.unnoted(value)
        if isinstance(value, t.Lookup):
            guarded |= t.reachable(self._model.uses, t.names_in(*(key.value for key in value.keys)))
            for row in value.rows:
                yield from self._in_value(row.value, name, row.span, guarded)
        elif isinstance(value, t.Piecewise):
            conditions = (branch.condition for branch in value.branches if branch.condition)
            guarded |= t.reachable(self._model.uses, t.names_in(*conditions))
            for branch in value.branches:
                yield from self._in_value(branch.value, name, branch.span, guarded)
        elif isinstance(value, t.Ref) and isinstance(self._model.definitions[value.name], t.Factor):
            yield from self.in_factor(value.name, guarded)
        elif isinstance(value, t.Operation) and self._passes_signs(value):
            for operand in value.operands:
                yield from self._in_value(operand, name, span, guarded)
        elif (shown := self._negative_case(value, guarded)) and not _is_bracketed(span):
            message = (
                f"{name} has a term that is {shown}, which can make the rate negative. Correct its sign or the range"
                " of its input. If it is meant, put the whole value in brackets."
            )
            yield Diagnostic(span, "warning", "negative-factor", message)

    def _passes_signs(self, value: t.Operation) -> bool:
        """Return whether a negative operand is suspect: in a product, or in a sum of products of names."""
        if value.operator == "+":
            return not any(isinstance(each, t.Const) for each in t.walk(value))
        return value.operator in ("*", "/")

    def _negative_case(self, value: t.Expr, guarded: frozenset[str]) -> str:
        """Describe a negative result of an equation and the inputs that give it, or return ""."""
        if isinstance(value, t.Const):
            return value_text(value.value) if isinstance(value.value, float) and value.value < 0 else ""
        names = t.names_in(value)
        if guarded.intersection(names):
            return ""
        for case in islice(product(*map(self._ends, names)), _MOST_TRIALS):
            inputs = dict(zip(names, case, strict=True))
            try:
                result = _calculated(value, inputs)
            except (ArithmeticError, ValueError):
                continue
            if result < 0:
                settings = listed(f"{name} = {value_text(each, 6)}" for name, each in inputs.items())
                return value_text(result, 3) + (f" at {settings}" if inputs else "")
        return ""

    def _ends(self, name: str) -> list[float]:
        """Return a value at each end of an input's declared range. Any other name has none."""
        found = self._model.definitions[name]
        if not isinstance(found, t.Input) or not isinstance(found.domain, Numbers):
            return []
        span, is_whole = found.domain.interval, found.domain.integer
        if span == Interval():
            return []
        step = 1 if is_whole else min(1, (span.high - span.low) / 100)
        low = -_FAR if math.isinf(span.low) else span.low + (0 if span.includes_low else step)
        high = _FAR if math.isinf(span.high) else span.high - (0 if span.includes_high else step)
        return [each for each in (low, high) if each in span]


def _calculated(value: t.Expr, inputs: dict[str, float]) -> float:
    """Return the value of plain arithmetic. Raise ValueError for anything else."""
    if isinstance(value, t.Const):
        return float(value.value)
    if isinstance(value, t.Ref):
        return inputs[value.name]
    if not isinstance(value, t.Operation):
        raise ValueError
    return float(OPERATORS[value.operator](*(_calculated(each, inputs) for each in value.operands)))


def _is_bracketed(span: Span) -> bool:
    """Return whether a value is in one pair of brackets as a whole."""
    text, depth = span.text.rpartition(" then ")[2].partition(" [")[0].strip(), 0
    for at, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if not depth:
            return character == ")" and at == len(text) - 1
    return False
