"""Converts what a user gives into the values that a program takes, or refuses it with the cause."""

import math
import numbers
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from relmodel.compile.shared_entries import SharedEntries, once
from relmodel.errors import InvalidInput, OutOfRange, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import SLACK, Booleans, Choices, Entries, Numbers
from relmodel.language.units import UnitError, read_quantity
from relmodel.problems import Problem
from relmodel.wording import listed, printable, shortened, suggestion, value_text

ValidInputs = dict[str, Any]
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def validate_inputs(given: Mapping[str, object], accepted: Mapping[str, t.Definition], owner: str) -> ValidInputs:
    """Validate and convert all the inputs of one part. None stands for an input that is not given.

    Every fault is reported in one refusal, which has the class of the first. `owner` names the model in messages.
    """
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
    """Return a value as a program takes it: a float in the declared unit, a choice, a truth value or entries.

    Raise InvalidInput if it cannot be read, and OutOfRange if it is outside the declared range.
    """
    domain = definition.domain
    if type(value).__module__ == "numpy" and getattr(value, "ndim", 1) == 0:
        value = value.item()  # type: ignore[attr-defined]
    if isinstance(domain, Numbers):
        return _number(definition, domain, value)
    if isinstance(domain, Entries):
        return once(value, _entries, (domain.item, definition.name), definition, domain)
    spelling = value_text(value).strip() if isinstance(value, str | int | float) and _is_printable(value) else ""
    found = _TRUTHS.get(spelling.lower()) if isinstance(domain, Booleans) else domain.find(spelling)
    if found is None and isinstance(value, bool) and isinstance(domain, Choices):
        # YAML reads a choice named on, off, yes or no as a truth value.
        named = [each for word in (("yes", "on") if value else ("no", "off")) if (each := domain.find(word))]
        found = named[0] if len(named) == 1 else None
    if found is None:
        hint = domain.hint(spelling) if isinstance(domain, Choices) else ""
        raise _invalid(definition, value, f"is not one of its choices.{hint} It must be {domain}")
    return found


def expected_text(definition: t.Definition) -> str:
    """Describe the values that an input allows, with their unit."""
    return f"{definition.domain}{f', in {definition.unit}' if definition.unit else ''}"


def _is_printable(value: object) -> bool:
    return not isinstance(value, int) or abs(value) < 10**300


def _quoted(value: object) -> str:
    if not _is_printable(value):
        return "a number of over 300 digits"
    return printable(shortened(f"'{value}'" if isinstance(value, str) else value_text(value)))


def _invalid(definition: t.Definition, value: object, cause: str) -> InvalidInput:
    return InvalidInput(printable(f"{definition.name} = {_quoted(value)} {cause}."), (definition.name,))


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
    # Text may have had a unit, whose conversion can leave a rounding error.
    tolerance = SLACK * abs(number) if isinstance(value, str) else 0.0
    if domain.integer and abs(number - round(number)) > tolerance:
        raise _invalid(definition, value, f"has a fraction. It must be {expected_text(definition)}")
    number = float(round(number)) if domain.integer else number
    if number not in domain.interval:
        shown = value.strip() if isinstance(value, str) else value_text(number, 17 if _near(number, domain) else 12)
        message = f"{definition.name} = {shortened(shown)} is out of range. It must be {expected_text(definition)}."
        raise OutOfRange(printable(message), (definition.name,))
    return number


def _near(number: float, domain: Numbers) -> bool:
    return any(math.isclose(number, edge) for edge in (domain.interval.low, domain.interval.high))


def _entries(value: object, definition: t.Definition, domain: Entries) -> tuple[Mapping[str, Any], ...]:
    entries = _read_list(definition, value) if isinstance(value, str) else value
    if not isinstance(entries, list | tuple) or not entries or not all(isinstance(each, Mapping) for each in entries):
        example = next(iter(domain.item.inputs), "name")
        cause = f"must hold one or more entries, as in [{{{example}: ...}}, {{{example}: ...}}]. It is {domain}"
        raise _invalid(definition, value, cause)
    validated = []
    for position, entry in enumerate(entries, 1):
        try:
            validated.append(validate_inputs(entry, domain.item.inputs, domain.item.name))
        except Refusal as fault:
            raise in_entry(fault, definition.name, position) from None
    return SharedEntries(validated) if isinstance(value, SharedEntries) else tuple(validated)


def in_entry(fault: Refusal, list_name: str, position: int) -> Refusal:
    """Wrap the refusal of a list entry in a refusal of the list that says which entry it is."""
    problem = Problem(fault.code, f"In entry {position} of {list_name}: {fault.problem.fact}", fault.problem.advice)
    refusal = type(fault)(problem, (list_name,))
    refusal._entry = position, fault
    return refusal


def _read_list(definition: t.Definition, text: str) -> object:
    """Parse a list written as YAML or JSON, or with `=` for `:` as in a model file's checks."""
    from relmodel.library.yaml_file import YamlError, parse_yaml

    try:
        return parse_yaml(text.replace("=", ": ").replace(":", ": "), definition.name).data
    except YamlError as error:
        raise InvalidInput(str(error), (definition.name,)) from None
