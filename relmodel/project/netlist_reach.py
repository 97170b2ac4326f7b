"""Decides which netlist and rails reach each assembly of a project."""

from collections.abc import Iterator
from typing import NamedTuple

from relmodel.parts.assignment import ModelAssigner
from relmodel.problems import Problem
from relmodel.project.circuit import Circuit, CircuitBuilder, Resolved
from relmodel.project.rails import warn_of_unused_rail
from relmodel.project.tree import Assembly, StatedRail


class Reach(NamedTuple):
    """The rails that reach an assembly, and the board that its lines are on. `bom` names that board's BOM."""

    rails: tuple[StatedRail, ...] = ()
    board: CircuitBuilder | None = None
    bom: str = ""
    own: bool = False

    def apply(self, lines: list[Resolved]) -> list[Resolved]:
        """Return the lines with their inputs from the netlist. Those of another BOM are on another board."""
        if not self.board or self.own:
            return self.board.apply(lines) if self.board else lines
        others = [each for each in lines if each[0].file != self.bom]
        return [*self.board.apply([each for each in lines if each[0].file == self.bom]), *others]


class ProjectCircuits:
    """Collects a project's netlists as its assemblies are resolved."""

    def __init__(self, assigner: ModelAssigner) -> None:
        self._assigner = assigner
        self._boards: list[CircuitBuilder] = []
        self._stated: dict[StatedRail, None] = {}

    def enter(self, assembly: Assembly, outer: Reach) -> Reach:
        """Return what reaches an assembly, given what reaches its parent."""
        rails = (*outer.rails, *assembly.rails)
        self._stated |= dict.fromkeys(assembly.rails)
        if not assembly.netlist:
            return outer._replace(rails=rails, own=False)
        self._boards.append(board := CircuitBuilder(assembly.netlist, rails, assembly.name, self._assigner))
        first = next((line.file for each in assembly.walk() if not each.bom for line in each.lines), "")
        return Reach(rails, board, assembly.bom.file if assembly.bom else first, own=True)

    def circuits(self) -> tuple[Circuit, ...]:
        return tuple(board.circuit() for board in self._boards)

    def warnings(self) -> Iterator[Problem]:
        for board in self._boards:
            yield from board.warnings()
        for entry in self._stated:
            reached = [board for board in self._boards if entry in board.matches]
            if not any(board.matches[entry] for board in reached):
                yield warn_of_unused_rail(entry, [board.netlist for board in reached])
