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
from relmodel.web.form_values import as_text, yaml_value
from relmodel.web.projects.board import Board

CONDITION_KEYS = ("edition", ENVIRONMENT, "temperature", "quality", "method", "extrapolate")


@dataclass
class ConditionsForm:
    """The conditions as the form holds them, in `texts`.

    If there is an `error`, they were not saved, and `error_field` may name the field at fault.
    """

    board: Board
    texts: dict[str, str]
    error: str = ""
    error_field: str = ""

    @staticmethod
    def of(board: Board) -> "ConditionsForm":
        """Fill the form from a board."""
        data, project = board.snapshot.data or {}, board.project
        texts = {key: as_text(data.get(key)) for key in CONDITION_KEYS}
        texts |= {"method": texts["method"] or STRESS, "extrapolate": "on" if data.get("extrapolate") else ""}
        texts["edition"] = texts["edition"] or (project.edition.library.name if project else "")
        return ConditionsForm(board, texts)

    @staticmethod
    def submitted(board: Board, form: Mapping[str, str]) -> "ConditionsForm":
        """Save the fields of a submitted form that have changed."""
        texts, before = {key: form.get(key, "").strip() for key in CONDITION_KEYS}, ConditionsForm.of(board).texts
        conditions, data = ConditionsForm(board, texts), board.copy_of_data()
        values: dict[str, Any] = texts | {"temperature": yaml_value(texts["temperature"])}
        values |= {"extrapolate": texts["extrapolate"] and True, "method": texts["method"].removeprefix(STRESS)}
        for key in (key for key in CONDITION_KEYS if texts[key] != before[key]):
            data[key] = values[key]
        try:
            conditions.error_field = "temperature"
            if texts["temperature"]:
                read_temperature(texts["temperature"])
            conditions.error_field = ""
            if texts["edition"] not in ("", before["edition"]):
                board.catalog.named(texts["edition"])
            board.save({key: value for key, value in data.items() if value != ""}, "conditions")
        except RelmodelError as error:
            conditions.error = str(error)
        return conditions

    @property
    def methods(self) -> list[str]:
        declared = self.board.project.edition.library.procedure.methods if self.board.project else [STRESS]
        return list(dict.fromkeys([*declared, self.texts["method"] or STRESS]))

    @property
    def qualities(self) -> list[str]:
        """The quality levels that all of the board's models accept."""
        domains = _domains(self.board.snapshot.models, QUALITY)
        return [level for level in (domains[0].spellings if domains else ()) if all(d.find(level) for d in domains)]

    @property
    def environments(self) -> dict[str, str]:
        """The environments with their labels. The present one is always included."""
        found, present = choices_of(self.board.snapshot.models, ENVIRONMENT), self.texts[ENVIRONMENT]
        return found | ({present: ""} if found and present and present not in found else {})


def choices_of(models: list[Model], name: str) -> dict[str, str]:
    """Map the choices that most of these models have for an input to their labels."""
    commonest = Counter(_domains(models, name)).most_common(1)
    return {each.name: each.label for domain, _ in commonest for each in domain.choices}


def model_names(project: Project) -> list[str]:
    """List the models that a line can be given."""
    suffixes = tuple(project.edition.library.procedure.suffixes.values())
    return [name for name in project.edition.library.names() if not name.endswith(suffixes)]


def _domains(models: list[Model], name: str) -> list[Choices]:
    declared = (model.inputs.get(name) for model in models)
    return [each.domain for each in declared if each and isinstance(each.domain, Choices)]
