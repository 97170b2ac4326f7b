"""The shipped plausible values: every default and guess has them, and they name only what exists."""

import pytest

from relmodel.bom.input_value import DEFAULT
from relmodel.compile.input_validation import validate_input
from relmodel.language.domains import Choices
from relmodel.library.catalog import Catalog
from relmodel.library.plausible import FILE_NAME, declared_entries, read_entries
from relmodel.parts.index import part_index
from relmodel.parts.mapping import KindMapping
from relmodel.parts.part import Part
from relmodel.project.edition import phase_inputs
from relmodel.resources import MODELS

CATALOG = Catalog()
FILES = sorted(MODELS.glob(f"*/{FILE_NAME}"))


def covered(library, model, definition, origin):
    """Whether an entry applies whatever else the line has."""
    return any(
        entry.is_for(model, definition) and not entry.follows and entry.holds(origin, {}, {})
        for entry in declared_entries(library)
    )


@pytest.mark.parametrize("name", CATALOG.names())
def test_every_default_has_plausible_values(name):
    library = CATALOG.named(name)
    lacking = [
        f"{model}.{each.name}"
        for model in library.names()
        for each in library.checked(model).inputs.values()
        if any(branch.origin == DEFAULT for branch in each.fallbacks) and not covered(library, model, each, DEFAULT)
    ]
    assert lacking == []


@pytest.mark.parametrize("name", ["217f", "217f-n1", "217f-n2", "fides-2022"])
def test_every_guess_has_plausible_values(name):
    library, index = CATALOG.named(name), part_index()
    mapping, lacking = KindMapping(library, index), set()
    for kind, path in index.paths.items():
        model = mapping.map(Part(path)).model
        if not model or not library.has(model):
            continue
        inputs = library.checked(model).inputs | dict(phase_inputs(library, library.checked(model)))
        entries = [entry for _, entry in mapping._entries(path)]
        data = [mapping.common, *(each.data for entry in entries for each in (entry, *entry.cases))]
        lacking |= {
            f"{kind}: {model}.{each}"
            for written in data
            for each in written.get("guess", ())
            if each in inputs and not covered(library, model, inputs[each], "guess")
        }
    assert sorted(lacking) == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.parent.name)
def test_a_shipped_file_keeps_its_schema_and_names_only_what_exists(path):
    entries = read_entries(path)
    editions = [CATALOG.named(name) for name in CATALOG.names()]
    inputs = [
        (model, each)
        for library in editions
        if library.descends_from(path.parent.name)
        for model in library.names()
        for each in (*library.checked(model).inputs.values(), *phase_inputs(library, library.checked(model)).values())
    ]
    for entry in entries if inputs else ():
        served = [each for model, each in inputs if entry.is_for(model, each)]
        assert set(entry.inputs) <= {each.name for each in served}, entry.reason
        for choice in (each for group in entry.among for each in group):
            assert any(isinstance(each.domain, Choices) and each.domain.find(choice) for each in served), choice
        for value in entry.values if isinstance(entry.values, list) else ():
            validate_input(served[0], value)
    assert entries
