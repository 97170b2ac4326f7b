"""What `relmodel eval` prints."""

from collections.abc import Sequence
from itertools import groupby

from relmodel.compile.evaluation import Evaluation, InputUse, Step
from relmodel.language import tree as t
from relmodel.language.equations import equation_text
from relmodel.report.media.quantities import mtbf_text, rate_number, rate_text, rounded_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.wording import full_text, listed, value_text

AMENDMENTS_TITLE = "Amendments to the handbook, from a library that is not shipped"
_CHANGES = {"added": "added", "replaced": "replaced", "cells": "cells amended", "scaled": "scaled"}


def evaluation_text(
    model: t.CheckedModel, evaluation: Evaluation, unit: str, sensitivity: str = "", notices: Sequence[str] = ()
) -> str:
    """Describe a part's rate, with its factors, inputs and warnings. `sensitivity` is a section to include."""
    steps = [step for step in evaluation.steps if not isinstance(step.definition, t.Input)]
    rate = next(step for step in steps if step.name == t.RATE and not step.within)
    document = model.provenance.document
    parts = [
        model_heading(model),
        *(paragraph(each, hang="") for each in notices),
        paragraph(f"rate = {_calculation_text(rate)}", "  ", hang="       "),
    ]
    if factors := [_factor_row(step, document) for step in steps if step is not rate]:
        parts.append(f"Factors\n{columns(factors)}")
    inputs = [_input_row(name, use, name in evaluation.unused_inputs) for name, use in evaluation.inputs.items()]
    inputs += [
        [step.label, _quantity_text(step.value, step.definition.unit, 6), f"default: {step.reason}"]
        for step in evaluation.steps
        if step.within and step.origin == "default"
    ]
    parts += [f"Inputs\n{columns(inputs)}"] if inputs else []
    parts += [sensitivity] if sensitivity else []
    if evaluation.amendments:
        alike = groupby(sorted(evaluation.amendments, key=all_but_name), all_but_name)
        found = (paragraph(f"- {amendment_text(*group)}", "  ") for _, group in alike)
        parts.append("\n".join([AMENDMENTS_TITLE, *found]))
    if evaluation.warnings:
        parts.append("\n".join(["Warnings", *(paragraph(f"- {warning}", "  ") for warning in evaluation.warnings)]))
    mark = "  EXTRAPOLATED" if evaluation.extrapolated else ""
    totals = [["Rate", rate_text(evaluation.rate, unit) + mark], ["MTBF", mtbf_text(evaluation.mtbf_hours) + mark]]
    return "\n\n".join([*parts, "\n".join("  ".join(row) for row in totals)])


def all_but_name(amendment: t.Amendment) -> tuple[str, ...]:
    return amendment.library, amendment.model, amendment.change, amendment.citation


def amendment_text(*amendments: t.Amendment) -> str:
    """Say what a library did, and on what authority. The amendments may differ only in their names."""
    amendment, names = amendments[0], listed((each.name for each in amendments), most=len(amendments))
    source = f" ({amendment.citation})" if amendment.citation else ""
    return f"{names} of {amendment.model}: {_CHANGES[amendment.change]} by {amendment.library}{source}"


def model_heading(model: t.CheckedModel) -> str:
    citation = model.provenance.citation
    return paragraph(f"{model.full_name}: {model.title or model.name}{f' ({citation})' if citation else ''}")


def _quantity_text(value: object, unit: str, figures: int) -> str:
    return f"{rounded_text(value, figures)} {unit}".strip()


def taken_expression(step: Step) -> t.Expr:
    """Return the cell or branch that gave a factor its value."""
    assert isinstance(step.definition, t.Factor)
    expression = t.unnoted(step.definition.expression)
    while isinstance(expression, t.Lookup | t.Piecewise) and not isinstance(expression, t.Renamed):
        options = expression.rows if isinstance(expression, t.Lookup) else expression.branches
        taken = next(
            (option for option in options if option.span in step.places and option.text in ("", *step.taken)), None
        )
        if taken is None:
            break
        expression = t.unnoted(taken.value)
    return expression


def _calculation_text(step: Step) -> str:
    """Write the equation that gave a step its value, and the rows and branches that led to it."""
    if step.origin:
        return "fixed by the caller"
    expression = taken_expression(step)
    formula = (
        "" if isinstance(expression, t.Const) and step.taken and step.name != t.RATE else equation_text(expression)
    )
    path = listed(text if text.startswith(("when", "otherwise")) else f"row {text}" for text in step.taken)
    return ", ".join(filter(None, [formula, path]))


def _factor_row(step: Step, document: str) -> list[str]:
    provenance = step.provenance
    cite = provenance.cite if provenance.document == document else provenance.citation
    source = "" if step.origin else "; ".join(filter(None, [cite, step.evidence]))
    notes = [note.text for note in step.footnotes if note.kind in ("note", "amended")]
    title = f"{step.definition.title}: " if step.definition.title else ""
    return [
        step.label,
        rate_number(step.value) if step.name == t.RATE else rounded_text(step.value),
        " ".join([f"{title}{_calculation_text(step)}", source and f"[{source}]", *notes]),
    ]


def _input_row(name: str, use: InputUse, unused: bool) -> list[str]:
    if use.origin == "given":
        origin = "given, but not used for this part" if unused else "given"
        entries = f": {full_text(use.value)}" if isinstance(use.value, tuple | list) else ""
        return [name, f"{value_text(use.value)} {use.unit}", origin + entries]
    formula = f" from {use.formula}" if use.origin == "derived" else ""
    return [name, _quantity_text(use.value, use.unit, 6), f"{use.origin}{formula}{use.reason and f': {use.reason}'}"]
