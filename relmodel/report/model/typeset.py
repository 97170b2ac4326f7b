"""Checked expressions as mathematics. The author's order and spelling are kept, and nothing is simplified."""

import math
import re

from relmodel.language import tree as t
from relmodel.language.domains import Among, Interval, Pattern
from relmodel.report.model import notation as n
from relmodel.report.model.notation import Math
from relmodel.report.model.symbols import symbol, symbols_of
from relmodel.wording import value_text

# Precedences, from the loosest precedence to the tightest.
_CASES, _OR, _AND, _NOT, _TEST, _SUM, _SIGN, _PRODUCT, _FRACTION, _POWER, _ATOM = range(11)
_SIGNS = {
    "+": n.infix("+"),
    "-": n.infix("\N{MINUS SIGN}", "-"),
    "<": n.infix("<"),
    ">": n.infix(">"),
    "<=": n.infix("\N{LESS-THAN OR EQUAL TO}", r"\le"),
    ">=": n.infix("\N{GREATER-THAN OR EQUAL TO}", r"\ge"),
    "==": n.infix("="),
    "!=": n.infix("\N{NOT EQUAL TO}", r"\ne"),
}
_EQUALS = n.infix("=", space=0.35)
_TIMES = n.infix("\N{MULTIPLICATION SIGN}", r"\times", 0.12)
_DOT = n.infix("\N{DOT OPERATOR}", r"\cdot", 0.2)
_FENCES = {"abs": "||", "floor": "\N{LEFT FLOOR}\N{RIGHT FLOOR}", "ceil": "\N{LEFT CEILING}\N{RIGHT CEILING}"}
_NUMBER = re.compile(r"(-?)([0-9.]+)(?:[eE]\+?(-?)0*([0-9]+))?")
_MathAndPrecedence = tuple[Math, int]


class Typesetter:
    """Turns expressions into mathematics. Given a model, it gives no two of its names the same symbol."""

    def __init__(self, model: t.CheckedModel | None = None) -> None:
        self._symbols = symbols_of(model.definitions if model else ())

    def symbol(self, name: str) -> Math:
        return self._symbols.get(name) or symbol(name)

    def is_spelt_out(self, name: str) -> bool:
        return self.symbol(name) == n.upright(name)

    def subject(self, definition: t.Definition) -> Math:
        """Return the left side of a definition's equation."""
        if isinstance(definition, t.Function):
            return self.expression(t.Apply(definition.name, tuple(map(t.Ref, definition.parameters))))
        return self.symbol(definition.name)

    def equation(self, definition: t.Definition) -> Math:
        """Typeset `symbol = ...` for a factor, a function, one value of a table, or an input's fallbacks."""
        if not isinstance(definition, t.Input):
            return self.equated(definition, definition.expressions()[0])
        given = t.Branch(t.Given(definition.name), t.Const("as given"), definition.span)
        return self.equated(definition, t.Piecewise((given, *definition.fallbacks)))

    def equated(self, definition: t.Definition, value: t.Expr) -> Math:
        """Typeset a definition's symbol as equal to `value`."""
        return n.row(self.subject(definition), _EQUALS, self.expression(value))

    def expression(self, node: t.Expr, least: int = _CASES) -> Math:
        """Typeset an expression, in brackets if its precedence is below `least`."""
        written, precedence = self._typeset(node)
        return n.bracketed(written) if precedence < least else written

    def _typeset(self, node: t.Expr) -> _MathAndPrecedence:
        match node:
            case t.Const(value=float() as number):
                return _number(number, node.spelling)
            case t.Const():
                return n.text(value_text(node.value)), _ATOM
            case t.Ref() | t.Supplied():
                return self.symbol(node.name), _ATOM
            case t.Given() | t.Operation(operator="not", operands=(t.Given(),)):
                words = " is given" if isinstance(node, t.Given) else " is not given"
                return n.row(self.symbol(t.names_in(node)[0]), n.text(words)), _TEST
            case t.Noted():
                return self._typeset(node.value)
            case t.NoValue():
                return n.text("N/A" if node.kind == "n/a" else node.kind), _ATOM
            case t.Operation():
                return self._operation(node.operator, node.operands)
            case t.Logic():
                # `and` within `or` is bracketed too: not every reader knows which binds tighter.
                same = isinstance(node.left, t.Logic) and node.left.operator == node.operator
                left, right = self.expression(node.left, _OR if same else _NOT), self.expression(node.right, _NOT)
                return n.row(left, n.connective(node.operator), right), _OR if node.operator == "or" else _AND
            case t.Compare():
                left, right = self.expression(node.left, _SUM), self.expression(node.right, _SUM)
                return n.row(left, _SIGNS[node.operator], right), _TEST
            case t.Matches():
                return _membership(self.expression(node.key.value, _SUM), node.pattern)
            case t.Piecewise():
                return self._cases([(each.value, each.condition) for each in node.branches])
            case t.Renamed():
                return self._typeset(node.keys[0].value)
            case t.Lookup():
                return self._cases([(each.value, _row_condition(node, each)) for each in node.rows])
            case t.Apply():
                return self._function_call(self.symbol(node.function), node.arguments), _POWER
        assert isinstance(node, t.Invocation)
        return self._invocation(node)

    def _cases(self, lines: list[tuple[t.Expr, t.Expr | None]]) -> _MathAndPrecedence:
        conditions = [
            n.row(n.text("if "), self.expression(test, _OR)) if test else n.text("otherwise") for _, test in lines
        ]
        return n.cases(list(zip((self.expression(value) for value, _ in lines), conditions, strict=True))), _CASES

    def _function_call(self, function: Math, arguments: tuple[t.Expr, ...]) -> Math:
        return n.row(function, n.bracketed(n.joined(map(self.expression, arguments), n.COMMA)))

    def _invocation(self, node: t.Invocation) -> _MathAndPrecedence:
        passed = [self._argument(name, value) for name, value in node.arguments]
        arguments = [n.bracketed(n.joined(passed, n.COMMA))] if passed or isinstance(node, t.Call) else []
        if isinstance(node, t.Sum):
            return n.row(n.summation(self.expression(node.entries)), symbol(node.output), *arguments), _SUM
        whose = [] if node.output == t.RATE else [symbol(node.output), n.text(" of ")]
        return n.row(*whose, n.text(node.reference), *arguments), _SUM if whose else _POWER

    def _argument(self, name: str, value: t.Expr) -> Math:
        """Typeset `name = value`, or only the name if the value is passed on under its own name."""
        written = self.expression(value, _OR)
        return written if written == symbol(name) else n.row(symbol(name), _SIGNS["=="].unbroken, written)

    def _operation(self, operator: str, operands: tuple[t.Expr, ...]) -> _MathAndPrecedence:
        first, last = operands[0], operands[-1]
        match operator:
            case "not":
                return n.row(n.text("not "), self.expression(first, _SUM)), _NOT
            case "negate":
                return n.row(n.MINUS, self.expression(first, _PRODUCT)), _SIGN
            case "+" | "-":
                return n.row(self.expression(first, _SUM), _SIGNS[operator], self.expression(last, _PRODUCT)), _SUM
            case "*":
                left, precedence = self._typeset(first)
                left, right = n.bracketed(left) if precedence < _SIGN else left, self.expression(last, _PRODUCT)
                sign = _DOT if self._is_word(first, -1) or self._is_word(last, 0) else n.IMPLICIT_TIMES
                sign = _TIMES if _starts_with_number(last) else sign
                return n.row(left, sign, right), _SIGN if precedence == _SIGN else _PRODUCT
            case "/" if (product := _fraction_times(first)) is not None:
                # Two fractions side by side, where the order of the operations would stack them.
                return self._operation("*", (product[0], t.Operation("/", (product[1], last))))
            case "/":
                return n.fraction(self.expression(first, _OR), self.expression(last, _OR)), _FRACTION
            case "^":
                return n.superscript(self.expression(first, _ATOM), self.expression(last, _OR)), _POWER
            case "sqrt":
                return n.root(self.expression(first)), _POWER
            case "abs" | "floor" | "ceil":
                return n.bracketed(self.expression(first), *_FENCES[operator]), _ATOM
        name = n.subscript(n.upright("log"), n.digits("10")) if operator == "log10" else n.upright(operator)
        return self._function_call(name, operands), _POWER

    def _is_word(self, node: t.Expr, end: int) -> bool:
        """Whether this end of a product is a name that is spelt out, and would run into its neighbour."""
        if isinstance(node, t.Operation) and node.operator in ("*", "negate", "^"):
            return self._is_word(node.operands[0 if node.operator == "^" else end], end)
        return isinstance(node, t.Ref | t.Supplied) and self.is_spelt_out(node.name)


def _fraction_times(node: t.Expr) -> tuple[t.Expr, t.Expr] | None:
    """Split `(a / b) * c` into the fraction and the factor. Return None for any other expression."""
    match node:
        case t.Operation(operator="*", operands=(t.Operation(operator="/") as fraction, factor)):
            return fraction, factor
    return None


def _starts_with_number(node: t.Expr) -> bool:
    """Whether an operand begins with a number, and so needs a times sign before it.

    A fraction counts, since beside a number it would read as a mixed number.
    """
    node = t.unnoted(node)
    if isinstance(node, t.Operation) and node.operator in ("*", "/", "^"):
        return _starts_with_number(node.operands[0])
    return isinstance(node, t.Const)


def _number(value: float, spelling: str = "") -> _MathAndPrecedence:
    match = _NUMBER.fullmatch(spelling) or _NUMBER.fullmatch(repr(value).removesuffix(".0"))
    if match is None:
        infinity = n.letter("\N{INFINITY}", r"\infty")
        return (n.row(n.MINUS, infinity), _SIGN) if value < 0 else (infinity, _ATOM)
    negative, figures, exponent_sign, exponent = match.groups()
    written, precedence = n.digits(figures), _ATOM
    if exponent:
        power = n.superscript(
            n.digits("10"), n.row(n.MINUS, n.digits(exponent)) if exponent_sign else n.digits(exponent)
        )
        written, precedence = (power, _POWER) if figures == "1" else (n.row(written, _TIMES, power), _PRODUCT)
    return (n.row(n.MINUS, written), _SIGN) if negative else (written, precedence)


def _row_condition(table: t.Lookup, row: t.LookupRow) -> t.Expr | None:
    """Return the condition under which a table takes this row, or None if the row matches anything."""
    found: t.Expr | None = None
    for key, pattern in zip(table.keys, row.patterns, strict=True):
        if pattern:
            found = t.Logic("and", found, t.Matches(key, pattern)) if found else t.Matches(key, pattern)
    return found


def _membership(subject: Math, pattern: Pattern) -> _MathAndPrecedence:
    if not isinstance(pattern, Among):
        bands = [_interval_test(subject, each) for each in pattern.intervals]
        return n.joined(bands or [n.text("false")], n.connective("or")), _OR if len(bands) > 1 else _TEST
    choices = [n.text(each) for each in sorted(map(value_text, pattern.values))]
    if len(choices) == 1:
        return n.row(subject, n.connective("is"), choices[0]), _TEST
    return n.row(subject, n.infix("\N{ELEMENT OF}", r"\in"), n.bracketed(n.joined(choices, n.COMMA), "{", "}")), _TEST


def _interval_test(subject: Math, interval: Interval) -> Math:
    """Return the inequality that says that `subject` lies in the interval."""
    low, high = _number(interval.low)[0], _number(interval.high)[0]
    if interval.low == interval.high:
        return n.row(subject, _SIGNS["=="], low)
    if math.isinf(interval.high) and math.isfinite(interval.low):
        return n.row(subject, _SIGNS[">=" if interval.includes_low else ">"], low)
    upper = n.row(subject, _SIGNS["<=" if interval.includes_high else "<"], high)
    return upper if math.isinf(interval.low) else n.row(low, _SIGNS["<=" if interval.includes_low else "<"], upper)
