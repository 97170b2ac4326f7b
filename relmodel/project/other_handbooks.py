"""Lets one project file run under several handbooks, by leaving out what it says for the others.

An entry with a `handbook` key is left out silently, since that is what it asks for. Anything else is reported.
"""

from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property

from relmodel.bom.input_value import PINS, InputValue, Rank
from relmodel.compile.input_validation import validate_input
from relmodel.compile.model import Model
from relmodel.errors import ModelError, Refusal
from relmodel.language.domains import Choices
from relmodel.language.tree import Input
from relmodel.parts.mapping import FILE_NAME
from relmodel.problems import Problem
from relmodel.project.edition import STRESS, Edition
from relmodel.project.line_spec import LineSpec
from relmodel.project.tree import Assembly, Rule
from relmodel.wording import listed, value_text

_CODE = "for-other-handbook"


class OtherHandbooks:
    """Finds the models, inputs and fixed factors that a project gives for a handbook other than `edition`'s.

    Under the handbook that the file was written for, a name that any of its models has is taken to be meant for it,
    so that a slip is still refused.
    """

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self._original = edition.original
        self.owner_of_input = cache(self._owner_of_input)
        self._has_choice = cache(self._original_has_choice)
        self.without_theirs = cache(self._without_theirs)

    @cached_property
    def _others(self) -> list[Edition]:
        """The other handbooks that can rate a BOM."""
        catalog, found = self.edition.catalog, []
        for name in catalog.names():
            with suppress(ModelError):
                library = catalog.named(name)
                if (library.root.folder / FILE_NAME).is_file() and library.handbook != self.edition.library.handbook:
                    found.append(Edition(catalog, library))
        return found

    def _owner_of_input(self, name: str) -> str:
        """Return the library for which an input is meant that a line's model lacks, or "" if there is none."""
        if name == PINS or self.edition.any_part_accepts(name):
            return ""
        if self._original and self._original.has_input(name):
            return self._original.library.name
        if self.edition.has_input(name):
            return ""
        return next((other.library.name for other in self._others if other.has_input(name)), "")

    def _original_has_choice(self, name: str, word: str) -> bool:
        definitions = self._original.definitions_of(name) if self._original else ()
        return any(isinstance(each.domain, Choices) and _accepts(each, word) for each in definitions)

    def _owner_of_value(self, value: InputValue, model: Model, reference: str) -> str:
        if value.rank < Rank.CLASS_RULE or value.rank == Rank.TEXT or value.problem:
            return ""
        if definition := model.inputs.get(value.name):
            if self._original and not _accepts(definition, value.value):
                return self._original.library.name if self._has_choice(value.name, value_text(value.value)) else ""
            return ""
        if value.optional or self.edition.any_part_accepts(value.name):
            return ""
        # A column that no model takes is refused, unless the file was written for another handbook.
        if value.rank == Rank.COLUMN and not self._original:
            return ""
        if value.name in self.edition.inputs_of_any_method(reference):
            return ""
        return "" if value.name in self.edition.inputs_in_any_edition(reference) else self.owner_of_input(value.name)

    def _without_theirs(self, spec: LineSpec) -> LineSpec:
        """Return a spec without the inputs and fixed factors of other handbooks, and with a warning that names them."""
        stated = spec.fixed_factors or any(self._original or not each.optional for each in spec.inputs)
        if not (stated and spec.model) or spec.skip or spec.maker:
            return spec
        if not isinstance(model := self.edition.model(spec.model, STRESS), Model):
            return spec
        owners = {each: owner for each in spec.inputs if (owner := self._owner_of_value(each, model, spec.model))}
        factors = [each for each in spec.fixed_factors if self._original and each.factor not in model.checked.reached]
        if not (owners or factors):
            return spec
        left_out = [*((each.name, each.source) for each in owners), *((each.factor, each.place) for each in factors)]
        libraries = [self._original.library.name] if self._original and factors else []
        libraries = sorted({*libraries, *owners.values()})
        fact = f"Left out, as meant for {listed(libraries)}: {listed(dict.fromkeys(name for name, _ in left_out))}."
        return spec._replace(
            inputs=tuple(each for each in spec.inputs if each not in owners),
            fixed_factors=tuple(each for each in spec.fixed_factors if each not in factors),
            warnings=(*spec.warnings, Problem(_CODE, fact)),
            left_out=tuple(left_out),
        )

    def without_their_models(self, assembly: Assembly, warnings: list[Problem]) -> Assembly:
        """Return an assembly whose rules name no model that only the file's own handbook has. Add to `warnings`."""
        original = self._original
        if not original:
            return assembly

        def adapted(rule: Rule) -> Rule:
            if not rule.model or self.edition.has(rule.model) or not original.has(rule.model):
                return rule
            fact = f"{rule.place}: the model {rule.model} was left out, as meant for {original.library.name}."
            warnings.append(Problem(_CODE, fact))
            return replace(rule, model="")

        return replace(
            assembly,
            rules=tuple(map(adapted, assembly.rules)),
            written=tuple(each._replace(rule=adapted(each.rule)) for each in assembly.written),
            children=tuple(self.without_their_models(each, warnings) for each in assembly.children),
        )


def _accepts(definition: Input, value: object) -> bool:
    try:
        validate_input(definition, value)
    except Refusal:
        return False
    return True
