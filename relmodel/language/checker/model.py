"""Checks a whole model: the file that declares it, and those that amend it."""

from collections.abc import Sequence
from dataclasses import replace

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker import graph
from relmodel.language.checker.amendments import check_amendments
from relmodel.language.checker.context import Context
from relmodel.language.checker.definitions import define, read_limits
from relmodel.language.checker.provenance import Footnotes, check_clauses, provenance_of
from relmodel.language.checker.scales import check_scales
from relmodel.language.checker.scope import Binding, Resolver, Scope
from relmodel.language.checker.signatures import Signature, signature_of
from relmodel.language.diagnostics import Reporter, in_order

# After one of these errors, a name can seem unused only because what reads it could not be understood.
_HIDES_USES = ("unknown-name", "syntax", "ragged-row", "no-rate", "type", "cycle", "table-layout")


def check_model(files: Sequence[s.File], resolver: Resolver) -> t.CheckedModel:
    """Never raises for a mistake in the files: the result carries its diagnostics."""
    report, header = Reporter(), files[0].header
    kind = header.keyword
    for file in files:
        _check_file(file, kind, report)
    scope = Scope(report, resolver)
    unavailable = "".join(header.remarks("unavailable"))
    if unavailable:
        _check_unavailable(files, report)
    else:
        scope.read(files)
    definitions, signatures = _definitions(scope)
    limits = _model_limits(files, scope, signatures)
    if isinstance(rate := definitions.get(t.RATE), t.Factor) and kind == "model":
        definitions[t.RATE], limits = replace(rate, limits=rate.limits + limits), ()
    elif kind == "model" and not unavailable and not scope.incomplete:
        report.error(header.name.span, "no-rate", "This model has no 'rate = ...'.")
    uses = {name: graph.names_read(definition) for name, definition in definitions.items()}
    graph.check_cycles(definitions, report)
    graph.check_references(definitions, scope)
    check_amendments(scope, uses)
    if not report.failed:
        check_scales(definitions, report)
    inputs = _inputs(kind, definitions, uses, limits, scope)
    return t.CheckedModel(
        name=header.name.text,
        kind=kind,
        title=next((file.header.title for file in reversed(files) if file.header.title), ""),
        library=resolver.name,
        provenance=provenance_of(header, files[0], resolver),
        files=tuple(files),
        definitions=definitions,
        uses=uses,
        inputs=inputs,
        diagnostics=tuple(in_order(report.diagnostics)),
        unavailable=unavailable,
        limits=limits,
        bindings=scope.bindings,
    )


def _check_file(file: s.File, kind: str, report: Reporter) -> None:
    header = file.header
    for declaration in (header, *file.declarations):
        check_clauses(declaration, report)
    if not any(text.strip() for text in header.remarks("cite")):
        if header.keyword == "model":
            report.warning(header.name.span, "no-citation", 'This model cites no source. Add below it: cite "...".')
        elif any(each.defines and not each.remarks("cite") for each in file.declarations) and kind == "model":
            report.warning(header.name.span, "no-citation", 'This amendment cites no source. Add below it: cite "...".')
    if header.keyword == "amend" and not (file.declarations or header.title or header.clauses_of(s.Limit)):
        report.warning(header.name.span, "amends-nothing", "This amendment holds no declaration, so nothing changes.")
    for remark in header.clauses_of(s.Remark, "unavailable") if header.keyword != "model" else ():
        report.error(remark.span, "misplaced", "'unavailable' stands only under a model's header.")


def _check_unavailable(files: Sequence[s.File], report: Reporter) -> None:
    for extra in [*files[0].declarations[:1], *(file.header for file in files[1:])]:
        report.error(extra.span, "misplaced", "An unavailable model holds nothing. Replace it with a whole model.")


def _definitions(scope: Scope) -> tuple[dict[str, t.Definition], dict[str, Signature]]:
    found = scope.unchanged_loans()
    signatures = {
        name: Signature(found[name].domain, found[name].unit) if name in found else signature_of(binding, scope)
        for name, binding in scope.bindings.items()
    }
    by_declaration: dict[int, list[Binding]] = {}
    for name, binding in scope.bindings.items():
        if name not in found:
            by_declaration.setdefault(id(binding.declaration), []).append(binding)
    for bindings in by_declaration.values():
        found.update((definition.name, definition) for definition in define(bindings, scope, signatures))
    return {name: found[name] for name in scope.bindings}, signatures


def _model_limits(files: Sequence[s.File], scope: Scope, signatures: dict[str, Signature]) -> tuple[t.Limit, ...]:
    limits: list[t.Limit] = []
    for file in files if scope.bindings else ():
        for declaration in (file.header, *file.declarations):
            if isinstance(declaration, s.Header | s.ModelLimit):
                footnotes = Footnotes(declaration, scope.resolver, scope.report)
                limits += read_limits(declaration, Context(scope, signatures, scope.resolver, footnotes))
    for limit in limits if files[0].header.keyword == "shared" else ():
        message = "In a shared file, indent a limit under the input or factor that it guards."
        scope.report.error(limit.span, "misplaced", message)
    return tuple(limits)


def _inputs(
    kind: str, definitions: dict[str, t.Definition], uses: graph.Uses, limits: tuple[t.Limit, ...], scope: Scope
) -> dict[str, t.Input]:
    """Also adds the ratings to what the rate uses, and reports what is unused."""
    inputs = {name: each for name, each in definitions.items() if isinstance(each, t.Input)}
    if kind == "shared":
        return inputs
    own = [name for name, binding in scope.bindings.items() if binding.used_from is None]
    if kind == "model":
        roots = [t.RATE]
    else:
        roots = [*(name for name in own if name not in inputs), *t.names_in(*(limit.breach for limit in limits))]
        roots = [*roots, *scope.asked_for] if roots else own
    ratings = graph.ratings(definitions, uses, roots, scope)
    if t.RATE in uses:
        uses[t.RATE] += tuple(ratings)
    if not any(each.code in _HIDES_USES for each in scope.report.diagnostics):
        graph.check_unused(definitions, uses, [*roots, *ratings], scope)
    reached = t.reachable(uses, [*roots, *ratings])
    return {name: each for name, each in inputs.items() if name in reached or name in own}
