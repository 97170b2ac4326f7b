"""Counts solder joints from the pins of parts, leaving out those that the board's own model covers."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from relmodel.bom.input_value import MOUNTING, PINS, SURFACE, THROUGH_HOLE, InputValue, strongest
from relmodel.problems import Problem
from relmodel.project.indented import Resolved, multiplied_out
from relmodel.project.line_spec import LineSpec
from relmodel.project.tree import Assembly, WrittenLine
from relmodel.wording import counted, listed

COVERED = "covered-by-board"
_UNKNOWN = ""
_Joints = tuple[WrittenLine, Resolved]


@dataclass
class _Pins:
    """The pins of one assembly's parts, by mounting. `left` are those that no model of the board covers."""

    assembly: Assembly
    copies: int
    joints: list[_Joints]
    left: Counter[str] = field(default_factory=Counter)
    covered: Counter[str] = field(default_factory=Counter)
    guessed: int = 0
    without_pins: list[str] = field(default_factory=list)


@dataclass
class _Board:
    """A board with the assemblies that are on it. `capacity` is how many pins of each mounting its models cover."""

    capacity: dict[str, float] = field(default_factory=dict)
    assemblies: list[tuple[Assembly, int, list[Resolved], list[_Joints]]] = field(default_factory=list)


class OnBoard(NamedTuple):
    """The board that an assembly is on, how many copies of the assembly it holds, and whether it has a BOM."""

    board: _Board
    copies: int = 1
    has_bom: bool = False


class JointCounter:
    """Collects the boards of a project, and then counts their joints. `unlisted` is that of prediction.yaml."""

    def __init__(self, unlisted: Mapping[str, Any]) -> None:
        self._covers = unlisted.get("board", {}).get("covers", {})
        self._on_board = unlisted.get("joints", {}).get("on_board", {})
        self._boards: list[_Board] = []
        self.warnings: list[Problem] = []

    def add(self, assembly: Assembly, lines: list[Resolved], outer: OnBoard | None) -> OnBoard:
        """Record an assembly's lines. Return its place, for the assemblies within it."""
        boards = [(line, spec) for line, spec in lines if not spec.skip and _model(spec) in self._covers]
        # Within a board's BOM, only another BOM starts a new board. Above the BOMs, a line for a board does.
        if outer and not (assembly.bom if outer.has_bom else boards):
            place = OnBoard(outer.board, outer.copies * assembly.quantity, outer.has_bom or bool(assembly.bom))
        else:
            place = OnBoard(_Board(), 1, bool(assembly.bom))
            self._boards.append(place.board)
        for line, spec in multiplied_out(boards):
            cover, capacity = self._covers[_model(spec)], place.board.capacity
            holes = _stated_total(spec, cover.get("up_to", ())) * line.quantity * place.copies
            capacity[cover["mounting"]] = capacity.get(cover["mounting"], 0) + holes
        written = {id(each.line): each for each in assembly.written if each.key == "joints"}
        joints = [(written[id(each[0])], each) for each in lines if id(each[0]) in written]
        place.board.assemblies.append((assembly, place.copies, lines, joints))
        return place

    def count(self) -> dict[int, Resolved]:
        """Return each line of joints that had no quantity, counted, by the identity of the line that it replaces."""
        found = {}
        for board in self._boards:
            if not any(joints for *_, joints in board.assemblies):
                continue
            assemblies = [self._pins(*each) for each in board.assemblies]
            _cover(assemblies, dict(board.capacity))
            self.warnings += self._warn_of_stated_joints(assemblies)
            for pins in assemblies:
                open_lines = [(written, each) for written, each in pins.joints if written.counts_pins]
                for position, (written, (line, spec)) in enumerate(open_lines):
                    if position:
                        fact = "An earlier entry of `joints` has counted these pins, and they would be counted twice."
                        found[id(line)] = line, _with(spec, problem=Problem("joints-twice", fact, "Give a quantity."))
                    else:
                        found[id(line)] = _counted((line, spec), pins, bool(board.capacity))
                        self.warnings += _warn_of_assemblies_without_joints(pins.assembly, assemblies, written)
        return found

    def _pins(self, assembly: Assembly, copies: int, lines: list[Resolved], joints: list[_Joints]) -> _Pins:
        pins = _Pins(assembly, copies, joints)
        not_mounted = {id(each.line) for each in assembly.written if each.key != "parts"}
        for line, spec in multiplied_out(each for each in lines if id(each[0]) not in not_mounted):
            if spec.skip or _model(spec) in self._covers:
                continue
            values = _values(spec)
            if (each := _whole_number(values.get(PINS))) is None:
                pins.without_pins.append(line.references[0] if line.references else f"row {line.row}")
                continue
            pins.left[values[MOUNTING].value if MOUNTING in values else _UNKNOWN] += each * line.quantity
            pins.guessed += each * line.quantity * values[PINS].guessed
        return pins

    def _warn_of_stated_joints(self, assemblies: list[_Pins]) -> Iterator[Problem]:
        """Warn if more joints are stated for a board than it has pins outside its own models."""
        stated = [
            (written.rule.place, line.quantity * pins.copies)
            for pins in assemblies
            for written, (line, spec) in pins.joints
            if not written.counts_pins and not spec.skip and self._is_on_board(spec)
        ]
        left = sum(pins.left.total() * pins.copies for pins in assemblies)
        covered = sum((pins.covered.total() - pins.covered[_UNKNOWN]) * pins.copies for pins in assemblies)
        if covered and (total := sum(quantity for _, quantity in stated)) > left:
            fact = (
                f"{stated[0][0]}: some of {counted(total, 'joint')} may be counted twice. The board's model covers "
                f"the joints of all but {counted(left, 'known pin')}."
            )
            yield Problem("joints-twice", fact, "Leave out the quantity, unless these are other joints.")

    def _is_on_board(self, spec: LineSpec) -> bool:
        values = _values(spec)
        return all(name not in values or str(values[name].value).lower() in own for name, own in self._on_board.items())


def _with(spec: LineSpec, **fields: Any) -> LineSpec:
    return spec.changed(lambda each: each._replace(**fields))


def _model(spec: LineSpec) -> str:
    return "" if spec.maker else spec.model.rpartition("/")[2].lower()


def _values(spec: LineSpec) -> dict[str, InputValue]:
    return strongest(*(each for each in (*spec.part.attributes, *spec.inputs) if not each.problem))


def _whole_number(found: InputValue | None) -> int | None:
    text = str(found.value).removesuffix(".0") if found else ""
    return int(text) if text.isdecimal() and len(text) < 9 else None


def _stated_total(spec: LineSpec, names: Iterable[str]) -> float:
    """Return the sum of these inputs, or infinity if none is stated."""
    numbers = [number for name in names if (number := _whole_number(_values(spec).get(name))) is not None]
    return sum(numbers) if numbers else float("inf")


def _cover(assemblies: list[_Pins], capacity: dict[str, float]) -> None:
    """Move the pins that the board's models cover from `left` to `covered`."""
    # Which model covers which pins. Stated holes that no through-hole pin fills must hold pins of unknown mounting.
    pairs = [(mounting, mounting) for mounting in capacity]
    if capacity.get(THROUGH_HOLE, float("inf")) < float("inf"):
        pairs.append((THROUGH_HOLE, _UNKNOWN))
    if SURFACE in capacity and THROUGH_HOLE in capacity:
        pairs.append((SURFACE, _UNKNOWN))
    for model, mounting in pairs:
        for pins in assemblies:
            taken = int(min(pins.left[mounting], capacity[model] / pins.copies))
            capacity[model] -= taken * pins.copies
            pins.left[mounting] -= taken
            pins.covered[mounting] += taken


def _counted(joints: Resolved, pins: _Pins, has_board: bool) -> Resolved:
    """Return a line of joints with the pins that are left as its quantity, and a note of how they were counted."""
    (line, spec), left, covered = joints, pins.left.total(), pins.covered.total()
    line = replace(line, quantity=left)
    if not left and not covered:
        fact = "No part of this assembly has a known pin count."
        return line, _with(spec, problem=Problem("no-pin-count", fact, "Give the quantity."))
    uncounted = ""
    if names := pins.without_pins:
        uncounted = f" It leaves out {counted(len(names), 'line')} with no pin count: {listed(names, most=5)}."
    if not left:
        fact = f"The board's model covers the joints of all {counted(covered, 'pin')} of the assembly's parts."
        return line, _with(spec, skip=Problem(COVERED, fact + uncounted))
    note = f"The assembly's parts have {counted(left + covered, 'pin')}, of which {pins.guessed:,} are guessed."
    note += f" The board's model covers {covered:,}, and the quantity is the rest." if covered else ""
    if has_board and pins.left[_UNKNOWN]:
        note += f" The mounting of {pins.left[_UNKNOWN]:,} is not known, so they may be counted twice."
    return line, _with(spec, warnings=(*spec.warnings, Problem("joints-counted", note + uncounted)))


def _warn_of_assemblies_without_joints(parent: Assembly, board: list[_Pins], joints: WrittenLine) -> Iterator[Problem]:
    """Warn of assemblies that take designators out of this one's BOM, and with them pins, but count no joints."""
    children = {id(child) for child in parent.children if child.lines and not child.bom}
    names = [
        f"'{pins.assembly.name}'"
        for pins in board
        if id(pins.assembly) in children and not pins.joints and (pins.left.total() or pins.without_pins)
    ]
    if names:
        fact = f"{joints.rule.place}: these joints leave out the pins of {listed(names, most=5)}."
        yield Problem("joints-left-out", fact, "Add `joints` there too.")
