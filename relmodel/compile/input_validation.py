"""Turns what a user supplies into the values that a program takes, or says exactly why it cannot."""

import math
import numbers
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from relmodel.errors import InvalidInput, OutOfRange, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import SLACK, Booleans, Choices, Entries, Numbers
from relmodel.language.units import UnitError, read_quantity
from relmodel.problems import Problem
from relmodel.wording import listed, printable, shortened, suggestion, value_text

ValidInputs = dict[str, Any]
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def validate_inputs(given: Mapping[str, object], accepted: Mapping[str, t.Definition], owner: str) -> ValidInputs:
    """None stands for an input that is not given. Every fault is reported, under the class of the first."""
    supplies, faults = {}, []
    for name, value in given.items():
        try:
            if name not in accepted:
                hint = suggestion(str(name), accepted) or f" Its inputs are {listed(accepted) or 'none'}."
                raise InvalidInput(printable(f"{owner} has no input '{shortened(str(name))}'.{hint}"), (name,))
            if value is not None:
                supplies[name] = validate_input(accepted[name], value)
        except Refusal as fault:
            faults.append(fault)
    if faults:
        raise type(faults[0])("\n".join(map(str, faults)), tuple(name for each in faults for name in each.inputs))
    return supplies


def validate_input(definition: t.Definition, value: object) -> Any:
    domain = definition.domain
    if type(value).__module__ == "numpy" and getattr(value, "ndim", 1) == 0:
        value = value.item()  # type: ignore[attr-defined]
    if isinstance(domain, Numbers):
        return _number(definition, domain, value)
    if isinstance(domain, Entries):
        return _entries(definition, domain, value)
    spelling = value_text(value).strip() if isinstance(value, str | int | float) and _is_small(value) else ""
    found = _TRUTHS.get(spelling.lower()) if isinstance(domain, Booleans) else domain.find(spelling)
    if found is None:
        hint = domain.hint(spelling) if isinstance(domain, Choices) else ""
        raise _invalid(definition, value, f"is not one of its choices.{hint} It must be {domain}")
    return found


def expected_text(definition: t.Definition) -> str:
    """What to give for it, with its unit."""
    return f"{definition.domain}{f', in {definition.unit}' if definition.unit else ''}"


def _is_small(value: object) -> bool:
    return not isinstance(value, int) or abs(value) < 10**300


def _shown(value: object) -> str:
    if not _is_small(value):
        return "a number of over 300 digits"
    return printable(shortened(f"'{value}'" if isinstance(value, str) else value_text(value)))


def _invalid(definition: t.Definition, value: object, cause: str) -> InvalidInput:
    return InvalidInput(printable(f"{definition.name} = {_shown(value)} {cause}."), (definition.name,))


def _number(definition: t.Definition, domain: Numbers, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, str | numbers.Real | Decimal):
        raise _invalid(definition, value, f"is not a number. It must be {expected_text(definition)}")
    try:
        is_text = isinstance(value, str) and value.strip().lower().lstrip("+-") not in ("nan", "inf", "infinity")
        number = read_quantity(str(value), definition.unit) if is_text else float(value)
    except UnitError as error:
        raise _invalid(definition, value, f"{error}. It must be {expected_text(definition)}") from None
    except OverflowError:
        number = math.inf
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise _invalid(definition, value, f"is not a finite number. It must be {expected_text(definition)}")
    if domain.integer and abs(number - round(number)) > SLACK * abs(number) * isinstance(value, str):
        raise _invalid(definition, value, f"has a fraction. It must be {expected_text(definition)}")
    number = float(round(number)) if domain.integer else number
    if number not in domain.interval:
        shown = value.strip() if isinstance(value, str) else value_text(number, 17 if _near(number, domain) else 12)
        message = f"{definition.name} = {shortened(shown)} is out of range. It must be {expected_text(definition)}."
        raise OutOfRange(printable(message), (definition.name,))
    return number


def _near(number: float, domain: Numbers) -> bool:
    return any(math.isclose(number, edge) for edge in (domain.interval.low, domain.interval.high))


def _entries(definition: t.Definition, domain: Entries, value: object) -> tuple[ValidInputs, ...]:
    entries = _read_list(definition, value) if isinstance(value, str) else value
    if not isinstance(entries, list | tuple) or not entries or not all(isinstance(each, Mapping) for each in entries):
        example = next(iter(domain.item.inputs), "name")
        cause = f"must hold one or more entries, as in [{{{example}: ...}}, {{{example}: ...}}]. It is {domain}"
        raise _invalid(definition, value, cause)
    admitted = []
    for position, entry in enumerate(entries, 1):
        try:
            admitted.append(validate_inputs(entry, domain.item.inputs, domain.item.name))
        except Refusal as fault:
            raise in_entry(fault, definition.name, position) from None
    return tuple(admitted)


def in_entry(fault: Refusal, list_name: str, position: int) -> Refusal:
    problem = Problem(fault.code, f"In entry {position} of {list_name}: {fault.problem.fact}", fault.problem.advice)
    refusal = type(fault)(problem, (list_name,))
    refusal._entry = position, fault
    return refusal


def _read_list(definition: t.Definition, text: str) -> object:
    """As YAML or JSON, or as a check writes it, with `=` for `:`."""
    from relmodel.library.yaml_file import YamlError, parse_yaml

    try:
        return parse_yaml(text.replace("=", ": ").replace(":", ": "), definition.name).data
    except YamlError as error:
        raise InvalidInput(str(error), (definition.name,)) from None


# Former names, until every caller has moved.
admit, admit_all, expected = validate_input, validate_inputs, expected_text
Supplies = ValidInputs
