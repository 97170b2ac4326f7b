"""The form for the conditions of a whole board."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.bom.input_value import ENVIRONMENT, QUALITY
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language.domains import Choices
from relmodel.project.edition import METHODS, STRESS
from relmodel.project.entries import read_temperature
from relmodel.project.project import Project
from relmodel.web.board.editing import with_settings
from relmodel.web.form_values import as_text, for_file

_KEYS = ("edition", ENVIRONMENT, "temperature", "quality", "method")


@dataclass
class Conditions:
    """`texts` are what the fields hold. With an `error`, the project does not have them; `at_fault` may say why."""

    project: Project
    texts: dict[str, str]
    extrapolate: bool
    error: str = ""
    at_fault: str = ""
    methods = METHODS

    @staticmethod
    def of(project: Project) -> "Conditions":
        texts = {key: as_text(project.data.get(key)) for key in _KEYS}
        texts |= {"edition": project.edition.library.name, "method": project.method}
        return Conditions(project, texts, project.extrapolate)

    @staticmethod
    def sent(project: Project, form: Mapping[str, str]) -> "Conditions":
        texts = {key: form.get(key, "").strip() for key in _KEYS}
        conditions = Conditions(project, texts, bool(form.get("extrapolate")))
        settings: dict[str, Any] = {**texts, "temperature": for_file(texts["temperature"])}
        settings |= {"extrapolate": conditions.extrapolate or None}
        settings |= {"method": None} if texts["method"] == STRESS else {}
        try:
            conditions.at_fault = "temperature"
            if texts["temperature"]:
                read_temperature(texts["temperature"])
            conditions.at_fault = ""
            conditions.project = with_settings(project, settings)
        except RelmodelError as error:
            conditions.error = str(error)
        return conditions

    def qualities(self, models: list[Model]) -> list[str]:
        """The levels that all of these models know."""
        domains = _domains(models, QUALITY)
        return [level for level in (domains[0].spellings if domains else ()) if all(d.find(level) for d in domains)]

    def environments(self, models: list[Model]) -> dict[str, str]:
        """The labels of those that most of these models know, and the present one however it is spelt."""
        commonest = Counter(_domains(models, ENVIRONMENT)).most_common(1)
        found = {each.name: each.label for domain, _ in commonest for each in domain.choices}
        present = self.texts[ENVIRONMENT]
        return found | ({present: ""} if found and present and present not in found else {})


def _domains(models: list[Model], name: str) -> list[Choices]:
    declared = (model.inputs.get(name) for model in models)
    return [each.domain for each in declared if each and isinstance(each.domain, Choices)]
