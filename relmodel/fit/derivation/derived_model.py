"""The text of a model that a regression has derived."""

import math
from dataclasses import replace

from relmodel.errors import RelmodelError
from relmodel.fit.authoring.spelling import clause, file_text, label_cell, number, quoted, table_rows
from relmodel.fit.derivation.derivation import Coefficient, Derivation
from relmodel.fit.derivation.terms import ARRHENIUS, CATEGORY, LOG, Term, kelvin_offset
from relmodel.language import tree as t
from relmodel.language.domains import Choices, Interval, Numbers
from relmodel.wording import counted

_BASE = "lambda_b"
_LARGEST_EXPONENT = 690


def derived_model_text(derivation: Derivation, name: str, like: t.CheckedModel | None) -> str:
    """With `like`, factors take that model's names where it has one for the same input, so that the two compare."""
    terms, constant = derivation.terms, derivation.coefficients[0]
    if abs(constant.value) > _LARGEST_EXPONENT:
        raise RelmodelError(
            "The fitted constant is too large to write. Measure the --linear columns from a nearer zero."
        )
    base, factors, names = [number(math.exp(constant.value))], [], []
    for term in terms:
        coefficients = [each for each in derivation.coefficients if each.term is term]
        factor, title = _factor_of(term, like)
        if factor:
            names.append(factor)
        if term.kind == CATEGORY:
            factors.append(_table(term, factor, title, coefficients))
        elif factor:
            factors.append([f"factor {factor} {quoted(title)} = {_multiplier(term, coefficients[0].value)}"])
        else:
            base.append(_multiplier(term, coefficients[0].value))
    return file_text(
        [
            [f"model {name} {quoted(like.title if like else name)}", *_provenance(derivation)],
            *(_input(term, derivation) for term in terms),
            [f'factor {_BASE} [{t.RATE_UNIT}] "Base failure rate" = {" * ".join(base)}'],
            *factors,
            [f"rate = {' * '.join([_BASE, *names])}"],
            _example(derivation),
        ]
    )


def _provenance(derivation: Derivation) -> list[str]:
    method = (
        f"Stepwise least squares of ln(rate) at {derivation.confidence:g}% confidence"
        f"{', weighted by failures' if derivation.weighted else ''} (RADC-TR-83-108, 3.1). R squared is"
        f" {derivation.r_squared:.3f}, with {counted(derivation.degrees_of_freedom, 'degree')} of freedom."
    )
    return [*derivation.records.provenance, *clause("note", method)]


def _factor_of(term: Term, like: t.CheckedModel | None) -> tuple[str, str]:
    """No name means that it is part of the base rate."""
    if like and term.like:
        for name in like.uses[t.RATE]:
            each = like.definitions[name]
            is_factor = isinstance(each, t.Factor) and isinstance(each.domain, Numbers) and name != _BASE
            if is_factor and like.uses[name] == (term.name,):
                return name, each.title
    return (f"pi_{term.name}", f"Factor for {term.column.heading}") if term.kind == CATEGORY else ("", "")


def _multiplier(term: Term, value: float) -> str:
    if term.kind == LOG:
        return f"{term.name} ^ {number(value)}"
    # An error in an exponent grows with the variable, so these keep more figures.
    if term.kind == ARRHENIUS:
        return f"exp({number(value, 7)} / ({term.name} + {kelvin_offset()}))"
    return f"exp({number(value, 7)} * {term.name})"


def _input(term: Term, derivation: Derivation) -> list[str]:
    title = quoted(term.like.title if term.like else term.column.heading)
    records = derivation.records
    if term.kind == CATEGORY:
        if term.like and isinstance(term.like.domain, Choices):
            rows = [[each.name, each.label, ", ".join(each.aliases)] for each in term.like.domain.choices]
        else:
            labels = {term.values[record]: records.text(record, term.column) for record in records.used}
            rows = [[choice, "" if text == choice else label_cell(text), ""] for choice, text in labels.items()]
        columns = [column for column in zip(["choice", "label", "also"], *rows, strict=True) if any(column[1:])]
        return [f"input {term.name}: choice {title}", *table_rows(list(zip(*columns, strict=True)))]
    values = [term.values[record] for record in records.used]
    low, high = repr(min(values)).removesuffix(".0"), repr(max(values)).removesuffix(".0")
    unit = f" [{term.unit}]" if term.unit else ""
    message = f"The records cover only {low} to {high} {term.unit}".rstrip() + "."
    span = _span(term)
    is_covered = (span.low, span.high) == (min(values), max(values))
    warning = [] if is_covered else clause(f"warn when {term.name} < {low} or {term.name} > {high}", message)
    return [f"input {term.name}: real{unit}{_range(span)} {title}", *warning]


def _span(term: Term) -> Interval:
    """Where its multiplier is defined, within the range of the input that it takes after."""
    span = Interval()
    if term.like and isinstance(term.like.domain, Numbers) and term.like.unit == term.unit:
        span = term.like.domain.interval
    return replace(span, low=term.floor, includes_low=False) if span.low <= term.floor else span


def _range(span: Interval) -> str:
    ends = f"{'(['[span.includes_low]}{number(span.low, 12)}, {number(span.high, 12)}{')]'[span.includes_high]}"
    return "" if span == Interval() else f" in {ends}"


def _table(term: Term, name: str, title: str, coefficients: list[Coefficient]) -> list[str]:
    cells = {term.reference: "1"} | {each.choice: number(math.exp(each.value)) for each in coefficients}
    known = term.like.domain.values if term.like and isinstance(term.like.domain, Choices) else tuple(cells)
    rows = [[choice, cells[choice]] for choice in known if choice in cells]
    gaps = [[f"not {', '.join(row[0] for row in rows)}", "gap [a]"]] if len(rows) < len(known) else []
    footnote = clause("footnote a", f"No record has this {term.name}.") if gaps else []
    return [f"table {name} {quoted(title)}", *table_rows([[term.name, name], *rows, *gaps]), *footnote]


def _example(derivation: Derivation) -> list[str]:
    """The regression's own value for a record, so that `check` shows that the file says what was fitted."""
    record = derivation.records.used[0]
    values = {term.name: term.values[record] for term in derivation.terms}
    given = ", ".join(f"{name} = {v if isinstance(v, str) else number(v, 12)}" for name, v in values.items())
    return [
        f'example "The fitted rate of row {record.row.number}"',
        *([f"  given {given}"] if given else []),
        f"  expect rate = {derivation.fitted[0]:#.3g}".removesuffix("."),
    ]
