"""What the model gives for each value that an example or a printed table expects."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from relmodel.check.runner import CheckSummary
from relmodel.errors import Refusal
from relmodel.language import syntax
from relmodel.language.source import Span
from relmodel.lsp.catalog import real_path
from relmodel.wording import value_text

_VERDICTS = {"matches": "agrees", "widened": "agrees within the tolerance", "erratum": "erratum", "fails": "differs"}


class ComputedValue(NamedTuple):
    """The words to show after `span`, where the value of `name` is expected."""

    span: Span
    name: str
    text: str
    is_example: bool


def computed_values(summary: CheckSummary, path: Path) -> Iterator[ComputedValue]:
    for result in summary.results:
        for outcome in result.outcomes:
            expected, value = outcome.expectation, outcome.computed
            if value is None or real_path(expected.span.source.path) != real_path(path):
                continue
            span, is_example = expected.span, isinstance(result.declaration, syntax.Example)
            if span.text == "expect":
                span = Span(span.source, span.start, span.source.text.index("refused", span.end) + len("refused"))
            shown = "refused" if isinstance(value, Refusal) else f"computed {value_text(value, 5)}"
            yield ComputedValue(span, expected.output.text, f"{shown}, {_VERDICTS[outcome.verdict]}", is_example)
