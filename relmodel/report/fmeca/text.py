"""A FMECA for the terminal."""

from relmodel.analysis.fmeca.criticality import Fmeca
from relmodel.report.fmeca import wording
from relmodel.report.fmeca.wording import Listing, line_name, number
from relmodel.report.media.quantities import rate_number, share_text
from relmodel.report.media.terminal import columns, paragraph

_MOST_ROWS = 10


def fmeca_text(fmeca: Fmeca, unit: str = "fpmh", *, everything: bool = False) -> str:
    """Return the summary. With `everything`, no list is cut short, and every mode and source is listed."""
    unstated = wording.unstated_text(fmeca)
    totals = [wording.severity_table(fmeca, unit), wording.matrix_table(fmeca)]
    totals.append(wording.items_table(fmeca, critical=True))
    lists = [_modes_table(fmeca, unit, everything), *wording.gap_tables(fmeca, unit)]
    blocks = [
        paragraph(f"{fmeca.prediction.project.name}: {wording.heading(fmeca)}"),
        *(_block(each, everything, unstated) for each in totals),
        *(_block(each, everything) for each in lists if each.rows),
        "\n".join(map(paragraph, wording.basis(fmeca, unit))),
    ]
    if everything:
        sources = (f"{items}: {modes} {more}".strip() for modes, more, items in wording.sources_table(fmeca).rows)
        blocks.append("\n".join(map(paragraph, sources)))
    return "\n\n".join([*blocks, "\n".join(map(paragraph, fmeca.credits))])


def _block(table: Listing, everything: bool, beside: str = "") -> str:
    rows = table.rows if everything else table.rows[:_MOST_ROWS]
    more = f"There are {len(table.rows) - len(rows):,} more: see --all." if len(rows) < len(table.rows) else ""
    body = columns([table.header, *rows], right=table.numbers) if rows else "  None is stated."
    return "\n".join([table.title, body, *(paragraph(each, "  ", "") for each in (more, table.note, beside) if each)])


def _modes_table(fmeca: Fmeca, unit: str, everything: bool) -> Listing:
    modes = sorted((x for x in fmeca.modes if everything or not x.severity), key=lambda x: -x.expected_failures)
    header = [
        "Item",
        "Share",
        wording.unit_name(unit),
        "Failures",
        *(["Class", "Criticality"] if everything else []),
        "Mode",
    ]
    rows = [
        [
            line_name(each.line),
            share_text(each.share),
            rate_number(each.rate, unit),
            number(each.expected_failures),
            *([each.severity or "-", number(each.criticality)] if everything else []),
            f"{each.mode}: {each.effect}" if each.effect else each.mode,
        ]
        for each in modes
    ]
    title = "Failure modes" if everything else "Modes with no stated effect"
    return Listing(title, header, rows, (1, 2, 3, 5) if everything else (1, 2, 3))
