"""A prediction as JSON, by grammar/prediction.schema.json. With no time or folder in it, it is repeatable."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import asdict
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from relmodel.bom.lines import Bom
from relmodel.prediction.digests import model_digests, rules_digest
from relmodel.prediction.line_result import Rating, input_values
from relmodel.prediction.mission import Mission
from relmodel.prediction.redundancy import Redundancy
from relmodel.prediction.results import AssemblyResult, Line
from relmodel.version import __version__

if TYPE_CHECKING:
    from relmodel.prediction.prediction import Prediction

Json = dict[str, Any]


def prediction_json(prediction: Prediction) -> Json:
    """Lines that are alike share their nested values."""
    return {key: list(value) if isinstance(value, Iterator) else value for key, value in _members(prediction).items()}


def json_pieces(prediction: Prediction, **more: Any) -> Iterator[str]:
    """The same in pieces, an entry of a list to a line, so that a long BOM is never all in memory. `more` adds keys."""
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
    rating = lru_cache(1024)(_rating)
    return {
        "format": 1,
        "version": __version__,
        "name": project.name,
        "files": [{"name": name, "sha256": digest} for name, digest in project.files.items()],
        "models": [{"name": name, "digest": digest} for name, digest in model_digests(prediction).items()],
        "rules_digest": rules_digest(),
        "invocation": dict(project.invocation),
        "edition": project.edition.library.name,
        "method": project.method,
        "environment": prediction.top.environment,
        "temperature": prediction.top.temperature,
        "extrapolate": project.extrapolate,
        "rate": prediction.rate,
        "mtbf_hours": prediction.mtbf_hours,
        "complete": prediction.complete,
        "extrapolated": prediction.extrapolated,
        "repair_hours": project.repair_hours,
        "availability": prediction.availability,
        "mission": prediction.mission and _mission(prediction.mission),
        "redundancy": prediction.redundancy and _redundancy(prediction.redundancy),
        "ballpark": prediction.ballpark and asdict(prediction.ballpark),
        "assumptions": {
            "guessed_share": assumptions.guessed_share,
            "default_share": assumptions.default_share,
            "assumed_share": assumptions.assumed_share,
            "worth_supplying": [
                {"input": each.name, "models": list(each.models), "share": each.share, "effect": each.effect}
                for each in assumptions.worth_supplying
            ],
        },
        "omissions": list(prediction.omissions),
        "warnings": list(prediction.warnings),
        "boms": [_bom(bom) for bom in project.boms],
        "assemblies": [_assembly(each) for each in prediction.top.walk()],
        "parts": (_line(line) | {"rate": line.rate} | rating(line.rating) for line in prediction.parts),
        "skipped": map(_unrated, prediction.skipped),
        "unresolved": map(_unrated, prediction.unresolved),
    }


def _line(line: Line) -> Json:
    return {
        "references": list(line.references),
        "quantity": line.quantity,
        "model": line.model,
        "file": line.source.file,
        "row": line.source.row,
        "assembly": list(line.assembly),
        "value": line.text.summary,
        "part_number": line.text.part_number.partition("\n")[0],
        "overstressed": line.rating.overstressed,
    }


def _unrated(line: Line) -> Json:
    return _line(line) | {"reason": line.reason}


def _rating(rating: Rating) -> Json:
    evaluation = rating.evaluation
    inputs = input_values(evaluation, {setting.name: setting for setting in rating.settings}) if evaluation else {}
    return {
        "unit_rate": rating.rate,
        "classified_as": rating.part.family or None,
        "model_guessed": rating.model_guessed,
        "source": rating.maker and rating.maker.source,
        "factors": evaluation.factors if evaluation else {},
        "inputs": {name: each._asdict() for name, each in inputs.items()},
        "overrides": [{"factor": each.factor, "value": each.value, "reason": each.reason} for each in rating.overrides],
        "derating": [
            {"name": each.name, "limit": each.limit, "value": each.value, "exceeded": each.exceeded}
            for each in rating.derating
        ],
        "warnings": list(rating.warnings),
    }


def _assembly(result: AssemblyResult) -> Json:
    return {
        "name": result.name,
        "path": list(result.path),
        "quantity": result.quantity,
        "copies": result.copies,
        "environment": result.environment,
        "temperature": result.temperature,
        "unit_rate": result.unit_rate,
        "rate": result.rate,
        "complete": result.complete,
    }


def _bom(bom: Bom) -> Json:
    columns = [{"heading": each.heading, "role": each.role or "input"} for each in bom.columns if each.heading]
    return {"file": bom.file, "sheet": bom.sheet or None, "header_row": bom.header_row, "columns": columns}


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
                "rate": each.top.rate,
                "complete": each.top.complete,
                "unresolved": [_unrated(line) for line in each.unresolved],
            }
            for each in mission.phases
        ],
    }


def _redundancy(redundancy: Redundancy) -> Json:
    groups = [
        {"within": list(path), "assemblies": list(group.assemblies), "needed": group.needed, "units": group.units}
        for path, group in redundancy.groups
    ]
    return asdict(redundancy) | {"groups": groups}
