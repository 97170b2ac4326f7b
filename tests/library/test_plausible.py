"""The shipped plausible values: every default and guess has them, and they name only what exists."""

import pytest

from relmodel.bom.input_value import DEFAULT
from relmodel.library.catalog import Catalog
from relmodel.library.plausible import FILE_NAME, declared_entries, plausible_faults, read_entries
from relmodel.parts.index import part_index
from relmodel.parts.mapping import KindMapping
from relmodel.parts.part import Part
from relmodel.project.edition import phase_inputs
from relmodel.resources import MODELS

CATALOG = Catalog()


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


@pytest.mark.parametrize("name", [name for name in CATALOG.names() if (MODELS / name / FILE_NAME).is_file()])
def test_a_shipped_file_keeps_its_schema_and_names_only_what_exists(name):
    editions = [each for each in map(CATALOG.named, CATALOG.names()) if each.descends_from(name)]
    assert plausible_faults(CATALOG.named(name), editions) == []


def test_the_fallback_keeps_the_schema():
    assert read_entries(MODELS / "bom" / FILE_NAME)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        (
            "{inputs: [hour], values: [1], reason: r}",
            "No model of this entry has an input 'hour'. Did you mean 'hours'?",
        ),
        ("{inputs: [hours], values: [-1], reason: r}", "No input of this entry can be -1"),
        ("{inputs: [hours], values: [1]}", "reason"),
    ],
)
def test_check_reports_a_fault_with_its_place(library, cli, entry, message):
    folder = library(lamp='model lamp "Lamp"\n  cite "1"\ninput hours: real in (0, inf)\nrate = hours')
    (folder / FILE_NAME).write_text(f"format: 1\nplausible:\n  - {entry}\n")
    result = cli("check", folder)
    assert result.exit_code == 1
    assert "plausible.yaml:3" in result.output
    assert message in " ".join(result.output.split())
