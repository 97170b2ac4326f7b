"""What `predict --verify` prints."""

from relmodel.report.diff.impact import ImpactWords
from relmodel.report.diff.text import impact_blocks
from relmodel.report.terminal import columns, paragraph, rate_text
from relmodel.system.revisions.verify import Verification
from relmodel.wording import counted

_SHOWN_OF_A_HASH = 12
_USES = {"added": "now used", "removed": "no longer used"}


def verification_text(found: Verification, unit: str = "fpmh", *, everything: bool = False) -> str:
    impact, words = found.impact, ImpactWords(found.impact, unit)
    old, new = found.versions
    version = [paragraph(f"It was made by relmodel {old}, and this is {new}.")] if old != new else []
    if found.reproduces:
        result = impact.results.new
        sources = f"{counted(len(result['files']), 'file')} and {counted(len(result['models']), 'model')}"
        verdict = f"It reproduces: {rate_text(impact.new_rate, unit)} from {found.path}, with the same {sources}."
        version += ["The shipped rules for BOMs have changed since, to no effect here."] if found.sources else []
        return "\n".join([paragraph(verdict, hang=""), *version, *map(paragraph, words.cautions)])
    verdict = (
        "The rates are the same, but what they rest on is not." if found.same_numbers else "It does not reproduce."
    )
    blocks = ["\n".join([verdict, *version])]
    if found.sources:
        rows = [
            [
                subject,
                moved.name,
                _USES.get(moved.kind, moved.kind),
                " -> ".join(each[:_SHOWN_OF_A_HASH] for each in moved[1:3] if each),
            ]
            for subject, moved in found.sources
        ]
        blocks.append("What moved\n" + columns(rows))
    elif old == new:
        cause = "The files, the models and the version are the same, so the stored result was edited or is damaged."
        blocks.append(paragraph(cause, hang=""))
    if impact.totals or impact.lines or impact.conditions:
        blocks += impact_blocks(words, everything)
    return "\n\n".join(blocks)
