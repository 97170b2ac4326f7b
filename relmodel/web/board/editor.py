"""The form for one line of a board: a model with its inputs, a maker's rate, or a reason to leave it out."""

from functools import cached_property
from typing import Any

from werkzeug.datastructures import MultiDict

from relmodel.bom.input_value import ENVIRONMENT, TEMPERATURE
from relmodel.compile.model import Model
from relmodel.errors import Refusal, RelmodelError
from relmodel.prediction.line_result import EVALUATED, UNRESOLVED
from relmodel.project.edition import STRESS
from relmodel.web.fields import Field, fields_of, mark_inputs_used, mark_refusal
from relmodel.web.form_values import as_text, form_fields, read_values, yaml_value
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import model_names
from relmodel.web.rendering import link
from relmodel.web.rules.editing import edit_lines, rule_writer
from relmodel.web.rules.settings import INPUTS, NO_SOURCE, RATES, Settings

MODEL, MAKER, SKIP = "model", "maker", "skip"
_MEASURES = {"fit": "FIT", "rate": "per million hours", "mtbf": "hours MTBF"}
_FOLLOWING_TEMPERATURE = ("quoted_at", "activation_energy")


class LineEditor:
    """The form's state for one line.

    `entry` is what the form holds. If there is an `error`, it was not saved. `locked` says why a line
    cannot be edited.
    """

    measures = _MEASURES

    def __init__(self, board: Board, key: str) -> None:
        self.board, self.key, self.line = board, key, board.lines[key]
        writer = rule_writer(board)
        self.project, self.error = writer.project, ""
        self.saved = writer.settings(self.line)
        self.entry = dict(self.saved)
        self.locked = f"Only the BOM can change this line. {skip}" if (skip := self.line.bom_line.skip) else ""
        # The other lines that a fact about this part reaches.
        self.alike = [each for each in writer.selectors.lines_of_part(self.line) if each is not self.line]
        self.measure = next((key for key in _MEASURES if key in self.entry), "fit")
        is_maker = any(key in self.entry for key in RATES) or bool(self.line.result.maker)
        self.kind = SKIP if "skip" in self.entry else MAKER if is_maker else MODEL

    def text(self, key: str) -> str:
        return "" if self.entry.get(key) == NO_SOURCE else as_text(self.entry.get(key))

    @property
    def lacks_source(self) -> bool:
        return self.entry.get("source") == NO_SOURCE

    def submit(self, form: "MultiDict[str, str]") -> str:
        """Save the submitted form and return any notice, or else set `error`."""
        self.kind = form.get("_kind", MODEL)
        wanted, missing = (dict.fromkeys(self.saved), "") if "_reset" in form else self._wanted(form)
        wanted = {name: None if value == "" else value for name, value in wanted.items()}
        self.entry = {name: value for name, value in (self.saved | wanted).items() if value is not None}
        changes = {name: new for name, new in wanted.items() if _texts(new) != _texts(self.saved.get(name))}
        try:
            if missing:
                raise RelmodelError(missing)
            target = f"{self.key} reset" if "_reset" in form else self.key
            return edit_lines(self.board, {self.key: changes}, target) if changes else ""
        except RelmodelError as error:
            self.error = str(error)
            return ""

    def _wanted(self, form: "MultiDict[str, str]") -> tuple[Settings, str]:
        """Return the settings that the form has fields for, and what it lacks. The others stay as they are."""

        def sent(name: str) -> str:
            return form.get(f"_{name}", "").strip()

        if self.kind == SKIP:
            return {"skip": sent("skip")}, "" if sent("skip") else "Say why it is left out."
        wanted: Settings = {"skip": None}
        if self.kind == MAKER:
            self.measure = sent("measure") if sent("measure") in _MEASURES else "fit"
            wanted |= dict.fromkeys(_MEASURES) | {self.measure: yaml_value(sent("amount"))}
            wanted |= {key: yaml_value(sent(key)) for key in _FOLLOWING_TEMPERATURE}
            is_stated = sent("amount") or "life_test" in self.saved
            return wanted | {"source": sent("source") or NO_SOURCE}, "" if is_stated else "Give the rate."
        wanted |= dict.fromkeys(RATES) | {"model": sent("model")}
        if sent("model") != form.get("_inputs_for", ""):
            return wanted, ""
        wanted |= {name: None for name in self.saved if name.startswith(INPUTS)}
        return wanted | {INPUTS + name: value for name, value in yaml_value(read_values(form)).items()}, ""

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
        stated = {name.removeprefix(INPUTS): value for name, value in self.entry.items() if name.startswith(INPUTS)}
        fields = fields_of(inputs, stated)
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


def _texts(value: Any) -> list[tuple[str, str]]:
    """Return a value as a form holds it, in which 5 and "5" are the same."""
    return list(form_fields({"": value}))
