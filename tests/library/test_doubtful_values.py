"""How the shipped models treat the places where MIL-HDBK-217F has a hole, or its sources disagree."""

import pytest

import relmodel
from relmodel.errors import Refusal

VHSIC = {
    "type": "logic",
    "process": "QML",
    "die_area": 0.5,
    "feature_size": 1,
    "pins": 100,
    "outline": "pga",
    "t_junction": 80,
    "environment": "GB",
    "quality": "B",
    "operating_time": 10000,
    "screening_time": 0,
    "oxide_field": 2.5,
    "current_density": 0.5,
    "metal": "Al",
    "esd_voltage": 2000,
}


def test_notice_2_borrows_the_band_that_its_pla_table_skips():
    part = {"technology": "CMOS", "function": "pla", "gates": 1500, "pins": 24, "t_junction": 50}
    result = relmodel.load("217f-n2/logic_array").evaluate(**part, environment="GB", quality="B", years=2)
    assert result.factors["C1"] == 0.0017
    assert any("C1_mos_pla is substitute" in warning for warning in result.warnings)


def test_a_qml_process_lengthens_the_life_of_the_metal():
    model = relmodel.load("217f/vhsic_detailed")
    qml, other = (model.evaluate(**VHSIC | {"process": each}).factors["t50_MET"] for each in ("QML", "non_QML"))
    assert qml / other == pytest.approx(2 / 0.5)


def test_appendix_b_refuses_a_plastic_package():
    with pytest.raises(Refusal, match="cannot rate a plastic package"):
        relmodel.load("217f/vhsic_detailed")(**VHSIC, package="plastic", humidity=0.5, duty_cycle=1)
