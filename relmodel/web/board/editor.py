"""The form for one line of a board: a model with its inputs, a maker's rate, or a reason to leave it out."""

from functools import cached_property
from typing import Any

from werkzeug.datastructures import MultiDict

from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED
from relmodel.project.edition import STRESS
from relmodel.project.project import Project
from relmodel.web.board.editing import line_entry, model_names, with_line
from relmodel.web.fields import Field, fields_of, mark_inputs_used, mark_refusal
from relmodel.web.form_values import as_text, form_fields, read_values, yaml_value
from relmodel.web.rendering import link

MODEL, MAKER, SKIP = "model", "maker", "skip"
_MEASURES = {"fit": "FIT", "rate": "per million hours", "mtbf": "hours MTBF"}


class LineEditor:
    """The form's state for one line.

    `entry` is what the form holds. If there is an `error`, it was not applied to the project. `locked` says why a line
    cannot be edited.
    """

    measures = _MEASURES

    def __init__(self, project: Project, key: str, line: PredictedLine) -> None:
        self.project, self.key, self.line = project, key, line
        self.error = self.locked = ""
        self.entry: dict[str, Any] = {}
        try:
            self.entry = line_entry(project, line)
        except RelmodelError as error:
            self.locked = str(error)
        self.locked = self.locked or (
            f"Only the BOM can change this line. {line.bom_line.skip}" if line.bom_line.skip else ""
        )
        self.measure = next((key for key in _MEASURES if key in self.entry), "fit")
        self.kind = SKIP if "skip" in self.entry else MAKER if self.measure in self.entry else MODEL

    def text(self, key: str) -> str:
        return as_text(self.entry.get(key))

    def edited(self, form: "MultiDict[str, str]") -> Project | None:
        """Return the project with the submitted form applied, or set `error` and return None."""
        if "_reset" in form:
            return self._apply({})
        self.kind = form.get("_kind", MODEL)
        sent = {key: form.get(f"_{key}", "").strip() for key in ("model", "amount", "measure", "source", "skip")}
        # What the form has no field for stays as the project file has it.
        preserved = {
            key: self.entry[key] for key in ("nonoperating_rate", "source") if "nonoperating_rate" in self.entry
        }
        if self.kind == SKIP:
            return self._apply(
                {"skip": sent["skip"]}, missing_message="" if sent["skip"] else "Say why it is left out."
            )
        if self.kind == MAKER:
            self.measure = sent["measure"] if sent["measure"] in _MEASURES else "fit"
            entry = {**preserved, self.measure: yaml_value(sent["amount"]), "source": sent["source"]}
            return self._apply(entry, "" if sent["amount"] and sent["source"] else "Give the rate and its source.")
        if sent["model"] != form.get("_inputs_for", ""):
            return self._apply({**preserved, "model": sent["model"]})
        preserved |= {key: self.entry[key] for key in ("factors", "reason") if key in self.entry}
        return self._apply({**preserved, "model": sent["model"], "inputs": yaml_value(read_values(form))})

    def _apply(self, entry: dict[str, Any], missing_message: str = "") -> Project | None:
        # While a maker's rate or a skip is unfinished, keep the model's fields, so that the user can go back to them.
        self.entry, self.error = entry if self.kind == MODEL else self.entry | entry, missing_message
        try:
            return None if missing_message else with_line(self.project, self.line, entry)
        except RelmodelError as error:
            self.error = str(error)
            return None

    @cached_property
    def model(self) -> Model | None:
        name = self.text("model") or self.line.result.spec.model
        found = self.project.edition.model(name, STRESS) if name else None
        return found if isinstance(found, Model) else None

    @property
    def models(self) -> dict[str, str]:
        """Map the name of each model on offer to its title."""
        names = sorted({*model_names(self.project), self.text("model")} - {""})
        found = {name: self.project.edition.model(name, STRESS) for name in names}
        return {name: model.title if isinstance(model, Model) else "not available" for name, model in found.items()}

    @cached_property
    def fields(self) -> list[Field]:
        """Build the fields for the model's inputs, marked with what the line's result used or refused."""
        if self.model is None:
            return []
        result = self.line.result
        inputs = {**self.model.inputs, **(result.model.inputs if result.model else {})}
        fields = fields_of(inputs, self.entry.get("inputs", {}))
        # Guesses first, and the whole board's conditions last. A guess is on record even once it is replaced, so no
        # field moves while it is being filled in.
        guesses = {each.name for each in result.spec.inputs if each.guessed}
        fields.sort(key=lambda each: (each.name in (ENVIRONMENT, TEMPERATURE), each.name not in guesses))
        if self.error or result.model is None:
            return fields
        # The project may hold an input of another edition, and the line's warnings then say so.
        for each in fields:
            each.error = each.error if each.definition else ""
        inherited = {each.name: each for each in result.supplied}
        mark_inputs_used(fields, result.inputs or inherited, rated=result.status == EVALUATED)
        if result.status == UNRESOLVED and result.refused_inputs:
            try:
                result.model.interpreted(result.arguments, self.project.extrapolate)
            except Refusal as refusal:
                mark_refusal(fields, refusal)
        return fields

    @property
    def part_link(self) -> str:
        """Return the URL of this part's own page, or nothing if it has a fixed factor, which that page cannot show."""
        result = self.line.result
        if result.model is None or result.fixed_factors or result.status != EVALUATED:
            return ""
        query = {**dict(form_fields(result.arguments)), "_extrapolate": "on" if result.extrapolated else ""}
        return link("part.page", query, library=result.model.checked.library, name=result.model.checked.name)
