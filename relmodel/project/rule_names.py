"""Checks that the classes, models and inputs which a rule names exist."""

from collections.abc import Iterator

from relmodel.bom.input_value import PINS
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.parts.index import part_index
from relmodel.problems import Problem
from relmodel.project.edition import STRESS, Edition
from relmodel.project.quantities import part_quantities, read_quantity_value
from relmodel.project.selection import model_classes
from relmodel.project.tree import Rule
from relmodel.wording import listed, suggestion


def warn_of_unknown_classes(rule: Rule, edition: Edition) -> Iterator[Problem]:
    index = part_index()
    classes = [*model_classes(edition.library), *index.kinds, *index.groups]
    for word in rule.class_words:
        if word.lower() not in classes and not edition.has(word) and not edition.catalog.default_library().has(word):
            hint = suggestion(word, [*classes, *edition.library.names()])
            yield Problem("unknown-class", f"{rule.place}: there is no class '{word}'.{hint}")


def check_input_names(rule: Rule, model_names: set[str], edition: Edition) -> None:
    """Raise an error for a name that none of the rule's models has. The slip is the file's, not one line's."""
    if rule.model and not edition.has(rule.model):
        raise RelmodelError(f"{rule.place}: {edition.model(rule.model, STRESS)}")
    models = {name: model for name in sorted(model_names) if isinstance(model := edition.model(name, STRESS), Model)}
    inputs = {name for model in models.values() for name in model.inputs}
    for value in rule.inputs:
        if value.name in part_quantities() and value.name not in inputs and not value.optional:
            read_quantity_value(value)
    if not models:
        return
    declared = inputs.union(*(model.checked.reached for model in models.values()))
    named = [(each.name, each.source, inputs | {PINS}) for each in rule.inputs if not each.optional]
    named += [(limit.name, limit.place, declared) for limit in rule.derating]
    for name, place, known in named:
        if name in known or edition.any_part_accepts(name):
            continue
        if not any(name in edition.inputs_in_any_edition(model) for model in models):
            hint = suggestion(name, sorted({*known, *part_quantities()})) or f" See: relmodel show {next(iter(models))}"
            if name in declared:
                hint = " It is a factor: fix it under `factors`, with a `reason`."
            raise RelmodelError(f"{place}: {listed(models, 'or', most=4)} has no input '{name}'.{hint}")
