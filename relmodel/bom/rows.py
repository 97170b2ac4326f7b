"""Reads one row of a table into BOM lines."""

import re
from collections.abc import Callable
from dataclasses import replace
from operator import itemgetter

from relmodel.bom import limits
from relmodel.bom.columns import IDENTIFYING_ROLES, TEXT_ROLES, Column, ColumnMap
from relmodel.bom.designators import BackwardRange, DesignatorCell, read_designator_cell
from relmodel.bom.input_value import InputValue, Rank
from relmodel.bom.lines import BomLine, Text
from relmodel.bom.not_fitted import ALL_FITTED, NOT_FITTED, Absence, MarkedCell, find_absence, mark_of, without_marks
from relmodel.bom.quantities import QuantityColumn, settle_count
from relmodel.bom.repeats import package_count
from relmodel.bom.vocabulary import pattern, roles_of
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.cell_errors import describe_error, is_error
from relmodel.tabular.grid import Row
from relmodel.tabular.limits import exceeded
from relmodel.tabular.numbers import AmbiguousNumber
from relmodel.tabular.table import TOO_MANY_CELLS, Table
from relmodel.wording import shortened

Cells = tuple[str, ...]
_SOURCE = "a column of the BOM"
_TWO_OF_A_KIND = re.compile(r"([A-Za-z]+)\d+,\1[1-9]\d{0,2}")
_BARE_NUMBER = re.compile(r"\d*[.,]?\d+|\d/\d\d?")
# An error in one of these cells could change what a part is, or whether it is there.
_DECISIVE_ROLES = ("reference", "model", "dnp", "fitted", "level", "rating", *IDENTIFYING_ROLES)


class RowReader:
    """Reads the rows of one table, and collects the warnings.

    It also notes the rows whose quantity says whether U1A and U1B are two parts or one.
    """

    def __init__(self, table: Table, columns: ColumnMap, count_by: str) -> None:
        self.table, self.columns, self.count_by = table, columns, count_by
        self.warnings: list[Problem] = []
        self.counted_singly: set[int] = set()
        self.counted_as_packages: set[int] = set()
        self._reference, self._quantity, self._model = (
            _cell_getter(columns.indexes(role)) for role in ("reference", "quantity", "model")
        )
        self._quantities = QuantityColumn(table, columns.single.get("quantity", 0), columns.indexes("level"))
        self._text = [_cell_getter(_best_first(columns, role)) for role in TEXT_ROLES]
        self._units = {each.index: unit for each in columns.all if each.role == "rating" and (unit := self._unit(each))}
        self._inputs = [(column, dict[str, InputValue | None]()) for column in columns.all if column.input]
        # Designators and quantities are searched for marks only when they are more than a plain list or number.
        self._marked = [each for each in columns.all if each.role not in ("reference", "quantity", "level")]

    def _unit(self, column: Column) -> str:
        implied = (unit for key, unit in (("in_volts", "V"), ("in_watts", "W")) if pattern(key).search(column.heading))
        return self.table.units[column.index] or next(implied, "")

    def bare_line(self, row: Row) -> BomLine:
        """Return a line with the row's text, model and inputs, but no designators or quantity yet."""
        cells = self._with_units(row.cells) if self._units else row.cells
        text = Text._make([get(cells) for get in self._text])
        inputs = self._read_inputs(row) if self._inputs else ()
        line = BomLine(self.table.name, row.number, (), 0, text, self._model(cells), inputs)
        if max(map(len, text)) > limits.TEXT_CHARACTERS:
            raise exceeded(f"{line.place}: a cell has more than {limits.TEXT_CHARACTERS:,} characters")
        return line

    def _with_units(self, cells: Cells) -> Cells:
        """Add each heading's unit to a bare number. The classifier sees no headings, so it needs 50 V for 50."""
        changed = list(cells)
        for index, unit in self._units.items():
            if _BARE_NUMBER.fullmatch(cells[index]):
                changed[index] += f" {unit}"
        return tuple(changed)

    def _read_inputs(self, row: Row) -> tuple[InputValue, ...]:
        """Return the row's inputs. Equal cells give one object, so that equal lines are evaluated once."""
        values = []
        for column, known in self._inputs:
            if (cell := row.cells[column.index]) not in known:
                known[cell] = self._read_input(row, column)
            if value := known[cell]:
                values.append(value)
        return tuple(values)

    def _read_input(self, row: Row, column: Column) -> InputValue | None:
        cell = row.cells[column.index]
        if not cell or pattern("placeholder").fullmatch(cell):
            return None
        optional = bool(column.role) or not self.columns.is_parts_list
        value, problem = "", describe_error(column.heading, cell) if is_error(cell) else None
        if not problem:
            try:
                value = self.table.value(row, column.index)
            except AmbiguousNumber as error:
                problem = Problem("ambiguous-number", f"{column.heading}: {error}")
        value = pattern("tolerance").sub("", value) if optional else value
        return InputValue(column.input, value, Rank.COLUMN, _SOURCE, optional=optional, problem=problem)

    def lines(self, row: Row) -> list[BomLine]:
        """Return the line of a row of parts, or two lines if only some of its parts are fitted."""
        line = self.bare_line(row)
        try:
            listed, absence = self._designators_and_absence(row.cells)
        except BackwardRange as error:
            line.references, line.problem = (self._reference(row.cells),), Problem("backward-range", str(error))
            return [line]
        except RelmodelError as error:
            raise RelmodelError(Problem(error.code, f"{line.place}: {error}")) from None
        line.references, line.quantity = listed.names, len(listed.names)
        if row.problem or (row.overlong and self._list_spills(row)):
            line.problem = row.problem or TOO_MANY_CELLS
            return [line]
        lines = self._count(line, listed, self._quantity(row.cells), absence)
        if row.errors and not line.skip:
            self._report_errors(line, row)
        return lines

    def _designators_and_absence(self, cells: Cells) -> tuple[DesignatorCell, Absence]:
        written, bracketed = self._reference(cells), frozenset[str]()
        if "(" in written:
            written, bracketed = without_marks(written)
        listed = read_designator_cell(written)
        marked = [
            MarkedCell(column.heading, column.role, cells[column.index], mark)
            for column in self._marked
            if (mark := mark_of(column.role, cells[column.index]))
        ]
        if listed.prose and (mark := mark_of("note", written)):
            marked.append(MarkedCell("The designator", "note", written, mark))
        if not (quantity := self._quantity(cells)).isdigit() and (mark := mark_of("quantity", quantity)):
            marked.append(MarkedCell("The quantity", "quantity", quantity, mark))
        absence = find_absence(marked, listed.names) if marked else ALL_FITTED
        if bracketed and (absence.only or not absence.reason):
            absence = Absence("Not fitted (DNP): the designator is marked so.", bracketed | absence.only)
        return listed, absence

    def _list_spills(self, row: Row) -> bool:
        """Return whether designators without quotes have run on into the next column."""
        start = self.columns.single.get("reference", len(row.cells))
        return bool(_TWO_OF_A_KIND.fullmatch(",".join(row.cells[start : start + 2])))

    def _count(self, line: BomLine, listed: DesignatorCell, quantity: str, absence: Absence) -> list[BomLine]:
        """Set the line's quantity, and set apart the parts that are not fitted."""
        count = line.quantity
        stated = count if quantity == str(count) else self._quantities.read(quantity, count) if quantity else None
        if absence.reason and (not absence.only or absence.only.issuperset(line.references)):
            line.quantity = count or (stated if isinstance(stated, int) else 0)
            line.skip = Problem(NOT_FITTED, absence.reason)
            return [line]
        if stated == 0:
            line.skip = Problem(NOT_FITTED, "Not fitted (DNP): the quantity is 0.")
            return [line]
        if absence.doubt:
            self.warn(line, Problem("unclear-if-fitted", absence.doubt))
        if absence.only:
            return _set_apart(line, absence)
        if stated == count:
            if count > 1:
                self.counted_singly.add(line.row)
        elif count > 1 and stated == package_count(line.references) and not self.columns.is_parts_list:
            self.counted_as_packages.add(line.row)
        else:
            needs_quantity = "quantity" in self.columns.single
            line.quantity, line.problem, warning = settle_count(
                listed, stated, self.count_by, needs_quantity=needs_quantity
            )
            if warning:
                self.warn(line, warning)
        if listed.prose and stated is None:
            fact = f"'{shortened(listed.prose, 40)}' among the designators was not counted as a part."
            self.warn(line, Problem("words-among-designators", fact))
        return [line]

    def _report_errors(self, line: BomLine, row: Row) -> None:
        """Leave the line unresolved if a cell that it depends on shows an error. An input reports its own."""
        if problem := self.table.cell_error(row, self.columns.indexes(*_DECISIVE_ROLES)):
            line.problem = problem
        elif problem := self.table.cell_error(row, self.columns.indexes("note", "manufacturer", "alternate")):
            self.warn(line, problem)

    def warn(self, line: BomLine, problem: Problem) -> None:
        self.warnings.append(Problem(problem.code, f"{line.place}: {problem.fact}", problem.advice))


def _set_apart(line: BomLine, absence: Absence) -> list[BomLine]:
    """Split a line into the parts that are fitted, which stay in `line`, and those that are not."""
    gone = tuple(name for name in line.references if name in absence.only)
    line.references = tuple(name for name in line.references if name not in absence.only)
    line.quantity = len(line.references)
    return [line, replace(line, references=gone, quantity=len(gone), skip=Problem(NOT_FITTED, absence.reason))]


def _best_first(columns: ColumnMap, role: str) -> tuple[int, ...]:
    """Return the columns that have a role, starting with the one whose heading names it most surely."""
    return tuple(sorted(columns.indexes(role), key=lambda index: roles_of(columns.all[index].heading).get(role, -1)))


def _cell_getter(indexes: tuple[int, ...]) -> Callable[[Cells], str]:
    """Return a function that gives the text of these columns, with line breaks between those that are filled."""
    if not indexes:
        return lambda cells: ""
    get = itemgetter(*indexes)
    return get if len(indexes) == 1 else lambda cells: "\n".join(filter(None, get(cells)))
