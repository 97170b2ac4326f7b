"""The data of the grid. Lines with one result share its cells, which are sent once."""

from typing import Any, NamedTuple

from relmodel.analysis.derating.checks import VERDICTS
from relmodel.bom.input_value import GIVEN, GUESSED, InputValue, Rank, strongest
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, LineResult, inputs_taken
from relmodel.report.media.quantities import rate_number, rounded_text, share_text
from relmodel.report.prediction import findings
from relmodel.web.form_values import as_text
from relmodel.web.grid.columns import choices_by_model, columns, rule_columns
from relmodel.web.grid.review import keys_to_review
from relmodel.web.projects.board import Board
from relmodel.web.projects.entries import as_list
from relmodel.web.rules.editing import rule_writer
from relmodel.web.rules.settings import INPUTS, NO_SOURCE
from relmodel.wording import value_text

NEEDED, REFUSED, UNUSED = "needed", "refused", "unused"


class GridCell(NamedTuple):
    """A value as it is shown, with its origin and its source. `exact` is what a copy of it holds."""

    text: str
    origin: str
    source: str = ""
    exact: str = ""
    unit: str = ""


def grid_data(board: Board, unit: str) -> dict[str, Any]:
    total = board.prediction.rate if board.prediction else 0.0
    positions: dict[LineResult, int] = {}
    results: list[dict[str, Any]] = []
    rows = []
    evaluations, board.evaluations = board.evaluations, {}
    writer, keys = rule_writer(board), rule_columns()
    verdicts, to_review = _derating_verdicts(board), keys_to_review(board)
    for key, line in board.lines.items():
        result, spec = line.result, line.result.spec
        if result not in positions:
            positions[result] = len(results)
            cells = _input_cells(result, board, evaluations) | _cells_of_result(result)
            if spec.maker or spec.nonoperating_maker or spec.skip or spec.waivers:
                stated = {name: value for name, value in writer.settings(line).items() if name in keys}
                if not stated.keys().isdisjoint(("rate", "mtbf")):
                    cells.pop("fit", None)
                cells |= {name: _given(value, name) for name, value in stated.items()}
            results.append({"model": result.model.name if result.model else "", "cells": cells})
        rows.append(
            {
                "id": key,
                "result": positions[result],
                "derating": verdicts.get((line.assembly, result), ""),
                "review": key in to_review,
                **_row(line, total, unit),
            }
        )
    return {"columns": columns(board, unit), "inputs": choices_by_model(board), "results": results, "rows": rows}


def _derating_verdicts(board: Board) -> dict[tuple[tuple[str, ...], LineResult], str]:
    """Return the worst verdict of the lines with each result in each assembly."""
    if not (derating := board.prediction and board.prediction.derating):
        return {}
    found = {(line.assembly, line.result): "not covered" for line in derating.not_covered}
    for line, checks in derating.by_line.items():
        verdicts = {each.verdict for each in checks}
        found[line.assembly, line.result] = next((each for each in VERDICTS if each in verdicts), "")
    return found


def _row(line: PredictedLine, total: float, unit: str) -> dict[str, Any]:
    is_rated, text = line.status == EVALUATED, line.text
    return {
        "references": findings.label(line, None),
        "designators": " ".join(line.references),
        "value": text.summary,
        "description": text.description,
        "part_number": text.part_number,
        "footprint": text.footprint,
        "path": line.assembly,
        "assembly": " / ".join(line.assembly),
        "kind": line.kind,
        "status": line.status,
        "reason": line.reason,
        "quantity": line.quantity,
        "weight": line.rate,
        "line_rate": rate_number(line.rate, unit) if is_rated else "",
        "share": share_text(line.rate / total) if is_rated and total else "",
    }


def _given(value: Any, name: str = "") -> GridCell:
    if (name, value) == ("source", NO_SOURCE):
        return GridCell("", NEEDED, "A maker's rate needs its source.")
    text = ", ".join(map(as_text, as_list(value)))
    return GridCell(text, GIVEN, "", text)


def _cells_of_result(result: LineResult) -> dict[str, GridCell]:
    spec, cells = result.spec, {}
    if spec.model:
        origin = UNUSED if result.maker else GUESSED if spec.model_guessed else GIVEN
        cells["model"] = GridCell(spec.model, origin, spec.classified_as, spec.model)
    elif not (spec.skip or spec.maker):
        cells["model"] = GridCell("", NEEDED, result.reason or "")
    if maker := spec.maker:
        cells["source"] = _given(maker.source, "source")
        if maker.rate is not None:
            fit = value_text(maker.rate * 1000, 12)
            cells["fit"] = GridCell(fit, GIVEN, maker.place, fit)
    if spec.skip:
        cells["skip"] = _given(str(spec.skip))
    return cells


def _input_cells(result: LineResult, board: Board, earlier: dict[Any, Any]) -> dict[str, GridCell]:
    """Return a cell for each input that was stated or taken. An `earlier` evaluation of the same call is reused."""
    stated = {name: each for name, each in strongest(*result.spec.inputs).items() if each.rank > Rank.GUESS}
    cells = {name: _cell(each, UNUSED if result.status == EVALUATED else each.origin) for name, each in stated.items()}
    if result.model and result.status == EVALUATED:
        key = result.model, repr(result.arguments)
        evaluation = board.evaluations[key] = board.evaluations.get(key) or earlier.get(key) or result.evaluation
        taken = inputs_taken(evaluation, result.supplied).items() if evaluation else ()
        cells |= {
            name: _cell(each, each.origin if each.used else UNUSED)
            for name, each in taken
            if each.used or name in stated
        }
    else:
        cells |= {each.name: _cell(each, each.origin) for each in result.supplied}
        for name in result.refused_inputs:
            found = cells.get(name, GridCell("", NEEDED))
            cells[name] = found._replace(origin=REFUSED if found.text else NEEDED, source=result.reason or "")
    return {INPUTS + name: cell for name, cell in cells.items()}


def _cell(each: InputValue, origin: str) -> GridCell:
    if isinstance(each.value, list | tuple):
        return GridCell("", origin)
    return GridCell(rounded_text(each.value), origin, each.source, value_text(each.value, 12), each.unit)
