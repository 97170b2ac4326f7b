"""Reads a whole BOM or parts list from its bytes."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace

from relmodel.bom import limits
from relmodel.bom.column_roles import map_columns
from relmodel.bom.columns import ColumnMap
from relmodel.bom.designators import ONE_DESIGNATOR
from relmodel.bom.header import read_bom_table, repeats_header, warn_of_parts_above_header
from relmodel.bom.indents import choose_nesting, find_outlines
from relmodel.bom.joined_rows import join_wrapped_designators, share_merged_quantities
from relmodel.bom.levels import assign_parents, read_levels
from relmodel.bom.lines import NOT_A_PART, Bom, BomLine
from relmodel.bom.quantities import BY_DESIGNATORS, BY_QUANTITY
from relmodel.bom.remarks import apply_remarks, remark_in
from relmodel.bom.repeats import count_packages_once, warn_of_repeated_designators, without_second_listing
from relmodel.bom.rows import RowReader
from relmodel.bom.second_sources import SECOND_SOURCE, SecondSources
from relmodel.bom.vocabulary import pattern
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.limits import exceeded
from relmodel.tabular.table import Table
from relmodel.wording import listed, shortened


@dataclass(frozen=True)
class BomOptions:
    """How to read a BOM. `columns` maps a heading to a role or input. `count_by` is designators, quantity or empty."""

    sheet: str = ""
    encoding: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    count_by: str = ""


def read_bom(
    data: bytes,
    name: str,
    options: BomOptions,
    is_model: Callable[[str], bool],
    is_input: Callable[[str], bool] = lambda name: False,
) -> Bom:
    """Read a BOM. The two tests say whether a name is that of a model, and that of any model's input."""
    table = read_bom_table(data, name, options.columns, sheet=options.sheet, encoding=options.encoding)
    columns = map_columns(table, options.columns, is_model, is_input)
    table, outlines = find_outlines(table, columns)
    if levels := read_levels(table, columns.indexes("level")) if columns.indexes("level") else {}:
        return _read_lines(table, columns, options, levels)
    bom = _read_lines(table, columns, options, {})
    nesting, warnings = choose_nesting(outlines, bom.lines)
    bom = _read_lines(table, columns, options, nesting) if nesting else bom
    return replace(bom, warnings=(*warnings, *bom.warnings))


def _read_lines(table: Table, columns: ColumnMap, options: BomOptions, levels: Mapping[int, int | None]) -> Bom:
    name = table.name
    is_indented = len(set(levels.values()) - {None}) > 1
    has_totals = is_indented and any(
        pattern("total_quantity").search(table.headings[i]) for i in columns.indexes("quantity")
    )
    count_by = options.count_by or (BY_QUANTITY if columns.is_parts_list or has_totals else BY_DESIGNATORS)
    reader = RowReader(table, columns, count_by)
    warnings = reader.warnings
    warnings += [*table.warnings, *columns.warnings, *warn_of_parts_above_header(table, columns)]
    rows = share_merged_quantities(join_wrapped_designators(table.rows, columns), columns, name, warnings)
    sections, remarks = _read_rows(rows, reader, levels)
    lines = without_second_listing(sections)
    if not lines:
        fact = f"{name}: it has a header in row {table.header_row}, but no parts below it."
        raise RelmodelError(Problem("no-rows", fact))
    lines = apply_remarks(lines, remarks, {row.number for row in table.rows}, warnings)
    if is_indented:
        warnings += assign_parents(lines, levels, multiply=not has_totals)
    if not columns.is_parts_list:
        lines = count_packages_once(lines, reader.counted_singly, reader.counted_as_packages)
    warnings += [*warn_of_repeated_designators(lines), *_warn_of_doubtful_counts(table, columns, lines)]
    return Bom(name, table.sheet, table.header_row, columns.all, tuple(lines), tuple(warnings))


def _read_rows(
    rows: list[Row], reader: RowReader, levels: Mapping[int, int | None]
) -> tuple[list[list[BomLine]], dict[int, str]]:
    """Return the lines under each repeat of the header, and by row number the text of the rows that are not parts."""
    table, columns = reader.table, reader.columns
    sources = SecondSources(columns)
    sections: list[list[BomLine]] = [[]]
    remarks: dict[int, str] = {}
    above: Row | None = None
    designators, reference_above = 0, ""
    for row in rows:
        reference = columns.cell(row, "reference")
        # Most rows start with a new designator, and so can only be parts.
        if reference == reference_above or not ONE_DESIGNATOR.match(reference):
            if repeats_header(row, table.headings):
                sections.append([])
                above, reference_above = None, ""
                continue
            if above and levels.get(row.number) not in (None, levels.get(above.number)):
                above = None
            if above and not row.problem and sources.is_second_source(row, above):
                skip = Problem(SECOND_SOURCE, f"A second source for the part in row {above.number}.")
                sections[-1].append(_skipped(reader, row, skip))
                continue
            if remark := remark_in(row, columns):
                remarks[row.number] = remark
                sections[-1].append(_skipped(reader, row, Problem(NOT_A_PART, f"Not a part: '{shortened(remark)}'.")))
                above, reference_above = None, ""
                continue
            if above and sources.may_be_second_source(row, above):
                fact = f"row {row.number}: it was counted, but may be a second source for row {above.number}."
                reader.warnings.append(Problem("possible-second-source", f"{table.name}, {fact}"))
        above, reference_above = row, reference
        for line in reader.lines(row):
            sections[-1].append(line)
            designators += len(line.references)
        if designators > limits.DESIGNATORS:
            raise exceeded(f"{table.name}: it has more than {limits.DESIGNATORS:,} designators")
    return sections, remarks


def _skipped(reader: RowReader, row: Row, reason: Problem) -> BomLine:
    line = reader.bare_line(row)
    line.skip = reason
    return line


def _warn_of_doubtful_counts(table: Table, columns: ColumnMap, lines: list[BomLine]) -> Iterator[Problem]:
    if "quantity" not in columns.single and "reference" not in columns.single:
        message = f"{table.name}: no column gives designators or quantities, so each row was counted as one part."
        yield Problem("no-quantity-column", message)
    for index in columns.indexes("fitted"):
        marks = {row.cells[index] for row in table.rows} - {""}
        if not marks or not all(map(pattern("yes").fullmatch, marks)):
            continue
        counted = {line.row for line in lines if not line.skip}
        if unmarked := [f"row {row.number}" for row in table.rows if not row.cells[index] and row.number in counted]:
            yield Problem(
                "unclear-if-fitted",
                f"{table.name}: {table.headings[index]} marks some rows as fitted and none as not fitted. "
                f"Those that it leaves empty were counted too: {listed(unmarked, most=5)}.",
            )
