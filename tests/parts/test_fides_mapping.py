"""Every example of a kind reaches a FIDES model with all the inputs that it needs."""

import pytest
import yaml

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
