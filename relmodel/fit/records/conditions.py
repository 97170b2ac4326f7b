"""A record's conditions, as the inputs of a model."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from relmodel.compile.input_validation import Supplies, admit_all
from relmodel.compile.model import Model
from relmodel.errors import InvalidInput, Refusal, RelmodelError
from relmodel.fit.authoring.spelling import as_choice, as_name
from relmodel.fit.records.headings import Column
from relmodel.fit.records.records import Record, Records, refusal
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.wording import counted, listed, suggestion

_MOST_WARNINGS = 10


def input_of(column: Column, inputs: Mapping[str, t.Input]) -> t.Input | None:
    """Headings ignore letter case, unless two inputs differ only by it."""
    matches = [each for name, each in inputs.items() if name.lower() in (column.name, as_name(column.name))]
    exact = [each for each in matches if column.heading.startswith(each.name)]
    return next(iter(exact or matches), None)


def supplies_of(model: Model, records: Records, settings: Mapping[str, Any]) -> dict[Record, Supplies]:
    """`settings` stand wherever a record has no value. Values out of range are left for the model to refuse."""
    admit_all(settings, model.inputs, model.checked.name)
    columns = {found.name: each for each in records.conditions.values() if (found := input_of(each, model.inputs))}
    supplies = {}
    for record in records.used:
        own = {name: records.value(record, each) for name, each in columns.items() if records.text(record, each)}
        supplies[record] = {**settings, **{name: _known(model.inputs[name], text) for name, text in own.items()}}
    return supplies


def _known(definition: t.Input, text: str) -> str:
    """A derived model has `forced_air` for what its records call `Forced air`."""
    domain = definition.domain
    return (domain.find(text) or domain.find(as_choice(text)) or text) if isinstance(domain, Choices) else text


def rate_records(
    model: Model, records: Records, settings: Mapping[str, Any], extrapolate: bool = False
) -> tuple[Records, dict[Record, Supplies], dict[Record, float]]:
    """The records that the model can rate, with their inputs and rates. A misspelt value stops the run."""
    supplies, predicted, reasons, faults = {}, {}, {}, []
    warnings: Counter[str] = Counter()
    defaults: Counter[str] = Counter()
    for record, inputs in supplies_of(model, records, settings).items():
        try:
            evaluation = model.evaluate(extrapolate=extrapolate, **inputs)
        except InvalidInput as error:
            faults.append(str(records.fault(record, str(error))))
        except Refusal as error:
            reasons[record] = " ".join(str(error).split())
        else:
            supplies[record], predicted[record] = admit_all(inputs, model.inputs, model.name), evaluation.rate
            warnings.update(evaluation.warnings)
            defaults.update(name for name, use in evaluation.inputs.items() if use.origin == "default")
    if faults:
        raise refusal(faults)
    notes = [f"{text} ({counted(count, 'record')})" for text, count in warnings.most_common(_MOST_WARNINGS)]
    if len(warnings) > _MOST_WARNINGS:
        notes.append(f"The model gave {len(warnings) - _MOST_WARNINGS:,} more warnings.")
    if defaults:
        taken = listed(f"{name} ({counted(count, 'record')})" for name, count in defaults.items())
        notes.append(f"The model's default was taken for {taken}.")
    misspelt = _unread(model, records, settings, bool(defaults))
    try:
        return records.without(reasons).warned([*misspelt, *notes]), supplies, predicted
    except RelmodelError as error:
        raise RelmodelError("\n".join([str(error), *misspelt])) from None


def _unread(model: Model, records: Records, settings: Mapping[str, Any], took_defaults: bool) -> list[str]:
    """Of the columns and settings that gave the model nothing."""
    matched = {each: input_of(each, model.inputs) for each in records.conditions.values()}
    in_columns = {found.name: column for column, found in matched.items() if found}
    lacking = set(model.inputs) - set(settings) - set(in_columns)
    hints = {each.heading: suggestion(each.heading, sorted(lacking)) for each, found in matched.items() if not found}
    notes = [f"The column '{heading}' is no input of {model.name}.{hint}" for heading, hint in hints.items() if hint]
    # Where something was assumed, a column under another name may have held it.
    if (others := [f"'{heading}'" for heading, hint in hints.items() if not hint]) and (took_defaults or settings):
        notes.append(
            f"The model reads nothing from {listed(others, most=12)}. Name an input with --column HEADING=NAME."
        )
    for name in settings:
        if name in in_columns and all(records.text(record, in_columns[name]) for record in records.used):
            notes.append(f"{name}={settings[name]} changes nothing: every record has its own {name}.")
    return notes
