"""Chooses the plainest selector that reaches some lines and no others."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from relmodel.bom.designators import is_designator, is_unannotated
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.project.project import Project
from relmodel.project.selection import class_names, part_number_cells
from relmodel.web.projects.entries import Path, entries_along
from relmodel.web.rules.rule_list import references_text
from relmodel.web.rules.settings import Data


def part_number_of(line: PredictedLine) -> str:
    """Return the text by which a rule finds a line's part: its part number, or else its value or description."""
    word = (line.text.part_number or line.text.summary).partition("\n")[0]
    return "" if "*" in word or "?" in word else word


def is_within(line: PredictedLine, path: Path) -> bool:
    return line.assembly[: len(path)] == path


class Selectors:
    """Finds selectors among all the lines of a project, whose file holds `data`."""

    def __init__(self, project: Project, data: Data, lines: Iterable[PredictedLine]) -> None:
        self.project, self.data = project, data
        self.lines = [line for line in lines if not line.bom_line.skip]

    def home(self, line: PredictedLine) -> Path:
        """Return the assembly where the rules for a line's designators belong: the one that names its BOM."""
        entries = entries_along(self.data, line.assembly)
        owners = (depth for depth, each in enumerate(entries) if "bom" in each or "project" in each)
        return line.assembly[: max(owners, default=0)]

    def lines_of_part(self, line: PredictedLine) -> list[PredictedLine]:
        """Return all the lines that this line's part number selects, or none if some of those are another part."""
        word = part_number_of(line).casefold()
        found = self._by_cell.get(word, [])
        if line.text.part_number:
            alike = all(
                word in each.text.part_number.casefold().splitlines() or not each.text.part_number for each in found
            )
        else:
            alike = all(each.text == line.text for each in found)
        return found if alike else []

    def whole_class(self, lines: Sequence[PredictedLine], home: Path) -> str:
        """Return the model of which these are all the lines in an assembly, if there is one and they are several."""
        model = lines[0].result.spec.model
        if len(lines) < 3 or not model or any(line.result.spec.model != model for line in lines):
            return ""
        chosen, assigner = set(lines), self.project.classifier
        specs = (line.result.spec for line in self.lines if line not in chosen and is_within(line, home))
        others = {(spec.part.kinds, spec.model.lower()) for spec in specs}
        return "" if any(model in class_names(assigner, *each) for each in others) else model

    def are_named_alone(self, line: PredictedLine, home: Path) -> bool:
        """Return whether a rule in `home` that names this line's designators reaches no other line."""
        return bool(line.references) and all(
            is_designator(name)
            and not is_unannotated(name)
            and all(each is line or not is_within(each, home) for each in self._by_designator[name.upper()])
            for name in line.references
        )

    def for_one_line(self, line: PredictedLine, *, pinned: bool) -> tuple[Path, Data]:
        """Return where a rule for just this line belongs, and its selector.

        A `pinned` one names the part too, so that it stops and warns if a new export gives the designator to another.
        """
        return next(self._ways(line, pinned))

    def _ways(self, line: PredictedLine, pinned: bool) -> Iterator[tuple[Path, Data]]:
        home, word = self.home(line), part_number_of(line)
        innermost = line.assembly[: len(entries_along(self.data, line.assembly)) - 1]
        part = {"part_number": word} if word else {}
        for path in (home, innermost):
            if self.are_named_alone(line, path):
                yield path, {"references": references_text(line.references), **(part if pinned else {})}
        if not (line.references and pinned) and word and self._by_cell[word.casefold()] == [line]:
            yield home, part
        # A rule for a row reaches only the assembly that holds it, and the levels of that assembly's indented BOM.
        same_row = [each for each in self.lines if each.bom_line.row == line.bom_line.row and each is not line]
        depth = len(line.assembly) - sum(1 for parent in line.bom_line.parents if parent.quantity)
        if not line.bom_line.keys and depth <= len(innermost):
            is_piece = any(each.assembly == line.assembly and not each.bom_line.keys for each in same_row)
            place = {"references": ", ".join(line.references)} if is_piece else {}
            yield innermost, {**place, **part, "row": line.bom_line.row}
        raise RelmodelError(f"{line.bom_line.place}: no rule here can single out this line. Edit its own project file.")

    @cached_property
    def _by_designator(self) -> dict[str, list[PredictedLine]]:
        found = defaultdict(list)
        for line in self.lines:
            for name in line.references:
                found[name.upper()].append(line)
        return found

    @cached_property
    def _by_cell(self) -> dict[str, list[PredictedLine]]:
        found = defaultdict(list)
        for line in self.lines:
            for cell in set(part_number_cells(line.text)) - {""}:
                found[cell].append(line)
        return found
