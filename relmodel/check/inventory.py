"""Describes a model as plain data, for `list`, `show --json` and the coverage table."""

import math
from typing import Any

from relmodel.check.recompute import checks_in
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.digest import digest
from relmodel.language.domains import Choices, Entries, Numbers
from relmodel.language.equations import equation_text


def source_checks(model: t.CheckedModel) -> list[s.Declaration]:
    """Return the checks in a model's own files that expect a value.

    A check that only expects a refusal says nothing about the model's numbers.
    """
    return [check for file in model.files for check in checks_in(file) if _expects_a_value(check)]


def _expects_a_value(check: s.Declaration) -> bool:
    return not isinstance(check, s.Example) or any(c.settings for c in check.clauses_of(s.Settings, "expect"))


def grades(model: t.CheckedModel) -> list[str]:
    """Return the evidence grades of all that the rate can depend on, strongest first."""
    computed = [each for each in model.reached.values() if not isinstance(each, t.Input)]
    found = {source.grade for each in computed for source in (each.provenance, each.full_provenance)}
    for definition in model.reached.values():
        nodes = (node for expression in definition.expressions() for node in t.walk(expression))
        found.update(note.kind for node in nodes if isinstance(node, t.Noted) for note in node.footnotes)
    return [grade for grade in t.GRADES if grade in found]


def summary(model: t.CheckedModel) -> dict[str, Any]:
    """Return the model's entry in a list of models."""
    return {
        "model": model.full_name,
        "title": model.title,
        "citation": model.provenance.citation,
        "checks": len(source_checks(model)),
        "evidence": grades(model),
        "unavailable": model.unavailable,
    }


def description(model: t.CheckedModel) -> dict[str, Any]:
    """Return the model's summary with its digest, notes, inputs and factors."""
    factors = {name: each for name, each in model.reached.items() if isinstance(each, t.Factor)}
    return summary(model) | {
        "digest": None if model.unavailable else digest(model),
        "notes": list(model.provenance.notes),
        "inputs": {name: input_description(each) for name, each in model.inputs.items()},
        "factors": {name: _common_fields(each) | _computation(each) for name, each in factors.items()},
    }


def input_description(definition: t.Input) -> dict[str, Any]:
    """Return an input's type, range or choices, limits and fallbacks."""
    domain = definition.domain
    found = _common_fields(definition) | {"type": domain.kind}
    if isinstance(domain, Numbers):
        bounds = domain.interval
        low, high = (edge if math.isfinite(edge) else None for edge in (bounds.low, bounds.high))
        found["range"] = {
            "low": low,
            "high": high,
            "includes_low": bounds.includes_low,
            "includes_high": bounds.includes_high,
        }
    elif isinstance(domain, Choices):
        found["choices"] = [{"name": c.name, "label": c.label, "aliases": list(c.aliases)} for c in domain.choices]
    elif isinstance(domain, Entries):
        found["inputs"] = {name: input_description(each) for name, each in domain.item.inputs.items()}
    found["fallbacks"] = [
        {
            "origin": f.origin,
            "value": f.text,
            "when": equation_text(f.condition) if f.condition else "",
            "reason": f.reason,
        }
        for f in definition.fallbacks
    ]
    return found


def _common_fields(definition: t.Definition) -> dict[str, Any]:
    return {
        "title": definition.title,
        "unit": definition.unit,
        "citation": definition.provenance.citation,
        "evidence": definition.provenance.grade,
        "patches": [each.amendment.as_json() for each in definition.patches]
        if isinstance(definition, t.Factor)
        else [],
        "limits": [{"kind": x.kind, "condition": x.text, "message": x.message} for x in definition.limits],
    }


def _computation(factor: t.Factor) -> dict[str, Any]:
    if isinstance(factor.declaration, s.Table) and isinstance(table := factor.expression, t.Lookup):
        return {"rows": [{"keys": dict(row.cells), "value": equation_text(row.value)} for row in table.rows]}
    return {"equation": equation_text(factor.expression)}
