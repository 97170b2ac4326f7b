"""The effect of a change on a rate, shown by witnesses: parts for which the two sides give different results."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from relmodel.analysis.subject import NO_REASON, warnings_json
from relmodel.comparison.both import Both
from relmodel.comparison.changes.model_pair import ModelPair
from relmodel.compile.model import Model
from relmodel.errors import RelmodelError
from relmodel.language import tree as t
from relmodel.language.domains import Entries
from relmodel.problems import Problem

# The inputs that describe one part, by name.
PartInputs = dict[str, Any]


def declared_inputs(part: PartInputs, model: t.CheckedModel) -> PartInputs:
    """Drop the inputs that this model does not declare, from the part and from each entry of its lists."""
    found = {name: value for name, value in part.items() if name in model.inputs}
    for name, value in found.items():
        if isinstance(domain := model.inputs[name].domain, Entries) and isinstance(value, list):
            found[name] = [declared_inputs(entry, domain.item) for entry in value]
    return found


@dataclass(frozen=True)
class Outcome:
    """The result of evaluating a part on one side: a `rate`, or else a `refusal`."""

    model: str | None
    inputs: PartInputs
    rate: float | None = None
    refusal: Problem = NO_REASON
    warnings: tuple[Problem, ...] = ()


@dataclass(frozen=True, eq=False)
class Witness:
    """A part for which the two sides give different results.

    Each side is passed only the inputs that it declares, unless `passes_all_inputs`. `breached_limits` counts the
    limits that the part breaches without being refused.
    """

    pair: ModelPair
    inputs: PartInputs
    rates: Both[float | None]
    breached_limits: int = 0
    passes_all_inputs: bool = False

    @property
    def ratio(self) -> float | None:
        """The new rate over the old, if both exist and the ratio is finite."""
        old, new = self.rates
        return new / old if old and new is not None and new / old < float("inf") else None

    @cached_property
    def outcomes(self) -> Both[Outcome]:
        """What `relmodel eval` gives for this part on each side."""
        return Both(*map(self._outcome, self.pair.models))

    def _outcome(self, model: t.CheckedModel | None) -> Outcome:
        if model is None:
            return Outcome(None, {}, refusal=Problem("unknown-model", "There is no such model."))
        inputs = self.inputs if self.passes_all_inputs else declared_inputs(self.inputs, model)
        try:
            evaluation = Model.of(model).interpreted(inputs)
        except RelmodelError as error:
            return Outcome(model.full_name, inputs, refusal=Problem(error.code, " ".join(str(error).split())))
        return Outcome(model.full_name, inputs, evaluation.rate, warnings=tuple(evaluation.warnings))

    def as_json(self) -> dict[str, Any]:
        old, new = (
            vars(each)
            | {
                "refusal": each.refusal or None,
                "refusal_code": each.refusal.code or None,
                **warnings_json(each.warnings),
            }
            for each in self.outcomes
        )
        return {"model": self.pair.label, "inputs": self.inputs, "old": old, "new": new, "ratio": self.ratio}


@dataclass
class Effect:
    """All that the search for witnesses found for one change.

    `witness` is the clearest one, or None if none was found. `only_old` and `only_new` are parts that only one side
    accepts. `samples` are the parts that both sides accept. A ratio is the new rate over the old.
    """

    witness: Witness | None = None
    only_old: Witness | None = None
    only_new: Witness | None = None
    samples: list[Witness] = field(default_factory=list)
    tried: int = 0

    @property
    def ratios(self) -> list[float]:
        return [each.ratio for each in self._representative_samples if each.ratio is not None]

    @property
    def _representative_samples(self) -> list[Witness]:
        """The samples that breach no limit, or all of them if each breaches one.

        A part that a model warns of is often outside what the model was made for.
        """
        return [each for each in self.samples if not each.breached_limits] or self.samples

    @property
    def smallest_ratio(self) -> float | None:
        return min(self.ratios, default=None)

    @property
    def largest_ratio(self) -> float | None:
        return max(self.ratios, default=None)

    @property
    def median_ratio(self) -> float | None:
        return sorted(self.ratios)[len(self.ratios) // 2] if self.ratios else None

    @staticmethod
    def combined(effects: list["Effect"]) -> "Effect":
        """Merge the effects of several changes, preferring a witness that has a rate on both sides."""
        witnesses = sorted((each.witness for each in effects if each.witness), key=lambda each: each.ratio is None)
        return Effect(
            next(iter(witnesses), None),
            next((each.only_old for each in effects if each.only_old), None),
            next((each.only_new for each in effects if each.only_new), None),
            [sample for each in effects for sample in each.samples],
            sum(each.tried for each in effects),
        )

    def as_json(self) -> dict[str, Any]:
        parts = [
            {"model": x.pair.label, "inputs": x.inputs}
            for x in sorted(self._representative_samples, key=lambda x: x.ratio or 0)
        ]
        return {
            "witness": self.witness and self.witness.as_json(),
            "only_old": self.only_old and self.only_old.as_json(),
            "only_new": self.only_new and self.only_new.as_json(),
            "smallest_ratio": self.smallest_ratio,
            "median_ratio": self.median_ratio,
            "largest_ratio": self.largest_ratio,
            "smallest_at": parts[0] if parts else None,
            "largest_at": parts[-1] if parts else None,
            "sampled": True,
            "samples": len(self.ratios),
            "tried": self.tried,
        }
