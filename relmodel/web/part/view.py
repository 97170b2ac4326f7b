"""One part as its page shows it. Everything comes from the URL."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from relmodel.analysis.sensitivity import Sensitivity, sensitivities
from relmodel.compile.evaluation import Evaluation, Step
from relmodel.compile.model import Model
from relmodel.errors import MissingInput, Refusal
from relmodel.language import tree as t
from relmodel.library.library import Library
from relmodel.prediction.line_result import inputs_taken
from relmodel.report.model.declaration import declaration_html
from relmodel.report.model.notation import Math
from relmodel.report.model.typeset import Typesetter
from relmodel.report.part.evaluation_text import taken_expression
from relmodel.web.fields import fields_of, mark_inputs_used, mark_refusal, walk_fields
from relmodel.web.form_values import Values


@dataclass(frozen=True)
class StepView:
    """One factor or input in a part's workings.

    `formula` is the equation that gave the value, or None for a plain cell of a table.
    """

    step: Step
    symbol: Math
    formula: Math | None
    declarations: list[Markup]


class PartView:
    """A part with its form's fields, and either an `evaluation` or a `refusal`."""

    def __init__(self, model: Model, library: Library, values: Values, extrapolate: bool) -> None:
        self.model, self.library, self.values, self.extrapolate = model, library, values, extrapolate
        self.fields = fields_of(model.inputs, values)
        self.evaluation: Evaluation | None = None
        self.refusal: Refusal | None = None
        self._typesetter = Typesetter(model.checked)
        try:
            self.evaluation = model.interpreted(values, extrapolate)
            mark_inputs_used(self.fields, inputs_taken(self.evaluation), rated=True)
        except Refusal as refusal:
            self.refusal = refusal
            mark_refusal(self.fields, refusal)

    @property
    def unfinished(self) -> bool:
        """Whether the part only lacks inputs, which the form marks as needed."""
        return isinstance(self.refusal, MissingInput) and any(each.needed for each in walk_fields(self.fields))

    @property
    def equation(self) -> Math:
        """Typeset the branch of the rate's equation that this part takes, or all of them while it has no rate."""
        definition = self.model.checked.definitions[t.RATE]
        own = self.evaluation.steps if self.evaluation else ()
        step = next((each for each in own if each.name == t.RATE and not each.within), None)
        return self._typesetter.expression(taken_expression(step) if step else definition.expressions()[0])

    @cached_property
    def steps(self) -> dict[str, list[StepView]]:
        """Group the steps by the called model or list entry that they are in. Given inputs are left out."""
        groups: dict[str, list[StepView]] = {"": []}
        for step in self.evaluation.steps if self.evaluation else ():
            is_input = isinstance(step.definition, t.Input)
            if step.origin in ("derived", "default") if is_input else not step.origin:
                groups.setdefault(step.within, []).append(self._step_view(step))
        groups[""].sort(key=lambda view: (view.step.name == t.RATE, isinstance(view.step.definition, t.Input)))
        return groups

    def _step_view(self, step: Step) -> StepView:
        checked, definition = self.model.checked, step.definition
        if isinstance(definition, t.Input):
            taken = next((each.value for each in definition.fallbacks if each.span in step.places), None)
        else:
            taken = taken_expression(step)
        plain = taken is None or isinstance(t.unnoted(taken), t.Const | t.Lookup)
        called = (checked.definitions.get(name) for name in t.names_in(taken)) if taken and not step.within else ()
        functions = [declaration_html(each, checked) for each in called if isinstance(each, t.Function)]
        return StepView(
            step,
            self._typesetter.symbol(step.name),
            None if plain or taken is None else self._typesetter.expression(taken),
            [declaration_html(definition, checked, step.places), *functions],
        )

    @property
    def sensitivities(self) -> list[Sensitivity]:
        return sensitivities(self.model, self.evaluation) if self.evaluation else []
