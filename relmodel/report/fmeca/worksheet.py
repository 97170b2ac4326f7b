"""The worksheet of a FMECA. Once it is filled in, it is a table of rules, and the next worksheet repeats it."""

from collections.abc import Iterator

from relmodel.analysis.fmeca.criticality import FailureMode, Fmeca
from relmodel.library.failure_modes import find_mode, mode_key
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.project.tables.columns import path_of
from relmodel.project.tree import Effect
from relmodel.project.wildcard_index import has_wildcard
from relmodel.report.fmeca import wording
from relmodel.report.fmeca.typed_rows import PART_HEADING, typed_rows_of
from relmodel.report.media.blanks import Blank, ChoiceList
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.spreadsheet import CellValue, Sheet, csv_bytes, xlsx_bytes
from relmodel.report.prediction.questions_table import KEY_COLUMNS, selecting_cells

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
_LEFT_OVER = "Kept from the last worksheet"


def worksheet_bytes(fmeca: Fmeca, file_format: str, unit: str = "fpmh") -> bytes:
    """Return the worksheet as CSV, or as a workbook whose other sheets hold the results."""
    rows = list(_Rows(fmeca, unit))
    keys = [name for name in KEY_COLUMNS if any(name in row for row in rows)] or [KEY_COLUMNS[0]]
    effects = list(_EFFECT_COLUMNS)
    header = [*keys, "Failure mode", PART_HEADING, *effects[:3], "# Stated elsewhere", "# Qty", "# Share used", "Share"]
    header += ["# Unpowered share", _rate_heading(unit), "# Expected failures", "# Criticality", "# Level"]
    header += [*effects[3:], "# Causes", "# Source of modes"]
    header += dict.fromkeys(name for row in rows for name in row if name not in header)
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
        self.typed = {each.place: each for each in typed_rows_of(fmeca.prediction.project)}
        self.others: dict[tuple[tuple[str, ...], str], Cells] = {}
        for each in self.typed.values():
            self.others.setdefault((each.keys, mode_key(each.mode)), {}).update(each.others)
        # The heading and place of each statement that a row repeats, or that one which it repeats overrules.
        self.repeated: set[tuple[str, str]] = set()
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
                yield from (self._with_own_columns({**keys, **own, **row}) for row in rows)
        yield from self._rows_left_over()

    def _with_own_columns(self, row: Cells) -> Cells:
        keys = tuple(str(row.get(name) or "") for name in KEY_COLUMNS)
        return {**row, **self.others.pop((keys, mode_key(str(row["Failure mode"]))), {})}

    def _is_typed(self, place: str, line: PredictedLine) -> bool:
        """Return whether a statement is from a worksheet's row for this very part."""
        if place not in self.typed:
            return False
        designators, number, _, row = self.typed[place].keys
        return not has_wildcard(designators) and bool(designators or row or (number and not line.references))

    def _row(self, mode: FailureMode, names: tuple[str, ...], pieces: int) -> Cells:
        line, stated, spec = mode.line, mode.stated, mode.line.result.spec
        row: Cells = {
            "Failure mode": mode.mode,
            PART_HEADING: line.text.summary or line.model,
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
        if spec.failure_modes and spec.failure_modes.shares and self._is_typed(spec.failure_modes.place, line):
            row["Share"] = mode.share
            self.repeated.add(("Share", spec.failure_modes.place))
        if stated and self._is_typed(stated.place, line):
            row |= _effect_cells(stated)
            alike = (each.place for each in spec.effects if find_mode(each.mode, names) == mode.mode)
            self.repeated.update(("Effect", place) for place in alike if self._is_typed(place, line))
        elif stated:
            row["# Stated elsewhere"] = f"{stated.severity or 'No severity'}: {stated.effect} ({stated.place})"
        return row

    def _rows_left_over(self) -> Iterator[Cells]:
        """Copy what was typed and is in no row yet."""
        headings = {path_of(heading, lambda _: False): heading for heading in ("Share", *_EFFECT_COLUMNS)}
        with_shares = {each.keys for each in self.typed.values() if ("Share", each.place) in self.repeated}
        for each in self.typed.values():
            cells: Cells = {
                headings[path]: cell
                for path, cell in each.cells.items()
                if not (
                    each.keys in with_shares if headings[path] == "Share" else ("Effect", each.place) in self.repeated
                )
            }
            if cells := cells | self.others.pop((each.keys, mode_key(each.mode)), {}):
                keys = {name: cell for name, cell in zip(KEY_COLUMNS, each.keys, strict=True) if cell}
                yield {**keys, "Failure mode": each.mode, PART_HEADING: _LEFT_OVER, **cells}


def _effect_cells(effect: Effect) -> Cells:
    cells = {heading: getattr(effect, key) for heading, (key, _) in _EFFECT_COLUMNS.items()}
    return {heading: cell for heading, cell in cells.items() if cell not in (None, "")}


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
