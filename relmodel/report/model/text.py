"""What `relmodel show` prints: a model as its edition sees it, with all that it brings in."""

from collections.abc import Callable

from relmodel.check.inventory import source_checks
from relmodel.compile.input_validation import expected_text
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.digest import digest
from relmodel.language.domains import Choices
from relmodel.language.equations import branch_text, equation_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.part.evaluation_text import model_heading
from relmodel.wording import counted, printable

_INDENT = " " * 6
_Colour = Callable[[str], str]


def model_text(model: t.CheckedModel, colour: _Colour = str) -> str:
    """Describe a model: its files, inputs, factors and checks. Its equations and tables pass through `colour`."""
    top = [model_heading(model), *(paragraph(note, "  ", "") for note in model.provenance.notes)]
    top += [printable(f"  File: {file.source.path}") for file in model.files]
    if model.unavailable:
        return "\n".join([*top, paragraph(f"Not available: {model.unavailable}", "  ")])
    top.append(f"  Digest: {digest(model)}")
    factors = [model.reached[name] for name in model.order if name in model.reached and name not in model.inputs]
    # The values of one table are shown once, together.
    distinct = {id(each.declaration): each for each in reversed(factors) if not isinstance(each, t.Input)}
    sections = {
        "Inputs": [_input_text(each) for each in model.inputs.values()],
        "Factors": [_factor_text(each, colour) for each in factors if distinct.get(id(each.declaration)) is each],
    }
    checks = counted(len(source_checks(model)), "check")
    closing = (
        f"{checks} against its source." if source_checks(model) else "No source gives a value to check it against."
    )
    body = [f"{title}\n" + "\n".join(entries) for title, entries in sections.items() if entries]
    return "\n\n".join(["\n".join(top), *body, closing])


def _input_text(definition: t.Input) -> str:
    title = f" ({definition.title})" if definition.title else ""
    choices = definition.domain.choices if isinstance(definition.domain, Choices) else ()
    described = any(choice.label or choice.aliases for choice in choices)
    lines = [
        paragraph(f"{definition.name}{title}: {'one of' if described else expected_text(definition)}", "  ", "    ")
    ]
    if described:
        also = [f" (also {', '.join(choice.aliases)})" if choice.aliases else "" for choice in choices]
        lines.append(columns([[c.name, c.label + more] for c, more in zip(choices, also, strict=True)], _INDENT))
    for fallback in definition.fallbacks:
        guard = f" when {equation_text(fallback.condition)}" if fallback.condition else ""
        reason = f", because {fallback.reason}" if fallback.reason else ""
        lines.append(paragraph(f"{fallback.origin}: {fallback.text}{guard}{reason}", _INDENT))
    return "\n".join([*lines, *_remarks(definition)])


def _factor_text(definition: t.Definition, colour: _Colour) -> str:
    assert isinstance(definition, t.Factor | t.Function)
    declaration, provenance, body = definition.declaration, definition.provenance, definition.expression
    patches = definition.patches if isinstance(definition, t.Factor) else ()
    body = (definition.unpatched or body) if isinstance(definition, t.Factor) else body
    name = ", ".join(word.text for word in declaration.defines)
    name += f"({', '.join(definition.parameters)})" if isinstance(definition, t.Function) else ""
    source = "; ".join(filter(None, [provenance.citation, provenance.grade]))
    about = " ".join(
        filter(None, [definition.unit and f"[{definition.unit}]", definition.title, source and f"({source})"])
    )
    lines = [paragraph(f"{name} {about}", "  ", "    ")]
    if isinstance(declaration, s.Table):
        lines += [colour(printable(_INDENT + row.span.text)) for row in declaration.rows]
        for clause in declaration.clauses_of(s.Option, "interpolate"):
            lines.append(
                paragraph(f"interpolated in a straight line between the values of {clause.value.text}", _INDENT)
            )
    elif isinstance(body, t.Piecewise):
        lines += [colour(paragraph(branch_text(branch), _INDENT)) for branch in body.branches]
    else:
        lines.append(colour(paragraph(f"= {equation_text(body)}", _INDENT)))
    changes = (line for patch in patches for line in _patch_lines(patch, colour))
    return "\n".join([*lines, *_remarks(definition), *changes])


def _patch_lines(patch: t.Patch, colour: _Colour) -> list[str]:
    """Return the lines that say how an edition has changed what is shown above them."""
    amendment, declaration = patch.amendment, patch.declaration
    source = "; ".join(filter(None, [amendment.provenance.citation, amendment.provenance.grade]))
    by = f"{amendment.library} ({source})" if source else amendment.library
    if isinstance(declaration, s.Scale):
        lines = [paragraph(f"{by} scales {amendment.name} by {equation_text(patch.expression)}", _INDENT)]
    else:
        lines = [paragraph(f"{by} amends these cells:", _INDENT)]
        lines += [colour(printable(_INDENT + row.span.text)) for row in declaration.rows]
    return lines + [paragraph(each, _INDENT) for each in _source_remarks(declaration, amendment.provenance)]


def _remarks(definition: t.Definition) -> list[str]:
    """Return the paragraphs for a definition's limits, footnotes, weak evidence and notes."""
    limits = [f"{'warn when' if x.kind == 'warn' else 'require'} {x.text}: {x.message}" for x in definition.limits]
    return [
        paragraph(each, _INDENT) for each in (*limits, *_source_remarks(definition.declaration, definition.provenance))
    ]


def _source_remarks(declaration: s.Declaration, provenance: t.Provenance) -> list[str]:
    remarks = []
    for note in declaration.clauses_of(s.Footnote):
        kind = f"{note.kind.text} {note.detail}".strip() + ": " if note.kind else ""
        remarks.append(f"[{note.mark.text}] {kind}{note.text}")
    remarks += [f"{provenance.grade}: {provenance.reason}"] if provenance.grade in t.WEAK_GRADES else []
    return [*remarks, *provenance.notes]
