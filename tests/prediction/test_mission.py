from math import exp

import pytest

import relmodel
from relmodel.analysis.prediction import predict
from tests.support.projects import line_of, predicted, project

STORE = "{name: store, hours: 1y, powered: false, environment: GB, temperature: 20, power_cycles: 2}"


def test_equations_1_to_3():
    mission = predicted(f"""
        parts:
          - {{model: fuse, quantity: 1000}}
          - {{rate: 3, nonoperating_rate: .5, source: x}}
        mission:
          - {STORE}
          - {{name: drive, hours: 200, environment: GM}}
          - {{name: use, hours: 1040, environment: GF}}
    """).mission
    # A fuse is .080 mobile and .020 fixed (217F, 22.1), and .0014 in storage (RADC-TR-85-91, 5.2.15).
    store, drive, use = 1.4 + 0.5, 80 + 3, 20 + 3
    assert [each.top.rate for each in mission.phases] == pytest.approx([store, drive, use])
    assert mission.nonoperating_reliability == pytest.approx(exp(-store * 8760e-6))
    assert mission.service_life_rate == pytest.approx(0.876 * store + 0.02 * drive + 0.104 * use)
    assert mission.reliability == pytest.approx(exp(-(store * 8760 + drive * 200 + use * 1040) / 1e6))


def test_storage_takes_none_of_the_operating_conditions():
    prediction = predicted(f"""
        environment: AIF
        temperature: 70
        assemblies:
          - name: hot
            environment: AUF
            temperature_rise: 20
            parts:
              - {{model: diode, inputs: {{type: switching, quality: JAN, t_junction: 120, t_ambient: 95}}}}
        mission: [{STORE}]
    """)
    alone = relmodel.load("diode_nonoperating")
    expected = alone(type="switching", quality="JAN", environment="GB", t_ambient=20, power_cycles=2)
    assert prediction.mission.service_life_rate == pytest.approx(expected)


def test_a_part_with_no_counterpart_is_listed():
    prediction = predicted(f"environment: GF\nparts: [{{reference: A1, fit: 5, source: x}}]\nmission: [{STORE}]")
    assert (prediction.complete, prediction.mission.complete) == (True, False)
    assert "no nonoperating_rate" in prediction.mission.phases[0].unresolved[0].reason


def test_a_part_at_a_makers_rate_is_stored_by_its_model():
    text = f"environment: GF\nbom: bom.csv\nrules: [{{references: F1, fit: 5, source: x}}]\nmission: [{STORE}]"
    assert line_of(predicted(text).mission.phases[0], "F1").rate == pytest.approx(0.0014)


def test_the_top_level_takes_what_it_lacks_from_the_first_powered_phase():
    subject = project(f"bom: bom.csv\nmission: [{STORE}, {{name: use, hours: 1, environment: GM, temperature: 55}}]")
    prediction = predict(subject)
    assert prediction.rate == prediction.mission.phases[1].top.rate
    moved = predict(subject.under(environment="GB"))
    assert (moved.top.environment, moved.top.temperature) == ("GB", 55)


@pytest.mark.parametrize(
    ("phase", "message"),
    [
        ("hours: 1, powered: false", "needs its own environment, temperature and power_cycles"),
        ("hours: 1, power_cycles: 1", "belong to a phase with `powered: false`"),
        ("hours: 0", "above 0"),
        ("hours: 5 V", "hours '5 V'"),
    ],
)
def test_a_faulty_phase_is_refused(phase, message):
    with pytest.raises(relmodel.RelmodelError, match=message):
        project(f"bom: bom.csv\nmission: [{{name: a, {phase}}}]")
