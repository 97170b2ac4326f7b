"""The text of a model that a regression has derived."""

import math
from dataclasses import replace

from relmodel.errors import RelmodelError
from relmodel.fit.derivation.derive import Coefficient, Derivation
from relmodel.fit.derivation.terms import ARRHENIUS, CATEGORY, LOG, RegressionTerm
from relmodel.fit.method_constants import kelvin_offset
from relmodel.fit.writing.model_text import clause_lines, file_text, format_number, label_cell, quoted, table_rows
from relmodel.language import tree as t
from relmodel.language.domains import Choices, Interval, Numbers
from relmodel.wording import counted

_BASE_RATE = "lambda_b"
_LARGEST_EXPONENT = 690


def derived_model_text(derivation: Derivation, name: str, like: t.CheckedModel | None) -> str:
    """Return the text of a model file for a regression.

    Where the model `like` has a factor of the same input, the new factor takes its name, so that the two models can be
    compared.
    """
    terms, constant = derivation.terms, derivation.coefficients[0]
    if abs(constant.value) > _LARGEST_EXPONENT:
        raise RelmodelError(
            "The fitted constant is too large to write. Measure the --linear columns from a nearer zero."
        )
    base, factors, names = [format_number(math.exp(constant.value))], [], []
    for term in terms:
        coefficients = [each for each in derivation.coefficients if each.term is term]
        factor, title = _factor_name_and_title(term, like)
        if factor:
            names.append(factor)
        if term.kind == CATEGORY:
            factors.append(_table_lines(term, factor, title, coefficients))
        elif factor:
            factors.append([f"factor {factor} {quoted(title)} = {_multiplier(term, coefficients[0].value)}"])
        else:
            base.append(_multiplier(term, coefficients[0].value))
    return file_text(
        [
            [f"model {name} {quoted(like.title if like else name)}", *_provenance(derivation)],
            *(_input_lines(term, derivation) for term in terms),
            [f'factor {_BASE_RATE} [{t.RATE_UNIT}] "Base failure rate" = {" * ".join(base)}'],
            *factors,
            [f"rate = {' * '.join([_BASE_RATE, *names])}"],
            _example_lines(derivation),
        ]
    )


def _provenance(derivation: Derivation) -> list[str]:
    method = (
        f"Stepwise least squares of ln(rate) at {derivation.confidence:g}% confidence"
        f"{', weighted by failures' if derivation.weighted else ''} (RADC-TR-83-108, 3.1). R squared is"
        f" {derivation.r_squared:.3f}, with {counted(derivation.degrees_of_freedom, 'degree')} of freedom."
    )
    return [*derivation.records.provenance, *clause_lines("note", method)]


def _factor_name_and_title(term: RegressionTerm, like: t.CheckedModel | None) -> tuple[str, str]:
    """Return the name and title of a term's factor. Both are empty if the term is part of the base rate."""
    if like and term.like:
        for name in like.uses[t.RATE]:
            each = like.definitions[name]
            is_factor = isinstance(each, t.Factor) and isinstance(each.domain, Numbers) and name != _BASE_RATE
            if is_factor and like.uses[name] == (term.name,):
                return name, each.title
    return (f"pi_{term.name}", f"Factor for {term.column.heading}") if term.kind == CATEGORY else ("", "")


def _multiplier(term: RegressionTerm, value: float) -> str:
    """Return the expression by which a numeric term multiplies the rate."""
    if term.kind == LOG:
        return f"{term.name} ^ {format_number(value)}"
    # An error in an exponent grows with the variable, so these keep more figures.
    if term.kind == ARRHENIUS:
        return f"exp({format_number(value, 7)} / ({term.name} + {kelvin_offset()}))"
    return f"exp({format_number(value, 7)} * {term.name})"


def _input_lines(term: RegressionTerm, derivation: Derivation) -> list[str]:
    """Declare a term's input, with a warning for numbers beyond those that the records cover."""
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
    interval = _valid_interval(term)
    is_covered = (interval.low, interval.high) == (min(values), max(values))
    warning = [] if is_covered else clause_lines(f"warn when {term.name} < {low} or {term.name} > {high}", message)
    return [f"input {term.name}: real{unit}{_interval_text(interval)} {title}", *warning]


def _valid_interval(term: RegressionTerm) -> Interval:
    """Return the values for which a term's multiplier is defined, within the range of the input that it copies."""
    interval = Interval()
    if term.like and isinstance(term.like.domain, Numbers) and term.like.unit == term.unit:
        interval = term.like.domain.interval
    return replace(interval, low=term.lower_bound, includes_low=False) if interval.low <= term.lower_bound else interval


def _interval_text(interval: Interval) -> str:
    if interval == Interval():
        return ""
    opening = "[" if interval.includes_low else "("
    closing = "]" if interval.includes_high else ")"
    return f" in {opening}{format_number(interval.low, 12)}, {format_number(interval.high, 12)}{closing}"


def _table_lines(term: RegressionTerm, name: str, title: str, coefficients: list[Coefficient]) -> list[str]:
    """Declare a category's table of factors, with a gap for the choices that no record has."""
    cells = {term.reference: "1"} | {each.choice: format_number(math.exp(each.value)) for each in coefficients}
    choices = term.like.domain.values if term.like and isinstance(term.like.domain, Choices) else tuple(cells)
    rows = [[choice, cells[choice]] for choice in choices if choice in cells]
    gaps = [[f"not {', '.join(row[0] for row in rows)}", "gap [a]"]] if len(rows) < len(choices) else []
    footnote = clause_lines("footnote a", f"No record has this {term.name}.") if gaps else []
    return [f"table {name} {quoted(title)}", *table_rows([[term.name, name], *rows, *gaps]), *footnote]


def _example_lines(derivation: Derivation) -> list[str]:
    """Declare the fitted rate of the first record as an example, so that `check` holds the file to the regression."""
    record = derivation.records.used[0]
    values = {term.name: term.values[record] for term in derivation.terms}
    given = ", ".join(f"{name} = {v if isinstance(v, str) else format_number(v, 12)}" for name, v in values.items())
    return [
        f'example "The fitted rate of row {record.row.number}"',
        *([f"  given {given}"] if given else []),
        f"  expect rate = {derivation.fitted_rates[0]:#.3g}".removesuffix("."),
    ]
