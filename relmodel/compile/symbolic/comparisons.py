"""Comparisons of terms, decided at once where their bounds allow."""

import math
from collections.abc import Sequence

import sympy

from relmodel.compile.symbolic.logic import FALSE, TRUE, Cases, Sym, all_of, among, any_of, first_of, negation, truth
from relmodel.compile.symbolic.terms import NO_VALUE, Term, constant, operation
from relmodel.language import operators
from relmodel.language.domains import SLACK, Among, Interval, Numbers, Pattern

RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_PROBABILITIES = Interval(low=0, high=1)
_ZERO = constant(0.0)


class Comparer:
    """Builds SymPy conditions that compare terms."""

    def __init__(self) -> None:
        self._shielded: dict[Sym, Sym] = {}

    def compare(self, operator: str, left: Term, right: Term, slack: bool = False) -> Sym:
        """Return the condition that a comparison holds. With `slack`, a rounding error is forgiven."""
        if left is NO_VALUE or right is NO_VALUE:
            return FALSE
        if left.known is not None and right.known is not None:
            return truth(operators.compare(operator, left.known, right.known, slack))
        if slack and right.known != 0:
            return self._compare_with_slack(operator, left, right)
        if (decided := _by_bounds(operator, left, right)) is not None:
            return truth(decided)
        if right.known is not None and isinstance(table := left.expression, sympy.Piecewise):
            values = [value for value, _ in table.args]
            if all(value.is_Number for value in values):
                outcomes = [truth(operators.COMPARISONS[operator](float(value), right.known)) for value in values]
                return first_of([(pair.cond, outcome) for pair, outcome in zip(table.args, outcomes, strict=True)])
        return RELATIONS[operator](self._shield(left.expression), self._shield(right.expression), evaluate=False)

    def _compare_with_slack(self, operator: str, left: Term, right: Term) -> Sym:
        if operator in ("==", "!="):
            equal = all_of(self._compare_with_slack(side, left, right) for side in (">=", "<="))
            return equal if operator == "==" else negation(equal)
        size = right if right.bounds[0] >= 0 else operation("abs", [right])
        margin = operation("*", [constant(SLACK), size])
        return self.compare(operator, left, operation("+" if operator in ("<=", ">") else "-", [right, margin]))

    def within(self, term: Term, interval: Interval) -> Sym:
        low = (">=" if interval.includes_low else ">", interval.low)
        high = ("<=" if interval.includes_high else "<", interval.high)
        return all_of(self.compare(side, term, constant(edge)) for side, edge in (low, high) if math.isfinite(edge))

    def in_domain(self, term: Term, domain: Numbers, interval: Interval) -> Sym:
        """Return the condition that a term is in an interval, and whole if the domain requires it."""
        return all_of([self.within(term, interval), self._whole(term) if domain.integer else TRUE])

    def matches(self, term: Term, pattern: Pattern, slack: bool) -> Sym:
        if term is NO_VALUE:
            return FALSE
        if isinstance(pattern, Among):
            return among(term.expression, pattern.values)
        return any_of(self.within(term, band) for band in (pattern.with_slack() if slack else pattern).intervals)

    def defined(self, operator: str, operands: Sequence[Term]) -> Sym:
        """Return the condition that an operation has a real value."""
        first, last = operands[0], operands[-1]
        if operator == "/":
            return self.compare("!=", last, _ZERO)
        if operator in ("ln", "log10", "sqrt"):
            return self.compare(">=" if operator == "sqrt" else ">", first, _ZERO)
        if operator == "chi2_quantile":
            return all_of([self.within(first, _PROBABILITIES), self.compare(">", last, _ZERO)])
        if operator != "^":
            return TRUE
        real = any_of([self.compare(">=", first, _ZERO), self._whole(last)])
        return all_of([real, any_of([self.compare("!=", first, _ZERO), self.compare(">=", last, _ZERO)])])

    def _whole(self, term: Term) -> Sym:
        if isinstance(term.expression, sympy.floor | sympy.ceiling):
            return TRUE
        if term.known is not None or term is NO_VALUE:
            return truth(term is not NO_VALUE and term.known % 1 == 0)
        value = self._shield(term.expression)
        return sympy.Ge(sympy.floor(value, evaluate=False), value, evaluate=False)

    def _shield(self, expression: Sym) -> Sym:
        """Replace each Piecewise with Cases, which SymPy does not multiply out inside a condition."""
        if expression not in self._shielded:
            if isinstance(expression, sympy.Piecewise):
                shielded = Cases(*(part for value, when in expression.args for part in (self._shield(value), when)))
            else:
                parts = tuple(map(self._shield, expression.args))
                options = {"evaluate": False} if isinstance(expression, sympy.Min | sympy.Max) else {}
                shielded = expression if parts == expression.args else expression.func(*parts, **options)
            self._shielded[expression] = shielded
        return self._shielded[expression]


def _by_bounds(operator: str, left: Term, right: Term) -> bool | None:
    """Decide a comparison from the bounds of its terms, or return None if they overlap."""
    (low, high), (least, most) = left.bounds, right.bounds
    if operator in ("==", "!="):
        return operator == "!=" if high < least or low > most else None
    compare = operators.COMPARISONS[operator]
    # Bounds that have both overflowed say nothing.
    if (math.isinf(low) and low == most) or (math.isinf(high) and high == least):
        return None
    return bool(compare(low, most)) if compare(low, most) == compare(high, least) else None
