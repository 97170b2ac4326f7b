"""Reads a whole BOM or parts list from its bytes."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from relmodel.bom import limits
from relmodel.bom.columns import map_columns
from relmodel.bom.designators import is_designator
from relmodel.bom.lines import Bom, BomLine
from relmodel.bom.rows import RowReader
from relmodel.bom.vocabulary import is_heading, pattern
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.table import read_table
from relmodel.wording import listed


@dataclass(frozen=True)
class BomOptions:
    """How to read a BOM. `columns` maps a heading to a role or input. `count_by` is designators, quantity or empty."""

    sheet: str = ""
    encoding: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    count_by: str = ""


def read_bom(data: bytes, name: str, options: BomOptions, is_model: Callable[[str], bool]) -> Bom:
    chosen = {heading.strip().casefold() for heading in options.columns}
    table = read_table(
        data,
        name,
        lambda cell: is_heading(cell) or cell.casefold() in chosen,
        sheet=options.sheet,
        encoding=options.encoding,
    )
    columns = map_columns(table, options.columns, is_model)
    reader = RowReader(table, columns, options.count_by)
    sections: list[list[BomLine]] = [[]]
    designators = 0
    for row in _joined_rows(table.rows, reader):
        if _is_header(row, table.headings):
            sections.append([])
            continue
        sections[-1] += (found := reader.lines(row))
        if (designators := designators + sum(len(line.references) for line in found)) > limits.DESIGNATORS:
            raise RelmodelError(f"{name}: it has more than {limits.DESIGNATORS:,} designators, which is the limit.")
    lines = _without_second_listing(sections)
    if not lines:
        raise RelmodelError(f"{name}: it has a header in row {table.header_row}, but no parts below it.")
    warnings = [
        *table.warnings,
        *reader.warnings,
        *_warn_of_repeated_designators(lines),
    ]
    if "quantity" not in reader.single and "reference" not in reader.single:
        message = f"{name}: no column gives designators or quantities, so each row was counted as one part."
        warnings.append(Problem("no-quantity-column", message))
    for column in columns:
        if column.role == "fitted" and (blank := _unmarked(table.rows, column.index, lines)):
            warnings.append(
                Problem(
                    "unclear-if-fitted",
                    f"{name}: {column.heading} marks some rows as fitted and none as not fitted. "
                    f"Those that it leaves empty were counted too: {listed(blank, most=5)}.",
                )
            )
        if column.role == "level" and len({row.cells[column.index] for row in table.rows} - {"", "0"}) > 1:
            warnings.append(
                Problem(
                    "levels-not-multiplied",
                    f"{name}: its rows have several levels, but each was counted as written, not times the quantity of "
                    "its assembly. To nest them, use `assemblies` in a project file.",
                )
            )
    return Bom(name, table.sheet, table.header_row, columns, tuple(lines), tuple(warnings))


def _unmarked(rows: list[Row], index: int, lines: list[BomLine]) -> list[str]:
    marks = {row.cells[index] for row in rows} - {""}
    if not marks or not all(map(pattern("yes").fullmatch, marks)):
        return []
    counted = {line.row for line in lines if not line.skip}
    return [f"row {row.number}" for row in rows if not row.cells[index] and row.number in counted]


def _is_header(row: Row, headings: tuple[str, ...]) -> bool:
    return sum(cell == heading for cell, heading in zip(row.cells, headings, strict=True) if cell) > 1


def _joined_rows(rows: list[Row], reader: RowReader) -> Iterator[Row]:
    """Join the rows onto which a long list of designators was wrapped, as OrCAD does."""
    position = 0
    while position < len(rows):
        row, pieces = rows[position], [reader.cell(rows[position], "reference")]
        position += 1
        while position < len(rows) and pieces[-1].endswith(","):
            more = reader.cell(rows[position], "reference")
            if not pattern("designator").match(more) and not is_designator(more.partition(",")[0]):
                break
            if sum(map(bool, rows[position].cells)) > 1:
                break
            pieces.append(more)
            position += 1
        if len(pieces) > 1:
            index = reader.single["reference"]
            row = row._replace(cells=(*row.cells[:index], "".join(pieces), *row.cells[index + 1 :]))
        yield row


def _without_second_listing(sections: list[list[BomLine]]) -> list[BomLine]:
    """Skip a second listing of the same parts. One of KiCad's exporters lists them singly, then in groups."""
    if len(sections) == 2:
        first, second = ({(name, line.text.value) for line in part for name in line.references} for part in sections)
        if first and first == second:
            reason = Problem("listed-twice", "The file lists these parts twice, and the first listing was counted.")
            return sections[0] + [replace(line, skip=reason, problem=None) for line in sections[1]]
    return [line for section in sections for line in section]


def _warn_of_repeated_designators(lines: list[BomLine]) -> Iterator[Problem]:
    first_rows: dict[str, int] = {}
    for line in lines:
        repeated = []
        for name in () if line.skip else line.references:
            if name in first_rows and is_designator(name) and "?" not in name:
                repeated.append(f"{name} (row {first_rows[name]})")
            first_rows.setdefault(name, line.row)
        if repeated:
            message = f"{line.place}: already listed, and counted again: {listed(repeated, most=5)}."
            yield Problem("repeated-designator", message)
