"""A sweep as a table, for a terminal or a spreadsheet."""

import re
from collections.abc import Iterable, Iterator

from relmodel.analysis.subject import Point
from relmodel.analysis.sweep import Sweep
from relmodel.language import tree as t
from relmodel.report.media.quantities import RATE_UNITS, mtbf_number, rate_number
from relmodel.report.media.spreadsheet import CellValue
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted, value_text

_MOST_NOTES = 8
_NUMBER = re.compile(r"(?<== )[-+.0-9e]+")


def _variable_heading(variable: t.Definition) -> str:
    return f"{variable.name} ({variable.unit})" if variable.unit else variable.name


def sweep_text(sweep: Sweep, unit: str) -> str:
    """Tabulate a sweep for a terminal, with notes on its refusals and warnings."""
    first, scale, words = sweep.axes[0], *RATE_UNITS[unit]
    if len(sweep.axes) == 1:
        title = f"{sweep.subject}: rate in {words}"
        rows = [[_variable_heading(first.variable), "Rate", "MTBF (hours)"]]
        rows += [[value_text(p.values[first.name]), rate_cell(p, scale), mtbf_cell(p)] for p in sweep.points]
    else:
        title = f"{sweep.subject}: rate in {words}, with {_variable_heading(sweep.axes[1].variable)} across"
        rows = [[_variable_heading(first.variable), *map(value_text, sweep.axes[1].values)]]
        rows += [
            [value_text(value), *(rate_cell(point, scale) for point in row)]
            for value, row in zip(first.values, sweep.rows(), strict=True)
        ]
    table = columns(rows, right=range(0 if first.numeric else 1, len(rows[0])))
    return "\n\n".join(filter(None, [paragraph(title), table, notes_text(sweep.points, sweep.cautions)]))


def rate_cell(point: Point, scale: float) -> str:
    """Write a point's rate, with > before an incomplete one and * after an extrapolated one."""
    if point.rate is None:
        return "refused"
    return f"{'' if point.complete else '>'}{rate_number(point.rate * scale)}{'*' if point.extrapolated else ''}"


def mtbf_cell(point: Point) -> str:
    """Write a point's MTBF, with < before an incomplete one."""
    if point.mtbf_hours is None:
        return "-"
    return f"{'' if point.complete else '<'}{mtbf_number(point.mtbf_hours)}"


def notes_text(points: Iterable[Point], cautions: Iterable[str]) -> str:
    """Return the section of notes, cut short if there are many."""
    notes = list(point_notes(points, cautions))
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"There are {len(notes) - _MOST_NOTES:,} more notes: see --json."]
    return "\n".join(["Notes", *(paragraph(f"- {note}", "  ") for note in notes)]) if notes else ""


def point_notes(points: Iterable[Point], cautions: Iterable[str]) -> Iterator[str]:
    """Yield the cautions, and then the refusals and warnings of the points.

    Messages that differ only in their numbers are given once, at the first point that has them.
    """
    points = list(points)
    yield from cautions
    if any(point.extrapolated for point in points):
        yield "* marks a rate that is extrapolated past a limit."
    messages = [(p, "Refused" if p.rate is None else "Incomplete", p.reason) for p in points if not p.complete]
    messages += [(point, "Warning", warning) for point in points for warning in point.warnings]
    groups: dict[tuple[str, str], list[tuple[Point, str]]] = {}
    for point, kind, text in messages:
        groups.setdefault((kind, _NUMBER.sub("", text)), []).append((point, text))
    for (kind, _), group in groups.items():
        point, first = group[0]
        where = ", ".join(f"{name} = {value_text(value)}" for name, value in point.values.items())
        more = f" and {counted(len(group) - 1, 'more point')}" if len(group) > 1 else ""
        yield f"{kind} at {'every point' if len(group) == len(points) > 1 else where + more}: {first}"


def sweep_table(sweep: Sweep, unit: str) -> tuple[list[str], list[list[CellValue]]]:
    """Return a header, and a row for each point, for a spreadsheet.

    An incomplete total stands in a column of its own, so that nobody plots it unawares.
    """
    scale, any_incomplete = RATE_UNITS[unit][0], any(p.rate is not None and not p.complete for p in sweep.points)
    header = [*(axis.name for axis in sweep.axes), f"rate_{unit}", "mtbf_hours", "extrapolated", "reason", "warnings"]
    rows = []
    for point in sweep.points:
        rate = None if point.rate is None else point.rate * scale
        whole = [rate, point.mtbf_hours] if point.complete else [None, None]
        row = [*point.values.values(), *whole, point.extrapolated, point.reason, " ".join(point.warnings)]
        if any_incomplete:
            row.append(None if point.complete else rate)
        rows.append(row)
    if any_incomplete:
        header.append(f"incomplete_rate_{unit}")
    return header, rows
