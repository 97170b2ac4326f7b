"""Builds the condition under which the interpreter would not refuse the part."""

from __future__ import annotations

from relmodel.compile.nodes import Ladder, ListSum, Missing, RangeGuard, Refuse, Slot, Switch
from relmodel.compile.symbolic.logic import FALSE, TRUE, Sym, all_of, any_of, first_of, negation, truth
from relmodel.compile.symbolic.terms import NO_VALUE
from relmodel.compile.symbolic.values import SumArgument, TermBuilder
from relmodel.language import tree as t
from relmodel.language.domains import Numbers


class ConditionBuilder:
    """Builds, for each node of a program, the condition under which it has a value and breaks no limit."""

    def __init__(self, values: TermBuilder, extrapolate: bool, caller: ConditionBuilder | None = None) -> None:
        self._values, self._extrapolate, self._caller = values, extrapolate, caller
        # A limit may read what depends on its own slot. That slot is then taken as allowed, so a condition found on
        # the way holds only while the slot is still open: each is kept with the open slots that it assumed.
        self._open: set[str] = set()
        self._assumed: set[str] = set()
        self._found: dict[int, tuple[Sym, frozenset[str]]] = {}

    def result(self) -> Sym:
        """Return the condition for the program's result."""
        return self._slot(self._values.program[self._values.program.result])

    def of(self, node: t.Expr) -> Sym:
        """Return the condition for one node."""
        found = self._found.get(id(node))
        if found is None or not found[1] <= self._open:
            outer, self._assumed = self._assumed, set()
            allowed = FALSE if self._values.of(node) is NO_VALUE else self._compute(node)
            self._values.shared.budget.spend(allowed)
            found = self._found[id(node)] = allowed, frozenset(self._assumed & self._open)
            self._assumed = outer
        self._assumed |= found[1]
        return found[0]

    def _slot(self, slot: Slot) -> Sym:
        if slot.name in self._open:
            self._assumed.add(slot.name)
            return TRUE
        self._open.add(slot.name)
        values = self._values
        parts = [self.of(slot.expression)]
        parts += [self._slot(values.program[name]) for given, name in slot.companions if values.holds(given) is TRUE]
        for check in slot.checks:
            parts.append(self.of(check.breach))
            if check.limit.kind == "require" or (check.limit.kind == "extrapolation" and not self._extrapolate):
                parts.append(negation(values.holds(check.breach)))
        self._open.remove(slot.name)
        return all_of(parts)

    def _compute(self, node: t.Expr) -> Sym:
        values = self._values
        match node:
            case t.Ref():
                return self._slot(values.program[node.name])
            case t.Supplied():
                return self._supplied(node.name)
            case t.Logic():
                left = values.holds(node.left)
                decides = left if node.operator == "or" else negation(left)
                return all_of([self.of(node.left), TRUE if decides is TRUE else any_of([decides, self.of(node.right)])])
            case Switch() | Ladder():
                return all_of([self.of(node.key), first_of(values.outcomes(node, self.of))])
            case t.Piecewise():
                return self._branches(node)
            case ListSum():
                entries = (ConditionBuilder(entry, self._extrapolate, self).result() for entry in values.entries(node))
                return all_of([self.of(node.entries), *entries])
            case t.Operation():
                own = values.comparer.defined(node.operator, [values.of(each) for each in node.operands])
            case RangeGuard():
                own = values.comparer.in_domain(values.of(node.value), node.domain, node.interval)
            case _:
                own = truth(not isinstance(node, Refuse | Missing))
        return all_of([*map(self.of, node.children()), own])

    def _supplied(self, name: str) -> Sym:
        supplied, domain = self._values.supplies[name], self._values.program.model.definitions[name].domain
        if not isinstance(supplied, SumArgument):
            return TRUE
        assert self._caller
        term, comparer = supplied.caller.of(supplied.node), self._values.comparer
        in_range = comparer.in_domain(term, domain, domain.interval) if isinstance(domain, Numbers) else TRUE
        return all_of([self._caller.of(supplied.node), in_range])

    def _branches(self, node: t.Piecewise) -> Sym:
        steps = []
        for branch in node.branches:
            when = self._values.holds(branch.condition) if branch.condition else TRUE
            tested = self.of(branch.condition) if branch.condition else TRUE
            steps.append((tested, when, TRUE if when is FALSE else self.of(branch.value)))
            if when is TRUE:
                break
        rest = TRUE
        for tested, when, taken in reversed(steps):
            chosen = taken if when is TRUE else rest if when is FALSE else first_of([(when, taken), (TRUE, rest)])
            rest = all_of([tested, chosen])
        return rest
