"""What a line would be given if it were of one of the rival kinds that its text leaves open."""

from collections.abc import Hashable, Iterator
from typing import Any, NamedTuple

from relmodel.bom.designators import prefix_of
from relmodel.bom.input_value import InputValue, Rank
from relmodel.parts.assignment import Assignment
from relmodel.parts.part import Part
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.evaluate_lines import LineEvaluator
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.project.edition import NONOPERATING, STRESS
from relmodel.project.line_spec import LineSpec
from relmodel.project.project import Project

# A part, with its model and the inputs that the classifier gives that.
_Rival = tuple[Part, str, tuple[InputValue, ...]]


class Rivals(NamedTuple):
    """`values` are the inputs that rivals of the same model have, and `results` the rates of those of another.

    `with_more_inputs` are the line's rates with the guesses of a rival for inputs that the line itself has no value
    for, as a small-signal FET has no rated power.
    """

    values: tuple[tuple[str, Any], ...] = ()
    results: tuple[LineResult, ...] = ()
    with_more_inputs: tuple[LineResult, ...] = ()


class RivalFinder:
    """Assigns doubtful lines to their rival kinds."""

    def __init__(self, project: Project) -> None:
        self._assigner = project.classifier
        self._evaluator = LineEvaluator(project.edition, project.method, project.extrapolate)
        self._unpowered = LineEvaluator(project.edition, NONOPERATING, project.extrapolate)
        self._assignments: dict[Hashable, list[Assignment]] = {}

    def find(self, line: PredictedLine, result: LineResult) -> Rivals:
        """Return the rivals of a line, as far as they bear on what is still a guess in this result of it."""
        spec = result.spec
        if not spec.part.rivals or result.maker:
            return Rivals()
        rivals = self._assignments_of(line, spec)
        values = (
            (value.name, value.value)
            for rival in rivals
            if rival.model == spec.model
            for value in rival.inputs
            if value.name in result.guessed
        )
        others = [rival for rival in rivals if rival.model != spec.model and result.model_guessed]
        known = {*result.defaulted, *(each.name for each in result.supplied)}
        declared = result.model.inputs.keys() - known if result.model else set()
        additions = dict.fromkeys(
            tuple(each for each in rival.inputs if each.rank == Rank.GUESS and each.name in declared)
            for rival in rivals
            if rival.model == spec.model
        )
        own = tuple(each for each in spec.inputs if each.rank in (Rank.GUESS, Rank.TEXT))
        fuller = self._evaluate(result, [(spec.part, spec.model, (*own, *more)) for more in additions if more])
        return Rivals(
            tuple(dict.fromkeys(values)),
            tuple(self._evaluate(result, [(each.part, each.model, each.inputs) for each in others])),
            tuple(each for each in fuller if each.rate != result.rate),
        )

    def _assignments_of(self, line: PredictedLine, spec: LineSpec) -> list[Assignment]:
        """Assign a line to each of its rivals.

        Of a rival with the same model only the guesses are read, so parts that differ in no more than a stated
        quantity, as resistors do, share those.
        """
        part = spec.part
        alike = part._replace(attributes=tuple(each for each in part.attributes if each.guessed or not each.unit))
        similar = spec.model, alike, tuple(each for each in spec.inputs if each.rank == Rank.GUESS)
        found = self._assignments.get(similar, self._assignments.get(part))
        if found is None:
            prefix = prefix_of(line.references[0]) if line.references else ""
            assigned = (self._assigner.assign_as(prefix, line.text, kind) for kind in part.rivals)
            found = [each for each in assigned if each.model and not each.problem]
            self._assignments[similar if all(each.model == spec.model for each in found) else part] = found
        return found

    def _evaluate(self, result: LineResult, rivals: list[_Rival]) -> Iterator[LineResult]:
        """Rate each rival under the line's conditions, with what the user stated of the line."""
        if not rivals:
            return
        own = result.spec.inputs
        stated = tuple(each for each in own if each.rank not in (Rank.GUESS, Rank.TEXT))
        # An ambient that holds the part's rise is taken without it, since the rise is among the stated values.
        conditions = tuple(
            each.basis if each.added and each.basis else each for each in result.supplied if each not in own
        )
        off = self._unpowered.edition.model(result.spec.model, NONOPERATING)
        is_off = result.model is off and off is not self._evaluator.edition.model(result.spec.model, STRESS)
        evaluator = self._unpowered if is_off else self._evaluator
        for part, model, assigned in rivals:
            inputs = self._assigner.without_superseded_guesses(model, (*assigned, *stated))
            fixed = result.spec.fixed_factors if model == result.spec.model else ()
            spec = result.spec._replace(
                part=part, model=model, inputs=inputs, fixed_factors=fixed, derating=(), by_phase=()
            )
            other = evaluator.evaluate_lines([spec], conditions)[spec]
            if other.status == EVALUATED:
                yield other
