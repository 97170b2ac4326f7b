"""The graph of which slot reads which, from a model's rate down through its calls and the entries of its lists."""

import random
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from relmodel.compile.nodes import ListSum, Slot
from relmodel.compile.program import Program
from relmodel.language import tree as t

# What an expression reads: a slot by its name, or a sum over a list.
Link = str | ListSum


class SlotNode(NamedTuple):
    """A slot in the program of the model itself, or in that of an item which it sums."""

    program: Program
    name: str

    @property
    def slot(self) -> Slot:
        return self.program[self.name]


class SlotGraph:
    """The slots that a program's result depends on. `successors` maps each to those that it reads."""

    def __init__(self, program: Program) -> None:
        self.start = SlotNode(program, program.result)
        self._links: dict[int, dict[Link, None]] = {}
        self.successors: dict[SlotNode, dict[SlotNode, Link]] = {}
        self._predecessors: dict[SlotNode, list[SlotNode]] = defaultdict(list)
        self.totals: list[ListSum] = []
        pending = [self.start]
        while pending:
            if (current := pending.pop()) not in self.successors:
                self.successors[current] = self._successors_of(current)
                for following in self.successors[current]:
                    self._predecessors[following].append(current)
                    pending.append(following)

    def _successors_of(self, current: SlotNode) -> dict[SlotNode, Link]:
        slot = current.slot
        links = [link for node in (slot.expression, *(c.breach for c in slot.checks)) for link in self.links(node)]
        links += [name for _, name in slot.companions]
        self.totals += [link for link in links if isinstance(link, ListSum)]
        return {
            SlotNode(x.program, x.program.result) if isinstance(x, ListSum) else SlotNode(current.program, x): x
            for x in links
        }

    def links(self, node: t.Expr) -> dict[Link, None]:
        """Return the slots and sums that an expression reads, in order."""
        if id(node) not in self._links:
            found: dict[Link, None] = {}
            if isinstance(node, t.Ref | ListSum):
                found[node.name if isinstance(node, t.Ref) else node] = None
            for child in node.children():
                found |= self.links(child)
            self._links[id(node)] = found
        return self._links[id(node)]

    def nodes_where(self, wanted: Callable[[Slot], bool]) -> list[SlotNode]:
        return [current for current in self.successors if wanted(current.slot)]

    def leading_to(self, targets: list[SlotNode]) -> set[SlotNode]:
        """Return the targets, and all the nodes from which one can be reached."""
        found, pending = set(), list(targets)
        while pending:
            if (current := pending.pop()) not in found:
                found.add(current)
                pending += self._predecessors[current]
        return found

    def random_path(self, targets: list[SlotNode], leading: set[SlotNode], rng: random.Random) -> list[SlotNode]:
        """Return a random path from the rate to a target, or an empty list if the walk meets a dead end."""
        path = [self.start]
        while path[-1] not in targets:
            options = [current for current in self.successors[path[-1]] if current in leading and current not in path]
            if not options:
                return []
            path.append(rng.choice(options))
        return path
