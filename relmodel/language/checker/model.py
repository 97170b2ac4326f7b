"""Checks a whole model: the file that declares it, and those that amend it."""

from collections.abc import Sequence
from dataclasses import replace

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.checker import graph
from relmodel.language.checker.amendments import amendments_in, check_amendments
from relmodel.language.checker.context import Context
from relmodel.language.checker.definitions import define, read_limits
from relmodel.language.checker.derating import check_bounds
from relmodel.language.checker.provenance import Footnotes, check_clauses, provenance_of
from relmodel.language.checker.scales import check_scales
from relmodel.language.checker.scope import Binding, Resolver, Scope
from relmodel.language.checker.signatures import Signature, signature_of
from relmodel.language.checker.unit_labels import check_unit_labels
from relmodel.language.diagnostics import Diagnostic, Reporter, in_order

# After one of these errors, a name can seem unused only because what reads it could not be understood.
_HIDES_USES = ("unknown-name", "syntax", "ragged-row", "no-rate", "type", "cycle", "table-layout")


def check_model(files: Sequence[s.File], resolver: Resolver) -> t.CheckedModel:
    """Check a model's files and return the checked model.

    A mistake in the files never raises: the result carries its diagnostics.
    """
    reporter, header = Reporter(), files[0].header
    kind = header.keyword
    for file in files:
        _check_file(file, kind, reporter)
    scope = Scope(reporter, resolver)
    unavailable = "".join(header.remarks("unavailable"))
    if unavailable:
        _check_unavailable(files, reporter)
    else:
        scope.read(files)
    definitions, signatures = _definitions(scope)
    limits = _model_limits(files, scope, signatures)
    if isinstance(rate := definitions.get(t.RATE), t.Factor) and kind == "model":
        definitions[t.RATE], limits = replace(rate, limits=rate.limits + limits), ()
    elif kind == "model" and not unavailable and not scope.incomplete:
        reporter.error(header.name.span, "no-rate", "This model has no 'rate = ...'.")
    if kind == t.DERATING and not scope.incomplete:
        check_bounds(definitions, header.name.span, reporter)
    uses = {name: graph.names_read(definition) for name, definition in definitions.items()}
    graph.check_cycles(definitions, reporter)
    graph.check_references(definitions, scope)
    check_amendments(scope, uses)
    slips = check_unit_labels(definitions, reporter)
    if not reporter.failed:
        slips = check_scales(definitions, reporter) | slips
    for name, definition in definitions.items():
        if definition.unit_warning != slips.get(name, ""):
            definitions[name] = replace(definition, unit_warning=slips.get(name, ""))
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
        diagnostics=tuple(in_order(_with_cures(reporter.diagnostics))),
        unavailable=unavailable,
        limits=limits,
        bindings=scope.bindings,
        amendments=amendments_in(scope),
    )


def _with_cures(diagnostics: list[Diagnostic]) -> list[Diagnostic]:
    if not diagnostics:
        return []
    from relmodel.language.cures.lines import cured  # Most runs have no error, and need not load the cures.

    return list(map(cured, diagnostics))


def _check_file(file: s.File, kind: str, reporter: Reporter) -> None:
    header = file.header
    for declaration in (header, *file.declarations):
        check_clauses(declaration, reporter)
    if not any(text.strip() for text in header.remarks("cite")):
        if header.keyword in ("model", t.DERATING):
            reporter.warning(header.name.span, "no-citation", 'This model cites no source. Add below it: cite "...".')
        elif any(each.defines and not each.remarks("cite") for each in file.declarations) and kind in (
            "model",
            t.DERATING,
        ):
            reporter.warning(
                header.name.span, "no-citation", 'This amendment cites no source. Add below it: cite "...".'
            )
    if header.keyword == "amend" and not (file.declarations or header.title or header.clauses_of(s.Limit)):
        reporter.warning(header.name.span, "amends-nothing", "This amendment holds no declaration, so nothing changes.")
    if header.keyword != "model":
        for remark in header.clauses_of(s.Remark, "unavailable"):
            reporter.error(remark.span, "misplaced", "'unavailable' stands only under a model's header.")


def _check_unavailable(files: Sequence[s.File], reporter: Reporter) -> None:
    for extra in [*files[0].declarations[:1], *(file.header for file in files[1:])]:
        reporter.error(extra.span, "misplaced", "An unavailable model holds nothing. Replace it with a whole model.")


def _definitions(scope: Scope) -> tuple[dict[str, t.Definition], dict[str, Signature]]:
    """Check each declaration in scope, and return the definitions and signatures by name."""
    found = scope.unchanged_imports()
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
    """Check the limits that belong to the model as a whole."""
    limits: list[t.Limit] = []
    for file in files if scope.bindings else ():
        for declaration in (file.header, *file.declarations):
            if isinstance(declaration, s.Header | s.ModelLimit):
                footnotes = Footnotes(declaration, scope.resolver, scope.reporter)
                limits += read_limits(declaration, Context(scope, signatures, scope.resolver, footnotes))
    if (kind := files[0].header.keyword) in ("shared", t.DERATING):
        message = f"In a {kind} file, indent a limit under the input or factor that it guards."
        for limit in limits:
            scope.reporter.error(limit.span, "misplaced", message)
    return tuple(limits)


def _inputs(
    kind: str, definitions: dict[str, t.Definition], uses: graph.Uses, limits: tuple[t.Limit, ...], scope: Scope
) -> dict[str, t.Input]:
    """Return the inputs that a user can give, and warn of unused definitions.

    This also adds the inputs that only limits read to what the rate uses.
    """
    inputs = {name: each for name, each in definitions.items() if isinstance(each, t.Input)}
    if kind == "shared":
        return inputs
    own = [name for name, binding in scope.bindings.items() if binding.used_from is None]
    if kind == "model":
        roots = [t.RATE]
    elif kind == t.DERATING:
        roots = t.bound_names(definitions)
    else:
        roots = [*(name for name in own if name not in inputs), *t.names_in(*(limit.breach for limit in limits))]
        roots = [*roots, *scope.named_in_use] if roots else own
    limit_inputs = graph.limit_only_inputs(definitions, uses, roots, scope)
    if t.RATE in uses:
        uses[t.RATE] += tuple(limit_inputs)
    if not any(each.code in _HIDES_USES for each in scope.reporter.diagnostics):
        graph.check_unused(definitions, uses, [*roots, *limit_inputs], scope)
    reached = t.reachable(uses, [*roots, *limit_inputs])
    return {name: each for name, each in inputs.items() if name in reached or name in own}
