"""What `relmodel solve` prints."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

from relmodel.analysis.solution import MetRange, RangeEnd, Solution
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.report.media.quantities import RATE_UNITS, mtbf_text, rate_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.what_if.sweep_text import mtbf_cell, notes_text, rate_cell
from relmodel.wording import listed, value_text

_FIGURES = 5
_MOST_STRETCHES = 12


def solution_text(solution: Solution, unit: str) -> str:
    """Say for which values of the input the target is met, and what happens at the edges of each range."""
    target = solution.target
    heading = (
        f"{solution.subject}: at most {rate_text(target, unit)}, an MTBF of {mtbf_text(HOURS_PER_RATE_UNIT / target)}"
    )
    if not solution.numeric:
        return "\n\n".join(filter(None, [paragraph(heading), *_choice_sections(solution, unit)]))
    lines = _met_lines(solution, unit) if solution.ranges else _unmet_lines(solution, unit)
    sections = [paragraph(heading), "\n".join(lines)]
    if solution.warnings:
        sections.append("\n".join(["Warnings", *(paragraph(f"- {warning}", "  ") for warning in solution.warnings)]))
    return "\n\n".join(sections)


def _choice_sections(solution: Solution, unit: str) -> list[str]:
    name, meeting = solution.variable.name, solution.meeting
    met = listed((value_text(solution.value_of(point)) for point in meeting), "or")
    rows = [[name, "Rate", "MTBF (hours)", ""]] + [
        [
            value_text(solution.value_of(p)),
            rate_cell(p, RATE_UNITS[unit][0]),
            mtbf_cell(p),
            "met" if p in meeting else "",
        ]
        for p in solution.points
    ]
    verdict = f"The target is met where {name} is {met}." if met else f"No {name} meets the target."
    return [paragraph(verdict), columns(rows, right=[1, 2]), notes_text(solution.points, solution.cautions)]


def _quantity_text(solution: Solution, value: float, figures: int = 12) -> str:
    return f"{value_text(float(value), figures)} {solution.variable.unit}".strip()


def _searched_range_text(solution: Solution) -> str:
    low, high = (_quantity_text(solution, solution.value_of(solution.points[end])) for end in (0, -1))
    return f"from {low} to {high}"


def _unmet_lines(solution: Solution, unit: str) -> list[str]:
    name, best = solution.variable.name, solution.best
    where = _quantity_text(solution, solution.value_of(best), _FIGURES)
    return [
        paragraph(f"No {name} {_searched_range_text(solution)} meets the target."),
        paragraph(f"The lowest rate is {rate_text(best.rate or 0.0, unit)}, at {name} = {where}.", "  "),
    ]


def _met_lines(solution: Solution, unit: str) -> list[str]:
    lines, ranges = [], solution.ranges
    for position, met_range in enumerate(ranges[:_MOST_STRETCHES]):
        opening = "It is also met" if position else "The target is met"
        lines.append(paragraph(f"{opening} {_range_text(solution, met_range)}."))
        ends = {True: met_range.low, False: met_range.high}
        lines += [
            paragraph(_edge_explanation(solution, e, is_low, unit), "  ")
            for is_low, e in ends.items()
            if e.cause != "range"
        ]
    if len(ranges) > _MOST_STRETCHES:
        lines.append(f"There are {len(ranges) - _MOST_STRETCHES:,} more ranges: see --json.")
    return [*lines, paragraph(f"The search ran {_searched_range_text(solution)}.")]


def _edge_text(solution: Solution, end: RangeEnd, is_low: bool) -> str:
    """Write the end of a range, rounded toward the side that meets the target."""
    if end.cause != "target" or isinstance(end.edge, int):
        return _quantity_text(solution, end.edge)
    rounding = Context(prec=_FIGURES, rounding=ROUND_CEILING if is_low else ROUND_FLOOR)
    return _quantity_text(solution, float(rounding.plus(Decimal(repr(end.edge)))))


def _range_text(solution: Solution, met_range: MetRange) -> str:
    name, low, high = solution.variable.name, met_range.low, met_range.high
    if low.cause == high.cause == "range":
        return f"at every {name} that was searched"
    if low.edge == high.edge:
        return f"for {name} = {_quantity_text(solution, low.edge)}"
    sides = []
    if low.cause != "range":
        sides.append(f"{'at least' if low.included else 'above'} {_edge_text(solution, low, True)}")
    if high.cause != "range":
        sides.append(f"{'at most' if high.included else 'below'} {_edge_text(solution, high, False)}")
    return f"where {name} is {listed(sides)}"


def _edge_explanation(solution: Solution, end: RangeEnd, is_low: bool, unit: str) -> str:
    assert end.beyond
    edge, rate = _edge_text(solution, end, is_low), rate_text(end.point.rate or 0.0, unit)
    if end.cause == "target":
        return f"At {edge} the rate is {rate}."
    if end.cause == "step":
        return f"At {edge} the rate steps between {rate} and {rate_text(end.beyond.rate or 0.0, unit)}."
    return f"At {edge} the rate is still {rate}, but {'below' if is_low else 'above'} that: {end.beyond.reason}"
