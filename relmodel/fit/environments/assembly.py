"""Environment factors of an assembly, from those of its parts (RADC-TR-83-108, 3.3)."""

from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from relmodel.errors import RelmodelError
from relmodel.fit.method_constants import methods
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.prediction.prediction import Prediction, predict
from relmodel.project.project import Project


@dataclass(frozen=True)
class AssemblyFactors:
    """By sample: `rates` in the reference environment, and `samples` its factors. `gaps` say why one has none."""

    environment: t.Input
    rates: dict[str, float]
    samples: dict[str, dict[str, float]]
    gaps: dict[str, str]
    warnings: tuple[str, ...]

    @property
    def factors(self) -> dict[str, float]:
        names = [name for name in next(iter(self.samples.values())) if name not in self.gaps]
        return {name: fmean(sample[name] for sample in self.samples.values()) for name in names}

    def as_json(self) -> dict[str, Any]:
        samples = [{"file": name, "rate": self.rates[name], "factors": each} for name, each in self.samples.items()]
        return {"factors": self.factors, "samples": samples, "gaps": self.gaps, "warnings": list(self.warnings)}


def assembly_factors(projects: Mapping[str, Project]) -> AssemblyFactors:
    """The report's weighted mean of the parts' factors is the assembly's rate over its rate in the reference."""
    content = methods()["environments"]
    reference = content["reference"]
    bases = {name: predict(project.under(environment=reference)) for name, project in projects.items()}
    for name, base in bases.items():
        if not base.complete or not base.rate:
            raise RelmodelError(f"{name}: {_lack(base)}\nEvery part needs a rate. See: relmodel predict {name}")
    lines = [line for base in bases.values() for line in base.parts]
    found = (line.rating.model.inputs.get(content["input"]) for line in lines if line.rating.model)
    environment = next((each for each in found if each), None)
    if environment is None or not isinstance(environment.domain, Choices):
        raise RelmodelError("No part's rate depends on the environment, so there are no factors to derive.")
    samples: dict[str, dict[str, float]] = {name: {} for name in projects}
    gaps: dict[str, str] = {}
    warnings = []
    for name, project in projects.items():
        base, unmoved = bases[name], {index: line.label for index, line in enumerate(bases[name].parts)}
        for choice in environment.domain.values:
            prediction = predict(project.under(environment=choice))
            if prediction.complete:
                samples[name][choice] = prediction.rate / base.rate
                for index, (before, after) in enumerate(zip(base.parts, prediction.parts, strict=False)):
                    if before.rate != after.rate:
                        unmoved.pop(index, None)
            else:
                gaps.setdefault(choice, f"{name}: {_lack(prediction)}")
        if len(unmoved) == len(base.parts) and len(samples[name]) > 1:
            raise RelmodelError(
                f"{name}: no line's rate changes with the environment, so every factor would be 1."
                " Take out the column, rule or assembly setting that gives the lines their own."
            )
        warnings += [
            *base.warnings,
            *(f"{name}: {label} has one rate in every environment." for label in unmoved.values()),
        ]
    rates = {name: base.rate for name, base in bases.items()}
    return AssemblyFactors(environment, rates, samples, gaps, tuple(dict.fromkeys(warnings)))


def _lack(prediction: Prediction) -> str:
    for line in prediction.unresolved:
        return f"{line.label} cannot be rated. {' '.join(line.reason.split())}"
    return "it has no part that fails."
