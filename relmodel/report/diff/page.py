"""Writes a comparison as one HTML page that needs no other file."""

from dataclasses import dataclass
from typing import Any

from markupsafe import Markup, escape

from relmodel.comparison.changes.change import Change
from relmodel.comparison.result import Diff
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.report.diff import outline
from relmodel.report.diff.effects import ratio_range
from relmodel.report.diff.impact import ImpactText
from relmodel.report.media import pages
from relmodel.report.model.declaration import declaration_html
from relmodel.report.model.typeset import Typesetter

_LEAST_FOR_A_GRID, _MOST_COLUMNS = 8, 16


def diff_html(diff: Diff, unit: str = "fpmh", *, everything: bool = False) -> Markup:
    """Write a diff as a whole page.

    If it has an impact, only the changes that bear on the project are shown, unless `everything` is asked for.
    """
    return pages.render("diff/page.html", **_template_values(diff, unit, everything))


def diff_fragment(diff: Diff, unit: str = "fpmh", *, everything: bool = False) -> Markup:
    """Write a diff's content alone, for a page that has base.css and diff.css."""
    return pages.render("diff/content.html", **_template_values(diff, unit, everything))


def _template_values(diff: Diff, unit: str, everything: bool) -> dict[str, Any]:
    return {
        "diff": diff,
        "outline": diff.sides and outline.Outline(diff, unit, everything),
        "impact": diff.impact and ImpactText(diff.impact, unit),
        "words": outline,
        "ratio_range": ratio_range,
        "version_html": _version_html,
        "cell_grid": _cell_grid,
        "with_symbols": _with_symbols,
    }


def _with_symbols(text: str) -> str:
    """Replace the terminal's -> and x with an arrow and a multiplication sign."""
    text = text.replace(" -> ", " \N{RIGHTWARDS ARROW} ")
    return " ".join(
        "\N{MULTIPLICATION SIGN}" + w[1:] if w[:1] == "x" and w[1:2].isdigit() else w for w in text.split(" ")
    )


def _version_html(change: Change, side: int) -> Markup:
    """Show one side of a change: typeset if it is an equation, and laid out as printed if it is a whole table."""
    version, group = change.versions[side], change.group
    definition, model = group.definitions[side], group.pair.models[side]
    if version is None:
        return Markup('<span class="muted">none</span>')
    if definition and model and version.expression:
        if outline.is_cell(change):
            if not isinstance(t.unnoted(version.expression), t.Const | t.NoValue):
                return escape(Typesetter(model).expression(version.expression))
            return escape(version.text)
        if isinstance(definition.declaration, s.Table):
            return declaration_html(definition, model)
        if not isinstance(definition, t.Input):
            return Markup('<div class="equation">{}</div>').format(Typesetter(model).equation(definition))
    return Markup("<code>{}</code>").format(version.text)


@dataclass(frozen=True)
class CellGrid:
    """Changed cells with one key across the top, as the handbook prints them."""

    down: str
    across: str
    columns: list[str]
    rows: dict[str, dict[str, Change]]


def _cell_grid(cells: list[Change]) -> CellGrid | None:
    """Arrange changed cells as a grid, or return None unless they are many plain numbers that suit one."""
    values = [t.unnoted(v.expression) for cell in cells for v in cell.versions if v and v.expression]
    if len(cells) < _LEAST_FOR_A_GRID or not all(isinstance(value, t.Const | t.NoValue) for value in values):
        return None
    grids = []
    for across, _ in cells[0].keys:
        columns = list(dict.fromkeys(dict(cell.keys).get(across, "") for cell in cells))
        rows: dict[str, dict[str, Change]] = {}
        for cell in cells:
            row = "; ".join(text for key, text in cell.keys if key != across)
            rows.setdefault(row, {})[dict(cell.keys).get(across, "")] = cell
        is_whole = all(columns) and sum(map(len, rows.values())) == len(cells)
        if is_whole and len(columns) <= _MOST_COLUMNS and max(map(len, columns)) <= 12:
            down = dict.fromkeys(key for cell in cells for key, _ in cell.keys if key != across)
            grids.append(CellGrid("; ".join(down), across, columns, rows))
    return min(grids, key=lambda grid: len(grid.rows), default=None)
