"""Static analysis of a program, which lets generated code do less."""

from collections import Counter
from collections.abc import Container

from relmodel.compile.nodes import Ladder, Mark, Slot, Switch, nodes_of
from relmodel.compile.program import Program
from relmodel.compile.required_slots import RequiredSlots, is_finite
from relmodel.compile.scalar.constant_tables import constant_table
from relmodel.language import tree as t
from relmodel.language.domains import Choices, Numbers


def required_inputs(program: Program, required_slots: RequiredSlots) -> frozenset[str]:
    """Return the inputs without which no part is rated."""
    needed = required_slots.of(t.Ref(program.result)) or frozenset()
    inputs = program.model.inputs
    return program.fixed | {name for name in needed if name in inputs and not inputs[name].fallbacks}


def branching_inputs(program: Program, required: frozenset[str]) -> list[tuple[str, int]]:
    """Return the required choices that the model branches on, each with its count of such slots, most first."""
    names = (name for slot in program.slots().values() for name in _keys_of(slot) if name in required)
    return Counter(name for name in names if isinstance(program.model.definitions[name].domain, Choices)).most_common()


def _keys_of(slot: Slot) -> list[str]:
    """Return the names that a slot branches on. A table of constants is a single look-up and does not count."""
    keys = [
        node.key if isinstance(node, Switch) else node.key.value
        for node in nodes_of([slot])
        if isinstance(node, t.Matches) or (isinstance(node, Switch) and not constant_table(node, traced=False))
    ]
    return list(dict.fromkeys(key.name for key in keys if isinstance(key, t.Ref)))


def cannot_refuse(condition: t.Expr, program: Program, known: Container[str]) -> bool:
    """Return whether testing a condition is sure not to refuse the part, given the slots that are `known`."""
    pending, seen = [condition], set()
    while pending:
        node = pending.pop()
        if id(node) in seen or (isinstance(node, t.Ref) and node.name in known and is_finite(node, program)):
            continue
        seen.add(id(node))
        if isinstance(node, t.Ref):
            slot = program[node.name]
            if slot.checks or slot.companions:
                return False
            pending.append(slot.expression)
        elif isinstance(node, t.Const | t.Given | t.Binary | t.Matches | t.Piecewise | Switch | Ladder | Mark) or (
            isinstance(node, t.Operation) and node.operator == "not"
        ):
            pending += node.children()
        else:
            return False
    return True


def stays_real(base: t.Expr, exponent: t.Expr, program: Program) -> bool:
    """Return whether `**`, which is faster than `math.pow`, is sure not to give a complex number."""
    if isinstance(base, t.Const):
        return float(base.value) > 0
    definition = program[base.name].definition if isinstance(base, t.Ref) else None
    is_positive = definition and isinstance(definition.domain, Numbers) and definition.domain.interval.low >= 0
    return isinstance(exponent, t.Const) and bool(is_positive or float(exponent.value).is_integer())
