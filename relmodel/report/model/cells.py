"""The cells and blocks of a model's table, as a page shows them."""

from dataclasses import dataclass

from relmodel.language import syntax as s
from relmodel.report.model.notation import Math

_SHORT_CHARACTERS = 22
_AT_MOST, _AT_LEAST = "\N{LESS-THAN OR EQUAL TO}", "\N{GREATER-THAN OR EQUAL TO}"


@dataclass(frozen=True, slots=True)
class HtmlCell:
    """One cell of an HTML table.

    `style` holds its CSS classes, and `marks` its footnote marks. `label` stands beside the content, `computed` below
    it, and `hint` shows under the pointer. `columns` and `rows` say how many it spans.
    """

    content: str | Math
    tag: str = "td"
    style: str = ""
    marks: tuple[str, ...] = ()
    label: str = ""
    computed: str = ""
    hint: str = ""
    columns: int = 1
    rows: int = 1

    @property
    def short(self) -> bool:
        return self.width <= _SHORT_CHARACTERS

    @property
    def width(self) -> int:
        """Estimate the width in characters."""
        own = len(self.content) if isinstance(self.content, str) else len(self.content.latex) // 4
        return max(own + len(self.label), len(self.computed))


@dataclass(frozen=True, slots=True)
class TableBlock:
    """A table, or one of the pieces into which a long one is folded."""

    head: list[list[HtmlCell]]
    body: list[list[HtmlCell]]


def key_text(key: s.KeyCell) -> str:
    """Write a table's key as a handbook words it: `101 to 1000`, `> 100 to 200`."""
    words = ", ".join(each.text if isinstance(each, s.Word) else range_text(each) for each in key.alternatives)
    return f"all but {words}" if key.negated else words or "any"


def range_text(band: s.Range) -> str:
    if band.low == "-inf":
        return "any" if band.high.endswith("inf") else f"{_AT_MOST if band.includes_high else '<'} {band.high}"
    if band.high.endswith("inf"):
        return f"{_AT_LEAST if band.includes_low else '>'} {band.low}"
    return f"{'' if band.includes_low else '> '}{band.low} to {'' if band.includes_high else '< '}{band.high}"
