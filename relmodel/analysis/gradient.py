"""The exact derivatives of a rate, by the chain rule along the rows and branches that the part took."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.analysis.operator_derivatives import STEPPED, partial
from relmodel.compile.evaluation import Evaluation
from relmodel.compile.interpreter import Interpreter
from relmodel.compile.nodes import Ladder, ListSum, Mark, RangeGuard, Switch
from relmodel.compile.program import Program
from relmodel.language import tree as t
from relmodel.language.domains import Numbers
from relmodel.language.operators import OPERATORS
from relmodel.language.units import degrees_per_celsius

Gradient = Mapping[str, float]
STRESS = "stress"
# Two directions beside the inputs' own: every operating temperature rises alike, and every stress ratio does.
WARMER, STRESSED = "+temperature", "+stress"
_NOT_OPERATING = frozenset(["rated", "screening", "quoted", "test"])


@dataclass(frozen=True, slots=True)
class Derivatives:
    """The derivatives of one part's rate.

    `gradient` has d(rate)/d(input) for each number that the rate read, whether given, derived or a default. What is
    computed from that input follows it, and all else is held. An input in `stepped` also picks a row or branch, so
    its derivative holds only as far as the next edge.
    """

    gradient: Gradient
    stepped: frozenset[str]


def differentiate(evaluation: Evaluation) -> Derivatives:
    """Return the derivatives of an evaluation's rate with respect to its numeric inputs."""
    stepped: set[str] = set()
    program, supplies, record = evaluation._workings()
    chain = _ChainRule(program, supplies, stepped)
    chain.values.update(record.values)
    try:
        chain.of_slot(program.result)
    except RecursionError:
        # The chain rule nests more deeply than the run did. In the order of the run, each slot finds its parts done.
        for name in record.values:
            chain.of_slot(name)
    return Derivatives(chain.of_slot(program.result), frozenset(stepped))


def reads_no_other_temperature(evaluation: Evaluation, name: str) -> bool:
    """Return whether WARMER can move the rate only through this input. It is far quicker than `differentiate`."""
    program, supplies, record = evaluation._workings()
    given = [program.model.definitions[each] for each in supplies if each != name]
    marks = [event for event in record.events if type(event) is Mark and event.origin == "default"]
    others = (*given, *(program[mark.slot].definition for mark in marks))
    return not (evaluation._sums or any(each and WARMER in _directions(each) for each in others))


def _directions(definition: t.Definition) -> Gradient:
    """Return the gradient of an input along WARMER or STRESSED, if it is an operating temperature or a stress."""
    if definition.name == STRESS:
        return {STRESSED: 1.0}
    degrees = degrees_per_celsius(definition.unit)
    return {WARMER: degrees} if degrees and _NOT_OPERATING.isdisjoint(definition.name.split("_")) else {}


def _combined(parts: Iterable[tuple[float, Gradient]]) -> Gradient:
    """Return the weighted sum of gradients."""
    total: dict[str, float] = {}
    for weight, gradient in parts:
        for name, slope in gradient.items():
            total[name] = total.get(name, 0.0) + (weight * slope if slope else 0.0)
    return total


class _SumArgument:
    """An argument of a sum, which is computed only if an entry reads it."""

    def __init__(self, caller: "_ChainRule", node: t.Expr) -> None:
        self.caller, self.node = caller, node


class _ChainRule(Interpreter):
    """An interpreter that also computes each node's gradient by the chain rule.

    Only the outermost program's inputs have names in a gradient, not those of a list's entries.
    """

    def __init__(self, program: Program, supplies: Mapping[str, Any], stepped: set[str], outer: bool = True) -> None:
        super().__init__(program, supplies, extrapolate=True)
        self._stepped, self._outer = stepped, outer
        self._gradients: dict[str, Gradient] = {}
        # The value of each operation, by its id, for the operation that it stands within.
        self._results: dict[int, Any] = {}

    def of_slot(self, name: str) -> Gradient:
        if name not in self._gradients:
            slot = self.program[name]
            gradient, definition = self.of(slot.expression), slot.definition
            if definition and not slot.within and (isinstance(definition, t.Input) or definition.name == STRESS):
                gradient = {**gradient, **self._own(definition, with_directions=definition.name == STRESS)}
            self._gradients[name] = gradient
        return self._gradients[name]

    def _own(self, definition: t.Definition, with_directions: bool) -> Gradient:
        if not isinstance(definition.domain, Numbers):
            return {}
        named = {definition.name: 1.0} if self._outer else {}
        return {**named, **_directions(definition)} if with_directions else named

    def _supplied(self, name: str) -> Any:
        supplied = self.supplies.get(name)
        return supplied.caller.value(supplied.node) if isinstance(supplied, _SumArgument) else super()._supplied(name)

    def of(self, node: t.Expr) -> Gradient:
        match node:
            case t.Ref():
                return self.of_slot(node.name)
            case t.Const():
                return {}
            case t.Operation() if node.operator != "not":
                return self._operation(node)
            case t.Supplied():
                if isinstance(argument := self.supplies[node.name], _SumArgument):
                    return argument.caller.of(argument.node)
                return self._own(self.program.model.definitions[node.name], with_directions=True)
            case Mark(origin="default"):
                definition = self.program[node.slot].definition
                return {**self.of(node.value), **(_directions(definition) if definition else {})}
            case Mark() | RangeGuard():
                return self.of(node.value)
            case Switch():
                self._decides(node.key)
                return self.of(node.by_value[self.value(node.key)])
            case Ladder():
                self._decides(node.key)
                return self.of(node.rung_for(self.value(node.key)))
            case t.Piecewise():
                return self.of(next(b.value for b in node.branches if not b.condition or self._decides(b.condition)))
            case t.Logic():
                if self._decides(node.left) != (node.operator == "or"):
                    self._decides(node.right)
            case t.Compare() | t.Matches() | t.Operation(operator="not"):
                for side in node.children():
                    self._decides(side)
            case ListSum():
                return self._sum(node)
        return {}

    def _decides(self, node: t.Expr) -> Any:
        """Return the value of a key or condition, and mark the inputs behind it as stepped."""
        self._stepped.update(self.of(node))
        return self.value(node)

    def _operation(self, node: t.Operation) -> Gradient:
        gradients = [self.of(operand) for operand in node.operands]
        if not any(gradients):
            return {}
        if node.operator in STEPPED:
            self._stepped.update(gradients[0])
        operands = [self._results[id(x)] if id(x) in self._results else self.value(x) for x in node.operands]
        result = self._results[id(node)] = OPERATORS[node.operator](*operands)
        return _combined(
            [(partial(node.operator, operands, result, i), each) for i, each in enumerate(gradients) if each]
        )

    def _sum(self, node: ListSum) -> Gradient:
        arguments = {name: _SumArgument(self, value) for name, given, value in node.arguments if self.value(given)}
        entries = [
            _ChainRule(node.program, arguments | entry, self._stepped, outer=False)
            for entry in self.value(node.entries)
        ]
        return _combined((1.0, entry.of_slot(node.program.result)) for entry in entries)
