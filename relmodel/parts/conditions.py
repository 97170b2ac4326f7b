"""Conditions on a part's attributes, as `when` states them in the files of kinds and in a library's parts.yaml."""

import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from relmodel.language.units import UnitError, read_quantity
from relmodel.wording import listed, suggestion

# Each test is an attribute, an operator and an operand.
Condition = tuple[tuple[str, str, Any], ...]
_COMPARISON = re.compile(r"(<=|>=|<|>) *(.+)")
_OPERATORS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "in": lambda value, wanted: value in wanted,
    "known": lambda value, wanted: True,
}


def attribute_value(name: str, written: object, attributes: Mapping[str, Mapping[str, Any]]) -> Any:
    """Return a written value as the attribute holds it. Raise ValueError if the attribute cannot have it."""
    if name not in attributes:
        raise ValueError(f"there is no attribute '{name}'.{suggestion(name, attributes)}")
    attribute, text = attributes[name], str(written)
    if "choices" in attribute:
        if text not in attribute["choices"]:
            hint = suggestion(text, attribute["choices"]) or f" It is {listed(attribute['choices'], 'or', most=12)}."
            raise ValueError(f"{name} cannot be '{text}'.{hint}")
        return text
    if "unit" not in attribute and "count" not in attribute:
        return text
    try:
        number = read_quantity(text, attribute.get("unit", ""))
    except UnitError as error:
        raise ValueError(f"{name} = {text} {error}.") from None
    return number if "unit" in attribute else int(number)


def compile_condition(when: Mapping[str, Any], attributes: Mapping[str, Mapping[str, Any]]) -> Condition:
    """Compile `{attribute: test}`. A test is a value, a list of values, a comparison, `known` or `absent`."""
    tests: list[tuple[str, str, Any]] = []
    for name, test in when.items():
        if name in attributes and test in ("known", "absent"):
            tests.append((name, test, None))
        elif comparison := _COMPARISON.fullmatch(str(test)):
            limit = attribute_value(name, comparison[2], attributes)
            if isinstance(limit, str):
                raise ValueError(f"{name} is not a number, so it cannot be compared with {comparison[1]}.")
            tests.append((name, comparison[1], limit))
        else:
            values = test if isinstance(test, list) else [test]
            tests.append((name, "in", frozenset(attribute_value(name, each, attributes) for each in values)))
    return tuple(tests)


def evaluate_condition(condition: Condition, values: Mapping[str, tuple[Any, ...]]) -> tuple[bool, bool]:
    """Return whether the condition holds, and whether that rests on a guess. Each value is `(value, guessed, ...)`."""
    guessed = False
    for name, test, operand in condition:
        found = values.get(name)
        if found is None:
            if test != "absent":
                return False, False
        elif test == "absent" or not _OPERATORS[test](found[0], operand):
            return False, False
        else:
            guessed = guessed or found[1]
    return True, guessed
