"""Simplifies a model's own equations by dropping the rows and branches that the fixed inputs rule out."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from relmodel.compile.free_inputs import InputDemand, free_inputs, refusal_of, with_factors_as_inputs
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.lowering import Context, Frame
from relmodel.compile.partial import UNKNOWN
from relmodel.compile.program import Program
from relmodel.compile.symbolic.form import symbolic_form
from relmodel.language import tree as t

if TYPE_CHECKING:
    from relmodel.compile.model import Model


class Folding:
    """A model's equations with some inputs fixed. It frees and refuses the same inputs as `Model.symbolic`."""

    def __init__(self, model: Model, inputs: Mapping[str, Any], extrapolate: bool) -> None:
        model = with_factors_as_inputs(model, inputs)
        self._model, self._extrapolate = model.checked, extrapolate
        # Its own program, since lowering a condition by itself adds slots.
        program = Program(model.checked, model.program.fixed)
        self._fixed = validate_inputs(inputs, model.accepted, model.checked.name)
        self.free = free_inputs(program, self._fixed)
        supplies = self._fixed | dict.fromkeys(self.free, UNKNOWN)
        demand = InputDemand(program, supplies)
        self._run, self._frame = demand.run, Frame(program, model.checked, guarded_result="")
        self._reached = [self._model.definitions[name] for name in self._model.order if name in demand.slots]
        if not symbolic_form(model, self._fixed | dict.fromkeys(self.free, ...), extrapolate=extrapolate).possible:
            raise refusal_of(program, supplies, extrapolate)

    def equations(self) -> Iterator[tuple[t.Definition, t.Expr | None, Any]]:
        """Yield each definition from the rate downward, with its equation if not fixed, and its value if known."""
        names = [t.RATE]
        for name in names:
            definition = self._model.definitions[name]
            if name in self._fixed:
                yield definition, None, self._fixed[name]
            elif name not in self.free:
                is_function = isinstance(definition, t.Function)
                expression = definition.expressions()[0] if is_function else self._folded(_equation(definition))
                yield definition, expression, None if is_function else self._known(t.Ref(name))
                own = definition.parameters if isinstance(definition, t.Function) else ()
                names += [each for each in t.names_in(expression) if each not in names and each not in own]

    def limits(self) -> list[t.Expr]:
        """Return the conditions on the free inputs under which a limit refuses the part."""
        kinds = ("require",) if self._extrapolate else ("require", "extrapolation")
        computed = (each for each in self._reached if isinstance(each, t.Input) or each.name not in self._fixed)
        breaches = (limit.breach for each in computed for limit in each.limits if limit.kind in kinds)
        return list(dict.fromkeys(self._folded(breach) for breach in breaches if self._known(breach) is None))

    def _known(self, node: t.Expr) -> Any:
        return self._run.known(self._frame.lower(node, Context(t.RATE)))

    def _folded(self, node: t.Expr) -> t.Expr:
        match node:
            case t.Piecewise():
                return self._branches(node)
            case t.Lookup() if not isinstance(node, t.Renamed):
                return self._table(node)
            case t.Logic():
                open_sides = [side for side in node.children() if self._known(side) is None]
                if len(open_sides) == 1 and self._known(node) is None:
                    return self._folded(open_sides[0])
            case t.Invocation():
                node = replace(node, arguments=tuple(each for each in node.arguments if self._is_passed(each[1])))
        return node.rebuilt(self._folded)

    def _is_passed(self, argument: t.Expr) -> bool:
        source = argument.keys[0].value if isinstance(argument, t.Renamed) else argument
        if not isinstance(source, t.Ref):
            return True
        return source.name in self._run.supplies or any(
            each.name == source.name and each.expressions() for each in self._reached
        )

    def _branches(self, node: t.Piecewise) -> t.Expr:
        open_branches = []
        for branch in node.branches:
            holds = self._known(branch.condition) if branch.condition else True
            if holds is not False:
                open_branches.append((replace(branch, condition=None) if holds else branch).rebuilt(self._folded))
            if holds:
                break
        if not open_branches:
            return t.NoValue("gap")
        return open_branches[0].value if open_branches[0].condition is None else t.Piecewise(tuple(open_branches))

    def _table(self, node: t.Lookup) -> t.Expr:
        values = [self._known(key.value) for key in node.keys]
        rows = [
            row
            for row in node.rows
            if all(
                value is None or pattern is None or pattern.matches(value, key.slack)
                for key, value, pattern in zip(node.keys, values, row.patterns, strict=True)
            )
        ]
        if len(rows) == 1:
            return self._folded(rows[0].value)
        columns = [i for i, value in enumerate(values) if value is None and any(row.patterns[i] for row in rows)]
        rows = [replace(r, patterns=tuple(r.patterns[i] for i in columns), value=self._folded(r.value)) for r in rows]
        return t.Lookup(tuple(node.keys[column] for column in columns), tuple(rows))


def _equation(definition: t.Definition) -> t.Expr:
    return t.Piecewise(definition.fallbacks) if isinstance(definition, t.Input) else definition.expressions()[0]
