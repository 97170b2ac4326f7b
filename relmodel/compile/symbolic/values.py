"""Builds the term of each node of a program, wherever it has a value. `allowed.py` says where that is."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypeVar

import sympy

from relmodel.compile.nodes import Ladder, ListSum, Mark, Missing, RangeGuard, Refuse, Switch
from relmodel.compile.program import Program
from relmodel.compile.symbolic.bounds import bounds_of
from relmodel.compile.symbolic.budget import SizeBudget
from relmodel.compile.symbolic.comparisons import Comparer
from relmodel.compile.symbolic.logic import FALSE, TRUE, Sym, all_of, among, any_of, negation
from relmodel.compile.symbolic.terms import NO_VALUE, Term, condition, constant, operation, selection
from relmodel.language import tree as t
from relmodel.language.domains import Interval, Numbers

Decision = Switch | Ladder | t.Piecewise
Outcome = TypeVar("Outcome")


@dataclass(frozen=True, slots=True)
class SumArgument:
    """An argument of a sum: `node` of the caller, which is built only if an entry reads it."""

    caller: TermBuilder
    node: t.Expr


@dataclass(frozen=True, slots=True)
class SharedState:
    """What a program shares with the items that it sums. `constants` maps the id of a Const to its symbol."""

    budget: SizeBudget
    constants: Mapping[int, Sym]
    comparer: Comparer = field(default_factory=Comparer)


class TermBuilder:
    """Builds and remembers the term of each node of one program.

    `supplies` has a term or a sum's argument for each given input. A list's term knows the inputs of its entries.
    """

    def __init__(self, program: Program, supplies: Mapping[str, Term | SumArgument], shared: SharedState) -> None:
        self.program, self.supplies, self.shared = program, supplies, shared
        self.comparer = shared.comparer
        self._terms: dict[int, Term] = {}
        self._entries: dict[int, list[TermBuilder]] = {}

    def of(self, node: t.Expr) -> Term:
        """Return the term of a node."""
        if id(node) not in self._terms:
            term = self._terms[id(node)] = self._compute(node)
            self.shared.budget.spend(term.expression)
        return self._terms[id(node)]

    def holds(self, node: t.Expr) -> Sym:
        """Return the SymPy condition of a node, which is false if the node is always refused."""
        term = self.of(node)
        return FALSE if term is NO_VALUE else term.expression

    def _compute(self, node: t.Expr) -> Term:
        match node:
            case t.Const():
                symbol = self.shared.constants.get(id(node))
                return constant(node.value) if symbol is None else Term(symbol)
            case t.Ref():
                return self.of(self.program[node.name].expression)
            case t.Given():
                return constant(node.name in self.supplies)
            case t.Supplied():
                supplied = self.supplies.get(node.name, NO_VALUE)
                if isinstance(supplied, SumArgument):
                    domain = self.program.model.definitions[node.name].domain
                    term = supplied.caller.of(supplied.node)
                    return _narrowed(term, domain.interval) if isinstance(domain, Numbers) else term
                return supplied
            case t.Operation(operator="not"):
                return condition(negation(self.holds(node.operands[0])))
            case t.Operation():
                return operation(node.operator, [self.of(operand) for operand in node.operands])
            case t.Logic():
                join = any_of if node.operator == "or" else all_of
                return condition(join(map(self.holds, node.children())))
            case t.Compare():
                left, right = self.of(node.left), self.of(node.right)
                return condition(self.comparer.compare(node.operator, left, right, node.slack))
            case t.Matches():
                return condition(self.comparer.matches(self.of(node.key.value), node.pattern, node.key.slack))
            case Mark():
                return self.of(node.value)
            case RangeGuard():
                return _narrowed(self.of(node.value), node.interval)
            case Switch() | Ladder() | t.Piecewise():
                return selection(self.outcomes(node, self.of))
            case Refuse() | Missing():
                return NO_VALUE
        assert isinstance(node, ListSum)
        return self._list_sum(node)

    def outcomes(self, node: Decision, outcome: Callable[[t.Expr], Outcome]) -> list[tuple[Sym, Outcome]]:
        """Return the open branches in order, each with the condition for taking it if no earlier one is taken."""
        found: list[tuple[Sym, Outcome]] = []
        for when, branch in self._cases(node, outcome) if isinstance(node, Switch) else self._ordered(node, outcome):
            if when is not FALSE:
                found.append((when, branch()))
            if when is TRUE:
                break
        return found

    def _cases(self, node: Switch, outcome: Callable[[t.Expr], Outcome]) -> Iterator[tuple[Sym, Callable[[], Outcome]]]:
        key = self.of(node.key)
        if key.known is not None:
            yield TRUE, partial(outcome, node.by_value[key.known])
        elif key is not NO_VALUE:
            alike: dict[Outcome, tuple[t.Expr, set[str | bool]]] = {}
            for choices, value in node.cases:
                if among(key.expression, choices) is not FALSE:
                    alike.setdefault(outcome(value), (value, set()))[1].update(choices)
            for value, merged in alike.values():
                yield among(key.expression, merged), partial(outcome, value)

    def _ordered(
        self, node: Ladder | t.Piecewise, outcome: Callable[[t.Expr], Outcome]
    ) -> Iterator[tuple[Sym, Callable[[], Outcome]]]:
        if isinstance(node, t.Piecewise):
            for branch in node.branches:
                yield self.holds(branch.condition) if branch.condition else TRUE, partial(outcome, branch.value)
        elif (key := self.of(node.key)) is not NO_VALUE:
            for (edge, inclusive), rung in zip(node.edges, node.rungs, strict=False):
                yield self.comparer.compare("<=" if inclusive else "<", key, constant(edge)), partial(outcome, rung)
            yield TRUE, partial(outcome, node.rungs[-1])

    def handed(self, node: ListSum) -> dict[str, SumArgument]:
        return {name: SumArgument(self, value) for name, given, value in node.arguments if self.holds(given) is TRUE}

    def entries(self, node: ListSum) -> list[TermBuilder]:
        """Return a builder for each entry of a sum's list. There are none if the list was left free."""
        if id(node) not in self._entries:
            listed = self.of(node.entries).known or ()
            self._entries[id(node)] = [
                TermBuilder(node.program, self.handed(node) | each, self.shared) for each in listed
            ]
        return self._entries[id(node)]

    def _list_sum(self, node: ListSum) -> Term:
        entries = self.of(node.entries)
        if entries is NO_VALUE:
            return NO_VALUE
        if entries.known is None:
            arguments = [self.of(each.node) for each in self.handed(node).values()]
            function = sympy.Function(f"sum_of_{node.program.result}")
            return Term(function(entries.expression, *(each.expression for each in arguments if each is not NO_VALUE)))
        total = constant(0.0)
        for entry in self.entries(node):
            total = operation("+", [total, entry.of(node.program[node.program.result].expression)])
            self.shared.budget.spend(total.expression)
        return total


def _narrowed(term: Term, interval: Interval) -> Term:
    """Narrow a term's bounds to an interval. Outside it the part is refused, so later terms may assume it."""
    (low, high), (least, most) = term.bounds, bounds_of(interval)
    if term is NO_VALUE or high < least or low > most:
        return NO_VALUE
    return replace(term, bounds=(max(low, least), min(high, most)))
