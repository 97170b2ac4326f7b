"""Finds content that has no effect, where only the library as a whole can show that."""

from contextlib import suppress

from relmodel.language.diagnostics import CheckError, Diagnostic, Reporter
from relmodel.language.source import Source, Span
from relmodel.language.tree import DERATING, CheckedModel, Definition, reachable
from relmodel.library.index import SUFFIX, files_in
from relmodel.library.library import Library

# What an editor or a mail program appends to a name.
_APPENDED = f"{SUFFIX}.txt"


def unused_content_warnings(library: Library) -> list[Diagnostic]:
    """Warn of files that are not read, and of amendments that no model depends on."""
    reporter = Reporter()
    for path in files_in(library.folder):
        if path.name.lower().endswith(_APPENDED):
            message = f"This file is not read, since its name does not end in {SUFFIX}."
            reporter.warning(Span(Source(str(path), ""), 0, 0), "unused", message)
    with suppress(CheckError):
        _report_unreached(library, reporter)
    return reporter.diagnostics


def _report_unreached(library: Library, reporter: Reporter) -> None:
    """Warn of each declaration in an amendment of a shared file that no model or item depends on."""
    paths = [each.path for each in library.listings if each.keyword == "amend" and library.has(each.name, "shared")]
    if not paths:
        return
    models = [library.checked(name) for name in (*library.names(), *library.names("item"), *library.names(DERATING))]
    if any(model.errors for model in models):
        return
    needed = (each.declaration for model in models for each in _needed_definitions(model))
    reached = {id(part) for declaration in needed for part in (declaration, *declaration.patches)}
    for declaration in (each for path in paths for each in library.catalog.parsed(path).declarations):
        if declaration.defines and id(declaration) not in reached and not declaration.remarks("unused"):
            name = declaration.defines[0]
            message = f"No model of {library.name} depends on this '{name.text}', so it changes no rate."
            reporter.warning(name.span, "unused", message)


def _needed_definitions(model: CheckedModel) -> list[Definition]:
    """Return what a model's rate depends on. An item has no rate, so all that it declares itself counts."""
    if model.kind == DERATING:
        return list(model.reached.values())
    own = [name for name, binding in model.bindings.items() if binding.used_from is None]
    names = model.reached if model.kind == "model" else reachable(model.uses, [*own, *model.inputs])
    return [model.definitions[name] for name in names]
