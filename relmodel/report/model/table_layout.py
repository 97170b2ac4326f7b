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
from relmodel.report.model.cells import HtmlCell, TableBlock, key_text
from relmodel.report.model.typeset import Typesetter


@dataclass(frozen=True)
class TableLayout:
    """Lays out the tables of one model.

    `value_cell` makes a cell from a value's text and place. `taken` are the source offsets of the values in use.
    """

    model: t.CheckedModel
    typesetter: Typesetter
    value_cell: Callable[[s.Word], HtmlCell]
    taken: Collection[int] = ()

    def blocks(self, declaration: s.Table | s.Printed) -> list[TableBlock]:
        """Return the table as blocks that are each narrow enough for a page, or none if it is malformed."""
        outputs = declaration.names if isinstance(declaration, s.Printed) else declaration.defines
        grid, rows = read_grid(declaration, outputs, Reporter()), rectangular_rows(declaration, Reporter())
        if grid is None or rows is None:
            return []
        entries = [entry for each in grid.entries.values() for entry in each]
        in_use = {key.span.start for each in entries if each.value.span.start in self.taken for key in each.keys}
        cells = {entry.value.span.start: self._marked_value_cell(entry.value) for entry in entries}
        keys = {(word, name) for entry in entries for word, name in zip(entry.keys, grid.keys, strict=True)}
        for word, name in keys:
            cell = self._key_cell(word, split_marks(name)[0].text, isinstance(declaration, s.Printed))
            cells[word.span.start] = replace(cell, style=f"{cell.style} taken") if word.span.start in in_use else cell
        body = [[cells.get(word.span.start) or self._heading_cell(word) for word in row] for row in rows[1:]]
        if grid.layout == "two-way":
            *down, across = map(self._heading_cell, grid.keys)
            top = [*down, *(_centred(cells[word.span.start]) for word in rows[0][len(down) :])]
            return table_splitting.stacked([top, *body], len(down), _centred(across))
        top = [cells.get(word.span.start) or self._heading_cell(word) for word in rows[0]]
        if grid.layout == "sideways":
            return table_splitting.stacked([[first, *map(_centred, rest)] for first, *rest in (top, *body)], 1)
        top = [_centred(cell) if below.tag == "td" else cell for cell, below in zip(top, body[0], strict=True)]
        block = TableBlock([top], body)
        return table_splitting.side_by_side(_with_label_column(block) if len(grid.keys) == 1 else block)

    def _marked_value_cell(self, word: s.Word) -> HtmlCell:
        bare, marks = split_marks(word)
        cell = self.value_cell(s.Word(word.span, bare.text))
        style = f"{cell.style} taken" if word.span.start in self.taken else cell.style
        return replace(cell, style=style, marks=tuple(dict.fromkeys([*(mark.text for mark in marks), *cell.marks])))

    def _heading_cell(self, word: s.Word) -> HtmlCell:
        bare, marks = split_marks(word)
        known = self.model.definitions.get(bare.text)
        return HtmlCell(
            bare.text if self.typesetter.is_spelt_out(bare.text) else self.typesetter.symbol(bare.text),
            "th",
            "heading",
            tuple(mark.text for mark in marks),
            label=f"({known.unit})" if known and known.unit else "",
            hint=f"{bare.text}: {known.title}" if known and known.title else "",
        )

    def _key_cell(self, word: s.Word, name: str, is_literal: bool) -> HtmlCell:
        if is_literal:
            bare, marks = split_marks(word)
            text, style = bare.text.strip('"'), ""
        else:
            key = parse_key_cell(word)
            text, marks, style = key_text(key), key.marks, "" if key.alternatives else "none"
        return HtmlCell(text, "th", style, tuple(mark.text for mark in marks), hint=self._choice_label(name, text))

    def _choice_label(self, name: str, text: str) -> str:
        known = self.model.definitions.get(name)
        choices = known.domain.choices if known and isinstance(known.domain, Choices) else ()
        return next((choice.label for choice in choices if choice.name == text), "")


def _centred(cell: HtmlCell) -> HtmlCell:
    return replace(cell, style=f"{cell.style} over")


def _with_label_column(block: TableBlock) -> TableBlock:
    """Add a column for the labels of the choices in the first column, if most say more than the choice's name."""
    keys = [row[0] for row in block.body if row[0].tag == "th"]
    informative = [key for key in keys if key.hint.lower() not in ("", str(key.content).lower().replace("_", " "))]
    if 3 * len(informative) < 2 * len(block.body):
        return block
    head = [[first, HtmlCell("", "th", "heading"), *rest] for first, *rest in block.head]
    body = [[replace(key, hint=""), HtmlCell(key.hint, "th", f"{key.style} none"), *rest] for key, *rest in block.body]
    return TableBlock(head, body)
