"""Tells the kind of a part, and its attributes, from a BOM line's text. It knows no handbook."""

from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

from relmodel.bom.input_value import BOM_TEXT, GIVEN, GUESSED, InputValue, Rank
from relmodel.bom.lines import Text
from relmodel.parts.attributes import AttributeReader, Found
from relmodel.parts.cells import DESCRIPTION, FOOTPRINT, PART_NUMBER, RATING, VALUE, CellReading, read_cell
from relmodel.parts.conditions import evaluate_condition
from relmodel.parts.index import PartIndex, part_index
from relmodel.parts.part import Clue, Part
from relmodel.parts.weighing import DESIGNATOR, Step, weigh
from relmodel.problems import Problem

ADVICE = "In a project file, a rule can give its model, a maker's rate, or a reason to skip it."
UNRECOGNISED = Problem("unrecognised-part", "Its text does not say what kind of part this is.", ADVICE)
_CACHED = 16384
_UNKNOWN_NUMBER = CellReading(PART_NUMBER, "X0")
# The kinds that a line may have, in order of preference; or none, if it may have any.
Among = tuple[str, ...]


class Evidence(NamedTuple):
    """How a part was arrived at, for a person to read."""

    clues: tuple[Clue, ...]
    steps: tuple[Step, ...]
    attributes: Found
    problem: str = ""


class Classifier:
    """Classifies lines. BOMs repeat their cells, so each cell is read once and each set of cells is weighed once."""

    def __init__(self, index: PartIndex | None = None) -> None:
        self.index = index or part_index()
        self._read = lru_cache(_CACHED)(self._read_cell)
        self._weigh = lru_cache(_CACHED)(partial(weigh, self.index))
        self._part = lru_cache(_CACHED)(self._part_of_cells)
        self._designator_clues = cache(self._clues_of_designator)
        self._allowed = cache(self._allowed_kinds)
        # Equal attributes are one object, so that equal parts compare equal and are evaluated once.
        self._attribute = cache(self._new_attribute)

    def classify(self, prefix: str, text: Text, among: Among = ()) -> Part:
        """Classify a line whose designators start with `prefix`."""
        return self._part(prefix, self._cells(text), among)

    def evidence(self, prefix: str, text: Text, among: Among = ()) -> Evidence:
        """Return the clues, the choices and the sources of the attributes that `classify` goes by."""
        return self._evidence(prefix, self._cells(text), among)

    def _cells(self, text: Text) -> tuple[CellReading, ...]:
        cells = (
            text.rating and self._read(RATING, text.rating),
            text.value and self._read(VALUE, text.value),
            text.description and self._read(DESCRIPTION, text.description),
            text.footprint and self._read(FOOTPRINT, text.footprint),
            text.part_number and self._read(PART_NUMBER, text.part_number),
        )
        return tuple([cell for cell in cells if cell])

    def _read_cell(self, role: str, cell: str) -> CellReading | None:
        """Read a cell. All part numbers that say nothing are read alike, so that they do not set equal lines apart."""
        reading = read_cell(self.index, role, cell)
        if role != PART_NUMBER or reading.clues or reading.details:
            return reading
        return _UNKNOWN_NUMBER if reading.has_part_number else None

    def _part_of_cells(self, prefix: str, cells: tuple[CellReading, ...], among: Among) -> Part:
        _, steps, found, problem = self._evidence(prefix, cells, among)
        if not steps:
            return Part(problem=UNRECOGNISED)
        settled = _count_settled(steps)
        return Part(
            kinds=self.index.paths[steps[-1].kind],
            settled=settled,
            rivals=tuple(dict.fromkeys(rival for step in steps[settled:] for rival in step.rivals)),
            attributes=tuple([self._attribute(name, value, guessed) for name, (value, guessed, _) in found.items()]),
            problem=Problem("ambiguous-number", f"The number {problem}", ADVICE) if problem else None,
        )

    def _evidence(self, prefix: str, cells: tuple[CellReading, ...], among: Among) -> Evidence:
        clues = self._clues(prefix, cells)
        allowed = self._allowed(among)
        steps = list(self._weigh(clues, allowed))
        if among and not steps:
            steps = [Step(self.index.paths[among[0]][0], False, ())]
        if not steps or (not among and self._says_too_little(steps[0].kind, clues, cells)):
            return Evidence(clues, (), {})
        reader = AttributeReader(self.index, cells)
        reader.read(self.index.paths[steps[-1].kind])
        depth = 0
        while depth < len(steps):
            if step := self._next_step(steps[depth].kind, steps[depth + 1 : depth + 2], reader.found, among):
                if [step.kind] != [each.kind for each in steps[depth + 1 : depth + 2]]:
                    del steps[depth + 1 :]
                    reader.narrow_to(step.kind)
                steps[depth + 1 : depth + 2] = [step]
            depth += 1
        reader.add_defaults(self.index.paths[steps[-1].kind], _count_settled(steps))
        return Evidence(clues, tuple(steps), reader.found, reader.problem)

    def _says_too_little(self, family: str, clues: tuple[Clue, ...], cells: tuple[CellReading, ...]) -> bool:
        """Whether only the designator speaks for a family that needs a part number too."""
        return (
            self.index.kinds[family]["needs_part_number"]
            and all(clue.role == DESIGNATOR for clue in clues if self.index.paths[clue.kind][0] == family)
            and not any(cell.has_part_number for cell in cells)
        )

    def _clues(self, prefix: str, cells: tuple[CellReading, ...]) -> tuple[Clue, ...]:
        own = self._designator_clues(prefix)
        clues = own + [clue for cell in cells for clue in cell.clues]
        if prefix in self.index.labelled_designators:
            paths = self.index.paths
            families = {paths[clue.kind][0] for clue in own}
            clues = [
                clue._replace(sort="aside") if clue.role == VALUE and paths[clue.kind][0] not in families else clue
                for clue in clues
            ]
        return tuple(clues)

    def _clues_of_designator(self, prefix: str) -> list[Clue]:
        return [Clue(kind, sort, DESIGNATOR, prefix) for kind, sort in self.index.designators.get(prefix, ())]

    def _next_step(self, parent: str, weighed: list[Step], found: Found, among: Among) -> Step | None:
        """Choose among a kind's children: by an attribute that settles it, else by the clues, else by a guess."""
        kind, allowed = self.index.kinds[parent], self._allowed(among)
        if not (weighed or among or kind["narrow"]):
            return None
        if weighed and weighed[0].settled and not any(settles for _, _, settles in kind["narrow"]):
            return weighed[0]
        if among and not weighed and not any(each in self.index.paths[parent] for each in among):
            depth = len(self.index.paths[parent])
            paths = (self.index.paths[each] for each in among)
            return Step(next(path[depth] for path in paths if parent in path), False, ())
        rules = [rule for rule in kind["narrow"] if allowed is None or rule[1] in allowed]
        usual = (*kind["rivals"], *(child for _, child, _ in rules)) if allowed is None else ()
        for condition, child, settles in rules:
            holds, guessed = evaluate_condition(condition, found)
            if holds and settles and not guessed:
                # Attributes choose only among the children that the rules name: an RF transistor stays one.
                if not weighed or not weighed[0].settled or any(weighed[0].kind == each[1] for each in rules):
                    return Step(child, True, (), (), tuple(test[0] for test in condition))
            elif holds and not weighed:
                return Step(child, False, _others(usual, child), (), tuple(test[0] for test in condition))
        if weighed:
            step = weighed[0]
            return step if step.settled or step.rivals else step._replace(rivals=_others(usual, step.kind))
        return None

    def _allowed_kinds(self, among: Among) -> frozenset[str] | None:
        """Return the kinds that a line may pass through on its way to one of `among`."""
        return frozenset(each for kind in among for each in self.index.paths[kind]) if among else None

    def _new_attribute(self, name: str, value: Any, guessed: bool) -> InputValue:
        unit = self.index.attributes[name].get("unit", "")
        if guessed:
            return InputValue(name, value, Rank.GUESS, "a classifier rule", GUESSED, unit=unit)
        return InputValue(name, value, Rank.TEXT, BOM_TEXT, GIVEN, unit=unit)


def _count_settled(steps: tuple[Step, ...] | list[Step]) -> int:
    return next((depth for depth, step in enumerate(steps) if not step.settled), len(steps))


@cache
def _others(kinds: tuple[str, ...], chosen: str) -> tuple[str, ...]:
    return tuple(each for each in dict.fromkeys(kinds) if each != chosen)
