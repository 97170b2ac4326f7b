"""A prediction as rows: its lines for CSV, and the sheets of its workbook."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from relmodel.analysis.prediction import Prediction
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, SKIPPED, Duty, LineResult
from relmodel.prediction.mission import PhaseResult
from relmodel.report.media.quantities import RATE_UNITS
from relmodel.report.media.spreadsheet import CellValue, Sheet
from relmodel.report.prediction import findings
from relmodel.wording import full_text, value_text

_LINE_COLUMNS = "references quantity status model unit_rate rate unit share flags assembly value part_number file row"
_DETAIL_COLUMNS = "reason factors inputs guessed defaulted overrides source warnings"


def lines_sheet(prediction: Prediction, unit: str, *, with_notice: bool = False) -> Sheet:
    """Tabulate every line, whether rated or not. There is no row for the total, so that a column can be summed."""
    scale, total, details = RATE_UNITS[unit][0], prediction.rate, lru_cache(1024)(_detail_cells)
    phases = prediction.mission.phases if prediction.mission else ()

    has_duty = any(each.duty_cycle < 1 for each in prediction.top.walk())

    def duty_cells(duty: Duty | None) -> list[CellValue]:
        return [duty.on.weight, duty.operating_rate * scale, duty.nonoperating_rate * scale] if duty else [None] * 3

    # A CSV file has no heading to carry what the library says of every prediction.
    notice = [" ".join(prediction.notices)] if with_notice and prediction.notices else []

    def rows() -> Iterator[list[CellValue]]:
        for line, *in_phases in zip(
            prediction.top.all_lines(), *(each.top.all_lines() for each in phases), strict=True
        ):
            rate = line.result.rate if line.status == EVALUATED else None
            every = (line, *in_phases)
            yield [
                ", ".join(line.references),
                line.quantity,
                line.status,
                line.model,
                None if rate is None else rate * scale,
                None if rate is None else line.rate * scale,
                unit,
                None if rate is None or not total else line.rate / total,
                " ".join(findings.flags_of_lines(every)),
                " / ".join(line.assembly),
                line.text.summary,
                line.text.part_number.partition("\n")[0],
                line.bom_line.file,
                line.bom_line.row,
                " ".join(dict.fromkeys(each.reason for each in every if each.reason)),
                *details(line.result),
                *(each.rate * scale if each.status == EVALUATED else None for each in in_phases),
                *(duty_cells(line.result.duty) if has_duty else ()),
                *notice,
            ]

    header = [*_LINE_COLUMNS.split(), *_DETAIL_COLUMNS.split(), *(f"rate in {each.phase.name}" for each in phases)]
    header += ["duty_cycle", "operating_rate", "nonoperating_rate"] if has_duty else []
    header += ["notice"] if notice else []
    return Sheet("Lines", header, rows(), percent=["share"])


def phase_sheet(phase: PhaseResult, number: int, unit: str) -> Sheet:
    """Tabulate the lines in one phase. The sheet is numbered, since Excel may not allow the phase's name."""
    scale, details = RATE_UNITS[unit][0], lru_cache(1024)(_detail_cells)

    def row(line: PredictedLine) -> list[CellValue]:
        rate = line.rate * scale if line.status == EVALUATED else None
        flags = " ".join(findings.flags_of_lines([line]))
        names: list[CellValue] = [", ".join(line.references) or line.label, " / ".join(line.assembly), phase.phase.name]
        return [*names, line.quantity, line.model, rate, unit, flags, line.reason, *details(line.result)]

    header = f"references assembly phase quantity model rate unit flags {_DETAIL_COLUMNS}".split()
    return Sheet(f"Phase {number}", header, (row(line) for line in phase.top.all_lines() if line.status != SKIPPED))


def terms_sheet(prediction: Prediction, unit: str) -> Sheet:
    """Tabulate the terms of each rate that is a weighted sum, as over a duty cycle. A rate is that of one part."""
    scale, details = RATE_UNITS[unit][0], lru_cache(1024)(_detail_cells)

    def rows() -> Iterator[list[CellValue]]:
        for line in prediction.parts:
            names: list[CellValue] = [", ".join(line.references) or line.label, " / ".join(line.assembly)]
            for weight, each in line.result.terms if line.result.shares else ():
                model = each.model.name if each.model else ""
                yield [*names, weight, model, (each.rate or 0) * scale, unit, each.reason, *details(each)]

    return Sheet("Terms", f"references assembly weight model unit_rate unit {_DETAIL_COLUMNS}".split(), rows())


def _detail_cells(result: LineResult) -> list[CellValue]:
    """Return the cells of `_DETAIL_COLUMNS` that follow the reason."""
    evaluation = result.evaluation
    inputs = {name: f"{full_text(each.value)} {each.unit}".strip() for name, each in result.inputs.items() if each.used}
    return [
        _name_value_text(evaluation.factors if evaluation else {}),
        _name_value_text(inputs),
        ", ".join(["model", *result.guessed] if result.model_guessed else result.guessed),
        ", ".join(result.defaulted),
        "; ".join(f"{each.factor}={value_text(each.value)}: {each.reason}" for each in result.fixed_factors),
        result.maker.source if result.maker else "",
        " ".join(result.warnings),
    ]


def _name_value_text(values: Mapping[str, Any]) -> str:
    return "; ".join(f"{name}={value_text(value)}" for name, value in values.items())


def factors_sheet(prediction: Prediction) -> Sheet:
    """Tabulate each line's factors, with a column for each name."""
    return _sheet_by_name(
        "Factors", prediction.parts, lambda result: found.factors if (found := result.evaluation) else {}
    )


def inputs_sheet(prediction: Prediction) -> Sheet:
    """Tabulate the inputs that each line's rate used, with a column for each name."""

    def used(result: LineResult) -> dict[str, Any]:
        inputs = result.inputs.items()
        return {f"{name} [{each.unit}]" if each.unit else name: each.value for name, each in inputs if each.used}

    return _sheet_by_name("Inputs", prediction.parts, used)


def _sheet_by_name(name: str, lines: list[PredictedLine], read: Callable[[LineResult], Mapping[str, Any]]) -> Sheet:
    """Tabulate what `read` gives for each line, with a column for each name that any line has.

    For a long BOM the values are read twice, since keeping them all would take too much memory.
    """
    values = lru_cache(1024)(read)
    names = sorted({key for line in lines for key in values(line.result)}, key=lambda key: (key.lower(), key))

    def row(line: PredictedLine) -> list[CellValue]:
        found = values(line.result)
        cells = (full_text(cell) if isinstance(cell, list | tuple) else cell for cell in map(found.get, names))
        return [", ".join(line.references) or line.label, " / ".join(line.assembly), line.model, *cells]

    return Sheet(name, ["references", "assembly", "model", *names], map(row, lines))
