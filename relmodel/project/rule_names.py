"""Checks that the classes, models and inputs which a rule names exist."""

from collections.abc import Iterator, Mapping

from relmodel.bom.input_value import PINS
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.parts.index import part_index
from relmodel.problems import Problem
from relmodel.project.edition import STRESS, Edition
from relmodel.project.other_handbooks import OtherHandbooks
from relmodel.project.quantities import part_quantities, read_quantity_value
from relmodel.project.selection import model_classes
from relmodel.project.tree import Rule
from relmodel.wording import listed, one_a_line, suggestion


def warn_of_unknown_classes(rule: Rule, edition: Edition) -> Iterator[Problem]:
    index = part_index()
    classes = [*model_classes(edition.library), *index.kinds, *index.groups]
    for word in rule.class_words:
        if word.lower() not in classes and not edition.has(word) and not edition.catalog.default_library().has(word):
            hint = suggestion(word, [*classes, *edition.library.names()])
            yield Problem("unknown-class", f"{rule.place}: there is no class '{word}'.{hint}")


def check_input_names(models_of_rules: Mapping[Rule, set[str]], others: OtherHandbooks) -> None:
    """Raise one error for all the names that none of their rule's models has. The slip is the file's, not a line's."""
    faults = (fault for rule, models in models_of_rules.items() for fault in _faults(rule, models, others))
    if found := list(dict.fromkeys(faults)):
        raise RelmodelError(one_a_line(found))


def _faults(rule: Rule, model_names: set[str], others: OtherHandbooks) -> Iterator[str]:
    edition = others.edition
    if not (rule.model or rule.inputs or rule.derating):
        return
    if rule.model and not edition.has(rule.model):
        yield f"{rule.place}: {edition.model(rule.model, STRESS)}"
    models = {name: model for name in sorted(model_names) if isinstance(model := edition.model(name, STRESS), Model)}
    inputs = {name for model in models.values() for name in model.inputs}
    for value in rule.inputs:
        if value.name in part_quantities() and value.name not in inputs and not value.optional:
            try:
                read_quantity_value(value)
            except RelmodelError as error:
                yield str(error)
        elif edition.standard and value.name not in inputs and not value.optional:
            yield from edition.standard.faults_of(value)
    if not models:
        return
    declared = inputs.union(*(model.checked.reached for model in models.values()))
    # A table's headings are checked already, and one column serves parts of every model.
    stated = [each for each in rule.inputs if not each.optional and not (rule.table and edition.has_input(each.name))]
    named = [(each.name, each.source, inputs | {PINS}) for each in stated]
    named += [(limit.name, limit.place, declared) for limit in rule.derating]
    of_any_part = (*part_quantities(), *(edition.standard.input_names if edition.standard else ()))
    for name, place, known in named:
        if name in known or edition.any_part_accepts(name):
            continue
        if not (any(name in edition.inputs_in_any_edition(model) for model in models) or others.owner_of_input(name)):
            hint = suggestion(name, sorted({*known, *of_any_part})) or f" See: relmodel show {next(iter(models))}"
            if name in declared:
                hint = " It is a factor: fix it under `factors`, with a `reason`."
            yield f"{place}: {listed(models, 'or', most=4)} has no input '{name}'.{hint}"
