"""Writes the result of `predict --verify` for a terminal."""

import json

from relmodel.comparison.predictions.verify import Verification
from relmodel.report.diff.impact import ImpactText
from relmodel.report.diff.text import impact_blocks
from relmodel.report.media.quantities import rate_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import counted, printable, shortened

_SHOWN_OF_A_HASH = 12
_MOST_DETAILS = 10
_USES = {"added": "now used", "removed": "no longer used"}


def verification_text(found: Verification, unit: str = "fpmh", *, everything: bool = False) -> str:
    """Write whether a stored result reproduces and, if not, what has changed."""
    impact, words = found.impact, ImpactText(found.impact, unit)
    old, new = found.versions
    version = [paragraph(f"It was made by relmodel {old}, and this is {new}.")] if old != new else []
    details = _details(found, everything)
    if found.reproduces:
        result = impact.results.new
        sources = f"{counted(len(result['files']), 'file')} and {counted(len(result['models']), 'model')}"
        verdict = f"It reproduces: {rate_text(impact.new_rate, unit)} from {found.path}, with the same {sources}."
        version += ["The shipped rules for BOMs have changed since, to no effect on a rate."] if found.sources else []
        return "\n".join([paragraph(verdict, hang=""), *version, *map(paragraph, words.cautions), *details])
    same_rates = found.same_numbers and found.sources
    verdict = "The rates are the same, but what they rest on is not." if same_rates else "It does not reproduce."
    blocks = ["\n".join([verdict, *version])]
    if found.sources:
        rows = [
            [
                subject,
                moved.name,
                _USES.get(moved.kind, moved.kind),
                " -> ".join(each[:_SHOWN_OF_A_HASH] for each in (moved.old, moved.new) if each),
            ]
            for subject, moved in found.sources
        ]
        blocks.append("What moved\n" + columns(rows))
    elif old == new:
        cause = "The files, the models and the version are the same, so the stored result was edited or is damaged."
        blocks.append(paragraph(cause, hang=""))
    if impact.totals or impact.lines or impact.conditions:
        blocks += impact_blocks(words, everything)
    return "\n\n".join([*blocks, *details])


def _details(found: Verification, everything: bool) -> list[str]:
    shown = found.details if everything else found.details[:_MOST_DETAILS]
    lines = [paragraph(f"{each.name}: {_brief(each.old)} -> {_brief(each.new)}", "  ") for _, each in shown]
    if rest := len(found.details) - len(shown):
        lines.append(f"  {rest:,} more: see --all.")
    return ["\n".join(["The stored result differs in these details (stored -> now)", *lines])] if lines else []


def _brief(value: object) -> str:
    return printable(shortened(json.dumps(value, ensure_ascii=False), 200))
