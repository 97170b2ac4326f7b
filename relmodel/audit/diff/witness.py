"""A part at which the two sides differ, and all that the search for such parts found."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from relmodel.audit.diff.changes import Both, Pair
from relmodel.audit.diff.trials import Part, for_model
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language import tree as t


@dataclass(frozen=True)
class Outcome:
    """What `relmodel eval` gives for `inputs` on one side: a `rate`, or else a `refusal`."""

    model: str | None
    inputs: Part
    rate: float | None = None
    refusal: str = ""
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Witness:
    """Each side is handed those of `inputs` that it has, or, if `whole`, all of them."""

    pair: Pair
    inputs: Part
    rates: Both[float | None]
    whole: bool = False

    @property
    def ratio(self) -> float | None:
        old, new = self.rates
        return new / old if old and new is not None and new / old < float("inf") else None

    @cached_property
    def outcomes(self) -> Both[Outcome]:
        return Both(*map(self._outcome, self.pair.units))

    def _outcome(self, unit: t.CheckedModel | None) -> Outcome:
        if unit is None:
            return Outcome(None, {}, refusal="There is no such model.")
        inputs = self.inputs if self.whole else for_model(self.inputs, unit)
        try:
            evaluation = Model.of(unit).interpreted(inputs)
        except RelmodelError as error:
            return Outcome(unit.full_name, inputs, refusal=" ".join(str(error).split()))
        return Outcome(unit.full_name, inputs, evaluation.rate, warnings=tuple(evaluation.warnings))

    def as_json(self) -> dict[str, Any]:
        old, new = (
            vars(each) | {"refusal": each.refusal or None, "warnings": list(each.warnings)} for each in self.outcomes
        )
        return {"model": self.pair.label, "inputs": self.inputs, "old": old, "new": new, "ratio": self.ratio}


@dataclass
class Effect:
    """`witness` is None if no part was found to differ. The ratios are of the new rate to the old, and are sampled.

    `only_old` and `only_new` are parts that only that side accepts. `samples` counts the parts behind the ratios.
    """

    witness: Witness | None = None
    only_old: Witness | None = None
    only_new: Witness | None = None
    smallest_ratio: float | None = None
    largest_ratio: float | None = None
    samples: int = 0
    tried: int = 0

    def count(self, ratio: float | None, samples: int = 1) -> None:
        if ratio is not None:
            self.smallest_ratio = ratio if self.smallest_ratio is None else min(self.smallest_ratio, ratio)
            self.largest_ratio = ratio if self.largest_ratio is None else max(self.largest_ratio, ratio)
            self.samples += samples

    @staticmethod
    def of_all(effects: list["Effect"]) -> "Effect":
        """Its witness is the first at which both sides give a rate."""
        witnesses = sorted((each.witness for each in effects if each.witness), key=lambda each: each.ratio is None)
        total = Effect(next(iter(witnesses), None), tried=sum(each.tried for each in effects))
        for each in effects:
            total.only_old, total.only_new = total.only_old or each.only_old, total.only_new or each.only_new
            total.count(each.smallest_ratio, each.samples)
            total.count(each.largest_ratio, 0)
        return total

    def as_json(self) -> dict[str, Any]:
        found = {name: value.as_json() if isinstance(value, Witness) else value for name, value in vars(self).items()}
        return found | {"sampled": True}
