"""MIL-HDBK-217F, 3.4.1: the models end at the part's ratings."""

import pytest

import relmodel

PARTS = {
    "capacitor": {"style": "CK", "quality": "M"},
    "diode": {"type": "general_purpose", "quality": "JAN"},
    "thyristor": {"quality": "JAN"},
    "bipolar_transistor": {"quality": "JAN"},
}


@pytest.mark.parametrize("edition", ["217f", "217f-n1", "217f-n2"])
@pytest.mark.parametrize("name", PARTS)
def test_a_stated_stress_does_not_hide_a_voltage_above_the_rating(edition, name):
    model = relmodel.load(f"{edition}/{name}")
    part = {**PARTS[name], "environment": "GF", "stress": 0.5, "rated_voltage": 50}
    assert not model.evaluate(**part, voltage=25).extrapolated
    assert model.evaluate(**part, voltage=60, extrapolate=True).extrapolated
    with pytest.raises(relmodel.OutOfRange, match="voltage = 60 V and rated_voltage = 50 V"):
        model(**part, voltage=60)
