"""Writes a comparison for a terminal."""

from collections.abc import Iterator, Sequence

from relmodel.comparison.changes.change import Change
from relmodel.comparison.result import Diff
from relmodel.report.diff.data import DataRow
from relmodel.report.diff.effects import EffectText, ratio_range
from relmodel.report.diff.impact import ImpactText
from relmodel.report.diff.outline import (
    RATIO_NOTE,
    DeclarationEntry,
    FileSection,
    Outline,
    cell_note,
    change_label,
    change_name,
    count_summary,
)
from relmodel.report.media.terminal import columns, page_width, paragraph
from relmodel.wording import counted, listed, shortened

_MOST_CELLS, _MOST_LINES, _MOST_REACHED, _LONGEST_TEXT = 16, 20, 12, 300


def diff_text(diff: Diff, unit: str = "fpmh", *, everything: bool = False) -> str:
    """Write what `relmodel diff` prints. Long lists are cut short unless `everything` is asked for."""
    blocks = [paragraph(f"{diff.old} -> {diff.new}")]
    if diff.sides is None and not diff.changes:
        return f"{blocks[0]}\nNo differences."
    if diff.impact:
        if diff.sides or diff.impact.is_across_handbooks:
            blocks[0] += "\n" + paragraph(f"On {diff.impact.name}:")
        blocks += impact_blocks(ImpactText(diff.impact, unit), everything, conditions=diff.sides is None)
    if diff.sides:
        outline = Outline(diff, unit, everything)
        headline = paragraph(outline.headline, hang="")
        blocks = [*blocks, headline] if diff.impact else [f"{blocks[0]}\n{headline}"]
        blocks += _model_blocks(outline)
    return "\n\n".join(blocks)


def impact_blocks(words: ImpactText, everything: bool, conditions: bool = True) -> Iterator[str]:
    """Yield the blocks of text for an impact: totals, cautions, conditions, models and lines."""
    yield columns([["", *words.side_names, "Ratio"], *words.totals], right=(1, 2))
    yield from (paragraph(caution) for caution in words.cautions)
    if conditions and words.conditions:
        yield "Conditions\n" + columns([[name, f"{old} -> {new}"] for name, old, new in words.conditions])
    lines, models = words.lines, words.models
    if len(lines) > len(models) > 1:
        heading = [words.grouping.capitalize(), *words.rate_headings]
        yield f"By {words.grouping} ({words.unit})\n" + columns([heading, *models], right=(1, 2, 3))
    if lines:
        shown = lines if everything else lines[:_MOST_LINES]
        heading = ["Line", "Model", *words.rate_headings]
        table = columns([heading, *(line[:-1] for line in shown)], right=(2, 3, 4)).split("\n")
        causes = (f"\n{paragraph(line[-1], ' ' * 6, '')}" if line[-1] else "" for line in shown)
        body = [row + why for row, why in zip(table[1:], causes, strict=True)]
        rest = [f"  {counted(len(lines) - len(shown), 'smaller one')}: see --all."] if len(shown) < len(lines) else []
        yield "\n".join([f"By line ({words.unit}): {words.count}", table[0], *body, *rest])


def _model_blocks(outline: Outline) -> Iterator[str]:
    for section in outline.sections:
        top = paragraph(f"{section.label}: {section.title}" if section.title else section.label)
        if outline.is_detailed:
            yield "\n".join([top, "\n\n".join("\n".join(_entry(e, outline.everything)) for e in section.entries)])
        else:
            yield "\n".join([top, *_summary(section, with_effect=not outline.is_limited_to_project)])
    for heading, entries in outline.whole_file_changes.items():
        if outline.lists_in_full(entries):
            yield "\n".join([heading, *(line for entry in entries for line in _whole_file(entry))])
        else:
            yield f"{heading}\n" + paragraph(", ".join(entry.group.model for entry in entries), "  ", "")
    for file, rows in outline.data_files.items():
        yield "\n".join([paragraph(file), *_data_lines(rows, outline.everything)])
    for heading, changes in outline.check_and_wording_changes.items():
        in_full = outline.lists_in_full(changes)
        lines = (
            [x for c in changes for x in _change(c, f"{change_name(c)}: ", "  ", outline.everything)] if in_full else []
        )
        yield "\n".join([f"{heading} ({len(changes):,})", *(lines or [paragraph(count_summary(changes), "  ", "")])])
    closing = [RATIO_NOTE] if outline.sections and (outline.is_detailed or not outline.is_limited_to_project) else []
    lists: list[Sequence[object]] = [*outline.whole_file_changes.values(), *outline.check_and_wording_changes.values()]
    if not outline.is_detailed or not all(map(outline.lists_in_full, lists)):
        closing.append("For every change, add --all or -o diff.html, or compare one model: OLD/MODEL NEW/MODEL.")
    if (
        any(section.effect for section in outline.sections[:1])
        or len(closing) > 1
        or (closing and not outline.sections)
    ):
        yield "\n".join(paragraph(text, hang="") for text in closing)


def _data_lines(rows: Sequence[DataRow], everything: bool) -> Iterator[str]:
    shown = rows if everything else rows[:_MOST_CELLS]
    for name, kind, old, new, place in shown:
        texts = [text if everything else shortened(text, _LONGEST_TEXT) for text in (old, new) if text]
        yield paragraph(f"{name} {kind}: {' -> '.join(texts)}{f' ({place})' if place else ''}", "  ", "    ")
    if len(shown) < len(rows):
        yield f"  and {len(rows) - len(shown):,} more: see --all."


def _summary(section: FileSection, with_effect: bool) -> Iterator[str]:
    yield paragraph(section.summary, "  ", "  ")
    if section.reaches and with_effect:
        yield paragraph(f"Reaches {listed(section.reaches, most=_MOST_REACHED)}.", "  ")
    if with_effect and section.effect:
        yield from _effect(section.effect, "  ", most=1)


def _sources(entry: DeclarationEntry) -> Iterator[str]:
    for side, citation, grade, place in entry.sources:
        yield paragraph(f"{side}: {'; '.join(filter(None, (citation, grade, place)))}", "    ", "     ")


def _entry(entry: DeclarationEntry, everything: bool) -> Iterator[str]:
    yield paragraph(f"{entry.name}{f' ({entry.title})' if entry.title else ''}: {entry.summary}", "  ", "    ")
    yield from _sources(entry)
    if entry.reaches:
        yield paragraph(f"Reaches {listed(entry.reaches, most=10**6 if everything else _MOST_REACHED)}.", "    ")
    for change in entry.non_cells:
        lines = list(_change(change, "", "    ", everything))
        yield from lines[1:] if len(entry.changes) == 1 and len(lines) > 1 else lines
        if effect := entry.effect_of([change]):
            yield from _effect(effect, "      " if len(entry.changes) > 1 else "    ")
    if cells := entry.cells:
        shown = cells if everything else cells[:_MOST_CELLS]
        yield from ["    cells"] if entry.non_cells else []
        yield from _cells(shown)
        if len(shown) < len(cells):
            yield f"      and {len(cells) - len(shown):,} more: see --all."
        if effect := entry.effect_of(cells):
            yield from _effect(effect, "    ")


def _cells(cells: list[Change]) -> Iterator[str]:
    """Write changed cells as columns, or as a paragraph each if the columns are too wide."""
    rows = [[c.where, c.old or "none", "->", c.new or "none", ratio_range(c.effect), cell_note(c)] for c in cells]
    if sum(max(len(row[column]) for row in rows) + 2 for column in range(5)) + 6 <= page_width():
        yield columns([[cell for i, cell in enumerate(row) if any(each[i] for each in rows)] for row in rows], " " * 6)
        return
    for where, old, _, new, ratios, note in rows:
        remarks = "; ".join(filter(None, (ratios, note)))
        yield paragraph(f"{where}: {old} -> {new}{f' ({remarks})' if remarks else ''}", " " * 6, "    ")


def _change(change: Change, prefix: str, indent: str, everything: bool) -> Iterator[str]:
    """Write a change on one line if it is short, and otherwise as a - line and a + line."""
    old, new = (text if everything or not text else shortened(text, _LONGEST_TEXT) for text in (change.old, change.new))
    label = prefix + change_label(change)
    line = f"{label}: {' -> '.join(filter(None, (old, new)))}"
    if len(indent + line) <= page_width() * 0.75:
        yield paragraph(line, indent)
        return
    yield paragraph(label, indent, "    ")
    yield from (paragraph(f"{sign} {text}", indent + "  ") for sign, text in (("-", old), ("+", new)) if text)


def _whole_file(entry: DeclarationEntry) -> Iterator[str]:
    change = entry.changes[0]
    yield paragraph(f"{change.model}: {change.new or change.old}", "  ", "    ")
    yield from _sources(entry)
    if change.effect and change.effect.witness and (effect := entry.effect_of([change])):
        yield from _effect(effect, "    ")


def _effect(words: EffectText, indent: str, most: int = 3) -> Iterator[str]:
    for example in words.examples[:most]:
        part = " ".join(filter(None, (example.heading, example.model, example.inputs)))
        yield paragraph(part, indent, "    ")
        if example.omitted_inputs:
            yield paragraph(example.omitted_inputs, indent + "  ")
        if example.ratio:
            yield paragraph(f"{example.old} -> {example.new} ({example.ratio})", indent + "  ")
        else:
            yield from (
                paragraph(f"{s}: {x}", indent + "  ", "     ") for s, x in (("old", example.old), ("new", example.new))
            )
    if words.ratio_summary:
        yield paragraph(words.ratio_summary, indent)
