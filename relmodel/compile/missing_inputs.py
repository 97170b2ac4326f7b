"""Finds every input that is missing, not only the first, by following all the paths that are still open."""

from __future__ import annotations

from functools import reduce
from typing import TYPE_CHECKING

from relmodel.compile.input_validation import expected_text
from relmodel.compile.nodes import Ladder, ListSum, Mark, Missing, Refuse, Switch, outcomes, unmarked
from relmodel.errors import MissingInput
from relmodel.language import tree as t
from relmodel.language.value_class import value_class
from relmodel.wording import counted, listed

if TYPE_CHECKING:
    from relmodel.compile.interpreter import Interpreter


@value_class()
class _MissingSlots:
    """The missing inputs of an expression: those needed on every path, and those needed on some."""

    certain: frozenset[str] = frozenset()
    possible: frozenset[str] = frozenset()

    def plus(self, other: _MissingSlots) -> _MissingSlots:
        return _MissingSlots(self.certain | other.certain, self.possible | other.possible)

    def either(self, other: _MissingSlots) -> _MissingSlots:
        return _MissingSlots(self.certain & other.certain, self.possible | other.possible)


_NOTHING = _MissingSlots()


def missing_inputs(run: Interpreter, first: str) -> MissingInput:
    """Build the refusal that names every missing input. `first` is the one at which the run stopped."""
    search = _MissingInputSearch(run)
    needs = search.slot(run.program.result)
    program, order = run.program, list(run.program.model.definitions)
    certain = sorted(
        needs.certain or {first}, key=lambda name: (order.index(name) if name in order else len(order), name)
    )
    lines = [f"{program.model.name} needs {counted(len(certain), 'more input')}:"]
    for name in certain:
        slot = program[name]
        assert slot.definition
        title = f" ({slot.definition.title})" if slot.definition.title else ""
        unpassed = " The calling model does not pass it on." if slot.within else ""
        lines.append(
            f"  {slot.label}{title}: {expected_text(slot.definition)}.{unpassed}{_derivation_hint(slot.definition)}"
        )
    for name, replaced in search.alternatives.items():
        if name in program.model.inputs and replaced.intersection(certain):
            still_needed = _MissingInputSearch(run, as_if_given=name).slot(program.result).certain
            if replaceable := [each for each in certain if each not in still_needed]:
                lines.append(f"Or give {name} in place of {listed(replaceable)}.")
    if maybe := [name for name in program.model.inputs if name in needs.possible - set(certain)]:
        lines.append(f"Depending on these, it may also need {listed(maybe, 'or')}.")
    return MissingInput("\n".join(lines), tuple(certain))


def _derivation_hint(definition: t.Definition) -> str:
    """Return a sentence that names the inputs from which this one can be derived, if there are any."""
    fallbacks = definition.fallbacks if isinstance(definition, t.Input) else ()
    guards = [t.walk(each.condition) for each in fallbacks if each.condition and each.origin == "derived"]
    ways = dict.fromkeys(listed(n.name for n in guard if isinstance(n, t.Given)) for guard in guards)
    return f" Or give {', or '.join(filter(None, ways))}." if any(ways) else ""


class _MissingInputSearch:
    """Collects the missing inputs on every path that the given inputs leave open.

    `alternatives` maps each input that could be derived to the missing inputs that deriving it needs.
    """

    def __init__(self, run: Interpreter, as_if_given: str = "") -> None:
        self._run = run
        self._slots: dict[str, _MissingSlots] = {as_if_given: _NOTHING}
        self._nodes: dict[int, _MissingSlots] = {}
        self.alternatives: dict[str, frozenset[str]] = {}

    def slot(self, name: str) -> _MissingSlots:
        if name not in self._slots:
            slot = self._run.program[name]
            self._slots[name] = _NOTHING
            needs = self._slots[name] = self._needs(slot.expression)
            if isinstance(slot.definition, t.Input) and name not in needs.certain:
                self.alternatives[name] = needs.certain
            for condition, companion in slot.companions:
                needs = needs.plus(self.slot(companion)) if self._run.value_or_none(condition) else needs
            self._slots[name] = reduce(_MissingSlots.plus, (self._needs(check.breach) for check in slot.checks), needs)
        return self._slots[name]

    def _needs(self, node: t.Expr) -> _MissingSlots:
        if id(node) not in self._nodes:
            self._nodes[id(node)] = self._compute(node)
        return self._nodes[id(node)]

    def _compute(self, node: t.Expr) -> _MissingSlots:
        match node:
            case t.Ref():
                return self.slot(node.name)
            case Missing():
                return _MissingSlots(frozenset([node.slot]), frozenset([node.slot]))
            case Mark(origin="default"):
                needs = self._needs(node.value)
                if needs.possible or self._run.value_or_none(node) is not None:
                    return needs
                return self._compute(Missing(node.slot))
            case ListSum():
                return self._needs(node.entries)
            case t.Logic():
                left = self._run.value_or_none(node.left)
                if left == (node.operator == "or"):
                    return self._needs(node.left)
                right = self._needs(node.right)
                return self._needs(node.left).plus(right.either(_NOTHING) if left is None else right)
            case t.Piecewise():
                return self._branches(node.branches)
            case Switch() | Ladder():
                key = self._run.value_or_none(node.key)
                if isinstance(key, str | float | int):
                    taken = node.by_value[key] if isinstance(node, Switch) else node.rung_for(float(key))
                    return self._needs(node.key).plus(self._needs(taken))
                return self._needs(node.key).plus(self._any_of(outcomes(node)))
        return reduce(_MissingSlots.plus, map(self._needs, node.children()), _NOTHING)

    def _branches(self, branches: tuple[t.Branch, ...]) -> _MissingSlots:
        needs = _NOTHING
        open_values: list[t.Expr] = []
        for branch in branches:
            holds = self._run.value_or_none(branch.condition) if branch.condition else True
            if branch.condition:
                tested = self._needs(branch.condition)
                needs = needs.plus(tested.either(_NOTHING) if open_values else tested)
            if holds is not False:
                open_values.append(branch.value)
            if holds:
                break
        return needs.plus(self._any_of(open_values))

    def _any_of(self, values: list[t.Expr]) -> _MissingSlots:
        found = [self._needs(value) for value in values if not isinstance(unmarked(value), Refuse)]
        return reduce(_MissingSlots.either, found) if found else _NOTHING
