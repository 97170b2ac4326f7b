"""Generates the statements that validate a generated function's parameters."""

import ast
import math

from relmodel.compile import python_ast as py
from relmodel.compile.input_validation import validate_input
from relmodel.language import tree as t
from relmodel.language.domains import Booleans, Choices, Interval, Numbers

# Python compares whole numbers most quickly below this size.
_SMALL = 2**30 - 1


def validation(name: str, definition: t.Definition, required: bool, names: py.Namespace) -> ast.stmt:
    """Build the statement that validates a parameter. Only text, units and mistakes reach `validate_input`."""
    value, domain = py.load(name), definition.domain
    statement = py.assign(name, names.call(validate_input, names.of(definition), value))
    if isinstance(domain, Numbers):
        is_int, is_float = (py.test(names.call(type, value), "is", names.of(kind)) for kind in (int, float))
        # Arithmetic is quickest, and the same as the interpreter's, when every number is a float.
        converted = py.assign(name, ast.BinOp(value, ast.Add(), py.constant(0.0)))
        statement = py.when(
            py.both(is_int, py.within(value, _small_integers(domain.interval))), [converted], [statement]
        )
        bounds = domain.interval
        if not domain.integer:
            ends = bounds.includes_low and bounds.low > -math.inf, bounds.includes_high and bounds.high < math.inf
            is_plain = py.both(is_float, py.within(value, Interval(bounds.low, bounds.high, *ends)))
            statement = py.when(py.negation(is_plain), [statement])
    elif isinstance(domain, Choices):
        statement = py.when(py.test(value, "not in", py.constant(frozenset(domain.values))), [statement])
    elif isinstance(domain, Booleans):
        is_other = py.both(*(py.test(value, "is not", py.constant(truth)) for truth in (True, False)))
        statement = py.when(is_other, [statement])
    return statement if required else py.when(py.negation(py.is_none(name)), [statement])


def _small_integers(bounds: Interval) -> Interval:
    low, high = math.ceil(max(bounds.low, -_SMALL)), math.floor(min(bounds.high, _SMALL))
    return Interval(low if low in bounds else low + 1, high if high in bounds else high - 1, True, True)
