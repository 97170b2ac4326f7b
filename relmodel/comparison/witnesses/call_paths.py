"""The ways from a model's rate to one of its slots, through calls and the entries of lists."""

import random
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from relmodel.compile.program import Program
from relmodel.compile.steps import Slot, Total
from relmodel.language import tree as t

# What an expression reads: a slot by its name, or a sum over a list.
Link = str | Total


class Stop(NamedTuple):
    """A slot, in the program of the model itself or of an item."""

    program: Program
    name: str

    @property
    def slot(self) -> Slot:
        return self.program[self.name]


class Routes:
    def __init__(self, program: Program) -> None:
        self.start = Stop(program, program.result)
        self._links: dict[int, dict[Link, None]] = {}
        self.onward: dict[Stop, dict[Stop, Link]] = {}
        self._back: dict[Stop, list[Stop]] = defaultdict(list)
        self.totals: list[Total] = []
        pending = [self.start]
        while pending:
            if (stop := pending.pop()) not in self.onward:
                self.onward[stop] = self._next(stop)
                for following in self.onward[stop]:
                    self._back[following].append(stop)
                    pending.append(following)

    def _next(self, stop: Stop) -> dict[Stop, Link]:
        slot = stop.slot
        links = [link for node in (slot.expression, *(c.breach for c in slot.checks)) for link in self.links(node)]
        links += [name for _, name in slot.companions]
        self.totals += [link for link in links if isinstance(link, Total)]
        return {Stop(x.program, x.program.result) if isinstance(x, Total) else Stop(stop.program, x): x for x in links}

    def links(self, node: t.Expr) -> dict[Link, None]:
        if id(node) not in self._links:
            found: dict[Link, None] = {}
            if isinstance(node, t.Ref | Total):
                found[node.name if isinstance(node, t.Ref) else node] = None
            for child in node.children():
                found |= self.links(child)
            self._links[id(node)] = found
        return self._links[id(node)]

    def stops(self, wanted: Callable[[Slot], bool]) -> list[Stop]:
        return [stop for stop in self.onward if wanted(stop.slot)]

    def leading_to(self, ends: list[Stop]) -> set[Stop]:
        found, pending = set(), list(ends)
        while pending:
            if (stop := pending.pop()) not in found:
                found.add(stop)
                pending += self._back[stop]
        return found

    def one_to(self, ends: list[Stop], leading: set[Stop], chance: random.Random) -> list[Stop]:
        """At random. It is empty if the walk came to a dead end."""
        way = [self.start]
        while way[-1] not in ends:
            options = [stop for stop in self.onward[way[-1]] if stop in leading and stop not in way]
            if not options:
                return []
            way.append(chance.choice(options))
        return way
