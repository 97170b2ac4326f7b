"""An example or printed table, with what the model computes beside each value."""

from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from relmodel.check.recompute import ExpectationResult
from relmodel.check.source_coverage import SourceCheck, Tally
from relmodel.check.tolerance import printed_number
from relmodel.errors import Refusal
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker.provenance import provenance_of
from relmodel.language.grid import split_marks
from relmodel.report.model.cells import HtmlCell, TableBlock
from relmodel.report.model.table_layout import TableLayout
from relmodel.report.model.typeset import Typesetter
from relmodel.wording import value_text

_VERDICT_STYLES = {"matches": "", "widened": "warn", "erratum": "warn", "fails": "bad"}


def computed_text(outcome: ExpectationResult) -> str:
    """Write a computed value in the style of the printed one, with one more figure to show the rounding."""
    if isinstance(outcome.computed, Refusal):
        return "refused"
    if outcome.computed is None:
        return "not computed"
    spelling = outcome.expectation.printed or ""
    printed = printed_number(spelling)
    figures = max(3, len(printed.as_tuple().digits) + 1) if printed else 3
    if not isinstance(outcome.computed, float) or outcome.computed.is_integer():
        return value_text(outcome.computed)
    rounded = Decimal(f"{outcome.computed:.{figures - 1}e}")
    text = (
        f"{rounded:e}".replace("e+", "e") if "e" in spelling.lower() or abs(rounded.adjusted()) > 9 else f"{rounded:f}"
    )
    return text.removeprefix("0") if spelling.startswith(".") else text


def settings_text(settings: tuple[s.Assignment, ...]) -> str:
    return ", ".join(f"{each.name.text} = {_value_text(each)}" for each in settings)


def _value_text(setting: s.Assignment) -> str:
    if isinstance(setting.value, s.Word):
        return setting.value.text
    return "[" + ", ".join(f"{{{settings_text(entry)}}}" for entry in setting.value) + "]"


@dataclass(frozen=True)
class CheckView:
    """What the template shows of one check. `anchor` is its id on the page."""

    check: SourceCheck
    model: t.CheckedModel
    anchor: str

    @property
    def declaration(self) -> s.Declaration:
        return self.check.result.declaration

    @property
    def kind(self) -> str:
        """Return "example", "printed" or "table"."""
        return self.declaration.keyword

    @property
    def names(self) -> list[str]:
        declaration = self.declaration
        return [
            word.text for word in (declaration.names if isinstance(declaration, s.Printed) else declaration.defines)
        ]

    @property
    def title(self) -> str:
        return self.declaration.title or ("Worked example" if self.kind == "example" else "Printed values")

    @property
    def provenance(self) -> t.Provenance:
        return provenance_of(self.declaration, self.check.file, self.check.home)

    @property
    def tally(self) -> Tally:
        """Count the check's outcomes, even if this edition has superseded it."""
        return Tally.of([replace(self.check, superseded=False)])

    @property
    def footnotes(self) -> list[s.Footnote]:
        return self.declaration.clauses_of(s.Footnote)

    @property
    def widening(self) -> s.Within | None:
        """Return the `within` clause that widens the check's tolerance, if there is one."""
        return next(iter(self.declaration.clauses_of(s.Within)), None)

    @property
    def options(self) -> dict[str, str]:
        return {each.keyword: each.value.text for each in self.declaration.clauses_of(s.Option)}

    @property
    def given(self) -> list[tuple[str, list[str]]]:
        """Return each given input's name, with its value or with the entries of its list."""
        settings = (each for clause in self.declaration.clauses_of(s.Settings, "given") for each in clause.settings)
        return [
            (each.name.text, [each.value.text] if isinstance(each.value, s.Word) else [*map(settings_text, each.value)])
            for each in settings
        ]

    @cached_property
    def cells(self) -> dict[int, HtmlCell]:
        """Map the source offset of each expected value to its cell."""
        return {each.expectation.span.start: self._outcome_cell(each) for each in self.check.result.outcomes}

    @property
    def blocks(self) -> list[TableBlock]:
        """Lay out a printed table as in its file, or an example's values above those that the model computes."""
        typesetter = Typesetter(self.model)
        if isinstance(self.declaration, s.Printed):
            return TableLayout(self.model, typesetter, self._printed_cell).blocks(self.declaration)
        outcomes = self.check.result.outcomes
        marks = {
            each.span.start: tuple(mark.text for mark in each.marks)
            for clause in self.declaration.clauses_of(s.Settings, "expect")
            for each in clause.settings
        }
        name_row, source_row, computed = [HtmlCell("", "th")], [HtmlCell("Source", "th")], [HtmlCell("Computed", "th")]
        for outcome in outcomes:
            start, name = outcome.expectation.span.start, outcome.expectation.output.text
            cell = self.cells[start]
            name_row.append(HtmlCell(name if typesetter.is_spelt_out(name) else typesetter.symbol(name), "th", "over"))
            source_row.append(replace(cell, computed="", marks=marks.get(start, ())))
            computed.append(replace(cell, content=cell.computed, computed=""))
        return [TableBlock([name_row], [source_row, computed])]

    def _printed_cell(self, word: s.Word) -> HtmlCell:
        return self.cells.get(word.span.start) or HtmlCell(split_marks(word)[0].text, style="none")

    def _outcome_cell(self, outcome: ExpectationResult) -> HtmlCell:
        unprinted = "refused" if self.kind == "example" else "N/A"
        return HtmlCell(
            outcome.expectation.printed or unprinted,
            style=_VERDICT_STYLES[outcome.verdict],
            computed=computed_text(outcome),
            hint=str(outcome.computed) if isinstance(outcome.computed, Refusal) else "",
        )
