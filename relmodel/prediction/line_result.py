"""The outcome for one part under one set of conditions. Lines that are alike share it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.compile.evaluation import Evaluation
from relmodel.compile.model import Model
from relmodel.prediction.parts import Part
from relmodel.project.input_values import Setting
from relmodel.project.tree import MakerRate, Override

EVALUATED, SKIPPED, UNRESOLVED = "evaluated", "skipped", "unresolved"


class InputValue(NamedTuple):
    """`origin` is given, derived, default or guessed. `source` says by whom or why. The rate may not have `used` it."""

    value: Any
    unit: str
    origin: str
    source: str
    used: bool


class Derating(NamedTuple):
    """One limit applied to one part. `value` is None if the rate did not need it, so it could not be tested."""

    name: str
    limit: float | None
    value: float | None
    unit: str
    origin: str
    place: str

    @property
    def exceeded(self) -> bool:
        return self.value is not None and self.limit is not None and self.value > self.limit + abs(self.limit) * 1e-12


@dataclass(frozen=True, slots=True, eq=False)
class Rating:
    """`rate` is of one part, and None unless it was evaluated, by `model` or at a `maker`'s rate.

    `overstressed` means past a limit that extrapolating waives: refused for it, or rated with `extrapolated`.
    `guessed` and `defaulted` name the inputs of those origins that the rate rests on; it never read the `unused`.
    """

    part: Part
    status: str
    rate: float | None = None
    reason: str = ""
    model: Model | None = None
    maker: MakerRate | None = None
    settings: tuple[Setting, ...] = ()
    overrides: tuple[Override, ...] = ()
    warnings: tuple[str, ...] = ()
    guessed: tuple[str, ...] = ()
    defaulted: tuple[str, ...] = ()
    unused: tuple[str, ...] = ()
    derating: tuple[Derating, ...] = ()
    overstressed: bool = False
    refused_inputs: tuple[str, ...] = ()

    @property
    def model_guessed(self) -> bool:
        return self.part.uncertain and not self.maker

    @property
    def has_guess(self) -> bool:
        return bool(self.guessed) or self.model_guessed

    @property
    def extrapolated(self) -> bool:
        return self.overstressed and self.status == EVALUATED

    @property
    def arguments(self) -> dict[str, Any]:
        """What `model` was called with, fixed factors included."""
        return arguments(self.settings, self.overrides)

    @property
    def evaluation(self) -> Evaluation | None:
        """Worked out again on each use, in microseconds: keeping 100,000 traces would take most of a gigabyte."""
        if self.model is None or self.status != EVALUATED:
            return None
        return self.model.evaluate(extrapolate=self.overstressed, **self.arguments)

    @property
    def inputs(self) -> dict[str, InputValue]:
        evaluation = self.evaluation
        return input_values(evaluation, {setting.name: setting for setting in self.settings}) if evaluation else {}


def arguments(settings: tuple[Setting, ...], overrides: tuple[Override, ...]) -> dict[str, Any]:
    return {setting.name: setting.value for setting in settings} | {each.factor: each.value for each in overrides}


def input_values(evaluation: Evaluation, settings: Mapping[str, Setting]) -> dict[str, InputValue]:
    """A guess that the rate never read is left out."""
    values = {}
    for name, use in evaluation.inputs.items():
        setting, used = settings.get(name), name not in evaluation.unused_inputs
        if setting is None:
            values[name] = InputValue(use.value, use.unit, use.origin, use.reason or use.formula, used)
        elif used or not setting.guessed:
            origin = "guessed" if setting.guessed else "given"
            values[name] = InputValue(use.value, use.unit, origin, setting.source, used)
    return values
