"""Combines a line's part with the project's rules, into the model and inputs that will rate it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from relmodel.bom.designators import prefix_of
from relmodel.bom.input_value import InputValue, strongest
from relmodel.bom.lines import BomLine
from relmodel.parts.classifier import Classifier
from relmodel.parts.part import Part
from relmodel.problems import Problem
from relmodel.project.rule_matches import RuleMatches
from relmodel.project.selection import RuleIndex, matches_class
from relmodel.project.tree import DeratingLimit, FixedFactor, MakerRate, Rule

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
    warnings: tuple[Problem, ...] = ()
    skip: Problem | None = None
    problem: Problem | None = None


class SpecBuilder:
    """Builds the spec of each line, and records in `matches` what each rule has matched."""

    def __init__(self, classifier: Classifier) -> None:
        self.classifier = classifier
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
            spec = self._spec(piece, [*index.matching(piece, naming_rules), *([own] if own else [])], own)
            if line.problem and not spec.skip:
                spec = LineSpec(problem=line.problem)
            yield piece, self._shared_specs.setdefault(spec, spec)

    def _spec(self, line: BomLine, rules: list[Rule], own: Rule | None) -> LineSpec:
        """Build the spec from the rules that select the line by its text or designators, weakest first."""
        prefix = self._prefix(line)
        part = self.classifier.classify(prefix, line.text, line.model.lower())
        model, inputs = line.model or part.model, _inputs_of_line(line, part, model_stated=bool(line.model))
        if not rules:
            return LineSpec(part, model, inputs, warnings=part.warnings, skip=part.skip, problem=part.problem)
        model_rule = _last(rule for rule in _of_class(rules, model, inputs) if rule.model)
        if model_rule:
            model, part = model_rule.model, self.classifier.classify(prefix, line.text, model_rule.model.lower())
            inputs = _inputs_of_line(line, part, model_stated=bool(line.model) or model_rule is own)
        of_class = _of_class(rules, model, inputs)
        rules = [rule for rule in rules if rule is model_rule or rule in of_class]
        self.matches.record(rules, line, model)
        deciding_rule = _last(rule for rule in rules if rule.skip or rule.maker or rule.model)
        return LineSpec(
            part=part,
            model=model,
            inputs=(*inputs, *(value for rule in rules for value in rule.inputs)),
            # A rule that gives a model wants it used, whatever rate a wider rule has from a maker.
            maker=_last(rule.maker for rule in rules if not model_rule or rule.rank >= model_rule.rank),
            nonoperating_maker=_last(rule.nonoperating_maker for rule in rules),
            fixed_factors=tuple({each.factor: each for rule in rules for each in rule.fixed_factors}.values()),
            derating=tuple({each.name: each for rule in rules for each in rule.derating}.values()),
            warnings=part.warnings,
            skip=deciding_rule.skip if deciding_rule else part.skip,
            problem=part.problem,
        )

    def _prefix(self, line: BomLine) -> str:
        """Return the letters of the line's designators.

        A row may group `TP1, J2`. The first letters that give a model are then used, so that no part is lost.
        """
        prefixes = list(dict.fromkeys(map(prefix_of, line.references))) or [""]
        rated = (each for each in prefixes if self.classifier.classify(each, line.text, line.model.lower()).model)
        return next(rated, prefixes[0]) if len(prefixes) > 1 else prefixes[0]


def _inputs_of_line(line: BomLine, part: Part, *, model_stated: bool) -> tuple[InputValue, ...]:
    """Return the inputs from the line's text and columns. A line that states its model gets no guesses."""
    if model_stated:
        return *(each for each in part.attributes if not each.guessed), *line.inputs
    return part.attributes + line.inputs


def _of_class(rules: list[Rule], model: str, inputs: tuple[InputValue, ...]) -> list[Rule]:
    """Keep the rules whose `class` and `where` selectors hold."""
    values = {name: each.value for name, each in strongest(*(each for each in inputs if not each.problem)).items()}
    return [rule for rule in rules if matches_class(rule, model.lower(), values)]


def _last(values: Iterable[T | None]) -> T | None:
    return next(filter(None, reversed(list(values))), None)
