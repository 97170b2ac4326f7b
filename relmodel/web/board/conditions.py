"""The form for the conditions of a whole board."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from relmodel.bom.input_value import ENVIRONMENT, QUALITY
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language.domains import Choices
from relmodel.project.edition import STRESS
from relmodel.project.entries import read_temperature
from relmodel.project.project import Project
from relmodel.web.board.editing import with_settings
from relmodel.web.form_values import as_text, yaml_value

_KEYS = ("edition", ENVIRONMENT, "temperature", "quality", "method")


@dataclass
class ConditionsForm:
    """The conditions as the form holds them, in `texts`.

    If there is an `error`, they were not applied to `project`, and `error_field` may name the field at fault.
    """

    project: Project
    texts: dict[str, str]
    extrapolate: bool
    error: str = ""
    error_field: str = ""

    @property
    def methods(self) -> list[str]:
        return list(self.project.edition.library.procedure.methods)

    @staticmethod
    def of(project: Project) -> "ConditionsForm":
        """Fill the form from a project."""
        texts = {key: as_text(project.data.get(key)) for key in _KEYS}
        texts |= {"edition": project.edition.library.name, "method": project.method}
        return ConditionsForm(project, texts, project.extrapolate)

    @staticmethod
    def submitted(project: Project, form: Mapping[str, str]) -> "ConditionsForm":
        """Apply a submitted form to a project."""
        texts = {key: form.get(key, "").strip() for key in _KEYS}
        conditions = ConditionsForm(project, texts, bool(form.get("extrapolate")))
        settings: dict[str, Any] = {**texts, "temperature": yaml_value(texts["temperature"])}
        settings |= {"extrapolate": conditions.extrapolate or None}
        settings |= {"method": None} if texts["method"] == STRESS else {}
        try:
            conditions.error_field = "temperature"
            if texts["temperature"]:
                read_temperature(texts["temperature"])
            conditions.error_field = ""
            conditions.project = with_settings(project, settings)
        except RelmodelError as error:
            conditions.error = str(error)
        return conditions

    def qualities(self, models: list[Model]) -> list[str]:
        """List the quality levels that all of these models accept."""
        domains = _domains(models, QUALITY)
        return [level for level in (domains[0].spellings if domains else ()) if all(d.find(level) for d in domains)]

    def environments(self, models: list[Model]) -> dict[str, str]:
        """Map the environments that most of these models accept to their labels. The present one is always included."""
        commonest = Counter(_domains(models, ENVIRONMENT)).most_common(1)
        found = {each.name: each.label for domain, _ in commonest for each in domain.choices}
        present = self.texts[ENVIRONMENT]
        return found | ({present: ""} if found and present and present not in found else {})


def _domains(models: list[Model], name: str) -> list[Choices]:
    declared = (model.inputs.get(name) for model in models)
    return [each.domain for each in declared if each and isinstance(each.domain, Choices)]
