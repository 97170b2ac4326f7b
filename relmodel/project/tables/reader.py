"""Reads a file of `tables`, and makes rules of the rows that are about an assembly's lines."""

import difflib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import filterfalse

from relmodel.bom.column_contents import holds_designators
from relmodel.bom.header import repeats_header
from relmodel.bom.lines import BomLine
from relmodel.bom.reader import BomOptions
from relmodel.bom.vocabulary import heading_is, roles_of
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.project.edition import Edition
from relmodel.project.nearest_line import line_name
from relmodel.project.selection import part_number_cells
from relmodel.project.tables import columns as headings
from relmodel.project.tables.columns import ASSEMBLY, HANDBOOK, MODE, PHASE, KeyPath, RuleColumn
from relmodel.project.tables.row_scope import RowScope, ScopeReader
from relmodel.project.tables.rows import PROVENANCE, RuleRows, is_blank, is_text
from relmodel.project.tree import Rule
from relmodel.project.wildcard_index import WildcardIndex
from relmodel.tabular.grid import Row
from relmodel.tabular.numbers import AmbiguousNumber
from relmodel.tabular.table import Table, read_table
from relmodel.wording import listed, one_a_line, shortened

_KEYS = ("references", "part_number", "value", "class", "row")
# A heading that is at least this like a known one is taken for a slip, and refused.
_SLIP_LIKENESS = 0.8
# A shorter part number starts too many others to be worth a warning.
_SHORTEST_STEM = 5
_UNIT = re.compile(r"%|[^\d\s?-]{1,6}")


class RuleTable:
    """One table. A company's may have thousands of rows, so a row is read only if it is about a line."""

    def __init__(self, data: bytes, name: str, options: BomOptions, edition: Edition) -> None:
        chosen = {heading.strip().casefold(): key for heading, key in options.columns.items()}
        self.table = table = read_table(
            data,
            name,
            lambda cell: headings.is_table_heading(cell, chosen),
            sheet=options.sheet,
            encoding=options.encoding,
        )
        self.warnings = [_for_tables(each) for each in table.warnings]
        paths = _paths(table, chosen, edition)
        self.columns = [
            RuleColumn(index, heading, path, headings.heading_fits("needs_unit", heading))
            for index, heading in enumerate(table.headings)
            if (path := paths[index])
        ]
        self._check_columns([index for index, path in enumerate(paths) if path is None], edition)
        self._actions = [each for each in self.columns if headings.is_action(each.path)]
        self._rows = [row for row in table.rows if self._says_something(row)]
        self._by_word = WildcardIndex[int]()
        self._always: list[int] = []
        self._index_rows()

    def rules(self, lines: Iterable[BomLine], scopes: ScopeReader) -> list[tuple[str, Rule]]:
        """Return the rules for these lines, weakest first, each with the `assembly` that its row names.

        A row that has only a part number, and matches no line, gives none. All faulty rows are refused in one error.
        """
        cells = {cell for line in lines if not line.skip for cell in part_number_cells(line.text) if cell}
        wanted = {*self._always, *(position for cell in cells for position in self._by_word.find(cell))}
        gathered: dict[object, tuple[str, RowScope, RuleRows]] = {}
        found: list[tuple[str, Rule]] = []
        faults: list[Problem] = []
        for position in sorted(wanted):
            row = self._rows[position]
            keys = tuple(self._cell(row, key) for key in (ASSEMBLY, HANDBOOK, PHASE, *_KEYS))
            new = keys[0], RowScope(*keys[1:3]), RuleRows(self.table.name)
            try:
                if not scopes.holds(new[1], self.table.name, f"{self.table.name}, row {row.number}"):
                    continue
                cells_of_row = self._cells(row)
                gathered.setdefault(keys if self._cell(row, MODE) else position, new)[2].add(row.number, cells_of_row)
            except RelmodelError as error:
                faults.append(error.problem)
                gathered.pop(keys if self._cell(row, MODE) else position, None)
        for assembly, scope, rows in gathered.values():
            try:
                found += ((assembly, rule) for rule in scopes.rules(scope, rows))
            except RelmodelError as error:
                faults.append(error.problem)
        if faults:
            raise RelmodelError(Problem(faults[0].code, one_a_line(faults)))
        return sorted(found, key=lambda each: each[1].narrowness)

    def warn_of_missed_lines(self, lines: Sequence[BomLine]) -> Iterator[Problem]:
        """Warn of part numbers that only lack a line's suffix, or else if no row is about any line.

        Other rows that match nothing are not reported, since a company's table has many.
        """
        near: dict[int, BomLine] = {}
        is_used = bool(self._always) or not self._rows
        for line in {line.text: line for line in reversed(lines) if not line.skip}.values():
            cells = [cell for cell in part_number_cells(line.text) if cell]
            if any(map(self._by_word.find, cells)):
                is_used = True
            elif (position := self._by_word.find_start(cells[0] if cells else "", _SHORTEST_STEM)) is not None:
                near[position] = line
        if near:
            pairs = [
                f"row {self._rows[position].number} for {line_name(line)}" for position, line in sorted(near.items())
            ]
            fact = f"{self.table.name}: rows that have only the start of a line's part number were not used"
            advice = "If it is the same part, end the row's number with *."
            yield Problem("partial-part-number", f"{fact}: {listed(pairs, most=5)}.", advice)
        elif not is_used:
            fact = f"{self.table.name}: no row matches a fitted line."
            yield Problem("rule-matches-nothing", fact, "A part number must match a whole cell, or have a *.")

    def _cell(self, row: Row, key: str) -> str:
        cells = (row.cells[each.position] for each in self.columns if each.path[0] == key)
        return next(filterfalse(is_blank, cells), "")

    def _says_something(self, row: Row) -> bool:
        filled = (each for each in self._actions if not is_blank(row.cells[each.position]))
        is_filled = bool(row.problem) or any(each.path[0] not in PROVENANCE for each in filled)
        return is_filled and not repeats_header(row, self.table.headings)

    def _index_rows(self) -> None:
        nameless = []
        # In a table of part numbers, a row that lacks one must not become a rule for every part of its value.
        has_names = any(each.path[0] in ("references", "part_number") for each in self.columns)
        keys = [each.position for each in self.columns if each.path[0] == ("part_number" if has_names else "value")]
        for position, row in enumerate(self._rows):
            words = [row.cells[index] for index in keys if not is_blank(row.cells[index]) and index not in row.errors]
            if self._cell(row, "references") or self._cell(row, "row"):
                self._always.append(position)
            elif words:
                for word in words:
                    self._by_word.add(word, position)
            elif self._cell(row, "class") and not self._cell(row, "part_number"):
                self._always.append(position)
            else:
                if row is self.table.rows[0]:
                    self._refuse_row_of_units(row)
                nameless.append(f"row {row.number}")
        if nameless:
            fact = f"{self.table.name}: rows with no designator or readable part number were not used"
            self.warnings.append(Problem("row-names-no-part", f"{fact}: {listed(nameless, most=8)}."))

    def _refuse_row_of_units(self, row: Row) -> None:
        """Refuse units on a row below the header. Passing over it would read milliwatts as watts."""
        for column in self._actions:
            unit = row.cells[column.position].strip("[]()")
            if _UNIT.fullmatch(unit) and not (is_text(column.path) or self.table.units[column.position]):
                fact = f"{self.table.name}, row {row.number}: it names no part, and seems to hold units."
                raise RelmodelError(
                    Problem("row-of-units", fact, f"Put each in its heading: {column.heading} [{unit}].")
                )

    def _cells(self, row: Row) -> list[tuple[RuleColumn, str]]:
        """Return the cells of a row that go into its rule."""
        place = f"{self.table.name}, row {row.number}"
        # Beside a designator or part number, a value is there for the reader, and need not be spelt as in the BOM.
        is_named = self._cell(row, "references") or self._cell(row, "part_number")
        unread = (ASSEMBLY, HANDBOOK, PHASE, *(("value",) if is_named else ()))
        filled = [
            each for each in self.columns if each.path[0] not in unread and not is_blank(row.cells[each.position])
        ]
        if problem := row.problem or self.table.cell_error(row, (each.position for each in filled)):
            raise RelmodelError(Problem(problem.code, f"{place}: {problem.fact}", problem.advice))
        cells = []
        for each in filled:
            try:
                cells.append(
                    (each, row.cells[each.position] if is_text(each.path) else self.table.value(row, each.position))
                )
            except AmbiguousNumber as error:
                raise RelmodelError(Problem("ambiguous-number", f"{place}: {each.heading} {error}")) from None
        return cells

    def _check_columns(self, unknown: Sequence[int], edition: Edition) -> None:
        """Refuse a table with no key or with a misspelt heading, and warn of other columns that are not known."""
        table = self.table
        if not any(each.path[0] in _KEYS for each in self.columns):
            header = listed([f"'{shortened(each, 30)}'" for each in table.headings if each], most=20)
            fact = f"{table.name}: no column says which parts a row is for. Row {table.header_row} has {header}."
            advice = "Head one 'Designator' or 'Part number', or map it: {file: NAME, columns: {HEADING: part_number}}."
            raise RelmodelError(Problem("no-part-column", fact, advice))
        names = [table.headings[index] for index in unknown if any(row.cells[index] for row in table.rows)]
        advice = "Rename it, start its heading with # to make it a note, or map it under the table's `columns`."
        if slips := list(_slips(names, edition)):
            raise RelmodelError(Problem("unknown-column", "\n".join(f"{table.name}: {each}" for each in slips), advice))
        if names:
            quoted = listed([f"'{shortened(name, 30)}'" if name else "one with no heading" for name in names])
            fact = f"{table.name}: these columns were not used, since they are no input or action: {quoted}."
            self.warnings.append(Problem("unused-column", fact, advice.replace("Rename it", "Rename each")))
        elif not any(headings.is_action(each.path) for each in self.columns):
            self.warnings.append(Problem("unused-column", f"{table.name}: no column is an input or an action."))


def _paths(table: Table, chosen: Mapping[str, str], edition: Edition) -> list[KeyPath | None]:
    """Return what each column gives. `chosen` is the user's own mapping of headings."""
    if absent := [f"'{each}'" for each in chosen if each not in map(str.casefold, table.headings)]:
        raise RelmodelError(Problem("unknown-column", f"{table.name}: it has no column {listed(absent, 'or')}."))
    paths = [headings.path_of(chosen.get(each.casefold(), each), edition.may_be_stated) for each in table.headings]
    for heading, path in zip(table.headings, paths, strict=True):
        if path is None and (key := chosen.get(heading.casefold())):
            fact = f"{table.name}: '{heading}' is mapped to '{key}', which is no input or key of a rule."
            raise RelmodelError(Problem("unknown-column", fact))
    free = [index for index, heading in enumerate(table.headings) if heading.casefold() not in chosen]
    for index in free:
        heading = table.headings[index]
        if (
            ("references",) not in paths
            and heading_is("possible_reference", heading)
            and holds_designators(table, index)
        ):
            paths[index] = ("references",)
    # A column that numbers the rows of the table itself must not select rows of the BOM.
    return [() if path == ("row",) and _counts_up(table, index) else path for index, path in enumerate(paths)]


def _counts_up(table: Table, index: int) -> bool:
    has_other_key = any({"reference", "part_number"} & roles_of(each).keys() for each in table.headings)
    return has_other_key and all(row.cells[index] == str(count) for count, row in enumerate(table.rows, 1))


def _slips(names: Sequence[str], edition: Edition) -> Iterator[str]:
    known = sorted({*headings.rule_keys(), "designator", PHASE, *edition.input_names()}) if names else []
    for name in names:
        if close := difflib.get_close_matches(headings.name_as_written(name[:80]).lower(), known, 1, _SLIP_LIKENESS):
            yield f"the column '{shortened(name)}' is no input or action. Did you mean '{close[0]}'?"


def _for_tables(warning: Problem) -> Problem:
    if warning.code in ("hidden-sheet", "unread-sheets"):
        return Problem(warning.code, warning.fact, "Choose with {file: NAME, sheet: SHEET} under `tables`.")
    return warning
