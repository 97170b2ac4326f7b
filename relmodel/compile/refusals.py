"""Words each refusal, with the values that led to it."""

from collections.abc import Iterable, Mapping
from typing import Any

from relmodel.compile.input_validation import expected_text
from relmodel.compile.nodes import Check, RangeGuard, Refuse
from relmodel.compile.program import Program
from relmodel.errors import OVERSTRESS, CalculationError, NotApplicable, OutOfRange, Refusal
from relmodel.language import tree as t
from relmodel.language.operators import explain_failure
from relmodel.problems import Problem
from relmodel.wording import listed, value_text

SlotValues = Mapping[str, Any]


def no_value(node: Refuse, program: Program, values: SlotValues) -> Refusal:
    """Build the refusal for a gap or an N/A cell."""
    slot = program[node.slot]
    verdict = "is not applicable (N/A)" if node.error is NotApplicable else "has no value"
    citation = slot.definition.provenance.citation if slot.definition else ""
    keys = _values_text(node.keys, program, values)
    message = f"{slot.label} {verdict}{f' for {keys}' if keys else ''}{f' ({citation})' if citation else ''}."
    refusal = node.error(f"{message} {node.reason}".strip(), _source_inputs(node.keys, program, values))
    refusal.in_called_model = bool(slot.within)
    return refusal


def limit_broken(check: Check, program: Program, values: SlotValues) -> Refusal:
    """Build the refusal for a broken limit."""
    message = limit_text(check, program, values)
    if check.limit.kind == "extrapolation":
        message = Problem(OVERSTRESS, message, "With --extrapolate the rate is computed anyway, and marked.")
    return OutOfRange(message, _source_inputs(t.names_in(check.breach), program, values))


def limit_text(check: Check, program: Program, values: SlotValues) -> str:
    """Describe a broken limit, with the values that its condition read."""
    limit = check.limit
    condition = check.breach.right if isinstance(check.breach, t.Logic) and limit.kind != "warn" else check.breach
    read = _values_text(_references(condition), program, values, numbers_only=limit.kind == "warn")
    if limit.kind == "warn":
        return f"{limit.message} ({read})" if read else limit.message
    return f"The limit {limit.text} is broken{f' by {read}' if read else ''}. {limit.message}"


def calculation_failed(error: Exception, slot: str, program: Program, values: SlotValues) -> Refusal:
    """Build the refusal for an equation that overflows or is undefined."""
    inputs = _source_inputs([slot], program, values)
    read = _values_text(inputs, program, values, numbers_only=True)
    return CalculationError(f"{program[slot].label} {explain_failure(error)}{f', for {read}' if read else ''}.", inputs)


def outside_domain(node: RangeGuard, value: float, program: Program, values: SlotValues) -> Refusal:
    """Build the refusal for a computed value that is outside its declared range."""
    slot = program[node.slot]
    assert slot.definition
    inputs = _source_inputs(_references(node.value), program, values)
    read = _values_text(inputs, program, values, numbers_only=True)
    message = f"{slot.label} works out as {value_text(value, 6)}{f' for {read}' if read else ''}"
    return OutOfRange(f"{message}, but it must be {expected_text(slot.definition)}.", inputs)


def _values_text(names: Iterable[str], program: Program, values: SlotValues, numbers_only: bool = False) -> str:
    """List slots as `name = value unit`, leaving out those that have no name or no value."""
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


def inputs_behind(expressions: Iterable[t.Expr], program: Program, values: SlotValues) -> tuple[str, ...]:
    """Return the model's own inputs from which these expressions got their values."""
    names = (name for each in expressions for name in _references(each) if name in values)
    return _source_inputs(names, program, values)


def _source_inputs(names: Iterable[str], program: Program, values: SlotValues) -> tuple[str, ...]:
    """Return the model's own inputs from which these slots got their values."""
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
