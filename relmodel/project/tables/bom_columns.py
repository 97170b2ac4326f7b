"""Makes a rule of the cells of a BOM's row that hold actions, such as a maker's FIT."""

import re
from collections.abc import Collection, Iterator
from dataclasses import fields, replace
from functools import partial

from relmodel.bom.columns import Column
from relmodel.bom.input_value import InputValue, Rank
from relmodel.bom.lines import Bom, BomLine
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.project.read_rules import read_rule
from relmodel.project.tables import columns as headings
from relmodel.project.tables.columns import RuleColumn
from relmodel.project.tables.rows import PROVENANCE, RuleRows
from relmodel.project.tree import LineWithRule

_NUMBER_WITH_UNIT = re.compile(r"[\d.] ?(fits?|fpmh|/.+)$", re.I)
_LINE_FIELDS = [each.name for each in fields(BomLine)]


def with_rules_of_columns(bom: Bom, mapped: Collection[str]) -> Bom:
    """Return the BOM with a rule on each line that has an action. `mapped` are the headings that the user mapped."""
    mapped = {heading.strip().casefold() for heading in mapped}
    found = {each.input: column for each in bom.columns if (column := _action_column(each, mapped))}
    warnings = list(_drop_doubtful(found, bom, mapped))
    if all(each.path[0] in PROVENANCE for each in found.values()):
        return replace(bom, warnings=(*bom.warnings, *warnings))
    lines = tuple(_with_rule(line, found) for line in bom.lines)
    columns = tuple(
        replace(each, role=".".join(found[each.input].path), input="") if each.input in found else each
        for each in bom.columns
    )
    return replace(bom, columns=columns, lines=lines, warnings=(*bom.warnings, *warnings))


def _action_column(column: Column, mapped: Collection[str]) -> RuleColumn | None:
    is_mapped = column.heading.casefold() in mapped
    path = column.input and headings.key_path(column.input if is_mapped else headings.name_as_written(column.heading))
    if not path or not headings.is_action(path) or path[0] in ("inputs", "model") or headings.THE_MODE in path:
        return None
    needs_unit = not is_mapped and any(
        headings.heading_fits(key, column.heading) for key in ("needs_unit", "needs_unit_in_bom")
    )
    return RuleColumn(column.index, column.heading, path, needs_unit)


def _drop_doubtful(found: dict[str, RuleColumn], bom: Bom, mapped: Collection[str]) -> Iterator[Problem]:
    """Drop, with a warning, a column whose cells are not rates. Rate may be a price, and Fit a variant."""
    for name, column in list(found.items()):
        if column.heading.casefold() in mapped or not (column.needs_unit or column.path == ("fit",)):
            continue
        cells = {each.value for line in bom.lines for each in line.inputs if each.name == name and not each.problem}
        is_rate = _NUMBER_WITH_UNIT.search if column.needs_unit else re.compile(r"[\d.<]").match
        if cells and not any(map(is_rate, cells)):
            del found[name]
            cause = "it has no unit" if column.needs_unit else "it holds no numbers"
            fact = f"{bom.file}: the column '{column.heading}' was not taken for makers' failure rates, since {cause}."
            advice = "Say what it is with --column 'HEADING=fit', =rate (per million hours) or =ignore."
            yield Problem("unused-column", fact, advice.replace("HEADING", column.heading))


def _with_rule(line: BomLine, columns: dict[str, RuleColumn]) -> BomLine:
    cells = [each for each in line.inputs if each.name in columns]
    if not cells:
        return line
    values = {name: getattr(line, name) for name in _LINE_FIELDS}
    values["inputs"] = tuple(each for each in line.inputs if each.name not in columns)
    if line.skip or line.problem or all(columns[each.name].path[0] in PROVENANCE for each in cells):
        return BomLine(**values)
    try:
        return LineWithRule(**values, rule=_rows(line, cells, columns).rule(partial(read_rule, rank=Rank.COLUMN)))
    except RelmodelError as error:
        # A bad cell of a BOM leaves its line unresolved, and the line's place is shown beside the reason.
        problem = error.problem
        values["problem"] = Problem(problem.code, problem.fact.removeprefix(f"{line.place}: "), problem.advice)
        return BomLine(**values)


def _rows(line: BomLine, cells: list[InputValue], columns: dict[str, RuleColumn]) -> RuleRows:
    if problem := next((each.problem for each in cells if each.problem), None):
        raise RelmodelError(problem)
    rows = RuleRows(line.file)
    rows.add(line.row, [(columns[each.name], each.value) for each in cells])
    return rows
