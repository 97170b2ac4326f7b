"""Warns of equations that are legal, but probably not what the page says. Brackets show that one is meant."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import fields

from relmodel.language import syntax as s
from relmodel.language.diagnostics import CheckError, Diagnostic, Reporter, replacement
from relmodel.language.grid import read_grid
from relmodel.language.parser import parse_value_cell
from relmodel.language.source import Span

# A slip's place, its cause, and the text that was probably meant.
_Slip = tuple[Span, str, str]
_KELVIN_OFFSETS = ("273", "273.15", "273.16")


def likely_slips(file: s.File) -> Iterator[Diagnostic]:
    """Yield a warning for each likely slip in a file. Its fix changes a number, so it is never certain."""
    for root in _expressions(file):
        for node, is_bracketed in _operations(root):
            for span, cause, meant in _slips(node, is_bracketed):
                message = f"{cause} Write {meant}, or add brackets to show that it is meant as it stands."
                yield Diagnostic(span, "warning", "likely-slip", message, fixes=(replacement(span, meant),))


def _expressions(file: s.File) -> Iterator[s.Node]:
    for declaration in (file.header, *file.declarations):
        if _has_choices(declaration):
            continue
        yield from (each for each in declaration.clauses if isinstance(each, s.Fallback | s.Limit))
        if isinstance(declaration, s.Factor | s.Function):
            yield declaration.body
        elif isinstance(declaration, s.Table) and (grid := read_grid(declaration, declaration.defines, Reporter())):
            for entry in (entry for entries in grid.entries.values() for entry in entries):
                # A cell that does not parse is a choice, or has been reported.
                with suppress(CheckError):
                    yield parse_value_cell(entry.value)


def _has_choices(declaration: s.Declaration) -> bool:
    """Return whether its values may be choices, such as 0402 or 10-3, which only look like numbers."""
    if isinstance(declaration, s.Input):
        return declaration.type.kind == "choice"
    outputs = declaration.outputs if isinstance(declaration, s.Table) else ()
    outputs = (declaration.output,) if isinstance(declaration, s.Factor) else outputs
    return any(isinstance(each.domain, s.WordSet) for each in outputs)


def _operations(node: s.Node, is_bracketed: bool = False) -> Iterator[tuple[s.Expression, bool]]:
    """Yield each number and operation, and whether it has brackets of its own."""
    if isinstance(node, s.Binary | s.Number):
        yield node, is_bracketed
    for field in () if isinstance(node, s.Number | s.Name) else fields(node):
        value = getattr(node, field.name)
        for child in value if isinstance(value, tuple) else (value,):
            if isinstance(child, s.Node):
                yield from _operations(child, isinstance(node, s.Group))


def _slips(node: s.Expression, is_bracketed: bool) -> Iterator[_Slip]:
    if isinstance(node, s.Number) and not is_bracketed and (ten := re.fullmatch("10[eE]([+-]?[0-9]+)", node.text)):
        yield node.span, f"{node.text} is 10 times 10 ^ {ten[1]}.", f"1e{ten[1]}"
    if isinstance(node, s.Number) and not is_bracketed and re.fullmatch("0[0-9]+", node.text):
        yield node.span, f"{node.text} is {node.text.lstrip('0') or 0}, but may have lost its point.", f".{node.text}"
    if not isinstance(node, s.Binary):
        return
    left, right = node.left, node.right
    last, first = _last_factor(left), _first_factor(right)
    if node.operator == "/" and _is(last, "^") and _is_whole(right):
        assert isinstance(last, s.Binary)
        exponent = last.right.operand if isinstance(last.right, s.Unary) else last.right
        # x ^ 2 / 2 is no fraction, and x ^ 2 / 1000 is a conversion.
        if _is_whole(exponent) and _is_fraction(exponent.span.text, right.span.text) and not _is_ten(last.left):
            span = last.right.span.through(right.span)
            yield span, f"This raises to the power {last.right.span.text}, and then divides.", f"({span.text})"
    divisor = left.right if isinstance(left, s.Binary) and left.operator == "/" else None
    is_power_of_ten = isinstance(right, s.Binary) and right.operator == "^" and _is_ten(right.left)
    if node.operator == "*" and isinstance(divisor, s.Number) and is_power_of_ten:
        span = divisor.span.through(right.span)
        yield span, f"This divides by {divisor.text} alone, and multiplies by {right.span.text}.", f"({span.text})"
    is_alone = is_bracketed and left is last and right is first
    if node.operator == "-" and _is_ten(last) and _is_whole(first) and int(first.span.text) < 25 and not is_alone:
        yield _lost_exponent(left, last, first)
    has_decimals = isinstance(last, s.Number) and "." in last.text and "e" not in last.text.lower()
    if node.operator == "*" and has_decimals and (power := re.fullmatch("10([3-9])", right.span.text)):
        yield last.span.through(right.span), f"{power[0]} looks like 10 ^ {power[1]}.", f"{last.span.text}e{power[1]}"
    divides = divisor is last or _is(right, "/")
    if node.operator == "+" and first.span.text in _KELVIN_OFFSETS and isinstance(last, s.Name) and divides:
        span = last.span.through(first.span)
        yield span, f"This divides before it adds {first.span.text} to {last.text}.", f"({span.text})"
    # A name next to itself is a square, written out.
    others = _names_multiplied(left) if node.operator == "*" and not is_bracketed else []
    if isinstance(right, s.Name) and right.text in others[:-1]:
        yield node.span, f"This multiplies by {right.text} twice.", left.span.text


def _lost_exponent(left: s.Expression, ten: s.Expression, exponent: s.Expression) -> _Slip:
    """Describe `10-5`, and join it to the number before it, since that may be a divisor."""
    cause, power = f"This subtracts {exponent.span.text} from 10, but looks like a power of ten.", exponent.span.text
    while isinstance(left, s.Binary) and left.operator in "+-":
        left = left.right
    if isinstance(left, s.Binary) and left.operator == "*":
        mantissa = _last_factor(left.left)
        if isinstance(mantissa, s.Number) and "e" not in mantissa.text.lower():
            return mantissa.span.through(exponent.span), cause, f"{mantissa.text}e-{power}"
    return ten.span.through(exponent.span), cause, f"1e-{power}"


def _is(node: s.Expression, operator: str) -> bool:
    return isinstance(node, s.Binary) and node.operator == operator


def _is_ten(node: s.Expression) -> bool:
    return isinstance(node, s.Number) and node.text == "10"


def _is_whole(node: s.Expression) -> bool:
    return isinstance(node, s.Number) and node.text.isdigit() and len(node.text) < 5


def _is_fraction(above: str, below: str) -> bool:
    return above == "1" or (above != below and int(below) < 10)


def _last_factor(node: s.Expression) -> s.Expression:
    """Return the value, or the power, with which an expression ends."""
    while isinstance(node, s.Unary) or (isinstance(node, s.Binary) and node.operator != "^"):
        node = node.operand if isinstance(node, s.Unary) else node.right
    return node


def _first_factor(node: s.Expression) -> s.Expression:
    while isinstance(node, s.Binary) and node.operator in "*/":
        node = node.left
    return node


def _names_multiplied(node: s.Expression) -> list[str]:
    if isinstance(node, s.Binary) and node.operator == "*":
        return _names_multiplied(node.left) + _names_multiplied(node.right)
    return [node.text] if isinstance(node, s.Name) else []
