"""Moves what a project file says of some parts into a table, which other projects can share."""

import csv
import io
import json
import math
from collections.abc import Sequence

from relmodel.bom.reader import BomOptions
from relmodel.errors import RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.problems import Problem
from relmodel.project.edition import Edition
from relmodel.project.files import Files
from relmodel.project.tables.reader import RuleTable
from relmodel.report.media.spreadsheet import csv_text
from relmodel.tabular.decoding import decode
from relmodel.web.form_values import as_text
from relmodel.web.projects.board import Board
from relmodel.web.projects.entries import as_list, file_of
from relmodel.web.projects.snapshot import Snapshot
from relmodel.web.rules.editing import rule_writer
from relmodel.web.rules.selectors import part_number_of
from relmodel.web.rules.settings import INPUTS, MAKER_KEYS, NO_SOURCE, Settings, is_part_fact
from relmodel.web.saving.folder import numbered_names
from relmodel.web.saving.project_file import encoded_like
from relmodel.wording import counted

_NEW_TABLE, _KEY = "parts-library.csv", "part_number"


def text_tables(board: Board) -> list[str]:
    """List the project's tables that can take a row. A workbook cannot, since rewriting it could lose its formulas."""
    names = map(file_of, as_list((board.snapshot.data or {}).get("tables")))
    return [name for name in names if name.lower().endswith((".csv", ".tsv", ".txt"))]


def move_to_table(board: Board, lines: Sequence[PredictedLine], table: str) -> str:
    """Move the facts about these lines' parts to one of `text_tables`, or with no name to a new one. Say what moved."""
    writer = rule_writer(board)
    found = {line: writer.settings(line) for line in lines if writer.selectors.lines_of_part(line)}
    facts = {line: {name: each for name, each in said.items() if is_part_fact(name)} for line, said in found.items()}
    rows = {part_number_of(line): each for line, each in facts.items() if each}
    if not rows:
        raise RelmodelError("The project file holds no fact about these parts, such as a maker's rate or a rating.")
    if any(each.get("source") == NO_SOURCE for each in rows.values()):
        raise RelmodelError("Give each maker's rate its source first.")
    data = writer.write({line: dict.fromkeys(each) for line, each in facts.items() if each})
    entries = as_list(data.get("tables"))
    if table in text_tables(board):
        entry = next(each for each in entries if file_of(each) == table)
        columns = entry.get("columns", {}) if isinstance(entry, dict) else {}
        content = board.snapshot.contents[table := Files.name(table)] or b""
    else:
        table = next(each for each in numbered_names(_NEW_TABLE) if not (board.path.parent / each).exists())
        data["tables"], columns, content = [*entries, table], {}, f"{_KEY},source\n".encode()
    content = _with_rows(content, table, BomOptions(columns=columns), writer.project.edition, rows)

    def check(after: Snapshot) -> None:
        new = board.keys.index(after.prediction)
        total = after.prediction and board.prediction and math.isclose(after.prediction.rate, board.prediction.rate)
        if not total or any(not math.isclose(new.get(key, old).rate, old.rate) for key, old in board.lines.items()):
            raise _cannot_move(table, "that would change a rate. Check the units in its headings, and the other rules")

    board.save(data, files={table: content}, check=check)
    return f"The facts about {counted(len(rows), 'part')} are now in {table}."


def _with_rows(content: bytes, name: str, options: BomOptions, edition: Edition, rows: dict[str, Settings]) -> bytes:
    """Return a CSV file with a row for each part number. The text of the other rows stays as it is."""
    read, text = RuleTable(content, name, options, edition), decode(content, name)[0]
    table, newline = read.table, "\r\n" if "\r\n" in text else "\n"
    positions = {".".join(each.path): each.position for each in reversed(read.columns)}
    delimiter, records = _records(text, table.header_row, len(table.headings), name)
    if _KEY not in positions:
        raise _cannot_move(name, "it has no column of part numbers")
    headings, by_number = next(csv.reader([records[table.header_row - 1]], delimiter=delimiter)), {}
    for row in table.rows:
        if not any(row.cells[positions[key]] for key in ("references", "row", "assembly", "mode") if key in positions):
            by_number[row.cells[positions[_KEY]].casefold()] = row.number - 1

    def record(cells: list[str]) -> str:
        csv.writer(buffer := io.StringIO(), delimiter=delimiter, lineterminator=newline).writerow(cells)
        return buffer.getvalue()

    for setting in dict.fromkeys(name for settings in rows.values() for name in settings if name not in positions):
        positions[setting] = len(headings)
        headings.append("rate [fpmh]" if setting == "rate" else setting.removeprefix(INPUTS))
        records[table.header_row - 1] = record(headings)
    records[-1] += "" if records[-1].endswith(("\n", "\r")) else newline
    for number, settings in rows.items():
        index = by_number.get(number.casefold(), len(records))
        cells = next(csv.reader(records[index : index + 1], delimiter=delimiter), [])
        cells += [""] * (len(headings) - len(cells))
        replaced = {key: "" for key in MAKER_KEYS if key in positions} if "source" in settings else {}
        for setting, value in {**replaced, _KEY: number, **settings}.items():
            cells[positions[setting]] = _cell(value, table.decimal_mark)
        records[index : index + 1] = [record(cells)]
    return encoded_like(content, "".join(records), name)


def _records(text: str, header_row: int, width: int, name: str) -> tuple[str, list[str]]:
    """Return a table's delimiter, and the text of each of its records."""
    lines = list(io.StringIO(text, newline=""))
    for delimiter in ",;\t|":
        reader, records, widths, done = csv.reader(lines, delimiter=delimiter, skipinitialspace=True), [], [], 0
        for cells in reader:
            records.append("".join(lines[done : reader.line_num]))
            widths.append(len(cells))
            done = reader.line_num
        if widths[header_row - 1 : header_row] == [width]:
            return delimiter, records
    raise _cannot_move(name, "its columns are not parted by commas, semicolons or tabs")


def _cell(value: object, decimal_mark: str) -> str:
    text = json.dumps(value, ensure_ascii=False) if isinstance(value, dict | list) else as_text(value)
    if isinstance(value, float) and decimal_mark == ",":
        return text.replace(".", ",")
    # This keeps a spreadsheet from running the text as a formula.
    return next(csv.reader(io.StringIO(csv_text([text], []))), [""])[0]


def _cannot_move(name: str, cause: str) -> RelmodelError:
    return RelmodelError(Problem("cannot-edit", f"{name}: nothing was moved there, because {cause}."))
