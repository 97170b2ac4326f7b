"""One part as its page shows it. Everything comes from the URL."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from relmodel.analysis.sensitivity import Sensitivity, sensitivities
from relmodel.check.expectations import of_example
from relmodel.check.recompute import checks_in
from relmodel.compile.evaluation import Evaluation, Step
from relmodel.compile.model import Model
from relmodel.errors import MissingInput, Refusal
from relmodel.language import syntax
from relmodel.language import tree as t
from relmodel.language.diagnostics import Reporter
from relmodel.library.library import Library
from relmodel.prediction.line_result import inputs_taken
from relmodel.report.model.declaration import declaration_html
from relmodel.report.model.notation import Math
from relmodel.report.model.typeset import Typesetter
from relmodel.report.part.evaluation_text import taken_expression
from relmodel.web.fields import every_field, fields_of, show_refusal, show_uses
from relmodel.web.form_values import Values


@dataclass(frozen=True)
class StepView:
    """`formula` is the equation that gave the value, and None for a plain cell of a table."""

    step: Step
    symbol: Math
    formula: Math | None
    declarations: list[Markup]


class PartView:
    """It has either an `evaluation` or a `refusal`."""

    def __init__(self, model: Model, library: Library, values: Values, extrapolate: bool) -> None:
        self.model, self.library, self.values, self.extrapolate = model, library, values, extrapolate
        self.fields = fields_of(model.inputs, values)
        self.evaluation: Evaluation | None = None
        self.refusal: Refusal | None = None
        self._typesetter = Typesetter(model.checked)
        try:
            self.evaluation = model.interpreted(values, extrapolate)
            show_uses(self.fields, inputs_taken(self.evaluation), rated=True)
        except Refusal as refusal:
            self.refusal = refusal
            show_refusal(self.fields, refusal)

    @property
    def unfinished(self) -> bool:
        """It only lacks inputs, and the form marks them."""
        return isinstance(self.refusal, MissingInput) and any(each.needed for each in every_field(self.fields))

    @property
    def equation(self) -> Math:
        """The branch that this part takes, or all of them while it has no rate."""
        definition = self.model.checked.definitions[t.RATE]
        own = self.evaluation.steps if self.evaluation else ()
        step = next((each for each in own if each.name == t.RATE and not each.within), None)
        return self._typesetter.expression(taken_expression(step) if step else definition.expressions()[0])

    @cached_property
    def steps(self) -> dict[str, list[StepView]]:
        """By the called model or list entry that they are in. Inputs that were simply given need no telling."""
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

    def examples(self) -> Iterator[tuple[str, Values]]:
        """The worked examples in the model's files that are whole parts in this edition."""
        for check in (check for file in self.model.checked.files for check in checks_in(file)):
            if isinstance(check, syntax.Example):
                for expectation in of_example(check, self.library, Reporter())[:1]:
                    values = {each.name: each.value for each in expectation.cases[0]}
                    with suppress(Refusal):
                        self.model.interpreted(values)
                        yield check.title or "Example", values
