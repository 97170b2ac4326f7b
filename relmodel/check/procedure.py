"""Checks that a library's prediction.yaml is well formed, and names only models, methods and inputs that exist."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from relmodel.errors import ModelError
from relmodel.language.domains import Entries
from relmodel.language.source import Span
from relmodel.language.tree import Input
from relmodel.library.library import Library
from relmodel.library.procedure import FILE_NAME, read_procedure_file
from relmodel.library.yaml_file import YamlDocument, YamlError, parse_yaml
from relmodel.wording import suggestion

Fault = tuple[Span, str]


def procedure_faults(editions: Sequence[Library]) -> list[Fault]:
    """Return the faults in the file of the first library. The others inherit it, and may have models that it lacks."""
    try:
        document = read_procedure_file(editions[0].folder)
        faults = [*_method_faults(document, editions), *_model_faults(document, editions)]
    except YamlError as error:
        return list(error.problems)
    return [*faults, *_input_faults(document, editions), *_example_faults(document)]


def _method_faults(document: YamlDocument, editions: Sequence[Library]) -> Iterator[Fault]:
    library, names = editions[0], [name for each in editions for name in each.names()]
    methods = library.procedure.methods
    for name, written in document.data.get("methods", {}).items():
        if not any(each.endswith(methods[name].suffix) for each in names):
            yield document.span("methods", name, of_key=True), f"no model's name ends in '{methods[name].suffix}'."
        if combine := written.get("combine"):
            if combine["with"] not in methods:
                yield document.span("methods", name, "combine", "with"), f"there is no method '{combine['with']}'."
            try:
                library.catalog.find(combine["model"], library)
            except ModelError as error:
                yield document.span("methods", name, "combine", "model"), str(error)
    suffix = document.data.get("unpowered", {}).get("suffix")
    if suffix and not any(each.endswith(suffix) for each in names):
        yield document.span("unpowered", "suffix"), f"no model's name ends in '{suffix}'."


def _model_faults(document: YamlDocument, editions: Sequence[Library]) -> Iterator[Fault]:
    data, library = document.data, editions[0]
    lists: list[tuple[tuple[str | int, ...], Sequence[str]]] = []
    lists += [(("unlisted", key, "models"), each.get("models", ())) for key, each in data.get("unlisted", {}).items()]
    lists += [(("classes", name), members) for name, members in data.get("classes", {}).items()]
    topics = enumerate(data.get("checklist", {}).get("topics", ()))
    lists += [(("checklist", "topics", number, "models"), topic.get("models", ())) for number, topic in topics]
    for keys, names in lists:
        for number, name in enumerate(names):
            if not any(each.has(name) for each in editions):
                message = f"{library.name} has no model '{name}'.{suggestion(name, library.names())}"
                yield document.span(*keys, number), message


def _input_faults(document: YamlDocument, editions: Sequence[Library]) -> Iterator[Fault]:
    name = document.data.get("mission", {}).get("input")
    if name and not any(isinstance(each.domain, Entries) for each in _inputs_named(name, editions)):
        yield document.span("mission", "input"), f"no model has a list input '{name}'."


def _inputs_named(name: str, editions: Sequence[Library]) -> Iterator[Input]:
    for library in editions:
        for model in library.names():
            # A model with errors is reported in its own right.
            with suppress(ModelError):
                if found := library.checked(model).inputs.get(name):
                    yield found


def _example_faults(document: YamlDocument) -> Iterator[Fault]:
    init = document.data.get("init", {})
    texts = [(("init", "sections", key, "text"), each["text"]) for key, each in init.get("sections", {}).items()]
    for keys, text in (*texts, (("init", "rules"), init.get("rules", "[]"))):
        try:
            parse_yaml(text, FILE_NAME)
        except YamlError as error:
            yield document.span(*keys), f"this example is not valid YAML: {error.problems[0][1]}"
