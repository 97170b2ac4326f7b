"""Writes a comparison in GitHub's Markdown, for a pull request. All of a user's text is escaped or set as code."""

import re
from collections.abc import Iterator, Sequence

from relmodel.comparison.changes.change import Change
from relmodel.comparison.result import Diff
from relmodel.report.diff.effects import EffectText, ratio_range
from relmodel.report.diff.impact import ImpactText
from relmodel.report.diff.outline import (
    RATIO_NOTE,
    DeclarationEntry,
    Outline,
    cell_note,
    change_label,
    change_name,
    count_summary,
)
from relmodel.wording import listed, printable

_MOST_ROWS = 40
# What would format, link or mention. An underscore within a word does none of these.
_MARKUP = re.compile(r"[\\`*\[\]<|~$&#@!]|(?<!-)>|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.")


def diff_markdown(diff: Diff, unit: str = "fpmh", *, everything: bool = False) -> str:
    """Write a diff as Markdown. Long lists are cut short unless `everything` is asked for."""
    blocks = [f"## {_code(diff.old)} -> {_code(diff.new)}"]
    if diff.impact:
        blocks += _impact(ImpactText(diff.impact, unit), everything, conditions=diff.sides is None)
    if diff.sides:
        blocks += _models(Outline(diff, unit, everything))
    return "\n\n".join(blocks) + "\n"


def _escape(text: str) -> str:
    return _MARKUP.sub(lambda found: "\\" + found[0], " ".join(printable(text).split()))


def _code(text: str | None) -> str:
    """Set text as inline code, whatever backticks it holds."""
    if not text:
        return ""
    text = " ".join(printable(text).split())
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def _table(
    heading: Sequence[str], rows: Sequence[Sequence[str]], everything: bool = True, numbers: range = range(0)
) -> str:
    """Write a table of cells that are Markdown already, leaving out the empty columns."""
    shown = rows if everything else rows[:_MOST_ROWS]
    rule = ["--:" if column in numbers else "---" for column in range(len(heading))]
    kept = [column for column in range(len(heading)) if any(row[column] for row in shown)]
    cells = ([re.sub(r"(?<!\\)\|", r"\\|", row[column]) for column in kept] for row in (heading, rule, *shown))
    rest = f"\n\nAnd {len(rows) - len(shown):,} more: see `--all`." if len(shown) < len(rows) else ""
    return "\n".join(f"| {' | '.join(row)} |" for row in cells) + rest


def _escape_rows(rows: Sequence[Sequence[str]]) -> list[list[str]]:
    return [list(map(_escape, row)) for row in rows]


def _impact(words: ImpactText, everything: bool, conditions: bool) -> Iterator[str]:
    yield f"### On {_escape(words.impact.name)}"
    yield _table(["", *map(_escape, words.side_names), "Ratio"], _escape_rows(words.totals), numbers=range(1, 4))
    yield from (f"> {_escape(caution)}" for caution in words.cautions)
    if conditions and words.conditions:
        yield _table(["Condition", "Old", "New"], _escape_rows(words.conditions))
    yield f"{words.count}. Rates are in {words.unit}."
    if words.lines:
        heading = ["Line", "Model", *map(_escape, words.rate_headings), "Why"]
        yield _table(heading, _escape_rows(words.lines), everything, range(2, 6))


def _models(outline: Outline) -> Iterator[str]:
    yield _escape(outline.headline)
    if len(outline.sections) > 3 or not outline.is_detailed:
        rows = [
            [_code(s.label), _escape(s.summary), _escape(listed(s.reaches, most=6)), s.ratios] for s in outline.sections
        ]
        yield _table(["File", "Declarations", "Also reaches", "Sampled ratio"], rows)
    for entry in (e for section in outline.sections for e in section.entries if outline.is_detailed):
        yield from _entry(entry, outline.everything)
    for heading, entries in outline.whole_file_changes.items():
        yield f"### {heading}"
        if outline.lists_in_full(entries):
            for entry in entries:
                change = entry.changes[0]
                yield f"{_code(change.model)}: {_escape(change.new or change.old or '')}"
                yield "\n".join(
                    [*_sources(entry), *_effect(entry.effect_of([change]) if entry.group.reaches else None)]
                )
        else:
            yield ", ".join(_code(entry.group.model) for entry in entries)
    for file, changed in outline.data_files.items():
        yield f"### {_code(file)}"
        rows = [[_code(text) for text in (each.name, each.old, each.new, each.place)] for each in changed]
        yield _table(["Entry", "Old", "New", "Place"], rows, outline.everything)
    for heading, changes in outline.check_and_wording_changes.items():
        yield f"### {heading} ({len(changes):,})"
        rows = [[_escape(text or "") for text in (change_name(c), change_label(c), c.old, c.new)] for c in changes]
        yield (
            _table(["Where", "What", "Old", "New"], rows)
            if outline.lists_in_full(changes)
            else _escape(count_summary(changes))
        )
    if outline.sections:
        yield RATIO_NOTE + ("" if outline.is_detailed else " For every change, add `--all`.")


def _sources(entry: DeclarationEntry) -> Iterator[str]:
    for side, citation, grade, place in entry.sources:
        yield f"- {side.capitalize()}: {'; '.join(filter(None, (_escape(citation), grade, _code(place))))}"


def _entry(entry: DeclarationEntry, everything: bool) -> Iterator[str]:
    yield f"### {_code(entry.group.model)}: {_code(entry.name)}, {entry.summary}"
    reaches = (
        [f"- Reaches {_escape(listed(entry.reaches, most=10**6 if everything else 40))}."] if entry.reaches else []
    )
    yield "\n".join([*_sources(entry), *reaches])
    for change in entry.non_cells:
        yield from [_escape(change_label(change)).capitalize()] if len(entry.changes) > 1 else []
        yield _diff_block(change)
        yield from filter(None, ["\n".join(_effect(entry.effect_of([change])))])
    if cells := entry.cells:
        rows = [
            [_escape(c.where), _code(c.old), _code(c.new), ratio_range(c.effect), _escape(cell_note(c))] for c in cells
        ]
        yield _table(["Where", "Old", "New", "Sampled ratio", "Note"], rows, everything)
        yield from filter(None, ["\n".join(_effect(entry.effect_of(cells)))])


def _diff_block(change: Change) -> str:
    lines = [
        f"{sign} {' '.join(printable(text).split())}" for sign, text in (("-", change.old), ("+", change.new)) if text
    ]
    return "\n".join(["```diff", *lines, "```"])


def _effect(words: EffectText | None) -> Iterator[str]:
    for example in words.examples if words else ():
        part = _code(" ".join(filter(None, (example.model, example.inputs))))
        ratio = f" ({example.ratio})" if example.ratio else ""
        aside = f". {_escape(example.omitted_inputs)}" if example.omitted_inputs else ""
        yield f"- {example.heading} {part}: {_escape(example.old)} -> {_escape(example.new)}{ratio}{aside}"
    if words and words.ratio_summary:
        yield f"- {words.ratio_summary}"
