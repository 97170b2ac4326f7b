"""Finds a conversion that was left out: a rate in fit that becomes the result, or milliwatts over watts.

Units are followed through products, sums, branches and factors that declare none. A power or a function hides them.
"""

import math
from collections.abc import Iterable
from graphlib import TopologicalSorter
from typing import NamedTuple

from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.operators import VARIADIC, constant_value
from relmodel.language.units import Unit, find_unit

_MOST_TERMS = 16
_MOST_UNITS = 12
_KEEP_UNITS = ("+", "-", "negate", "abs", *VARIADIC)


class _Term(NamedTuple):
    """A product of units with their powers, and whether a number, or a power of ten, is among its factors."""

    units: tuple[tuple[str, int], ...] = ()
    has_number: bool = False
    has_power_of_ten: bool = False

    def times(self, other: "_Term", sign: int = 1) -> "_Term":
        powers = dict(self.units)
        for symbol, power in other.units:
            powers[symbol] = powers.get(symbol, 0) + sign * power
        units = tuple(sorted(each for each in powers.items() if each[1]))[:_MOST_UNITS]
        return _Term(units, self.has_number or other.has_number, self.has_power_of_ten or other.has_power_of_ten)


class _MissingConversion(Exception):
    """Two units of one dimension meet without a number that could convert them."""


def check_scales(definitions: dict[str, t.Definition], reporter: Reporter) -> None:
    """Report each definition that leaves out a unit conversion. The definitions must have no other errors."""
    terms = {name: [_term_of_unit(each.unit)] for name, each in definitions.items()}
    unitless = {name for name, each in definitions.items() if isinstance(each, t.Factor) and not each.unit}
    needs = {
        name: unitless.intersection(t.names_in(*each.expressions()))
        for name, each in definitions.items()
        if not isinstance(each, t.Function)
    }
    for name in TopologicalSorter(needs).static_order():
        definition = definitions[name]
        try:
            if isinstance(definition, t.Factor):
                found = _terms(definition.expression, terms)
            else:
                found = _distinct_terms(_terms(each, terms) for each in definition.expressions())
            for term in found if name not in unitless else ():
                _require_converted(term.times(terms[name][0], -1))
        except _MissingConversion as mixed:
            reporter.error(definition.span, "unit", f"'{name}' {mixed}")
        else:
            if name in unitless:
                # Only a constant factor can serve as a conversion. The numbers in an equation are its coefficients.
                is_constant = constant_value(t.unnoted(definition.expressions()[0])) is not None
                terms[name] = [term if term.units or is_constant else _Term() for term in found]


def _scalable_unit(symbol: str) -> Unit | None:
    unit = find_unit(symbol)
    return unit if unit and unit.dimension != "ratio" and not unit.dimension.startswith("temperature") else None


def _term_of_unit(unit: str) -> _Term:
    above, _, below = (part.strip() for part in unit.partition("/"))
    return _Term(tuple((symbol, power) for symbol, power in ((above, 1), (below, -1)) if _scalable_unit(symbol)))


def _is_power_of_ten(number: float) -> bool:
    return number > 0 and number != 1 and math.isclose(math.log10(number), round(math.log10(number)), abs_tol=1e-12)


def _distinct_terms(alternatives: Iterable[list[_Term]]) -> list[_Term]:
    return list(dict.fromkeys(term for terms in alternatives for term in terms))[:_MOST_TERMS]


def _terms(node: t.Expr, named: dict[str, list[_Term]]) -> list[_Term]:
    """Return a term for each way in which the expression's value can be made up."""
    if (number := constant_value(node)) is not None:
        constants = (each.value for each in t.walk(node) if isinstance(each, t.Const))
        return [_Term((), True, any(_is_power_of_ten(abs(float(each))) for each in (number, *constants)))]
    match node:
        case t.Ref() | t.Supplied():
            return named[node.name]
        case t.Noted():
            return _terms(node.value, named)
        case t.Piecewise():
            return _distinct_terms(_terms(branch.value, named) for branch in node.branches)
        case t.Lookup():
            # A table's numbers are its content, and never a conversion.
            values = (t.unnoted(row.value) for row in node.rows)
            return _distinct_terms([_Term()] if isinstance(each, t.Const) else _terms(each, named) for each in values)
        case t.Invocation():
            return [_term_of_unit(node.model.definitions[node.output].unit)]
        case t.Operation(operator="*" | "/"):
            left, right = (_terms(operand, named) for operand in node.operands)
            return _distinct_terms([a.times(b, 1 if node.operator == "*" else -1) for b in right] for a in left)
    parts = [_terms(child, named) for child in node.children()]
    if isinstance(node, t.Compare) or (isinstance(node, t.Operation) and node.operator in _KEEP_UNITS):
        for first in parts[0]:
            for other in _distinct_terms(parts[1:]):
                _require_converted(first.times(other, -1))
        return _distinct_terms(parts)
    for term in _distinct_terms(parts):
        _require_converted(term)
    return [_Term()]


def _require_converted(term: _Term) -> None:
    """Raise if two units that ought to cancel differ in scale, and no number in the term can convert them."""
    for first, power in term.units:
        for second, other_power in term.units if power > 0 else ():
            one, other = _scalable_unit(first), _scalable_unit(second)
            if one and other and other_power == -power and one.dimension == other.dimension and one != other:
                ratio = float(max(one.scale / other.scale, other.scale / one.scale))
                if not (term.has_power_of_ten if _is_power_of_ten(ratio) else term.has_number):
                    advice = f"Write the conversion, a factor of {ratio:.12g}, in the product."
                    raise _MissingConversion(f"mixes values in {first} and in {second}. {advice}")
