"""The words of each refusal, with the values that led to it."""

from collections.abc import Iterable, Mapping
from typing import Any

from relmodel.compile.input_validation import expected_text
from relmodel.compile.program import Program
from relmodel.compile.steps import Check, RangeGuard, Refuse
from relmodel.errors import OVERSTRESS, CalculationError, NotApplicable, OutOfRange, Refusal
from relmodel.language import tree as t
from relmodel.language.operators import explain_failure
from relmodel.problems import Problem
from relmodel.wording import listed, value_text

Values = Mapping[str, Any]


def no_value(node: Refuse, program: Program, values: Values) -> Refusal:
    slot = program[node.slot]
    verdict = "is not applicable (N/A)" if node.error is NotApplicable else "has no value"
    citation = slot.definition.provenance.citation if slot.definition else ""
    keys = settings(node.keys, program, values)
    message = f"{slot.label} {verdict}{f' for {keys}' if keys else ''}{f' ({citation})' if citation else ''}."
    refusal = node.error(f"{message} {node.reason}".strip(), inputs_behind(node.keys, program, values))
    refusal.in_called_model = bool(slot.within)
    return refusal


def breached(check: Check, program: Program, values: Values) -> Refusal:
    message = limit_text(check, program, values)
    if check.limit.kind == "extrapolation":
        message = Problem(OVERSTRESS, message, "With --extrapolate the rate is computed anyway, and marked.")
    return OutOfRange(message, inputs_behind(t.names_in(check.breach), program, values))


def limit_text(check: Check, program: Program, values: Values) -> str:
    limit = check.limit
    condition = check.breach.right if isinstance(check.breach, t.Logic) and limit.kind != "warn" else check.breach
    read = settings(_references(condition), program, values, numbers_only=limit.kind == "warn")
    if limit.kind == "warn":
        return f"{limit.message} ({read})" if read else limit.message
    return f"The limit {limit.text} is broken{f' by {read}' if read else ''}. {limit.message}"


def uncomputable(error: Exception, slot: str, program: Program, values: Values) -> Refusal:
    inputs = inputs_behind([slot], program, values)
    read = settings(inputs, program, values, numbers_only=True)
    return CalculationError(f"{program[slot].label} {explain_failure(error)}{f', for {read}' if read else ''}.", inputs)


def inadmissible(node: RangeGuard, value: float, program: Program, values: Values) -> Refusal:
    slot = program[node.slot]
    assert slot.definition
    inputs = inputs_behind(_references(node.value), program, values)
    read = settings(inputs, program, values, numbers_only=True)
    message = f"{slot.label} works out as {value_text(value, 6)}{f' for {read}' if read else ''}"
    return OutOfRange(f"{message}, but it must be {expected_text(slot.definition)}.", inputs)


def settings(names: Iterable[str], program: Program, values: Values, numbers_only: bool = False) -> str:
    shown = {}
    for name in names:
        slot_name = name.rstrip("'")
        value = values.get(name, values.get(slot_name + "'"))
        is_named = "#" not in slot_name.rpartition(".")[2]
        if value is not None and is_named and not (numbers_only and isinstance(value, str | bool | tuple)):
            definition = program[slot_name].definition
            unit = f" {definition.unit}" if definition and definition.unit else ""
            shown[slot_name.rpartition(".")[2]] = f"{value_text(value, 9)}{unit}"
    return listed(f"{name} = {text}" for name, text in shown.items())


def inputs_behind(names: Iterable[str], program: Program, values: Values) -> tuple[str, ...]:
    """The model's own inputs from which these slots got their values."""
    found: dict[str, None] = {}
    pending, seen = list(names)[::-1], set()
    while pending:
        name = pending.pop()
        if name in seen or not program.has(name):
            continue
        seen.add(name)
        if name.rstrip("'") in program.model.inputs:
            found[name.rstrip("'")] = None
        pending += [each for each in _references(program[name].expression)[::-1] if each in values]
    return tuple(found)


def _references(expression: t.Expr) -> list[str]:
    names: dict[str, None] = {}
    pending, seen = [expression], set()
    while pending:
        node = pending.pop()
        if isinstance(node, t.Ref):
            names[node.name] = None
        elif id(node) not in seen:
            seen.add(id(node))
            pending += list(node.children())[::-1]
    return list(names)
