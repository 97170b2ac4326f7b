"""`relmodel check` on the kinds and on a library's parts.yaml."""

import shutil

import pytest

from relmodel.library.catalog import Catalog
from relmodel.parts.checking import check_mapping, check_with_parts
from relmodel.parts.index import FOLDER, part_index
from tests.support.projects import CATALOG


def messages(diagnostics):
    return "\n".join(each.render() for each in diagnostics)


def test_the_shipped_kinds_give_their_examples():
    found = check_with_parts([str(FOLDER)], CATALOG)
    assert messages(found.diagnostics) == ""
    assert found.examples > 200


@pytest.mark.parametrize(
    "name", [name for name in CATALOG.names() if (CATALOG.named(name).folder / "parts.yaml").exists()]
)
def test_a_shipped_mapping_names_only_what_exists(name):
    assert messages(check_mapping(CATALOG.named(name))) == ""


def test_every_kind_that_a_group_names_is_a_family():
    index = part_index()
    assert all(index.paths[kind] == (kind,) for kinds in index.groups.values() for kind in kinds)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "{part_number: IRFP250N}",
            "{part_number: BC547}",
            "classified as signal_bipolar_transistor, not as power_mosfet",
        ),
        ("rated_current: 63", "rated_current: 64", "gives rated_current = 63, not 64"),
        ("parent: mosfet", "parent: mosfett", "parent is another kind|no kind 'mosfett'"),
        ("EPC[278]###", "EPC<nope>", "no code <nope>"),
    ],
)
def test_a_fault_in_a_family_is_reported_with_its_place(tmp_path, old, new, message):
    file = shutil.copytree(FOLDER, tmp_path / "parts") / "families/transistors.yaml"
    file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    (fault,) = check_with_parts([str(file)], CATALOG).diagnostics
    assert any(each in fault.message for each in message.split("|"))
    assert fault.span.source.path == str(file)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("mosfett: {model: fet}", "no kind 'mosfett'. Did you mean 'mosfet'"),
        ("mosfet: {model: fett}", "has no model 'fett'"),
        ("mosfet: {guess: {rated_powr: 2}}", "input 'rated_powr'. Did you mean 'rated_power'"),
        ("mosfet: {set: {type: mosfat}}", "not one of its choices"),
        ("mosfet: {attributes: {rated_power: wattage}}", "no attribute 'wattage'"),
        ("mosfet: {cases: [{when: {mounting: surfce}, note: x}]}", "Did you mean 'surface'"),
        ("mosfet: {cases: [{when: {rated_power: '> 2 V'}, note: x}]}", "rated_power = 2 V"),
        ("mosfet: {model: fet, unresolved: No.}", "not both"),
        ("mosfet: {modle: fet}", "Did you mean 'model'"),
    ],
)
def test_a_fault_in_a_mapping_is_reported_with_its_place(library, entry, message):
    folder = library(extends="217f-n2")
    (folder / "parts.yaml").write_text(f"format: 1\nkinds:\n  {entry}\n")
    found = messages(check_mapping(Catalog([folder]).library(folder)))
    assert message in found
    assert "parts.yaml:3:" in found
