"""Every example of a kind reaches a FIDES model with all the inputs that it needs."""

import pytest
import yaml

import relmodel
from relmodel.bom.designators import prefix_of
from relmodel.bom.lines import Text
from relmodel.compile.model import Model
from relmodel.errors import MissingInput
from relmodel.library.catalog import Catalog
from relmodel.parts.assignment import ModelAssigner
from relmodel.parts.index import data_files

PHASE = {
    "hours": 8760,
    "powered": True,
    "t_ambient": 40,
    "humidity": 50,
    "vibration": 0.1,
    "pi_application": 2,
    "t_swing": 20,
    "cycles": 365,
    "cycle_hours": 12,
    "t_peak": 45,
    "protection": "hermetic",
}


@pytest.fixture(scope="module")
def assigner():
    return ModelAssigner(Catalog().named("fides-2022"))


def test_no_example_lacks_an_input(assigner):
    kinds = (
        kind
        for path in data_files().values()
        for kind in yaml.load(path.read_bytes(), yaml.CSafeLoader).get("kinds", {}).values()
    )
    lacking, rated = [], 0
    for example in (each for kind in kinds for each in kind.get("examples", ())):
        text = Text(**{role: example[role] for role in Text._fields if role in example})
        found = assigner.assign(prefix_of(example.get("designator", "")), text)
        # The sources lack the film factor, so the user must give it.
        if found.model in ("", "film_capacitor") or assigner.library.checked(found.model).unavailable:
            continue
        try:
            model = Model.of(assigner.library.checked(found.model))
            model.evaluate(
                phases=[PHASE], **{each.name: each.value for each in found.inputs if each.name in model.inputs}
            )
            rated += 1
        except MissingInput as error:
            lacking.append((text.summary, str(error)))
    assert not lacking
    assert rated > 100


@pytest.mark.parametrize(
    ("prefix", "description", "model", "stated"),
    [
        ("C", "CAP CER 22PF 50V C0G 0402", "capacitor", {"type": "ceramic_1", "rated_voltage": "50 V"}),
        ("Q", "MOSFET N-CH 100V 33A 130W TO-220", "discrete", {"type": "mosfet", "package": "leaded_power"}),
        ("U", "IC FPGA 144TQFP", "integrated_circuit", {"type": "fpga", "package": "LQFP", "pins": 144}),
    ],
)
def test_what_the_text_says_is_no_guess(assigner, prefix, description, model, stated):
    found = assigner.assign(prefix, Text(description=description))
    assert found.model == model
    assert stated.items() <= {each.name: each.value for each in found.inputs if not each.guessed}.items()


def test_a_line_can_be_assigned_as_its_rival(assigner):
    text = Text(value="10uF", footprint="1206")
    assert assigner.assign("C", text).part.guessed
    inputs = {each.name: each.value for each in assigner.assign_as("C", text, "tantalum_capacitor").inputs}
    assert (inputs["type"], inputs["capacitance"]) == ("tantalum_smd", "10 uF")


@pytest.mark.parametrize(
    ("prefix", "description", "name", "value"),
    [
        ("R", "RES SMD 10 OHM 1% 2W 2512", "type", "power_film"),
        ("R", "RES THICK FILM 10 OHM 1W 2512", "type", "power_film"),
        ("R", "RES THICK FILM 10 OHM 3/4W 2010", "type", "thick_film"),
        ("R", "RES THIN FILM 10 OHM 1W 2512", "type", "precision_smd"),
        ("R", "RES WIREWOUND 10 OHM 1/2W AXIAL", "type", "precision_wirewound"),
        ("R", "RES WIREWOUND 10 OHM 5W AXIAL", "type", "power_wirewound"),
        ("C", "CAP CER 22PF 0402", "cv_class", "low"),
        ("C", "CAP CER 10NF C0G 0805", "cv_class", "medium"),
        ("C", "CAP CER 10NF X7R 0402", "cv_class", "low"),
        ("C", "CAP CER 1UF X7R 0402", "cv_class", "medium"),
    ],
)
def test_a_guessed_class_follows_the_part_s_size(assigner, prefix, description, name, value):
    assert {each.name: each.value for each in assigner.assign(prefix, Text(description=description)).inputs}[
        name
    ] == value


def tried(tmp_path, reference, description):
    """Return the values that the range tries for each open input of one part."""
    conditions = {name: value for name, value in PHASE.items() if name not in ("hours", "powered", "t_ambient")}
    project = {
        "format": 1,
        "edition": "fides-2022",
        "parts": [{"reference": reference, "description": description}],
        "mission": [{"name": "on", "hours": 8760, "temperature": 40, "inputs": conditions}],
    }
    (path := tmp_path / "project.yaml").write_text(yaml.safe_dump(project))
    return {each.name: set(each.alternatives) for each in relmodel.predict(path).range.questions}


@pytest.mark.parametrize(
    ("reference", "description", "name", "values"),
    [
        ("D1", "TVS DIODE 5V SOD523", "chip", None),
        ("D1", "TVS DIODE 24V SMC", "chip", {"tvs", "power_tvs"}),
        ("D1", "TVS DIODE 24V SMC", "temperature_rise", {0, 10}),
        ("Q1", "MOSFET N-CH 60V SOT23", "chip", None),
        ("Q1", "MOSFET N-CH 60V", "chip", {"mosfet", "power_mosfet"}),
        ("D1", "DIODE SCHOTTKY 40V SMC", "chip", {"signal_diode", "rectifier", "power_rectifier"}),
        ("C1", "CAP CER 100NF X7R 0402", "cv_class", {"low", "medium"}),
        ("C1", "CAP CER 47UF X5R 0805", "cv_class", {"low", "medium", "high"}),
        ("U1", "IC MCU 32BIT 64LQFP", "signal", None),
        (
            "C1",
            "CAP WET TANTALUM 100UF 50V",
            "type",
            {f"wet_tantalum_{each}" for each in ("elastomer", "glass", "case")},
        ),
    ],
)
def test_the_range_tries_the_classes_that_the_part_could_be_in(tmp_path, reference, description, name, values):
    assert tried(tmp_path, reference, description).get(name) == values
