"""The lists and counts that the HTML report shows, beyond the prediction's own attributes."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from markupsafe import Markup

from relmodel.analysis.other_conditions import environment_choices
from relmodel.analysis.prediction import Prediction
from relmodel.language import tree as t
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.digests import library_digests, model_digests, rules_digest
from relmodel.prediction.line_result import EVALUATED, SKIPPED
from relmodel.report.prediction import findings, line_details
from relmodel.report.prediction.derating.findings import DeratingFindings
from relmodel.report.prediction.derating.plots import Plot, curve_plots
from relmodel.report.prediction.list_inputs import ListInputs
from relmodel.report.prediction.requirement_text import document_footer
from relmodel.report.prediction.stated_conditions import StatedConditions
from relmodel.wording import value_text


class PageFacts:
    """Lists and counts for the report's templates. Only the `most` highest lines are `listed` with their workings."""

    def __init__(self, prediction: Prediction, most: int) -> None:
        self._prediction = prediction
        self.ranked = sorted(prediction.parts, key=lambda line: -line.rate)
        self.listed = set(self.ranked[:most])
        self.environments = {choice.name.upper(): choice.label for choice in environment_choices(prediction)}
        self.digests, self.rules_digest = model_digests(prediction), rules_digest()
        self.library_digests = library_digests(prediction)
        self.shown = StatedConditions(prediction)
        self._most = most

    @cached_property
    def lists(self) -> ListInputs:
        project = self._prediction.project
        names = [phase.name for phase in project.mission]
        return ListInputs(self.ranked[: self._most], project.edition.library.procedure.mission_input, names)

    @cached_property
    def models(self) -> list[line_details.ModelUse]:
        return line_details.models_used(self.ranked[: self._most])

    @cached_property
    def line_warnings(self) -> findings.LineGroups:
        """The warnings on lines, with those that bear on most of the rate first."""
        groups = self._prediction.line_warnings.items()
        return dict(sorted(groups, key=lambda group: -sum(line.rate for line in group[1])))

    @cached_property
    def assumed_share(self) -> float:
        """The share of the rate in lines that rest on a guess or a default."""
        results = ((line.rate, line.result) for line in self.ranked)
        assumed = math.fsum(rate for rate, each in results if each.model_guessed or each.guessed or each.defaulted)
        return assumed / (self._prediction.rate or 1)

    @property
    def running_title(self) -> Markup:
        """Return the footer of each printed page, as a CSS string with every character escaped."""
        project = self._prediction.project
        words = [project.name[:80], *document_footer(project), *findings.flags_of(self._prediction.top)]
        return Markup("".join(f"\\{ord(character):06x}" for character in " \N{MIDDLE DOT} ".join(words)))

    @property
    def options(self) -> list[str]:
        """List the settings that came from the command's options, and that the files do not show."""
        project = self._prediction.project
        given = [f"{each.name} = {value_text(each.value)}" for each in project.options]
        return [*given, "extrapolation allowed"] if project.extrapolate else given

    @property
    def documents(self) -> list[str]:
        """List the documents behind the models used, in any phase."""
        phases = self._prediction.mission.phases if self._prediction.mission else ()
        return _documents([self._prediction.top, *(each.top for each in phases)])

    @cached_property
    def other_sources(self) -> list[str]:
        """List the documents behind the operating rate, other than the one that the edition began with."""
        root = self._prediction.project.edition.library.root
        return [name for name in _documents([self._prediction.top]) if not name.startswith(root.document)]

    @property
    def open_temperatures(self) -> Counter[str]:
        """How many lines take a default or a guess for each temperature."""
        results = (line.result for line in self.ranked)
        inputs = (
            each.model.inputs[name] for each in results if each.model for name in (*each.guessed, *each.defaulted)
        )
        return Counter(each.name for each in inputs if each.unit in ("C", "delta_C"))

    def value_counts(self, name: str) -> list[tuple[str, int]]:
        """Count the lines that use each value of an input, with the commonest first."""
        counts: Counter[str] = Counter()
        for result, lines in Counter(line.result.workings for line in self.ranked).items():
            if each := result.input_read(name):
                counts[f"{value_text(each.value, 4)}{'' if each.origin == 'given' else f' ({each.origin})'}"] += lines
        return counts.most_common()

    @cached_property
    def derating(self) -> DeratingFindings | None:
        return DeratingFindings(self._prediction.derating) if self._prediction.derating else None

    @cached_property
    def derating_plots(self) -> list[Plot]:
        return list(curve_plots(self.derating)) if self.derating else []

    def lines_of(self, names: list[str]) -> list[PredictedLine]:
        """List the lines that have one of these models."""
        return [line for line in self._prediction.top.all_lines() if line.model.rpartition("/")[2] in names]

    @cached_property
    def by_phase(self) -> list[tuple[PredictedLine, ...]]:
        """List each line as rated in every phase, with those that add most to the mission's failures first."""
        phases = self._prediction.mission.phases if self._prediction.mission else ()
        rows = zip(*(each.top.all_lines() for each in phases), strict=True)
        hours = [each.phase.hours for each in phases]
        mounted = (row for row in rows if row[0].status != SKIPPED)
        return sorted(mounted, key=lambda row: -sum(line.rate * time for line, time in zip(row, hours, strict=True)))


def _documents(tops: list[AssemblyResult]) -> list[str]:
    models = {result.model for top in tops for result in top.all_results() if result.status == EVALUATED}
    used = (each for model in models if model for each in _with_called(model.checked))
    return sorted({each.provenance.document for each in used} - {""})


def _with_called(model: t.CheckedModel) -> Iterator[t.CheckedModel]:
    """Yield a model, and every model that it calls directly or indirectly."""
    yield model
    for definition in model.reached.values():
        nodes = (node for expression in definition.expressions() for node in t.walk(expression))
        yield from (each for node in nodes if isinstance(node, t.Call) for each in _with_called(node.model))
