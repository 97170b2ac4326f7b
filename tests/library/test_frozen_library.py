"""Files written for format 1 must open whole in every later release. Expected values are worked from their text."""

import json

import pytest

import relmodel
from tests.support.paths import FROZEN

FOLDER = FROZEN / "library-format-1"
PANEL = {"bulbs": [{"voltage": 10, "count": 2}, {"voltage": 20}], "environment": "GF", "years": 10}


def test_the_frozen_library_checks_clean(cli):
    result = cli("check", FOLDER, "--json")
    found = json.loads(result.stdout)
    assert (result.exit_code, found["examples"], found["printed_cells"], found["errata"]) == (0, 3, 3, 1)
    # The sample has models with no example, which earns them advice but does not fail the check.
    assert {each["code"] for each in found["diagnostics"]} == {"no-example"}


@pytest.mark.parametrize(
    ("model", "inputs", "rate"),
    [
        ("base/lamp", {"voltage": 10, "supply": "dc", "environment": "GB", "filaments": 4}, 0.4 * 1 * 2 * 3 * 2),
        ("revised/lamp", {"voltage": 10, "supply": "dc", "environment": "GB", "filaments": 4}, 0.4 * 1 * 2 * 1.5),
        ("base/panel", PANEL, 0.4 * 3 * 2),
        ("revised/panel", PANEL, 0.4 * 3 * 1.5 * 3),
    ],
)
def test_the_frozen_library_gives_the_same_rates(model, inputs, rate):
    assert relmodel.load(model, models=FOLDER)(**inputs) == pytest.approx(rate)


def test_what_is_borrowed_withdrawn_or_unavailable_says_so():
    assert relmodel.load("base/candle", models=FOLDER).evaluate().warnings[0].startswith("burn is substitute")
    with pytest.raises(relmodel.ModelError, match="withdrawn in revised: it is not electric"):
        relmodel.load("revised/candle", models=FOLDER)
    with pytest.raises(relmodel.ModelError, match="not available: the page is lost"):
        relmodel.load("base/torch", models=FOLDER)


def test_own_units_interpolation_and_patches_keep_their_meaning():
    folder, part = FROZEN / "library-units-and-patches-1", {"pressure": "1.96133 bar", "rated_pressure": 3}
    # 1.96133 bar is 2 kgf/cm^2, which is halfway along the line.
    assert relmodel.load(folder / "base" / "seal.rel")(**part) == pytest.approx(100 * 2 / 1000)
    assert relmodel.load(folder / "edition" / "seal.rel")(**part) == pytest.approx(0.5 * 100 * 3 / 1000)
