"""The rows of a `table` or `printed` declaration as cells, in the layout that its author chose."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, replace

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.language.domains import Choices
from relmodel.language.grid import read_grid, rectangular_rows, split_marks
from relmodel.language.parser import parse_key_cell
from relmodel.report.model import table_splitting
from relmodel.report.model.cells import Block, Cell, key_text
from relmodel.report.model.typeset import Typesetter


@dataclass(frozen=True)
class TableLayout:
    """`value` makes a value cell from its text and place. `taken` are the starts of the value cells in use."""

    model: t.CheckedModel
    typesetter: Typesetter
    value: Callable[[s.Word], Cell]
    taken: Collection[int] = ()

    def blocks(self, declaration: s.Table | s.Printed) -> list[Block]:
        outputs = declaration.names if isinstance(declaration, s.Printed) else declaration.defines
        grid, rows = read_grid(declaration, outputs, Reporter()), rectangular_rows(declaration, Reporter())
        if grid is None or rows is None:
            return []
        entries = [entry for each in grid.entries.values() for entry in each]
        in_use = {key.span.start for each in entries if each.value.span.start in self.taken for key in each.keys}
        cells = {entry.value.span.start: self._value(entry.value) for entry in entries}
        keys = {(word, name) for entry in entries for word, name in zip(entry.keys, grid.keys, strict=True)}
        for word, name in keys:
            cell = self._key(word, split_marks(name)[0].text, isinstance(declaration, s.Printed))
            cells[word.span.start] = replace(cell, style=f"{cell.style} taken") if word.span.start in in_use else cell
        body = [[cells.get(word.span.start) or self._heading(word) for word in row] for row in rows[1:]]
        if grid.layout == "two-way":
            *down, across = map(self._heading, grid.keys)
            top = [*down, *(_centred(cells[word.span.start]) for word in rows[0][len(down) :])]
            return table_splitting.stacked([top, *body], len(down), _centred(across))
        top = [cells.get(word.span.start) or self._heading(word) for word in rows[0]]
        if grid.layout == "sideways":
            return table_splitting.stacked([[first, *map(_centred, rest)] for first, *rest in (top, *body)], 1)
        top = [_centred(cell) if below.tag == "td" else cell for cell, below in zip(top, body[0], strict=True)]
        block = Block([top], body)
        return table_splitting.side_by_side(_with_labels(block) if len(grid.keys) == 1 else block)

    def _value(self, word: s.Word) -> Cell:
        bare, marks = split_marks(word)
        cell = self.value(s.Word(word.span, bare.text))
        style = f"{cell.style} taken" if word.span.start in self.taken else cell.style
        return replace(cell, style=style, marks=tuple(dict.fromkeys([*(mark.text for mark in marks), *cell.marks])))

    def _heading(self, word: s.Word) -> Cell:
        bare, marks = split_marks(word)
        known = self.model.definitions.get(bare.text)
        return Cell(
            bare.text if self.typesetter.is_spelt_out(bare.text) else self.typesetter.symbol(bare.text),
            "th",
            "heading",
            tuple(mark.text for mark in marks),
            label=f"({known.unit})" if known and known.unit else "",
            hint=f"{bare.text}: {known.title}" if known and known.title else "",
        )

    def _key(self, word: s.Word, name: str, is_literal: bool) -> Cell:
        if is_literal:
            bare, marks = split_marks(word)
            text, style = bare.text.strip('"'), ""
        else:
            key = parse_key_cell(word)
            text, marks, style = key_text(key), key.marks, "" if key.alternatives else "none"
        return Cell(text, "th", style, tuple(mark.text for mark in marks), hint=self._label(name, text))

    def _label(self, name: str, text: str) -> str:
        known = self.model.definitions.get(name)
        choices = known.domain.choices if known and isinstance(known.domain, Choices) else ()
        return next((choice.label for choice in choices if choice.name == text), "")


def _centred(cell: Cell) -> Cell:
    return replace(cell, style=f"{cell.style} over")


def _with_labels(block: Block) -> Block:
    """The meanings of the choices in the first column get a column of their own, if most rows have one to add."""
    keys = [row[0] for row in block.body if row[0].tag == "th"]
    telling = [key for key in keys if key.hint.lower() not in ("", str(key.content).lower().replace("_", " "))]
    if 3 * len(telling) < 2 * len(block.body):
        return block
    head = [[first, Cell("", "th", "heading"), *rest] for first, *rest in block.head]
    body = [[replace(key, hint=""), Cell(key.hint, "th", f"{key.style} none"), *rest] for key, *rest in block.body]
    return Block(head, body)
