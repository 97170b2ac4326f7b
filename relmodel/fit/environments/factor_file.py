"""The text of a shared file that holds derived environment factors."""

from collections.abc import Mapping

from relmodel.fit.authoring.spelling import clause, file_text, number, quoted, table_rows
from relmodel.fit.method_constants import methods
from relmodel.language import tree as t
from relmodel.language.domains import Choices


def factor_file_text(
    name: str, environment: t.Input, factors: Mapping[str, float], gaps: Mapping[str, str], cite: str, method: str
) -> str:
    assert isinstance(environment.domain, Choices)
    factor, choices = methods()["environments"]["factor"], environment.domain.choices
    marks = {reason: f"g{count}" for count, reason in enumerate(dict.fromkeys(gaps.values()), 1)}
    cells = [
        [c.name, f"gap [{marks[gaps[c.name]]}]" if c.name in gaps else number(factors[c.name], 4)] for c in choices
    ]
    return file_text(
        [
            [f'shared {name} "Derived environment factors"', *clause("cite", cite), *clause("note", method)],
            [
                f"input {environment.name}: choice {quoted(environment.title)}",
                *table_rows([["choice", "label"], *([each.name, each.label] for each in choices)]),
            ],
            [
                f'table {factor} "Environment factor"',
                *table_rows([[environment.name, factor], *cells]),
                *(line for reason, mark in marks.items() for line in clause(f"footnote {mark}", reason)),
            ],
        ]
    )
