"""Checks files, folders and libraries, and counts what was recomputed."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from relmodel.check.likely_slips import likely_slips
from relmodel.check.negative_factors import negative_factors
from relmodel.check.recompute import CheckResult, checks_in, run_checks
from relmodel.check.unused import unused_content_warnings
from relmodel.compile.program import Program
from relmodel.errors import ModelError
from relmodel.language import syntax as s
from relmodel.language.cures.lines import cured
from relmodel.language.diagnostics import CheckError, Diagnostic, Reporter, in_order
from relmodel.language.tree import CheckedModel
from relmodel.library.catalog import Catalog, is_library, is_shipped
from relmodel.library.index import MANIFEST, SUFFIX, model_files
from relmodel.library.library import Library
from relmodel.progress import Progress, StepCounter

# About how many steps of progress the check of one file takes.
_STEPS_PER_FILE = 100


@dataclass
class CheckSummary:
    """All that one run of `check` found."""

    diagnostics: list[Diagnostic] = field(default_factory=list)
    results: list[CheckResult] = field(default_factory=list)
    files: set[Path] = field(default_factory=set)
    # The libraries that were checked as a whole.
    libraries: list[Library] = field(default_factory=list)
    part_examples: int = 0
    # The diagnostics that `--fix` has mended.
    fixed: list[Diagnostic] = field(default_factory=list)

    @property
    def examples(self) -> int:
        return sum(isinstance(result.declaration, s.Example) for result in self.results) + self.part_examples

    @property
    def printed_cells(self) -> int:
        return sum(len(result.outcomes) for result in self.results if not isinstance(result.declaration, s.Example))

    @property
    def errata(self) -> int:
        return sum(outcome.verdict == "erratum" for result in self.results for outcome in result.outcomes)

    def as_json(self) -> dict[str, Any]:
        return {
            "diagnostics": [diagnostic.as_json() for diagnostic in self.diagnostics],
            "fixed": [diagnostic.as_json() for diagnostic in self.fixed],
            "files": len(self.files),
            "examples": self.examples,
            "printed_cells": self.printed_cells,
            "errata": self.errata,
        }


def check_targets(targets: Iterable[str], catalog: Catalog, progress: Progress | None = None) -> CheckSummary:
    """Check each target, which is a library, a model, a folder or a file. With none, check every library."""
    found, done = CheckSummary(), set()
    subjects = [each for target in list(targets) or catalog.names() for each in _resolve_target(target, catalog)]
    file_count = sum(len(each[1]) for each in subjects if not isinstance(each, CheckError))
    counter = StepCounter(progress, file_count * _STEPS_PER_FILE)
    for subject in subjects:
        if isinstance(subject, CheckError):
            found.diagnostics += subject.diagnostics
            continue
        library, names = subject
        # A fault in a library that it extends makes it unusable too.
        found.diagnostics += [fault for each in library.lineage() for fault in each.faults]
        for name in names:
            if (library.folder.resolve(), name) not in done or not is_library(library.folder):
                done.add((library.folder.resolve(), name))
                check_one(library, name, found)
            counter.add(_STEPS_PER_FILE)
        whole = set(names) >= set(library.names(""))
        if whole and is_library(library.folder):
            found.diagnostics += unused_content_warnings(library)
            found.libraries.append(library)
        found.files.update(each.path for each in library.listings if whole or each.name in names)
    found.diagnostics = in_order(found.diagnostics)
    return found


def check_one(library: Library, name: str, found: CheckSummary) -> None:
    """Check one model, shared file or item, and add its diagnostics and recomputed values to `found`."""
    reporter = Reporter()
    try:
        model = library.checked(name)
        reporter.diagnostics += (_blame_edition(each, library, name) for each in model.diagnostics)
        if not model.errors and not model.unavailable:
            if model.kind == "model":
                program = Program(model)
                try:
                    program.expand()
                except RecursionError:
                    raise program.too_large() from None
                reporter.diagnostics += (each for each in negative_factors(model) if _is_own(each, library))
                reporter.diagnostics += _lack_of_checks(model, library)
            recomputed = Reporter()
            found.results += run_checks(model, library, recomputed)
            reporter.diagnostics += map(cured, recomputed.diagnostics)
        reporter.diagnostics += (slip for file in model.files if library.holds(file) for slip in likely_slips(file))
    except CheckError as error:
        reporter.diagnostics += error.diagnostics
    found.diagnostics += reporter.diagnostics


def _is_own(diagnostic: Diagnostic, library: Library) -> bool:
    return any(str(each.path) == diagnostic.span.source.path for each in library.listings)


def _lack_of_checks(model: CheckedModel, library: Library) -> Iterator[Diagnostic]:
    """Warn of a library's own model that has no example or printed table, if another of its files has one.

    The coverage page accounts for the shipped models, some of whose sources print nothing to compare with.
    """
    file = model.files[0]
    if checks_in(file) or not library.holds(file) or not is_library(library.folder):
        return
    if is_shipped(library.folder) or (
        library.identity.namesake and library.identity.is_handbook_file(file.source.path)
    ):
        return
    for listing in library.listings:
        with suppress(CheckError):
            if checks_in(library.catalog.parsed(listing.path)):
                message = (
                    "This model has no example or printed table, so a wrong constant would pass."
                    " Copy one from the page, or work an example by hand."
                )
                yield Diagnostic(file.header.name.span, "warning", "no-example", message)
                return


def _blame_edition(diagnostic: Diagnostic, library: Library, name: str) -> Diagnostic:
    """Name the edition in a diagnostic about an inherited file, if only the edition's changes cause it."""
    path = diagnostic.span.source.path
    holder = next((each for each in library.lineage() if any(str(x.path) == path for x in each.listings)), None)
    if holder is None or holder is library:
        return diagnostic
    try:
        for listing in holder.listings:
            involved = (str(listing.path) == path or listing.name == name) and holder.has(listing.name, "")
            if involved and diagnostic in holder.checked(listing.name).diagnostics:
                return diagnostic
    except CheckError:
        return diagnostic
    return replace(diagnostic, message=f"With the changes of {library.name}: {diagnostic.message}")


def _resolve_target(target: str, catalog: Catalog) -> Iterator[tuple[Library, list[str]] | CheckError]:
    """Yield each library that a target means with the names to check in it, or the error met on the way."""
    path = Path(target)
    try:
        if target in catalog.names() or is_library(path) or path.name == MANIFEST:
            library = catalog.library(target)
            yield library, library.names("")
            for withdrawal in (each for each in library.listings if each.keyword == "withdraw"):
                catalog.parsed(withdrawal.path)
        elif os.path.isdir(path):
            inner = [str(each.parent) for each in sorted(path.rglob(MANIFEST)) if not _is_hidden(each, path)]
            inner = [f".{os.sep}{each}" if each in catalog.names() else each for each in inner]
            inner += map(str, model_files(path))
            if not inner:
                raise ModelError(f"{path}: this folder holds no library and no {SUFFIX} file.")
            for each in inner:
                yield from _resolve_target(each, catalog)
        elif target.lower().endswith(SUFFIX):
            library, name = catalog.holder_of(path)
            yield library, [name] if library.has(name, "") else []
            catalog.parsed(path)
        elif os.path.exists(path):
            raise ModelError(f"{path}: this is not a model file. A model file's name ends in {SUFFIX}.")
        else:
            prefix, _, name = target.rpartition("/")
            library = catalog.library(prefix) if prefix else catalog.default_library()
            if not library.has(name, ""):
                # Each of these raises the error that suggests what was meant.
                if prefix:
                    library.checked(name)
                else:
                    catalog.library(target)
            yield library, [name]
    except CheckError as error:
        yield error


def _is_hidden(path: Path, below: Path) -> bool:
    return any(part.startswith(".") for part in path.relative_to(below).parts)
