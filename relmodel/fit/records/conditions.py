"""Turns each record's conditions into the inputs of a model, and evaluates the model on them."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from relmodel.compile.input_validation import ValidInputs, validate_inputs
from relmodel.compile.model import Model
from relmodel.errors import InvalidInput, Refusal, RelmodelError
from relmodel.fit.records.dataset import Record, Records, combined_error
from relmodel.fit.records.headings import DataColumn
from relmodel.fit.writing.model_text import to_choice_name, to_identifier
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.problems import Problem
from relmodel.wording import counted, listed, suggestion

_MAX_WARNINGS = 10


def matching_input(column: DataColumn, inputs: Mapping[str, t.Input]) -> t.Input | None:
    """Return the input that a column holds, if any. Letter case counts only if two inputs differ by it alone."""
    matches = [each for name, each in inputs.items() if name.lower() in (column.name, to_identifier(column.name))]
    exact = [each for each in matches if column.heading.startswith(each.name)]
    return next(iter(exact or matches), None)


def record_inputs(model: Model, records: Records, settings: Mapping[str, Any]) -> dict[Record, ValidInputs]:
    """Return each record's inputs, with `settings` wherever the record has no value.

    Values that are out of range are left for the model to refuse.
    """
    validate_inputs(settings, model.inputs, model.checked.name)
    columns = {
        found.name: each for each in records.conditions.values() if (found := matching_input(each, model.inputs))
    }
    record_values = {}
    for record in records.used:
        own = {name: records.value(record, each) for name, each in columns.items() if records.text(record, each)}
        record_values[record] = {
            **settings,
            **{name: _resolve_choice(model.inputs[name], text) for name, text in own.items()},
        }
    return record_values


def _resolve_choice(definition: t.Input, text: str) -> str:
    """Return the choice that a cell means, or else the cell. A derived model has `forced_air` for `Forced air`."""
    domain = definition.domain
    return (domain.find(text) or domain.find(to_choice_name(text)) or text) if isinstance(domain, Choices) else text


def evaluate_records(
    model: Model, records: Records, settings: Mapping[str, Any], extrapolate: bool = False
) -> tuple[Records, dict[Record, ValidInputs], dict[Record, float]]:
    """Evaluate a model on each record, and return the records that it accepts, their inputs and their rates.

    A record that the model refuses is left out. An invalid value, such as a misspelt choice, stops the run.
    """
    record_values, predicted, reasons, errors = {}, {}, {}, []
    warnings: Counter[Problem] = Counter()
    defaults: Counter[str] = Counter()
    for record, inputs in record_inputs(model, records, settings).items():
        try:
            evaluation = model.evaluate(extrapolate=extrapolate, **inputs)
        except InvalidInput as error:
            errors.append(str(records.row_error(record, str(error))))
        except Refusal as error:
            reasons[record] = Problem(error.code, " ".join(str(error).split()))
        else:
            record_values[record], predicted[record] = (
                validate_inputs(inputs, model.inputs, model.name),
                evaluation.rate,
            )
            warnings.update(evaluation.warnings)
            defaults.update(name for name, use in evaluation.inputs.items() if use.origin == "default")
    if errors:
        raise combined_error(errors)
    messages = [
        Problem(text.code, f"{text} ({counted(count, 'record')})")
        for text, count in warnings.most_common(_MAX_WARNINGS)
    ]
    if len(warnings) > _MAX_WARNINGS:
        messages.append(Problem("more-warnings", f"The model gave {len(warnings) - _MAX_WARNINGS:,} more warnings."))
    if defaults:
        taken = listed(f"{name} ({counted(count, 'record')})" for name, count in defaults.items())
        messages.append(Problem("default-taken", f"The model's default was taken for {taken}."))
    unused = _unused_input_warnings(model, records, settings, bool(defaults))
    try:
        return records.without(reasons).with_warnings([*unused, *messages]), record_values, predicted
    except RelmodelError as error:
        raise RelmodelError("\n".join([str(error), *unused])) from None


def _unused_input_warnings(
    model: Model, records: Records, settings: Mapping[str, Any], took_defaults: bool
) -> list[Problem]:
    """Warn of the columns and settings that gave the model no input."""
    matched = {each: matching_input(each, model.inputs) for each in records.conditions.values()}
    in_columns = {found.name: column for column, found in matched.items() if found}
    lacking = set(model.inputs) - set(settings) - set(in_columns)
    hints = {each.heading: suggestion(each.heading, sorted(lacking)) for each, found in matched.items() if not found}
    messages = [
        Problem("unused-column", f"The column '{heading}' is no input of {model.name}.{hint}")
        for heading, hint in hints.items()
        if hint
    ]
    # Where something was assumed, a column under another name may have held it.
    if (others := [f"'{heading}'" for heading, hint in hints.items() if not hint]) and (took_defaults or settings):
        messages.append(
            Problem(
                "unused-column",
                f"The model reads nothing from {listed(others, most=12)}.",
                "Name an input with --column HEADING=NAME.",
            )
        )
    for name in settings:
        if name in in_columns and all(records.text(record, in_columns[name]) for record in records.used):
            messages.append(
                Problem("unused-input", f"{name}={settings[name]} changes nothing: every record has its own {name}.")
            )
    return messages
