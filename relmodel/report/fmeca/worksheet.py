"""The worksheet of a FMECA. Once it is filled in, it is a table of rules, and the next worksheet repeats it."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from relmodel.analysis.fmeca.criticality import FailureMode, Fmeca
from relmodel.errors import RelmodelError
from relmodel.library.failure_modes import find_mode, mode_key
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.problems import Problem
from relmodel.project.tables.columns import MODE, THE_MODE, is_table_heading, path_of
from relmodel.project.tables.placing import SEPARATOR
from relmodel.project.tables.rows import is_blank
from relmodel.project.tree import Assembly, Effect, Rule, StatedModes
from relmodel.report.fmeca import wording
from relmodel.report.media.blanks import Blank, ChoiceList
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.spreadsheet import CellValue, Sheet, csv_bytes, xlsx_bytes
from relmodel.report.prediction.questions_table import KEY_COLUMNS, selecting_cells
from relmodel.tabular.table import read_table

Cells = dict[str, CellValue | Blank]
# From a heading to the field of an effect, and the prompt of its empty cell.
_EFFECT_COLUMNS = {
    "Effect": ("effect", "The end effect, on the whole equipment."),
    "Severity": ("severity", "The class of the end effect. Without it, the mode has no criticality."),
    "Probability": ("probability", "The chance, from 0 to 1, that the mode has this effect. Empty means 1."),
    "Local effect": ("local_effect", "The effect on the part's own circuit."),
    "Next higher effect": ("next_effect", "The effect on the next higher assembly."),
    "Detection": ("detection", "How the failure is noticed."),
    "Compensating provisions": ("provisions", "What makes up for the failure."),
    "Mode remarks": ("remarks", "Anything else. The next worksheet repeats it."),
}
_SHARE_PROMPT = "To replace the shares, give one to every mode of this part. Copy a row to add a mode."
_NOT_USED = "Not used: no rated part has these cells and this mode. Correct the row, or delete it."


def worksheet_bytes(fmeca: Fmeca, file_format: str, unit: str = "fpmh") -> bytes:
    """Return the worksheet as CSV, or as a workbook whose other sheets hold the results."""
    rows = list(_Rows(fmeca, unit))
    keys = [name for name in KEY_COLUMNS if any(name in row for row in rows)] or [KEY_COLUMNS[0]]
    effects = list(_EFFECT_COLUMNS)
    header = [*keys, "Failure mode", "# Part", *effects[:3], "# Stated elsewhere", "# Qty", "# Share used", "Share"]
    header += ["# Unpowered share", _rate_heading(unit), "# Expected failures", "# Criticality", "# Level"]
    header += [*effects[3:], "# Causes", "# Source of modes"]
    cells = [[row.get(name) for name in header] for row in rows]
    if file_format == "csv":
        return csv_bytes(header, cells)
    return xlsx_bytes([Sheet("Worksheet", header, cells, fixed_columns=len(keys) + 1), *_result_sheets(fmeca, unit)])


def _rate_heading(unit: str) -> str:
    return f"# Mode rate [{wording.unit_name(unit)}]"


class _Rows:
    """Makes a row for each mode of each part, and then for each typed row that no part has any more.

    What a rule says of many parts is shown as a note. In the cells to fill in, it would overrule that rule ever after.
    """

    def __init__(self, fmeca: Fmeca, unit: str) -> None:
        self.fmeca, self.unit = fmeca, unit
        self.table_rules = list(_table_rules(fmeca.prediction.project.top))
        self.rules: dict[Effect | StatedModes | None, Rule] = {
            each: rule for _, rule in self.table_rules for each in (*rule.effects, rule.failure_modes) if each
        }
        # The statements that a row repeats, or that one which it repeats overrules.
        self.repeated: set[Effect | StatedModes] = set()
        classes = tuple((name, f"{x['title']}: {x['meaning']}") for name, x in fmeca.standard["severities"].items())
        self.choices = {"severity": ChoiceList("severity", classes)}

    def __iter__(self) -> Iterator[Cells]:
        by_line: dict[PredictedLine, list[FailureMode]] = {}
        for mode in self.fmeca.modes:
            by_line.setdefault(mode.line, []).append(mode)
        for (line, modes), keys in zip(
            by_line.items(), selecting_cells(self.fmeca.prediction, list(by_line)), strict=True
        ):
            names = line.references if len(line.references) == line.bom_line.quantity else ()
            rows = [self._row(mode, tuple(each.mode for each in modes), len(names) or 1) for mode in modes]
            for own in [{KEY_COLUMNS[0]: name} for name in names] or [{}]:
                yield from ({**keys, **own, **row} for row in rows)
        for path, rule in self.table_rules:
            yield from self._rows_not_used(path, rule)

    def _is_typed(self, statement: Effect | StatedModes | None, line: PredictedLine) -> bool:
        rule = self.rules.get(statement)
        return bool(rule and (rule.references or rule.row or (rule.part_numbers and not line.references)))

    def _row(self, mode: FailureMode, names: tuple[str, ...], pieces: int) -> Cells:
        line, stated, spec = mode.line, mode.stated, mode.line.result.spec
        row: Cells = {
            "Failure mode": mode.mode,
            "# Part": line.text.summary or line.model,
            "# Qty": line.quantity // pieces,
            "# Share used": mode.share,
            "Share": Blank(_SHARE_PROMPT, wanted=False),
            "# Unpowered share": mode.nonoperating_share,
            _rate_heading(self.unit): mode.rate * RATE_UNITS[self.unit][0] / pieces,
            "# Expected failures": mode.expected_failures / pieces,
            "# Criticality": None if mode.criticality is None else mode.criticality / pieces,
            "# Level": self.fmeca.level(mode),
            "# Causes": "; ".join(mode.part.causes.get(mode.mode, ())),
            "# Source of modes": wording.source_text(mode.part),
        }
        for heading, (key, prompt) in _EFFECT_COLUMNS.items():
            row[heading] = Blank(prompt, self.choices.get(key), not mode.severity and key in ("effect", "severity"))
        if spec.failure_modes and spec.failure_modes.shares and self._is_typed(spec.failure_modes, line):
            row["Share"] = mode.share
            self.repeated.add(spec.failure_modes)
        if stated and self._is_typed(stated, line):
            row |= _effect_cells(stated)
            self.repeated.update(each for each in spec.effects if find_mode(each.mode, names) == mode.mode)
        elif stated:
            row["# Stated elsewhere"] = f"{stated.severity or 'No severity'}: {stated.effect} ({stated.place})"
        return row

    def _rows_not_used(self, path: tuple[str, ...], rule: Rule) -> Iterator[Cells]:
        is_for_one_part = rule.references or rule.row or (rule.part_numbers and self._is_worksheet(rule))
        if not is_for_one_part:
            return
        found: dict[str, Cells] = {}
        if rule.failure_modes and rule.failure_modes not in self.repeated:
            found = {name: {"Share": share} for name, share in rule.failure_modes.shares}
        for each in rule.effects:
            if each not in self.repeated:
                found.setdefault(each.mode, {}).update(_effect_cells(each))
        cells = rule.data.get("references"), next(iter(rule.part_numbers), ""), SEPARATOR.join(path), rule.row
        keys: Cells = {name: str(cell) for name, cell in zip(KEY_COLUMNS, cells, strict=True) if cell}
        for mode, own in found.items():
            yield {**keys, "Failure mode": mode, "# Part": _NOT_USED, **own}

    def _is_worksheet(self, rule: Rule) -> bool:
        """Tell a row for a line with no designator from one of a parts library, whose lines have designators."""
        lines = self.fmeca.prediction.top.all_lines()
        return not any(x.references and not set(rule.effects).isdisjoint(x.result.spec.effects) for x in lines)


def _effect_cells(effect: Effect) -> Cells:
    cells = {heading: getattr(effect, key) for heading, (key, _) in _EFFECT_COLUMNS.items()}
    return {heading: cell for heading, cell in cells.items() if cell not in (None, "")}


def _table_rules(assembly: Assembly, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Rule]]:
    yield from ((path, rule) for rule in assembly.rules if rule.table and (rule.effects or rule.failure_modes))
    for child in assembly.children:
        yield from _table_rules(child, (*path, child.name))


def _result_sheets(fmeca: Fmeca, unit: str) -> Iterator[Sheet]:
    """Yield the results. Their headings start with #, so that none is taken for the worksheet when it is read back."""
    prediction, scale, unstated = fmeca.prediction, RATE_UNITS[unit][0], wording.unstated_text(fmeca)

    def sheet(name: str, header: list[str], rows: list[list[CellValue]], *last: str) -> Sheet:
        return Sheet(name, [f"# {each}" for each in header], [*rows, *([each] for each in last)], table=False)

    totals: list[list[CellValue]] = [[name, x.rate * scale, x.criticality] for name, x in fmeca.severities.items()]
    totals += [["No stated effect", fmeca.unstated_rate * scale], ["Total", prediction.rate * scale]]
    remarks = [f"{prediction.project.name}: {wording.heading(fmeca)}", *wording.basis(fmeca, unit)]
    remarks += [*prediction.warnings, *fmeca.warnings, *fmeca.credits]
    yield sheet("Summary", ["Severity class", wording.unit_name(unit), "Criticality"], totals, unstated, *remarks)
    matrix = wording.matrix_table(fmeca)
    counts: list[list[CellValue]] = [
        [level, *(int(cell.replace(",", "").replace("-", "0")) for cell in cells)] for level, *cells in matrix.rows
    ]
    yield sheet("Matrix", matrix.header, counts, unstated, matrix.note)
    for name, items in (("Critical items", fmeca.critical_items), ("Items", fmeca.items)):
        table = wording.items_table(fmeca, critical=name != "Items", whole=True)
        rows: list[list[CellValue]] = [
            [row[0], item.line.quantity, item.severity, item.criticality, row[-1]]
            for item, row in zip(items, table.rows, strict=True)
        ]
        yield sheet(name, table.header, rows, unstated)
    for table in (*wording.gap_tables(fmeca, unit, whole=True), wording.sources_table(fmeca)):
        yield sheet(table.title, table.header, [list(row) for row in table.rows])


def refuse_to_lose_typing(path: Path, content: bytes) -> None:
    """Refuse to replace a worksheet that holds something typed which the new one does not."""
    if path.is_file() and _typed(path.read_bytes(), path.name) - _typed(content, path.name):
        fact = f"{path}: it has effects or shares that the project does not read, and was left as it is."
        advice = "Add it to the project's `tables`, and write the new worksheet under another name."
        raise RelmodelError(Problem("worksheet-filled-in", fact, advice))


def _typed(data: bytes, name: str) -> set[tuple[str, ...]]:
    """Return the filled cells of the columns that are read, each after its row's first cell and mode."""
    chosen: Mapping[str, str] = {}
    try:
        table = read_table(data, name, lambda cell: is_table_heading(cell, chosen))
    except RelmodelError:
        return set()
    paths = [path_of(heading, lambda _: False) or () for heading in table.headings]
    modes = [index for index, path in enumerate(paths) if path == (MODE,)]
    return {
        (row.cells[0], *(mode_key(row.cells[each]) for each in modes), *path, row.cells[index])
        for row in table.rows
        for index, path in enumerate(paths)
        if THE_MODE in path and not is_blank(row.cells[index])
    }
