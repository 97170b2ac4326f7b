"""Environment factors of an assembly, from those of its parts (RADC-TR-83-108, 3.3)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import fmean
from typing import Any

from relmodel.analysis.prediction import Prediction, predict
from relmodel.analysis.subject import warnings_json
from relmodel.errors import RelmodelError
from relmodel.fit.environments.factor_file import factor_file_text
from relmodel.fit.method_constants import method_constants
from relmodel.language import tree as t
from relmodel.language.domains import Choices
from relmodel.problems import Problem
from relmodel.project.project import Project
from relmodel.wording import listed


@dataclass(frozen=True)
class AssemblyFactors:
    """The environment factors of one or more samples of an assembly.

    `rates` holds each sample's rate in the reference environment, and `samples` its factors. `gaps` says why an
    environment has no factor.
    """

    environment: t.Input
    rates: dict[str, float]
    samples: dict[str, dict[str, float]]
    gaps: dict[str, Problem]
    warnings: tuple[Problem, ...]

    @property
    def factors(self) -> dict[str, float]:
        """The mean of the samples' factors, for each environment in which all have one."""
        names = [name for name in next(iter(self.samples.values())) if name not in self.gaps]
        return {name: fmean(sample[name] for sample in self.samples.values()) for name in names}

    def as_json(self) -> dict[str, Any]:
        samples = [{"file": name, "rate": self.rates[name], "factors": each} for name, each in self.samples.items()]
        return {
            "factors": self.factors,
            "samples": samples,
            "gaps": self.gaps,
            "gap_codes": {name: reason.code for name, reason in self.gaps.items()},
            **warnings_json(self.warnings),
        }


def assembly_factors(projects: Mapping[str, Project]) -> AssemblyFactors:
    """Predict each sample in every environment, and divide by its rate in the reference environment.

    This equals the report's mean of the parts' factors, weighted by their rates.
    """
    constants = method_constants()["environments"]
    reference = constants["reference"]
    baselines = {name: predict(project.under(environment=reference)) for name, project in projects.items()}
    for name, baseline in baselines.items():
        if not baseline.complete or not baseline.rate:
            raise RelmodelError(
                f"{name}: {_reason_for_no_rate(baseline)}\nEvery part needs a rate. See: relmodel predict {name}"
            )
    lines = [line for baseline in baselines.values() for line in baseline.parts]
    found = (line.result.model.inputs.get(constants["input"]) for line in lines if line.result.model)
    environment = next((each for each in found if each), None)
    if environment is None or not isinstance(environment.domain, Choices):
        raise RelmodelError("No part's rate depends on the environment, so there are no factors to derive.")
    samples: dict[str, dict[str, float]] = {name: {} for name in projects}
    gaps: dict[str, Problem] = {}
    warnings = []
    for name, project in projects.items():
        baseline, unchanged = baselines[name], {index: line.label for index, line in enumerate(baselines[name].parts)}
        for choice in environment.domain.values:
            prediction = predict(project.under(environment=choice))
            if prediction.complete:
                samples[name][choice] = prediction.rate / baseline.rate
                for index, (before, after) in enumerate(zip(baseline.parts, prediction.parts, strict=False)):
                    if before.rate != after.rate:
                        unchanged.pop(index, None)
            else:
                gaps.setdefault(choice, Problem("unrated-lines", f"{name}: {_reason_for_no_rate(prediction)}"))
        if len(unchanged) == len(baseline.parts) and len(samples[name]) > 1:
            raise RelmodelError(
                f"{name}: no line's rate changes with the environment, so every factor would be 1."
                " Take out the column, rule or assembly setting that gives the lines their own."
            )
        warnings += [
            *baseline.warnings,
            *(
                Problem("rate-unchanged", f"{name}: {label} has one rate in every environment.")
                for label in unchanged.values()
            ),
        ]
    rates = {name: baseline.rate for name, baseline in baselines.items()}
    return AssemblyFactors(environment, rates, samples, gaps, tuple(dict.fromkeys(warnings)))


def assembly_file_text(assembly: AssemblyFactors, name: str, samples: Sequence[str]) -> str:
    """Return the text of a shared file that holds an assembly's factors, and cites the files of its samples."""
    cite = f"The parts of {listed(Path(sample).name for sample in samples)}"
    method = "The mean of the parts' factors, weighted by their rates (RADC-TR-83-108, 3.3)."
    return factor_file_text(name, assembly.environment, assembly.factors, assembly.gaps, cite, method)


def _reason_for_no_rate(prediction: Prediction) -> str:
    for line in prediction.unresolved:
        return f"{line.label} cannot be rated. {' '.join(line.reason.split())}"
    return "it has no part that fails."
