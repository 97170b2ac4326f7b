"""Checks the kinds of models/parts against their examples, and each library's parts.yaml against its models."""

import math
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from relmodel.bom.designators import prefix_of
from relmodel.bom.input_value import PINS
from relmodel.bom.lines import Text
from relmodel.check.procedure import procedure_faults
from relmodel.check.runner import CheckSummary, check_targets
from relmodel.compile.input_validation import validate_input
from relmodel.errors import ModelError, Refusal
from relmodel.language import tree
from relmodel.language.diagnostics import Diagnostic, error_at, in_order
from relmodel.language.source import Span
from relmodel.library import plausible
from relmodel.library.catalog import Catalog
from relmodel.library.failure_modes import CHOICES
from relmodel.library.failure_modes import FOLDER as MODES_FOLDER
from relmodel.library.library import Library
from relmodel.library.procedure import FILE_NAME as PROCEDURE_FILE
from relmodel.library.yaml_file import YamlDocument, YamlError, read_yaml
from relmodel.parts.classifier import Classifier
from relmodel.parts.conditions import attribute_value
from relmodel.parts.index import FOLDER, PartIndex, data_files, index_tables, part_index
from relmodel.parts.index_builder import IndexFault
from relmodel.parts.mapping import FILE_NAME, KindMapping, attributes_of, entries_in, read_checked_mapping
from relmodel.parts.mode_checking import failure_mode_faults
from relmodel.progress import Progress
from relmodel.wording import suggestion, value_text

_SCHEMA = "part-kinds.schema.json"
Fault = tuple[Span, str]


def check_with_parts(targets: Iterable[str], catalog: Catalog, progress: Progress | None = None) -> CheckSummary:
    """Check the targets with their YAML files. The kinds are checked if there is no target, or if one holds them."""
    targets = list(targets)
    folders = [folder for target in targets if (folder := _folder_of_kinds(target))] if targets else [FOLDER]
    modes = [folder for target in targets if (folder := _folder_of_modes(target))] if targets else [MODES_FOLDER]
    others = [_library_of_mapping(target) for target in targets if not _is_only_data(target)]
    found = check_targets(others, catalog, progress) if others or not targets else CheckSummary()
    for folder in dict.fromkeys(folders):
        check_kinds(folder, found)
    # With faults in the shipped kinds, nothing that names a kind can be checked.
    if not any(each.code == "part-kinds" for each in found.diagnostics):
        for library in dict.fromkeys(found.libraries):
            if (library.folder / FILE_NAME).is_file():
                found.files.add(library.folder / FILE_NAME)
                found.diagnostics += check_mapping(library)
        for folder in dict.fromkeys(modes):
            found.files.update(folder.glob("*.yaml"))
            found.diagnostics += _errors("failure-modes", failure_mode_faults(folder, catalog))
    for library in dict.fromkeys(found.libraries):
        if (path := library.folder / PROCEDURE_FILE).is_file():
            found.files.add(path)
            found.diagnostics += _errors("prediction-procedure", procedure_faults([library, *_later_editions(library)]))
        if (path := library.folder / plausible.FILE_NAME).is_file():
            found.files.add(path)
            faults = plausible.plausible_faults(library, [library, *_later_editions(library)])
            found.diagnostics += _errors("plausible-values", faults)
    found.diagnostics = in_order(found.diagnostics)
    return found


def _folder_of_kinds(target: str) -> Path | None:
    """Return the folder of kinds that a path is, is in, or directly holds."""
    path = Path(target)
    nearby = (path, path / FOLDER.name, *path.parents[:2]) if os.path.exists(path) else ()
    return next(
        (each for each in nearby if os.path.isfile(each / "packages.yaml") and os.path.isdir(each / "families")), None
    )


def _folder_of_modes(target: str) -> Path | None:
    """Return the folder of failure modes that a path is, is in, or directly holds."""
    path = Path(os.path.abspath(target))
    nearby = (path, path / MODES_FOLDER.name, path.parent) if os.path.exists(path) else ()
    return next(
        (each for each in nearby if each.name == MODES_FOLDER.name and os.path.isfile(each / f"{CHOICES}.yaml")), None
    )


def _is_only_data(target: str) -> bool:
    kinds, modes = Path(target) / FOLDER.name, Path(os.path.abspath(target)) / MODES_FOLDER.name
    return _folder_of_kinds(target) not in (None, kinds) or _folder_of_modes(target) not in (None, modes)


def _library_of_mapping(target: str) -> str:
    return os.path.abspath(Path(target).parent) if Path(target).name == FILE_NAME and os.path.isfile(target) else target


def check_kinds(folder: Path, found: CheckSummary) -> None:
    """Check the files of kinds in a folder, and classify each of their examples."""
    documents: dict[str, YamlDocument] = {}
    found.files.update(data_files(folder).values())
    try:
        for name, path in data_files(folder).items():
            documents[name] = read_yaml(path)
            documents[name].validate(_SCHEMA)
        classifier = Classifier(PartIndex(index_tables({name: each.data for name, each in documents.items()})))
    except YamlError as error:
        found.diagnostics += _errors("part-kinds", error.problems)
        return
    except IndexFault as fault:
        found.diagnostics += _errors(
            "part-kinds", [(documents[fault.file].span(*fault.keys, of_key=True), fault.cause)]
        )
        return
    for document in documents.values():
        for kind, entry in document.data.get("kinds", {}).items():
            for number, example in enumerate(entry.get("examples", ())):
                found.part_examples += 1
                span = document.span("kinds", kind, "examples", number)
                faults = _example_faults(classifier, kind, example)
                found.diagnostics += _errors("part-example", ((span, each) for each in faults))


def _example_faults(classifier: Classifier, own_kind: str, example: Mapping[str, Any]) -> Iterator[str]:
    text = Text(**{role: example[role] for role in Text._fields if role in example})
    part = classifier.classify(prefix_of(example.get("designator", "")), text)
    kind = example.get("kind", own_kind)
    if kind not in part.kinds:
        yield f"this example is classified as {part.kind or 'nothing'}, not as {kind}."
        return
    if (guessed := part.kinds.index(kind) >= part.settled) != example.get("guessed", False):
        yield f"this example is {kind} {'only by a guess' if guessed else 'for certain, not by a guess'}."
    values = {each.name: each.value for each in part.attributes}
    for name, written in example.get("gives", {}).items():
        try:
            wanted, value = attribute_value(name, written, classifier.index.attributes), values.get(name)
        except ValueError as error:
            yield str(error)
            continue
        if not (math.isclose(value, wanted) if isinstance(value, float) else value == wanted):
            yield f"this example gives {name} = {'nothing' if value is None else value_text(value)}, not {written}."


def check_mapping(library: Library) -> list[Diagnostic]:
    """Check that a library's parts.yaml names only kinds, attributes, models, inputs and choices that exist."""
    try:
        document = read_checked_mapping(library.folder, part_index())
        mapping = KindMapping(library, part_index())
    except YamlError as error:
        return _errors("part-mapping", error.problems)
    editions = [library, *_later_editions(library)]
    faults: list[Fault] = []
    for keys, entry in entries_in(document.data):
        if "model" in entry and not any(each.has(entry["model"], each.main_kind) for each in editions):
            hint = suggestion(entry["model"], library.names(library.main_kind))
            message = f"{library.name} has no model '{entry['model']}'.{hint}"
            faults.append((document.span(*keys, "model"), message))
        elif models := _models_reached(mapping, keys, entry):
            faults += _input_faults(document, keys, entry, _declared_inputs(editions, models))
    declared = _declared_inputs(editions, _models_reached(mapping, (), {}))
    for name, others in document.data.get("guess_unless_given", {}).items():
        faults += [
            (document.span("guess_unless_given", name), f"no model has an input '{each}'.{suggestion(each, declared)}")
            for each in (name, *others)
            if declared and each not in declared
        ]
    return _errors("part-mapping", faults)


def _later_editions(library: Library) -> Iterator[Library]:
    """Yield the libraries that inherit the mapping, and may have inputs that this one lacks."""
    for name in library.catalog.names():
        try:
            other = library.catalog.named(name)
        except ModelError:
            continue
        if library in list(other.lineage())[1:]:
            yield other


def _models_reached(mapping: KindMapping, keys: tuple[Any, ...], entry: Mapping[str, Any]) -> set[str]:
    """Return the models that an entry's inputs may go to."""
    if "model" in entry:
        return {entry["model"]}
    if len(keys) > 1 and (model := mapping.model_of(keys[1])):
        return {model}
    below = (kind for kind, path in mapping.index.paths.items() if len(keys) < 2 or keys[1] in path)
    return {mapping.model_of(kind) for kind in below} - {""}


def _declared_inputs(editions: list[Library], models: set[str]) -> dict[str, list[tree.Definition]]:
    """Return the inputs of these models, and of their variants for other methods, such as `resistor_count`."""
    declared: dict[str, list[tree.Definition]] = {}
    for library in editions:
        for name in library.names(library.main_kind):
            if name in models or name.rpartition("_")[0] in models:
                try:
                    inputs = library.checked(name).inputs
                except ModelError:
                    continue
                for input_name, definition in inputs.items():
                    declared.setdefault(input_name, []).append(definition)
    return declared


def _input_faults(
    document: YamlDocument, keys: tuple[Any, ...], entry: Mapping[str, Any], declared: dict[str, list[tree.Definition]]
) -> Iterator[Fault]:
    for key, written in (
        ("attributes", attributes_of(entry)),
        ("set", entry.get("set", {})),
        ("guess", entry.get("guess", {})),
    ):
        for name, value in written.items():
            span = document.span(*keys, key, name)
            if name not in declared:
                # Pins count the solder joints, whether or not a model reads them.
                if name != PINS and declared:
                    yield span, f"no model of this entry has an input '{name}'.{suggestion(str(name), declared)}"
            elif key != "attributes" and all(refusals := [_refusal(each, value) for each in declared[name]]):
                yield span, refusals[0]


def _refusal(definition: tree.Definition, value: object) -> str:
    try:
        validate_input(definition, value)
    except Refusal as refusal:
        return str(refusal)
    return ""


def _errors(code: str, faults: Iterable[Fault]) -> list[Diagnostic]:
    return [error_at(span, code, _sentence(text)).diagnostics[0] for span, text in faults]


def _sentence(text: str) -> str:
    """Capitalise a message, unless it starts with a name."""
    return (
        text.capitalize()[0] + text[1:] if text.startswith(("this ", "there ", "no ", "the ", "it ", "give ")) else text
    )
