"""A FMECA as JSON, by grammar/fmeca.schema.json."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.digests import rules_digest
from relmodel.version import __version__

if TYPE_CHECKING:
    from relmodel.analysis.fmeca.criticality import FailureMode, Fmeca, Item

Json = dict[str, Any]
_TEXTS = ("local_effect", "next_effect", "detection", "provisions", "remarks")


def fmeca_json(fmeca: Fmeca) -> Json:
    prediction, standard = fmeca.prediction, fmeca.standard
    return {
        "format": 1,
        "version": __version__,
        "name": prediction.project.name,
        "edition": prediction.project.edition.library.name,
        "files": [{"name": name, "sha256": digest} for name, digest in prediction.project.files.items()],
        "rules_digest": rules_digest(),
        "complete": fmeca.complete,
        "rate": prediction.rate,
        "hours": fmeca.hours,
        "expected_failures": fmeca.expected_failures,
        "unstated_rate": fmeca.unstated_rate,
        "unstated_share": fmeca.unstated_share,
        "unstated_share_of_failures": fmeca.unstated_share_of_failures,
        "severities": [{"severity": name, **each._asdict()} for name, each in fmeca.severities.items()],
        "matrix": [
            {"level": level, "severity": severity, "count": fmeca.matrix[level, severity]}
            for level in standard["levels"]
            for severity in (*standard["severities"], None)
        ],
        "modes": [_mode(each, fmeca) for each in fmeca.modes],
        "items": list(map(_item, fmeca.items)),
        "critical_items": list(map(_item, fmeca.critical_items)),
        "without_modes": [{**_line(each.line), "rate": each.rate} for each in fmeca.without_modes],
        "unresolved": [{**_line(each), "reason": str(each.reason)} for each in fmeca.unresolved],
        "notices": [*prediction.notices, *map(str, prediction.omissions), *fmeca.credits],
        "warnings": [{"code": each.code, "message": str(each)} for each in (*prediction.warnings, *fmeca.warnings)],
    }


def _line(line: PredictedLine) -> Json:
    return {
        "references": list(line.references),
        "assembly": list(line.assembly),
        "part": line.text.summary,
        "kind": line.kind or None,
        "quantity": line.quantity,
    }


def _mode(mode: FailureMode, fmeca: Fmeca) -> Json:
    part, stated = mode.part, mode.stated
    return {
        **_line(mode.line),
        "mode": mode.mode,
        "share": mode.share,
        "nonoperating_share": mode.nonoperating_share,
        "rate": mode.rate,
        "expected_failures": mode.expected_failures,
        "level": fmeca.level(mode),
        "effect": mode.effect,
        "severity": mode.severity,
        "probability": mode.probability,
        "probability_stated": bool(stated and stated.probability is not None),
        "criticality": mode.criticality,
        **{key: getattr(stated, key) for key in _TEXTS if stated and getattr(stated, key)},
        "stated_in": stated.place if stated else None,
        "source": part.source or None,
        "grade": part.table.grade if part.table else None,
        "guessed": part.guessed,
        "note": part.note or None,
        "causes": list(part.causes.get(mode.mode, ())),
        "details_source": part.details.citation if part.details else None,
    }


def _item(item: Item) -> Json:
    modes = [each.mode for each in item.modes]
    return {**_line(item.line), "severity": item.severity, "criticality": item.criticality, "modes": modes}
