"""A board's lines by key. A key names a line in URLs and in the grid, and outlives edits."""

import hashlib
from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from relmodel.analysis.prediction import Prediction
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.prediction.findings import natural_sort_key

Lines = dict[str, PredictedLine]
# For each row that is kept in pieces, the piece of each designator.
Pieces = dict[Hashable, dict[str, str]]


class LineKeys:
    """Keys the lines of each prediction, and keeps apart the pieces of a row that the user has split or edited.

    The project file splits a row only where its rules differ, so a split is not saved until a piece is edited.
    """

    def __init__(self) -> None:
        self._pieces: Pieces = {}

    def index(self, prediction: Prediction | None) -> Lines:
        lines: Lines = {}
        for row, wholes in groupby(prediction.top.all_lines() if prediction else (), _row_of):
            pieces = [each for whole in wholes for each in self._pieces_of(whole, row)]
            if len(pieces) > 1:
                # The prediction groups a row's designators by their rules, so its order changes with an edit.
                pieces.sort(key=lambda each: natural_sort_key((*each.references, "")[0]))
            for line in pieces:
                key = _key(row, line.references)
                while key in lines:
                    key += "+"
                lines[key] = line
        return lines

    def copy_of_pieces(self) -> Pieces:
        return {row: dict(each) for row, each in self._pieces.items()}

    def restore(self, pieces: Pieces) -> None:
        self._pieces = {row: dict(each) for row, each in pieces.items()}

    def split(self, lines: Iterable[PredictedLine]) -> None:
        """Show each designator as a line of its own."""
        for line in lines:
            line.bom_line.split_by(str)  # Refuses a quantity that cannot be shared.
            if line.bom_line.keys:
                raise RelmodelError(f"{line.label} is listed in the project file. Give each part an entry there.")
            self._pieces.setdefault(_row_of(line), {}).update({name: name for name in line.references})

    def join(self, lines: Iterable[PredictedLine]) -> None:
        """Show these lines' rows in as few pieces as their rules allow."""
        for line in lines:
            self._pieces.pop(_row_of(line), None)

    def hold(self, lines: Iterable[PredictedLine]) -> None:
        """Keep these lines as they are, even if an edit makes them like the rest of their row."""
        for line in (each for each in lines if each.references):
            self._pieces.setdefault(_row_of(line), {}).update(dict.fromkeys(line.references, line.references[0]))

    def _pieces_of(self, line: PredictedLine, row: Hashable) -> Iterable[PredictedLine]:
        if len(line.references) > 1 and (pieces := self._pieces.get(row)):
            with suppress(RelmodelError):
                return [replace(line, bom_line=piece) for piece in line.bom_line.split_by(pieces.get).values()]
        return (line,)


def keys_of(lines: Lines, wanted: Iterable[PredictedLine]) -> list[str]:
    """Return the keys of some lines of the prediction. One that the user has split has several."""
    names = {(_row_of(line), name) for line in wanted for name in line.references or ("",)}
    return [key for key, line in lines.items() if (_row_of(line), (*line.references, "")[0]) in names]


def _row_of(line: PredictedLine) -> Hashable:
    source = line.bom_line
    return line.assembly, source.keys or (source.file, source.row), source.text


@lru_cache(50_000)
def _key(row: Hashable, references: tuple[str, ...]) -> str:
    return hashlib.sha256(ascii((row, references)).encode()).hexdigest()[:10]
