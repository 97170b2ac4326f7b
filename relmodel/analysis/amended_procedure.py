"""Finds what a user's prediction.yaml changes in the handbook's procedure, and the lines that each change reaches."""

from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any

from relmodel.bom.input_value import Rank
from relmodel.language import tree as t
from relmodel.library.library import Library
from relmodel.library.procedure import FILE_NAME, STRESS
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.project.project import Project

Keys = tuple[str, ...]
# Says whether a change reaches a line, given whether that line is of an unpowered phase.
Reach = Callable[[PredictedLine, bool], bool]


def procedure_amendments(project: Project) -> Iterator[tuple[t.Amendment, Reach]]:
    """Yield each change that could move this project's rate. Titles, cautions and other words cannot."""
    edition = project.edition.library
    for library in edition.lineage():
        file = library.folder / FILE_NAME
        if not file.is_file() or library.identity.is_handbook_file(str(file)):
            continue
        original = library.identity.namesake
        base = library.parent or (library.catalog.open(original) if original else library)
        for keys, reach in _settings(project, base):
            new, old = _value(library, keys), _value(base, keys)
            # An edition further up may have changed it again.
            if new != old and new == _value(edition, keys):
                change = "added" if old is None else "replaced"
                yield (
                    t.Amendment(".".join(keys[1:]), keys[0], change, library.name, t.Provenance(cite=FILE_NAME)),
                    reach,
                )


def _value(library: Library, keys: Keys) -> Any:
    """Return what a library's procedure has at these keys, or None if that is nothing, empty or false."""
    if keys[0] == "methods" and keys[2] == "suffix":
        return library.procedure.suffixes.get(keys[1])
    value: Any = reduce(lambda data, key: data.get(key, {}), keys, library.procedure.data)
    return value if value or type(value) in (int, float) else None


def _settings(project: Project, base: Library) -> Iterator[tuple[Keys, Reach]]:
    """Yield the keys that this project's rate depends on, each with the test for its lines."""
    procedure = project.edition.library.procedure

    def differing(*keys: str) -> set[str]:
        return set(_value(project.edition.library, keys) or ()) ^ set(_value(base, keys) or ())

    method = procedure.methods[project.method]
    for name in filter(None, (project.method, method.combined_with)):
        yield ("methods", name, "suffix"), _has_model
    yield ("methods", project.method, "combine"), _has_model
    yield ("unpowered", "suffix"), _is_rated_unpowered
    yield ("unpowered", "same_models"), _keeps_model_unpowered
    if project.method == STRESS:
        yield ("mission", "input"), _has_model
    if any(each.temperature_rise for each in project.top.walk()):
        yield ("mission", "follows_ambient"), _reads_any(differing("mission", "follows_ambient"))
    for key, declared in procedure.unlisted.items():
        models = declared.get("models", [])
        if models[:1] != (_value(base, ("unlisted", key, "models")) or [])[:1]:
            yield ("unlisted", key, "models"), _is_unlisted(key, models[0] if models else "")
        elif method.combining_model:
            yield ("unlisted", key, "models"), _has_model_among(differing("unlisted", key, "models"))
        for name in {*declared.get("guess", ()), *(_value(base, ("unlisted", key, "guess")) or ())}:
            yield ("unlisted", key, "guess", name), _takes_guess(key, name)
    if any(written.counts_pins for each in project.top.walk() for written in each.written):
        yield ("unlisted", "board", "covers"), _is_unlisted("joints")
        yield ("unlisted", "joints", "on_board"), _is_unlisted("joints")
    rules = [rule for each in project.top.walk() for rule in each.rules]
    for name in procedure.classes:
        if naming := [rule for rule in rules if name in rule.classes]:
            yield ("classes", name), _is_in_class(differing("classes", name), {rule.skip for rule in naming})


def _bare_model(line: PredictedLine) -> str:
    return line.result.spec.model.rpartition("/")[2]


def _has_model(line: PredictedLine, unpowered: bool) -> bool:
    return line.result.rate is not None and not line.result.maker


def _has_model_among(models: set[str]) -> Reach:
    return lambda line, unpowered: _bare_model(line) in models


def _unpowered_models(line: PredictedLine, unpowered: bool) -> list[str]:
    """Return the names of the models that rated a line's unpowered time."""
    results = [line.result] if unpowered else []
    for each in line.result.walk():
        results += [term.result for term in each.duty.off] if each.duty else []
        results += [each.correction] if each.correction else []
    return [each.model.name for each in results if each.model and each.rate is not None and not each.maker]


def _is_rated_unpowered(line: PredictedLine, unpowered: bool) -> bool:
    return bool(_unpowered_models(line, unpowered))


def _keeps_model_unpowered(line: PredictedLine, unpowered: bool) -> bool:
    return any(name.rpartition("/")[2] == _bare_model(line) for name in _unpowered_models(line, unpowered))


def _reads_any(names: set[str]) -> Reach:
    return lambda line, unpowered: any(
        each.name in names for result in line.result.walk() for each in (*result.supplied, *result.in_phases)
    )


def _is_unlisted(key: str, model: str | None = None) -> Reach:
    """Test for the project's `board` or `joints`, whether rated or skipped."""
    return lambda line, unpowered: key in line.bom_line.keys[-2:] and model in (None, _bare_model(line))


def _takes_guess(key: str, name: str) -> Reach:
    def reach(line: PredictedLine, unpowered: bool) -> bool:
        return key in line.bom_line.keys[-2:] and any(
            name in result.defaulted
            or (name not in result.unused and any(e.name == name and e.rank == Rank.GUESS for e in result.supplied))
            for result in line.result.walk()
        )

    return reach


def _is_in_class(models: set[str], skips: set[Any]) -> Reach:
    """Test for a model that joined or left a class. A line that the class's rule skips may no longer have a model."""
    return lambda line, unpowered: (
        _bare_model(line) in models if _bare_model(line) else line.result.spec.skip in skips - {None}
    )
