"""Finds the changes to a handbook that a prediction rests on, and the lines that each one reaches."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from relmodel.analysis.amended_procedure import procedure_amendments
from relmodel.bom.input_value import Rank
from relmodel.language import tree as t
from relmodel.language.value_class import value_class
from relmodel.parts.amended_mapping import MODEL, AmendedMapping
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.prediction.totals import Totals


@value_class()
class AmendmentUse(t.Amendment):
    """An amendment, with the lines whose rate used it in operation or in any phase of the mission."""

    lines: tuple[PredictedLine, ...] = ()

    def as_json(self) -> dict[str, Any]:
        lines = [
            {
                "references": list(each.references),
                "file": each.bom_line.file,
                "row": each.bom_line.row,
                "assembly": list(each.assembly),
            }
            for each in self.lines
        ]
        return {**t.Amendment.as_json(self), "lines": lines}


def amendments_used(totals: Totals) -> list[AmendmentUse]:
    """Return each declaration of a user's library that a rated line used, in order of library, model and name."""
    phases = totals.mission.phases if totals.mission else ()
    tops = [(totals.top, False), *((each.top, not each.phase.powered) for each in phases)]
    of_procedure = list(procedure_amendments(totals.project))
    by_result: dict[LineResult, tuple[t.Amendment, ...]] = {}
    # Every phase has the same lines in the same order, so a line's position tells it from the others.
    lines_by_amendment: dict[t.Amendment, dict[int, PredictedLine]] = {}
    amended, assigner = cache(AmendedMapping), totals.project.classifier

    def amendments_of(result: LineResult) -> tuple[t.Amendment, ...]:
        mapping = amended(assigner.mapping_for(result.spec.model))
        return (*_amendments_of(result), *_mapping_amendments(result, mapping))

    for top, unpowered in tops:
        for position, line in enumerate(top.all_lines()):
            for amendment, reaches in of_procedure:
                if reaches(line, unpowered):
                    lines_by_amendment.setdefault(amendment, {}).setdefault(position, line)
            if line.status == EVALUATED:
                if line.result not in by_result:
                    by_result[line.result] = tuple(a for each in line.result.walk() for a in amendments_of(each))
                for amendment in by_result[line.result]:
                    lines_by_amendment.setdefault(amendment, {}).setdefault(position, line)
    return [
        AmendmentUse(
            each.name,
            each.model,
            each.change,
            each.library,
            each.provenance,
            lines=tuple(lines[at] for at in sorted(lines)),
        )
        for each, lines in sorted(lines_by_amendment.items(), key=lambda pair: pair[0].order)
    ]


def _mapping_amendments(result: LineResult, mapping: AmendedMapping) -> Iterator[t.Amendment]:
    """Yield the changes in a parts.yaml that gave a line its model or an input, unless the project overruled them."""
    if not mapping.layers or result.model is None or result.maker:
        return
    spec = result.spec
    read = {each.name: each for each in result.supplied if each.name not in result.unused}
    for amendment, value in mapping.changes(spec.part, spec.model.rpartition("/")[2]):
        if amendment.name == MODEL:
            is_used = bool(spec.classified_as) and value == spec.model
        elif value is None:
            is_used = amendment.name in result.defaulted
        else:
            given = read.get(amendment.name)
            is_used = given is not None and given.rank in (Rank.GUESS, Rank.TEXT) and given.value == value
        if is_used:
            yield amendment


def _amendments_of(result: LineResult) -> tuple[t.Amendment, ...]:
    """Return a line's amendments. Its trace is worked out again only if its model can reach one."""
    is_amended = result.model is not None and any(each.is_amended for each in result.model.checked.with_called)
    evaluation = result.evaluation if is_amended else None
    return evaluation.amendments if evaluation else ()
