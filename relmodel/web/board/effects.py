"""The worksheet on which the effects of failure modes are stated, for the FMECA."""

from collections.abc import Mapping
from dataclasses import dataclass

from relmodel.analysis.fmeca.criticality import FailureMode, Fmeca
from relmodel.errors import RelmodelError
from relmodel.library.failure_modes import find_mode
from relmodel.project.tables.columns import rule_schema
from relmodel.web.form_values import as_text
from relmodel.web.forms.drafts import value_of
from relmodel.web.forms.shapes import properties
from relmodel.web.projects.board import Board
from relmodel.web.projects.entries import Path
from relmodel.web.projects.lines import keys_of
from relmodel.web.rules.editing import edit_lines, rule_writer
from relmodel.web.rules.selectors import is_within

EFFECTS = "effects"
_PAGE_MODES = 25


@dataclass(frozen=True)
class EffectRow:
    """One mode of one line, with the keys of that line and the text of each field of its effect."""

    mode: FailureMode
    keys: list[str]
    texts: dict[str, str]


@dataclass(frozen=True)
class Worksheet:
    """One page of the modes, by falling rate. An effect changes no rate, so stating one moves no row."""

    fmeca: Fmeca
    rows: list[EffectRow]
    page: int
    pages: int


def worksheet(board: Board, assembly: Path, page: str) -> Worksheet | None:
    if not board.prediction:
        return None
    fmeca, names = board.prediction.fmeca, properties(rule_schema().child(EFFECTS).child(""))
    modes = sorted((each for each in fmeca.modes if is_within(each.line, assembly)), key=lambda each: -each.rate)
    pages = max(1, -(-len(modes) // _PAGE_MODES))
    number = min(max(int(page), 1), pages) if page.isdecimal() and len(page) < 9 else 1
    rows = [
        EffectRow(each, keys_of(board.lines, [each.line]), {n: as_text(getattr(each.stated, n, None)) for n in names})
        for each in modes[(number - 1) * _PAGE_MODES : number * _PAGE_MODES]
    ]
    return Worksheet(fmeca, rows, number, pages)


def state_effect(board: Board, form: Mapping[str, str]) -> str:
    """Save one row of the worksheet, and return any notice. The line's other modes keep their effects."""
    keys, mode = form.get("lines", "").split(), form.get("mode", "")
    if not (mode and keys and board.lines.keys() >= set(keys)):
        raise RelmodelError("This line has been changed elsewhere, so the edit was not made.")
    effect, writer = value_of(rule_schema().child(EFFECTS).child(mode), dict(form), None), rule_writer(board)
    wanted = {}
    for key in keys:
        stated = writer.settings(board.lines[key]).get(EFFECTS, {})
        others = {name: each for name, each in stated.items() if not find_mode(name, (mode,))}
        wanted[key] = {EFFECTS: others | ({mode: effect} if effect else {}) or None}
    return edit_lines(board, wanted)
