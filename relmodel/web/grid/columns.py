"""The columns of the grid: what the BOM says of a line, its result, and whatever a rule can set."""

import math
from collections import defaultdict
from typing import Any

from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.language.domains import Booleans, Choices, Entries
from relmodel.language.tree import Input
from relmodel.project.quantities import part_quantities
from relmodel.project.tables.columns import rule_schema
from relmodel.report.media.quantities import unit_symbol
from relmodel.report.prediction import findings
from relmodel.web.forms import shapes
from relmodel.web.forms.controls import title_of
from relmodel.web.grid.review import input_swings
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import model_names
from relmodel.web.projects.entries import as_list
from relmodel.web.rules.settings import INPUTS, action_keys

Column = dict[str, Any]
# A first look at the grid has this many of the open inputs that move its largest lines most, and as many stated ones.
_FIRST_INPUTS, _LINES_WEIGHED = 4, 12
_TEXTS = {
    "references": "References",
    "value": "Value",
    "description": "Description",
    "part_number": "Part number",
    "footprint": "Footprint",
    "assembly": "Assembly",
    "kind": "Kind",
    "status": "Status",
}
_SHOWN = ("references", "value", "quantity", "model", "line_rate", "share", "fit", "source")


def rule_columns() -> list[str]:
    """List the keys of a rule that hold one value, and are not inputs too."""
    simple = (key for key in action_keys() if shapes.shape_of(rule_schema().child(key)) == shapes.VALUE)
    return [key for key in simple if key not in ("model", *part_quantities())]


def columns(board: Board, unit: str) -> list[Column]:
    """Describe each column. Those that can be edited have the name of a setting as their `id`."""
    found = [_column(name, title, "Line") for name, title in _TEXTS.items()]
    models = dict.fromkeys(model_names(board.project) if board.project else (), "")
    found += [
        _column("quantity", "Qty", "Line", number=True),
        _column("line_rate", "Rate", "Line", number=True, unit=findings.unit_name(unit)),
        _column("share", "Share", "Line", number=True),
        _column("model", "Model", "Line", editable=True, choices=models),
        _column("derating", "Derating", "Line", shown="derating_standard" in (board.snapshot.data or {})),
        *_input_columns(board),
    ]
    for key in rule_columns():
        schema = rule_schema().child(key)
        title = {"rate": "Maker's rate", "fit": "Maker's FIT", "mtbf": "Maker's MTBF"}.get(key) or title_of(key)
        about = {"help": shapes.description(schema), "number": schema.types == {"number", "string"}}
        found.append(_column(key, title, "Makers' rates and other settings", editable=True, **about))
    return found


def _column(name: str, title: str, group: str, **others: Any) -> Column:
    return {"id": name, "title": title, "group": group, "shown": name in _SHOWN, **others}


def _input_columns(board: Board) -> list[Column]:
    declared: dict[str, list[Input]] = defaultdict(list)
    for model in board.snapshot.models:
        for name, each in model.inputs.items():
            if not isinstance(each.domain, Entries):
                declared[name].append(each)
    weights = input_swings(board, _LINES_WEIGHED)
    weights |= {name: math.inf for line in board.lines.values() for name in line.result.refused_inputs}
    quantities = part_quantities()
    names = list(dict.fromkeys([*quantities, *sorted(declared)]))
    weightiest = sorted(set(weights) - {ENVIRONMENT, TEMPERATURE}, key=lambda name: (-weights[name], name))
    shown = {"voltage", "power", *weightiest[:_FIRST_INPUTS], *_stated_inputs(board)[-_FIRST_INPUTS:]}
    found = []
    for name in names:
        own = declared[name]
        units = {each.unit for each in own} or {quantities[name].unit}
        titles = {each.title for each in own}
        about = {
            "help": quantities[name].title if name in quantities else titles.pop() if len(titles) == 1 else "",
            "unit": unit_symbol(units.pop()) if len(units) == 1 else "",
            "number": not any(isinstance(each.domain, Choices | Booleans) for each in own),
        }
        found.append(_column(INPUTS + name, name, "Inputs", editable=True, shown=name in shown, **about))
    return found


def _stated_inputs(board: Board) -> list[str]:
    """List the inputs that the project file's own rules state, so that a column stays once it has been filled in."""
    rules = as_list((board.snapshot.data or {}).get("rules"))
    return list(dict.fromkeys(name for rule in rules for name in rule.get("inputs") or ()))


def choices_by_model(board: Board) -> dict[str, dict[str, dict[str, str] | None]]:
    """Map each model's inputs to their choices, or to None for a number."""

    def choices(definition: Input) -> dict[str, str] | None:
        if isinstance(definition.domain, Choices):
            return {each.name: each.label for each in definition.domain.choices}
        return {"true": "", "false": ""} if isinstance(definition.domain, Booleans) else None

    models = {*board.snapshot.models, *(line.result.model for line in board.lines.values())}
    anywhere = {INPUTS + name: None for name in part_quantities()}
    own = {m.name: anywhere | {INPUTS + name: choices(each) for name, each in m.inputs.items()} for m in models if m}
    return {"": dict(anywhere), **own}
