"""Reads one row of a table into BOM lines."""

import re
from dataclasses import replace
from functools import cache

from relmodel.bom import limits
from relmodel.bom.columns import IDENTIFYING_ROLES, SINGLE_ROLES, TEXT_ROLES, Column
from relmodel.bom.designators import BackwardRange, is_designator, split_designators
from relmodel.bom.input_value import InputValue, Rank
from relmodel.bom.lines import BomLine, Text
from relmodel.bom.not_fitted import NOT_FITTED, Absence, find_absence, without_marks
from relmodel.bom.vocabulary import pattern, roles_of
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular.grid import Row
from relmodel.tabular.numbers import AmbiguousNumber, plain_number
from relmodel.tabular.table import TOO_MANY_CELLS, Table
from relmodel.wording import counted, shortened

_NO_QUANTITY = "It has no quantity or list of designators."
_SOURCE = "a column of the BOM"
_TWO_OF_A_KIND = re.compile(r"([A-Za-z]+)\d+,\1[1-9]\d{0,2}")
_BARE_NUMBER = re.compile(r"\d*[.,]?\d+|\d/\d\d?")


def _best_first(columns: tuple[Column, ...], role: str) -> list[int]:
    own = (column for column in columns if column.role == role)
    return [column.index for column in sorted(own, key=lambda column: roles_of(column.heading).get(role, -1))]


class RowReader:
    """Reads the rows of one table, and collects the warnings."""

    def __init__(self, table: Table, columns: tuple[Column, ...], count_by: str) -> None:
        self.table, self.columns = table, columns
        self.single = {column.role: column.index for column in columns if column.role in SINGLE_ROLES}
        self.parts_list = "model" in self.single
        self.count_by = count_by or ("quantity" if self.parts_list else "designators")
        self.text_columns = [_best_first(columns, role) for role in TEXT_ROLES]
        self.input_columns = [column for column in columns if column.input]
        self.units = {each.index: unit for each in columns if each.role == "rating" and (unit := self._unit(each))}
        self.warnings: list[Problem] = []
        # Equal values are one object, so that equal lines compare equal and are evaluated once.
        self._shared_value = cache(InputValue)

    def _unit(self, column: Column) -> str:
        implied = (unit for key, unit in (("in_volts", "V"), ("in_watts", "W")) if pattern(key).search(column.heading))
        return self.table.units[column.index] or next(implied, "")

    def _with_units(self, cells: tuple[str, ...]) -> tuple[str, ...]:
        """Add each heading's unit to a bare number. The classifier sees no headings, so it needs 50 V for 50."""
        return tuple(
            f"{cell} {self.units[index]}" if index in self.units and _BARE_NUMBER.fullmatch(cell) else cell
            for index, cell in enumerate(cells)
        )

    def cell(self, row: Row, role: str) -> str:
        return row.cells[self.single[role]] if role in self.single else ""

    def lines(self, row: Row) -> list[BomLine]:
        """Return the row's line, or two if only some of its parts are fitted."""
        cells = self._with_units(row.cells) if self.units else row.cells
        text = Text(*("\n".join(filter(None, (cells[i] for i in indexes))) for indexes in self.text_columns))
        line = BomLine(self.table.name, row.number, (), 0, text, self.cell(row, "model"), self._inputs(row))
        if max(map(len, text)) > limits.TEXT_CHARACTERS:
            raise RelmodelError(f"{line.place}: a cell has more than {limits.TEXT_CHARACTERS:,} characters, the limit.")
        if remark := self._remark(row):
            if pattern("not_fitted").search(remark):
                self._warn(
                    line, "heading-not-applied", f"'{shortened(remark, 40)}' was not applied to the rows below it."
                )
            return [replace(line, skip=Problem("not-a-part", f"Not a part: '{shortened(remark)}'."))]
        try:
            listed, marked = without_marks(self.cell(row, "reference"))
            references = split_designators(pattern("cut_short").sub("", listed))
            absence = marked if marked.reason else find_absence(self.columns, row.cells, references)
        except BackwardRange as error:
            return [
                replace(line, references=(self.cell(row, "reference"),), problem=Problem("backward-range", str(error)))
            ]
        except RelmodelError as error:
            raise RelmodelError(f"{line.place}: {error}") from None
        if row.problem or (row.overlong and self._list_spills(row)):
            problem = row.problem or TOO_MANY_CELLS
            return [replace(line, references=references, quantity=len(references), problem=problem)]
        return self._with_quantity(replace(line, references=references), row, absence)

    def _warn(self, line: BomLine, code: str, message: str) -> None:
        self.warnings.append(Problem(code, f"{line.place}: {message}"))

    def _list_spills(self, row: Row) -> bool:
        """Return whether designators without quotes have run on into the next column."""
        start = self.single.get("reference", len(row.cells))
        return bool(_TWO_OF_A_KIND.fullmatch(",".join(row.cells[start : start + 2])))

    def _remark(self, row: Row) -> str:
        """Return the row's text if it is a heading, a total or a comment, and not a part."""
        filled = [cell for cell in row.cells if cell]
        reference = self.cell(row, "reference")
        if pattern("designator").match(reference) or is_designator(reference):
            return ""
        named = self.cell(row, "model") and not pattern("not_a_part").fullmatch(self.cell(row, "model"))
        alone = len(filled) == 1 and bool(self.single) and not self.cell(row, "quantity").isdigit()
        # A heading stands in the first column. Further along, words with a number are a part that lacks its quantity.
        alone &= bool(row.cells[0]) or not any(
            re.search(r"\d", row.cells[index])
            for indexes in self.text_columns[: len(IDENTIFYING_ROLES)]
            for index in indexes
        )
        sums = any(map(pattern("not_a_part").fullmatch, filled)) and sum(cell[0].isalpha() for cell in filled) < 3
        units = all(cell[0] + cell[-1] in ("()", "[]") for cell in filled)
        fact = len(filled) == 2 and not self.cell(row, "quantity") and pattern("label").fullmatch(filled[0])
        remark = units or filled[0].startswith("# ") or (not named and (alone or sums or fact))
        return " ".join(filled) if remark else ""

    def _inputs(self, row: Row) -> tuple[InputValue, ...]:
        cells = []
        for column in self.input_columns:
            if (written := row.cells[column.index]) and not pattern("placeholder").fullmatch(written):
                optional = bool(column.role) or not self.parts_list
                try:
                    value = self.table.value(row, column.index)
                    value, problem = pattern("tolerance").sub("", value) if optional else value, None
                except AmbiguousNumber as error:
                    value, problem = "", Problem("ambiguous-number", f"{column.heading}: {error}")
                cells.append(
                    self._shared_value(column.input, value, Rank.COLUMN, _SOURCE, optional=optional, problem=problem)
                )
        return tuple(cells)

    def _with_quantity(self, line: BomLine, row: Row, absence: Absence) -> list[BomLine]:
        """Count the line's parts, setting apart those that are not fitted."""
        stated, problem = self._quantity(row)
        count = len(line.references)
        if absence.reason and (not absence.only or absence.only.issuperset(line.references)):
            return [replace(line, quantity=count or stated or 0, skip=Problem(NOT_FITTED, absence.reason))]
        if stated == 0:
            return [replace(line, quantity=count, skip=Problem(NOT_FITTED, "Not fitted (DNP): the quantity is 0."))]
        if absence.doubt:
            self._warn(line, "unclear-if-fitted", absence.doubt)
        if absence.only:
            kept = tuple(name for name in line.references if name not in absence.only)
            gone = tuple(name for name in line.references if name in absence.only)
            return [
                replace(line, references=kept, quantity=len(kept)),
                replace(line, references=gone, quantity=len(gone), skip=Problem(NOT_FITTED, absence.reason)),
            ]
        countable = count > 1 or any(map(is_designator, line.references))
        whole = countable and not pattern("cut_short").search(self.cell(row, "reference"))
        by_designators = whole and self.count_by == "designators"
        if stated is None:
            if problem and by_designators:
                self._warn(line, "unreadable-quantity", f"{problem} The {counted(count, 'designator')} gave the count.")
            elif problem or (countable and not whole) or (not count and "quantity" in self.single):
                return [replace(line, quantity=count, problem=Problem("unreadable-quantity", problem or _NO_QUANTITY))]
            return [replace(line, quantity=count or 1)]
        quantity = count if by_designators else stated
        if whole and stated != count:
            self._warn(
                line,
                "quantity-mismatch",
                f"the quantity is {stated:,}, but the row has {counted(count, 'designator')}. "
                f"It was counted as {quantity:,}.",
            )
        return [replace(line, quantity=quantity)]

    def _quantity(self, row: Row) -> tuple[int | None, str]:
        """Return the quantity that the row states, and what is wrong with it if it cannot be read."""
        cell = pattern("pieces").sub("", self.cell(row, "quantity"))
        if not cell:
            return None, ""
        try:
            number = float(cell if cell.isdigit() else plain_number(cell, self.table.decimal_mark))
        except AmbiguousNumber as error:
            return None, f"The quantity {error}"
        except ValueError:
            number = -1
        if 0 <= number <= limits.QUANTITY and number == int(number):
            return int(number), ""
        return None, f"The quantity '{shortened(cell, 30)}' is not a whole number from 0 to {limits.QUANTITY:,}."
