"""One part as a subject of sweep and solve."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from relmodel.analysis.subject import NO_REASON, Point
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.input_validation import validate_inputs
from relmodel.compile.model import Model
from relmodel.compile.nodes import Ladder, ListSum, Mark, nodes_of
from relmodel.compile.program import Program
from relmodel.compile.record import Record, SumRecord
from relmodel.errors import InvalidInput, Refusal
from relmodel.language import tree as t
from relmodel.language.domains import Bands, Entries
from relmodel.problems import Problem


class PartSubject:
    """A model with some inputs given. A variable replaces the input of the same name."""

    def __init__(self, model: Model, inputs: Mapping[str, Any], extrapolate: bool = False) -> None:
        self.model, self.extrapolate = model, extrapolate
        self.inputs = validate_inputs(inputs, model.accepted, model.checked.name)

    @property
    def name(self) -> str:
        return self.model.name

    def variable(self, name: str) -> t.Definition:
        validate_inputs({name: None}, self.model.accepted, self.model.checked.name)
        definition = self.model.accepted[name]
        if isinstance(definition.domain, Entries):
            raise InvalidInput(f"{name} is a list, which cannot be varied.", (name,))
        return definition

    def at(self, values: Mapping[str, Any], with_path: bool = False) -> Point:
        try:
            evaluation = self.model.interpreted({**self.inputs, **values}, self.extrapolate)
        except Refusal as refusal:
            return Point(values, None, refusal.problem, path=(type(refusal).__name__, refusal.inputs))
        path = branches_taken(evaluation) if with_path else None
        return Point(values, evaluation.rate, NO_REASON, tuple(evaluation.warnings), evaluation.extrapolated, path)

    def sample_values(self) -> Sequence[float]:
        given = [value for value in self.inputs.values() if isinstance(value, float)]
        return [edge for edge in (*given, *_edges(self.model.program)) if math.isfinite(edge)]

    def cautions(self, points: Sequence[Point]) -> list[Problem]:
        rated = [point for point in points if point.complete]
        cautions = []
        for name in points[0].values:
            rates: dict[tuple[Any, ...], set[float | None]] = {}
            for point in rated:
                rates.setdefault(tuple(v for n, v in point.values.items() if n != name), set()).add(point.rate)
            if len(rates) < len(rated) and all(len(each) == 1 for each in rates.values()):
                unused = self.model.interpreted({**self.inputs, **rated[0].values}, self.extrapolate).unused_inputs
                why = ": with the other inputs as they are, it is not used" if name in unused else ""
                cautions.append(Problem("rate-unchanged", f"The rate does not change with {name}{why}."))
        return cautions


def branches_taken(evaluation: Evaluation) -> frozenset[tuple[int, ...]]:
    """Identify the rows and branches that a part took. Parts that took the same ones get equal results."""
    _, _, record = evaluation._workings()
    return frozenset(_marks(record, ()))


def _marks(record: Record, within: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
    for event in record.events:
        if isinstance(event, Mark):
            yield *within, id(event)
        elif isinstance(event, SumRecord):
            for position, (_, entry) in enumerate(event.entries):
                yield from _marks(entry, (*within, position))


def _edges(program: Program) -> Iterator[float]:
    """Yield every number at which one of a program's tables or conditions changes its outcome."""
    programs = [program]
    for each in programs:
        for node in nodes_of(each.slots().values()):
            if isinstance(node, Ladder):
                yield from node.exact_edges
            elif isinstance(node, t.Matches) and isinstance(node.pattern, Bands):
                yield from (edge for band in node.pattern.intervals for edge in (band.low, band.high))
            elif isinstance(node, t.Compare):
                yield from (float(side.value) for side in node.children() if isinstance(side, t.Const))
            elif isinstance(node, ListSum) and node.program not in programs:
                programs.append(node.program)
