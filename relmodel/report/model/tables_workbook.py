"""The tables of models as a workbook, in which a colleague ticks off each row against the page."""

from collections.abc import Iterable, Iterator

from relmodel.errors import RelmodelError
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.grid import is_rule
from relmodel.problems import Problem
from relmodel.report.media.blanks import CHOICES_SHEET, Blank, ChoiceList
from relmodel.report.media.spreadsheet import CellValue, Sheet, xlsx_bytes

_TICK = Blank("Is this row as the page has it?", ChoiceList("checked", (("yes", "as printed"), ("no", "it differs"))))
_CONTENTS = "Contents"
_CONTENTS_HEADER = ("sheet", "model", "declaration", "title", "source", "file", "footnotes and notes", "checked by")
_LONGEST_TITLE = 31


def tables_workbook(models: Iterable[t.CheckedModel]) -> bytes:
    """Return a sheet of contents, and a sheet for each table. Cells are text, so that `.50` stays `.50`."""
    contents: list[list[CellValue | Blank]] = []
    sheets, seen = [], set()
    taken = {_CONTENTS.lower(), CHOICES_SHEET.lower(), "history"}  # Excel keeps the last for itself.
    for model in models:
        for table, source in _tables(model):
            if (place := (table.span.source.path, table.span.start)) in seen:
                continue
            seen.add(place)
            names = ", ".join(word.text for word in (table.names if isinstance(table, s.Printed) else table.defines))
            title = _free_title(names, taken)
            heading, *rows = ([cell.text for cell in row.cells] for row in table.rows if not is_rule(row))
            caption = " - ".join(filter(None, (f"{model.name}: {names}", source, table.title)))
            ticked: list[list[CellValue | Blank]] = [[*row, _TICK] for row in rows]
            sheets.append(Sheet(title, [*heading, "checked"], ticked, table=False, caption=caption))
            remarks = [f"[{each.mark.text}] {each.text}" for each in table.clauses_of(s.Footnote)]
            remarks += table.remarks("note")
            remarks += [f"given {x.span.text}" for each in table.clauses_of(s.Settings) for x in each.settings]
            file, declared = f"{table.span.source.path}:{table.span.line}", f"{table.keyword} {names}"
            signature = Blank("Your name and the date")
            contents.append([title, model.name, declared, table.title, source, file, "\n".join(remarks), signature])
    if not sheets:
        raise RelmodelError(Problem("no-tables", "There is no table or printed table to write."))
    return xlsx_bytes([Sheet(_CONTENTS, _CONTENTS_HEADER, contents, table=False, caption=_CONTENTS), *sheets])


def _tables(model: t.CheckedModel) -> Iterator[tuple[s.Declaration, str]]:
    """Yield each table in force, each patch of its cells and each printed table, with its citation."""
    for definition in model.reached.values():
        if isinstance(definition.declaration, s.Table):
            yield definition.declaration, definition.provenance.citation
        for patch in definition.patches if isinstance(definition, t.Factor) else ():
            if isinstance(patch.declaration, s.Cells):
                yield patch.declaration, patch.amendment.citation
    for file in model.files:
        for printed in (each for each in file.declarations if isinstance(each, s.Printed) and len(each.rows) > 1):
            cite = " ".join(printed.remarks("cite") or file.header.remarks("cite"))
            # A table of an earlier edition's file is not from this edition's document.
            is_own = len(model.files) == 1
            yield printed, t.Provenance(model.provenance.document if is_own else "", cite).citation


def _free_title(names: str, taken: set[str]) -> str:
    title, number = names[:_LONGEST_TITLE], 1
    while title.lower() in taken:
        number += 1
        title = f"{names[: _LONGEST_TITLE - 7]} ({number})"
    taken.add(title.lower())
    return title
