"""Finds a conversion that was left out: a rate in fit that becomes the result, or milliwatts over watts.

Units are followed through products, sums, branches and factors that declare none. A power or a function hides them.
A conversion that is surely missing is an error. One that is only likely to be gives a warning, here and on every part.
"""

import math
import re
from collections.abc import Iterable
from graphlib import TopologicalSorter
from typing import NamedTuple

from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.dimensions import RATIO, Unit, base_unit, find_unit, own_units_of
from relmodel.language.operators import VARIADIC, constant_value
from relmodel.wording import listed

_MOST_TERMS = 16
_MOST_UNITS = 12
_KEEP_UNITS = ("+", "-", "negate", "abs", *VARIADIC)


# A file that mixes other quantities, or compound units, may date from when their symbols were labels, and must open.
_STRICT_QUANTITIES = frozenset(
    {"voltage", "current", "power", "capacitance", "inductance", "frequency", "resistance", "energy"}
    | {"activation energy", "time", "length", "area", "mass", "memory size", "failure rate"}
)
_SIMPLE = re.compile(r"(?!(mi|rpm)$)\w+(\^2)?")
_Powers = tuple[tuple[str, int], ...]


class _Term(NamedTuple):
    """A product of units with their powers, and whether a number, or a power of ten, is among its factors.

    `units` are those whose mixing is an error, with `C/W` taken apart. `symbols` are all of them, as declared.
    `decades` are the exponents of the powers of ten.
    """

    units: _Powers = ()
    has_number: bool = False
    has_power_of_ten: bool = False
    symbols: _Powers = ()
    decades: tuple[int, ...] = ()

    def times(self, other: "_Term", sign: int = 1) -> "_Term":
        return _Term(
            _product(self.units, other.units, sign),
            self.has_number or other.has_number,
            self.has_power_of_ten or other.has_power_of_ten,
            _product(self.symbols, other.symbols, sign),
            tuple(sorted([*self.decades, *(sign * each for each in other.decades)]))[:_MOST_UNITS],
        )


def _product(left: _Powers, right: _Powers, sign: int) -> _Powers:
    powers = dict(left)
    for symbol, power in right:
        powers[symbol] = powers.get(symbol, 0) + sign * power
    return tuple(sorted(each for each in powers.items() if each[1]))[:_MOST_UNITS]


class _MissingConversion(Exception):
    """Two units of one dimension meet without a number that could convert them."""


def check_scales(definitions: dict[str, t.Definition], reporter: Reporter) -> dict[str, str]:
    """Report each definition that leaves out a unit conversion, and return the warnings by name.

    The definitions must have no other errors.
    """
    terms = {name: [_term_of_unit(each.unit)] for name, each in definitions.items()}
    unitless = {name for name, each in definitions.items() if isinstance(each, t.Factor) and not each.unit}
    needs = {
        name: unitless.intersection(t.names_in(*each.expressions()))
        for name, each in definitions.items()
        if not isinstance(each, t.Function)
    }
    warnings = {}
    for name in TopologicalSorter(needs).static_order():
        definition, doubts = definitions[name], list[str]()
        try:
            if isinstance(definition, t.Factor):
                found = _terms(definition.expression, terms, doubts)
            else:
                found = _distinct_terms(_terms(each, terms, doubts) for each in definition.expressions())
            for term in found if name not in unitless else ():
                _require_converted(term.times(terms[name][0], -1), doubts)
        except _MissingConversion as mixed:
            advice = " Or declare its unit: rate [fit] = ..." if name == t.RATE and mixed.args[1] == "fit" else ""
            reporter.error(definition.span, "unit", f"'{name}' {mixed.args[0]}{advice}")
            continue
        if doubts:
            warnings[name] = doubts[0]
            reporter.warning(definition.span, "unit", doubts[0])
        if name in unitless:
            # Only a constant factor can serve as a conversion. The numbers in an equation are its coefficients.
            is_constant = constant_value(t.unnoted(definition.expressions()[0])) is not None
            terms[name] = [term if term.units or is_constant or not term.has_number else _Term() for term in found]
    return warnings


def _scalable_unit(symbol: str) -> Unit | None:
    unit = find_unit(symbol)
    return unit if unit and unit.quantity in _STRICT_QUANTITIES and _SIMPLE.fullmatch(symbol) else None


def _term_of_unit(symbol: str) -> _Term:
    above, _, below = (part.strip() for part in symbol.partition("/"))
    parts = ((above, 1), (below, -1)) if below or not own_units_of(symbol) else ((symbol, 1),)
    is_ratio = (unit := find_unit(symbol)) is not None and not unit.dimension
    return _Term(tuple(each for each in parts if _scalable_unit(each[0])), symbols=() if is_ratio else ((symbol, 1),))


def _is_power_of_ten(number: float) -> bool:
    return number > 0 and number != 1 and math.isclose(math.log10(number), round(math.log10(number)), abs_tol=1e-12)


def _distinct_terms(alternatives: Iterable[list[_Term]]) -> list[_Term]:
    return list(dict.fromkeys(term for terms in alternatives for term in terms))[:_MOST_TERMS]


def _terms(node: t.Expr, named: dict[str, list[_Term]], doubts: list[str]) -> list[_Term]:
    """Return a term for each way in which the expression's value can be made up."""
    if (number := constant_value(node)) is not None:
        constants = (each.value for each in t.walk(node) if isinstance(each, t.Const))
        has_power_of_ten = any(_is_power_of_ten(abs(float(each))) for each in (number, *constants))
        return [_Term((), True, has_power_of_ten, (), tuple(_decades(node)))]
    match node:
        case t.Converted():
            for term in _terms(node.operands[0], named, doubts):
                _require_converted(term.times(_term_of_unit(node.unit), -1), doubts)
            return [_term_of_unit(t.RATE_UNIT)]
        case t.Ref() | t.Supplied():
            return named[node.name]
        case t.Noted():
            return _terms(node.value, named, doubts)
        case t.Piecewise():
            return _distinct_terms(_terms(branch.value, named, doubts) for branch in node.branches)
        case t.Lookup():
            # A table's numbers are its content, and never a conversion.
            values = (t.unnoted(row.value) for row in node.rows)
            return _distinct_terms(
                [_Term()] if isinstance(each, t.Const) else _terms(each, named, doubts) for each in values
            )
        case t.Invocation():
            return [_term_of_unit(node.model.definitions[node.output].unit)]
        case t.Operation(operator="*" | "/"):
            left, right = (_terms(operand, named, doubts) for operand in node.operands)
            return _distinct_terms([a.times(b, 1 if node.operator == "*" else -1) for b in right] for a in left)
    parts = [_terms(child, named, doubts) for child in node.children()]
    if isinstance(node, t.Compare) or (isinstance(node, t.Operation) and node.operator in _KEEP_UNITS):
        for first in parts[0]:
            for other in _distinct_terms(parts[1:]):
                _require_converted(first.times(other, -1), doubts)
        return _distinct_terms(parts)
    for term in _distinct_terms(parts):
        _require_converted(term, doubts)
    return [_Term()]


def _decades(constant: t.Expr) -> list[int]:
    """Return the exponents of the powers of ten that a constant is a product of."""
    if isinstance(constant, t.Operation) and constant.operator in ("*", "/"):
        left, right = map(_decades, constant.operands)
        return left + (right if constant.operator == "*" else [-each for each in right])
    number = abs(constant_value(constant) or 0)
    return [round(math.log10(number))] if _is_power_of_ten(number) else []


def _doubt(term: _Term) -> str:
    """Say why a term whose units ought to cancel probably lacks a conversion, or return "" if nothing suggests so."""
    powers = dict(sorted(term.symbols, key=lambda each: -each[1]))
    rates = [symbol for symbol in powers if (unit := find_unit(symbol)) and unit.quantity == "failure rate"]
    if len(rates) == 1 and powers[rates[0]] == -1:
        # The base rate has no declared unit, or else one that is no known unit of failure rate.
        del powers[rates[0]]
        if list(powers.values()) == [1] and not term.has_number:
            (symbol,) = powers
            if find_unit(symbol) is None or symbol.lstrip("1 ").startswith("/"):
                return f"This takes a value in [{symbol}] as a failure rate in {rates[0]}, with no conversion."
    if any(abs(power) > _MOST_UNITS for power in powers.values()):
        return ""
    whole = RATIO
    for symbol, power in powers.items():
        whole = whole.times(find_unit(symbol) or base_unit(symbol), power)
    if whole.dimension or whole.scale == 1 or not 1e-100 < whole.scale < 1e100:
        return ""
    factor = float(whole.scale)
    is_exact = any(math.isclose(math.log10(factor), each) for each in (*term.decades, sum(term.decades)))
    if not term.has_number or (len(rates) == 2 and _is_power_of_ten(factor) and not is_exact):
        mixed = listed(f"in {symbol}" for symbol in powers)
        return f"This mixes values {mixed}, but lacks their conversion, a factor of {factor:.12g}."
    return ""


def _require_converted(term: _Term, doubts: list[str]) -> None:
    """Raise if two units that ought to cancel differ in scale, and no number in the term can convert them.

    If that is only likely, add the reason to `doubts`.
    """
    if doubt := _doubt(term):
        doubts.append(doubt)
    for first, power in term.units:
        for second, other_power in term.units if power > 0 else ():
            one, other = _scalable_unit(first), _scalable_unit(second)
            if one and other and other_power == -power and one.dimension == other.dimension and one != other:
                ratio = float(max(one.scale / other.scale, other.scale / one.scale))
                if not (term.has_power_of_ten if _is_power_of_ten(ratio) else term.has_number):
                    advice = f"Write the conversion, a factor of {ratio:.12g}, in the product."
                    raise _MissingConversion(f"mixes values in {first} and in {second}. {advice}", first)
