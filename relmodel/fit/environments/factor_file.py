"""The text of a shared file that holds derived environment factors."""

from collections.abc import Mapping

from relmodel.fit.method_constants import method_constants
from relmodel.fit.writing.model_text import clause_lines, file_text, format_number, quoted, table_rows
from relmodel.language import tree as t
from relmodel.language.domains import Choices


def factor_file_text(
    name: str, environment: t.Input, factors: Mapping[str, float], gaps: Mapping[str, str], cite: str, method: str
) -> str:
    """Return the text of a shared file with a table of factors. Each gap has its reason in a footnote."""
    assert isinstance(environment.domain, Choices)
    factor, choices = method_constants()["environments"]["factor"], environment.domain.choices
    marks = {reason: f"g{count}" for count, reason in enumerate(dict.fromkeys(gaps.values()), 1)}
    cells = [
        [c.name, f"gap [{marks[gaps[c.name]]}]" if c.name in gaps else format_number(factors[c.name], 4)]
        for c in choices
    ]
    return file_text(
        [
            [
                f'shared {name} "Derived environment factors"',
                *clause_lines("cite", cite),
                *clause_lines("note", method),
            ],
            [
                f"input {environment.name}: choice {quoted(environment.title)}",
                *table_rows([["choice", "label"], *([each.name, each.label] for each in choices)]),
            ],
            [
                f'table {factor} "Environment factor"',
                *table_rows([[environment.name, factor], *cells]),
                *(line for reason, mark in marks.items() for line in clause_lines(f"footnote {mark}", reason)),
            ],
        ]
    )
