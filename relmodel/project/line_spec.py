"""Combines a line's part with the project's rules, into the model and inputs that will rate it."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from typing import NamedTuple, TypeVar

from relmodel.bom.designators import prefix_of
from relmodel.bom.input_value import InputValue
from relmodel.bom.lines import BomLine
from relmodel.parts.assignment import Assignment, ModelAssigner
from relmodel.parts.part import Part
from relmodel.problems import Problem
from relmodel.project.rule_matches import RuleMatches
from relmodel.project.selection import RuleIndex, class_names, matches_class
from relmodel.project.tree import DeratingLimit, Effect, FixedFactor, MakerRate, Phase, Rule, StatedModes, Waiver

T = TypeVar("T")


class LineSpec(NamedTuple):
    """How a line is to be rated: by a model with these inputs, or at a maker's rate. Equal specs share one result.

    The conditions, such as the environment, are not in it: they are added when the line is evaluated.
    """

    part: Part = Part()
    model: str = ""
    inputs: tuple[InputValue, ...] = ()
    maker: MakerRate | None = None
    nonoperating_maker: MakerRate | None = None
    fixed_factors: tuple[FixedFactor, ...] = ()
    derating: tuple[DeratingLimit, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    failure_modes: StatedModes | None = None
    # Weakest first.
    effects: tuple[Effect, ...] = ()
    warnings: tuple[Problem, ...] = ()
    skip: Problem | None = None
    problem: Problem | None = None
    # The title of the kind, or the name of the user's family, that gave the model. Empty if the model was named.
    classified_as: str = ""
    model_guessed: bool = False
    # The name and place of each input or fixed factor that was meant for another handbook.
    left_out: tuple[tuple[str, str], ...] = ()
    # The spec in each phase whose rules change it.
    by_phase: tuple["LineSpec", ...] = ()
    # The number of the phase, if it is one of those.
    phase: int = 0

    def during(self, phase: Phase) -> "LineSpec":
        return next((each for each in self.by_phase if each.phase == phase.number), self) if self.by_phase else self

    def warned(self, warning: Problem) -> "LineSpec":
        return self.changed(lambda each: each._replace(warnings=(*each.warnings, warning)))

    def changed(self, change: Callable[["LineSpec"], "LineSpec"]) -> "LineSpec":
        """Return the spec with one change made to it, and to its spec in each phase."""
        return change(self)._replace(by_phase=tuple(map(change, self.by_phase))) if self.by_phase else change(self)


class SpecBuilder:
    """Builds the spec of each line, and records in `matches` what each rule has matched."""

    def __init__(self, assigner: ModelAssigner) -> None:
        self.assigner = assigner
        self._class_names = cache(partial(class_names, assigner))
        self.matches = RuleMatches()
        self._shared_specs: dict[LineSpec, LineSpec] = {}

    def build(self, line: BomLine, index: RuleIndex, own: Rule | None = None) -> Iterator[tuple[BomLine, LineSpec]]:
        """Yield the line with its spec, or its pieces where rules name only some of its designators.

        `own` holds what a line that is written in the project file says of itself.
        """
        if line.skip:
            yield line, LineSpec(skip=line.skip)
            return
        for naming_rules, piece in index.split(line).items():
            self.matches.record_designators(naming_rules, piece)
            rules = [*index.matching(piece, naming_rules), *([own] if own else [])]
            spec = self._spec_with_phases(piece, rules, own) if index.has_phases else self._spec(piece, rules, own)
            if line.problem and not spec.skip:
                spec = LineSpec(problem=line.problem)
            yield piece, self._shared_specs.setdefault(spec, spec)

    def _spec_with_phases(self, line: BomLine, rules: list[Rule], own: Rule | None) -> LineSpec:
        """Build the spec, and that of each phase whose rules change it. A skipped line is skipped in every phase."""
        always = [rule for rule in rules if not rule.phase]
        spec = self._spec(line, always, own)
        numbers = () if spec.skip else sorted({rule.phase for rule in rules} - {0})
        in_phases = (
            (n, self._spec(line, [*always, *(each for each in rules if each.phase == n)], own)) for n in numbers
        )
        return spec._replace(
            by_phase=tuple(other._replace(phase=number) for number, other in in_phases if other != spec)
        )

    def _spec(self, line: BomLine, rules: list[Rule], own: Rule | None) -> LineSpec:
        """Build the spec from the rules that select the line by its text or designators, weakest first."""
        prefix = self._prefix(line)
        found = self.assigner.assign(prefix, line.text, line.model.lower())
        model, inputs = line.model or found.model, _inputs_of_line(line, found, model_stated=bool(line.model))
        if not rules:
            return self._plain_spec(found, model, inputs)
        model_rule = _last(rule for rule in self._of_class(rules, found.part, model, inputs) if rule.model)
        if model_rule:
            model, found = model_rule.model, self.assigner.assign(prefix, line.text, model_rule.model.lower())
            inputs = _inputs_of_line(line, found, model_stated=bool(line.model) or model_rule is own)
        of_class = self._of_class(rules, found.part, model, inputs)
        rules = [rule for rule in rules if rule is model_rule or rule in of_class]
        self.matches.record(rules, line, model, inputs)
        deciding_rule = _last(rule for rule in rules if rule.skip or rule.maker or rule.model)
        return self._plain_spec(found, model, (*inputs, *(value for rule in rules for value in rule.inputs)))._replace(
            # A rule that gives a model wants it used, whatever rate a wider rule has from a maker.
            maker=_last(rule.maker for rule in rules if not model_rule or rule.rank >= model_rule.rank),
            nonoperating_maker=_last(rule.nonoperating_maker for rule in rules),
            fixed_factors=tuple({each.factor: each for rule in rules for each in rule.fixed_factors}.values()),
            derating=tuple({each.name: each for rule in rules for each in rule.derating}.values()),
            waivers=tuple(each for rule in rules for each in rule.waivers),
            failure_modes=_last(rule.failure_modes for rule in rules),
            effects=tuple(each for rule in rules for each in rule.effects),
            skip=deciding_rule.skip if deciding_rule else found.skip,
        )

    def _plain_spec(self, found: Assignment, model: str, inputs: tuple[InputValue, ...]) -> LineSpec:
        """Build the spec of a line with no other action of a rule than its inputs."""
        return LineSpec(
            found.part,
            model,
            self.assigner.without_superseded_guesses(model, inputs),
            warnings=found.warnings,
            skip=found.skip,
            problem=found.problem,
            classified_as=found.classified_as,
            model_guessed=found.model_guessed,
        )

    def _of_class(self, rules: list[Rule], part: Part, model: str, inputs: tuple[InputValue, ...]) -> list[Rule]:
        """Keep the rules whose `class` and `where` selectors hold."""
        names = self._class_names(part.kinds, model.lower())
        return [rule for rule in rules if matches_class(rule, names, inputs, part.attributes)]

    def _prefix(self, line: BomLine) -> str:
        """Return the letters of the line's designators.

        A row may group `TP1, J2`. The first letters that give a model are then used, so that no part is lost.
        """
        if len(line.references) == 1:
            return prefix_of(line.references[0])
        prefixes = list(dict.fromkeys(map(prefix_of, line.references))) or [""]
        rated = (each for each in prefixes if self.assigner.assign(each, line.text, line.model.lower()).model)
        return next(rated, prefixes[0]) if len(prefixes) > 1 else prefixes[0]


def _inputs_of_line(line: BomLine, found: Assignment, *, model_stated: bool) -> tuple[InputValue, ...]:
    """Return the inputs from the line's text and columns. A line that states its model gets no guesses."""
    if model_stated:
        return *(each for each in found.inputs if not each.guessed), *line.inputs
    return found.inputs + line.inputs


def _last(values: Iterable[T | None]) -> T | None:
    return next(filter(None, reversed(list(values))), None)
