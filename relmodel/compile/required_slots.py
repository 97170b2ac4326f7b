"""Finds the slots that an expression needs on every path that ends in a value."""

from relmodel.compile.nodes import Ladder, ListSum, Missing, Refuse, Switch, outcomes
from relmodel.compile.program import Program
from relmodel.language import tree as t

# None stands for an expression that always refuses, and so rules nothing out.
Needs = frozenset[str] | None


class RequiredSlots:
    """Finds and remembers the required slots of a program's expressions."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._known: dict[int, Needs] = {}

    def of(self, node: t.Expr) -> Needs:
        """Return the slots that an expression always computes, or None if it always refuses."""
        if id(node) not in self._known:
            self._known[id(node)] = self._compute(node)
        return self._known[id(node)]

    def _compute(self, node: t.Expr) -> Needs:
        match node:
            case Refuse() | Missing():
                return None
            case t.Ref():
                return _all_of([frozenset([node.name]), self.of(self._program[node.name].expression)])
            case t.Logic():
                return self.of(node.left)
            case ListSum():
                return self.of(node.entries)
            case Switch() | Ladder():
                return _all_of([self.of(node.key), _any_of([self.of(value) for value in outcomes(node)])])
            case t.Piecewise():
                needs = self.of(node.branches[-1].value)
                for branch in reversed(node.branches[:-1]):
                    assert branch.condition
                    needs = _all_of([self.of(branch.condition), _any_of([self.of(branch.value), needs])])
                return needs
        return _all_of([self.of(child) for child in node.children()])


def is_finite(node: t.Expr, program: Program) -> bool:
    """Return whether a node is sure to be finite: a constant, or a slot that was guarded when it was computed."""
    if isinstance(node, t.Ref):
        return program[node.name].definition is not None or node.name.endswith("'")
    return isinstance(node, t.Const)


def _all_of(parts: list[Needs]) -> Needs:
    return None if None in parts else frozenset().union(*(part for part in parts if part))


def _any_of(parts: list[Needs]) -> Needs:
    possible = [part for part in parts if part is not None]
    return frozenset.intersection(*possible) if possible else None
