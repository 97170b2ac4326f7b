"""A prediction as JSON, by grammar/prediction.schema.json. With no time or folder in it, it is repeatable."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from relmodel.analysis.derating.json_form import LineChecks
from relmodel.analysis.range_json import range_json
from relmodel.analysis.redundancy import Redundancy
from relmodel.bom.lines import Bom
from relmodel.parts.part import Part
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.digests import library_digests, model_digests, rules_digest
from relmodel.prediction.line_result import LineResult, inputs_taken
from relmodel.prediction.mission import Mission
from relmodel.problems import Problem
from relmodel.version import __version__

if TYPE_CHECKING:
    from relmodel.analysis.prediction import Prediction

Json = dict[str, Any]


def prediction_json(prediction: Prediction) -> Json:
    """Return the prediction as JSON data. Lines that are alike share their nested values."""
    return {key: list(value) if isinstance(value, Iterator) else value for key, value in _members(prediction).items()}


def json_pieces(prediction: Prediction, **more: Any) -> Iterator[str]:
    """Yield the JSON text in pieces, so that a long BOM is never all in memory. `more` adds keys."""
    encode = json.JSONEncoder(allow_nan=False).encode
    for position, (key, value) in enumerate((_members(prediction) | more).items()):
        yield f"{',' if position else '{'}\n  {encode(key)}: "
        if isinstance(value, Iterator | list):
            opening = "["
            for entry in value:
                yield f"{opening}\n    {encode(entry)}"
                opening = ","
            yield "[]" if opening == "[" else "\n  ]"
        else:
            yield encode(value)
    yield "\n}\n"


def _members(prediction: Prediction) -> Json:
    project, assumptions = prediction.project, prediction.assumptions
    result, checks = lru_cache(1024)(_result), LineChecks(prediction.derating, prediction.over_mission)
    return {
        "format": 1,
        "version": __version__,
        "name": project.name,
        "document": dict(project.document),
        "files": [{"name": name, "sha256": digest} for name, digest in project.files.items()],
        "models": [{"name": name, "digest": digest} for name, digest in model_digests(prediction).items()],
        "library_files": [{"name": name, "digest": digest} for name, digest in library_digests(prediction).items()],
        "rules_digest": rules_digest(),
        "invocation": dict(project.invocation),
        "edition": project.edition.library.name,
        "edition_is_shipped": not project.edition.library.identity.notice,
        "method": project.method,
        "notices": prediction.notices,
        "over_mission": prediction.over_mission,
        "unused_conditions": sorted(prediction.unused_conditions),
        "environment": prediction.top.environment,
        "temperature": prediction.top.temperature,
        "extrapolate": project.extrapolate,
        "rate": prediction.rate,
        "mtbf_hours": prediction.mtbf_hours,
        "complete": prediction.complete,
        "extrapolated": prediction.extrapolated,
        "repair_hours": project.repair_hours,
        "mean_repair_hours": prediction.mean_repair_hours,
        "availability": prediction.availability,
        "requirement": prediction.requirement and prediction.requirement.as_json(),
        "mission": prediction.mission and _mission(prediction.mission),
        "redundancy": prediction.redundancy and _redundancy(prediction.redundancy),
        "ballpark": prediction.ballpark and asdict(prediction.ballpark),
        "range": range_json(prediction.range),
        "assumptions": {
            "guessed_share": assumptions.guessed_share,
            "default_share": assumptions.default_share,
            "assumed_share": assumptions.assumed_share,
            "worth_supplying": [
                {"input": each.name, "models": list(each.models), "share": each.share, "effect": each.effect}
                for each in assumptions.worth_supplying
            ],
        },
        "amendments": [each.as_json() for each in prediction.amendments],
        "derating": prediction.derating and prediction.derating.as_json(),
        "omissions": list(map(str, prediction.omissions)),
        **_warnings(prediction.warnings),
        "boms": [_bom(bom) for bom in project.boms],
        "netlists": [each.as_json() for each in prediction.netlists],
        "assemblies": [
            _assembly(each) | {"repair_hours": prediction.repair_times.get(each.path)} for each in prediction.top.walk()
        ],
        "parts": (_line(line) | {"rate": line.rate} | result(line.result) | checks(line) for line in prediction.parts),
        "skipped": map(_unrated, prediction.skipped),
        "unresolved": (_unrated(line) | checks(line) for line in prediction.unresolved),
    }


def _line(line: PredictedLine) -> Json:
    return {
        "references": list(line.references),
        "quantity": line.quantity,
        "model": line.model,
        "file": line.bom_line.file,
        "row": line.bom_line.row,
        "assembly": list(line.assembly),
        "value": line.text.summary,
        "part_number": line.text.part_number.partition("\n")[0],
        "overstressed": line.result.overstressed,
    }


def _unrated(line: PredictedLine) -> Json:
    assert line.result.reason
    reason = {"reason": str(line.reason), "reason_code": line.result.reason.code}
    return _line(line) | reason | _part(line.result.spec.part)


def _part(part: Part) -> Json:
    return {
        "kind": part.kind or None,
        "kind_guessed": part.guessed,
        "attributes": {
            each.name: {"value": each.value, "unit": each.unit, "origin": each.origin} for each in part.attributes
        },
    }


def _warnings(warnings: Sequence[Problem]) -> Json:
    return {"warnings": list(map(str, warnings)), "warning_codes": [each.code for each in warnings]}


def _result(result: LineResult) -> Json:
    evaluation = result.evaluation
    inputs = inputs_taken(evaluation, result.supplied) if evaluation else {}
    return {
        "unit_rate": result.rate,
        "classified_as": result.spec.classified_as or None,
        **_part(result.spec.part),
        "model_guessed": result.model_guessed,
        "source": result.maker and result.maker.source,
        "factors": evaluation.factors if evaluation else {},
        "inputs": {
            name: {
                "value": each.value,
                "unit": each.unit,
                "origin": each.origin,
                "source": each.source,
                "used": each.used,
            }
            for name, each in inputs.items()
        },
        "overrides": [
            {"factor": each.factor, "value": each.value, "reason": each.reason} for each in result.fixed_factors
        ],
        **_warnings(result.warnings),
        **_nonoperating_time(result),
    }


def _nonoperating_time(result: LineResult) -> Json:
    """Return the keys of a line that has a duty cycle or a correction, and none for any other."""
    found: Json = {}
    if duty := result.duty:
        found |= {"duty_cycle": duty.on.weight, "operating_rate": duty.operating_rate}
        found["nonoperating_rate"] = duty.nonoperating_rate
    if result.correction and (evaluation := result.correction.evaluation):
        found["correction"] = {name: use.value for name, use in evaluation.inputs.items()} | evaluation.factors
    if result.shares:
        found["terms"] = [{"weight": weight} | _workings(each) for weight, each in result.terms]
    return found


def _workings(result: LineResult) -> Json:
    whole = _result(result)
    own = {"unit_rate": result.rate or 0.0, "model": result.model and result.model.name}
    return own | {key: whole[key] for key in ("source", "factors", "inputs")}


def _assembly(result: AssemblyResult) -> Json:
    return {
        "name": result.name,
        "path": list(result.path),
        "quantity": result.quantity,
        "copies": result.copies,
        "duty_cycle": result.duty_cycle,
        "environment": result.environment,
        "temperature": result.temperature,
        "unit_rate": result.unit_rate,
        "rate": result.rate,
        "complete": result.complete,
    }


def _bom(bom: Bom) -> Json:
    columns = [{"heading": each.heading, "role": each.role or "input"} for each in bom.columns if each.heading]
    return {"file": bom.file, "sheet": bom.sheet or None, "header_row": bom.header_row, "columns": columns}


def _in_phase(line: PredictedLine) -> Json:
    if line.result.reason:
        return _unrated(line)
    return _line(line) | {"rate": line.rate} | _workings(line.result)


def _mission(mission: Mission) -> Json:
    return {
        "hours": mission.hours,
        "service_life_rate": mission.service_life_rate,
        "reliability": mission.reliability,
        "nonoperating_reliability": mission.nonoperating_reliability,
        "complete": mission.complete,
        "phases": [
            {
                "name": each.phase.name,
                "hours": each.phase.hours,
                "powered": each.phase.powered,
                "environment": each.top.environment,
                "temperature": each.top.temperature,
                "power_cycles": each.power_cycles,
                "inputs": each.inputs,
                "unused_conditions": sorted(each.unused),
                "rate": each.top.rate,
                "complete": each.top.complete,
                "unresolved": [_unrated(line) for line in each.unresolved],
                "ruled_lines": [_in_phase(line) for line in each.ruled_lines],
            }
            for each in mission.phases
        ],
    }


def _redundancy(redundancy: Redundancy) -> Json:
    groups = [
        {"within": list(path), "assemblies": list(group.assemblies), "needed": group.needed, "units": group.copies}
        | {"standby": "cold" if group.cold else "hot", "switch_failure": group.switch_failure}
        | {"waiting_rates": redundancy.waiting_rates(path, group)}
        for path, group in redundancy.groups
    ]
    figures = ("mttf_hours", "mttf_with_repair_hours", "mission_reliability", "availability", "complete")
    return {"groups": groups} | {name: getattr(redundancy, name) for name in figures} | _warnings(redundancy.problems)
