import pytest

import relmodel
from relmodel.analysis.prediction import Prediction, predict
from relmodel.prediction.predictor import Predictor
from tests.support.projects import CATALOG, bom_project, line_of

HEADER = "reference,quantity,model,style,power [mW],rated_power,capacitance,stress,quality,resistance,taps\n"
LIST = HEADER + "R1-R2,2,resistor,RN,50,.25,,,M,1k,\nspares,30,capacitor,CK,,,100nF,.5,M,,\nF1,1,fuse,,,,,,,,\n"
OVERLOADED = HEADER + "R1,1,resistor,RM,300,.25,,,M,,\nF1,1,fuse,,,,,,,,\n"


@pytest.mark.parametrize("edition", ["217f", "217f-n1", "217f-n2"])
def test_one_list_runs_under_each_edition_as_its_parts_do_alone(edition):
    common = {"environment": "GF", "t_ambient": 40, "quality": "M"}
    resistor = relmodel.load(f"{edition}/resistor")(style="RN", power=0.05, rated_power=0.25, resistance=1e3, **common)
    capacitor = relmodel.load(f"{edition}/capacitor")(style="CK", capacitance=0.1, stress=0.5, **common)
    prediction = predict(bom_project(LIST).under(edition=edition))
    assert [line.rate for line in prediction.parts] == pytest.approx([2 * resistor, 30 * capacitor, 0.020])
    assert prediction.rate == pytest.approx(2 * resistor + 30 * capacitor + 0.020)
    assert prediction.mtbf_hours == pytest.approx(1e6 / prediction.rate)
    assert (prediction.complete, prediction.warnings, prediction.assumptions.guessed_share) == (True, (), 0)


def test_parts_count_takes_the_generic_rates():
    # Notice 2, Appendix A, ground fixed: RN .016, CK .026 and a fuse .020, with a quality factor of 1 for level M.
    prediction = predict(bom_project(LIST).under(method="count"))
    assert prediction.rate == pytest.approx(2 * 0.016 + 30 * 0.026 + 0.020)


def test_a_method_that_the_edition_lacks_is_refused():
    with pytest.raises(relmodel.RelmodelError, match="Use the edition 217f-n1 or 217f-n2"):
        predict(bom_project(LIST).under(method="count", edition="217f"))


def test_ballpark_averages_three_mtbfs():
    # RADC-TR-84-83 gives a fuse .1 and any part .2; the parts count gives it .020.
    prediction = predict(bom_project("quantity,model\n10,fuse").under(method="ballpark"))
    assert prediction.rate == pytest.approx(1)
    assert prediction.ballpark.mtbf_hours == pytest.approx((1e6 / 1 + 1e6 / 2 + 1e6 / 0.2) / 3)


def test_overstress_is_refused_unless_extrapolating_and_marked_either_way():
    predictor = Predictor(bom_project(OVERLOADED))
    refused, computed = predictor.totals(), predictor.totals(extrapolate=True)
    assert (refused.complete, refused.extrapolated, refused.rate) == (False, False, pytest.approx(0.020))
    assert (computed.complete, computed.extrapolated) == (True, True)
    assert "EXTRAPOLATED" in line_of(computed, "R1").result.warnings[0]
    assert [line.references for line in refused.overstressed + computed.overstressed] == [("R1",), ("R1",)]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("model\nresistr", "Did you mean 'resistor'?"),
        ("reference,model,package\nU1,logic_aray,hermetic", "Did you mean 'logic_array'?"),
        ("model,quality\nresistor,M", "needs 1 more input: style"),
        ("model,style,quality,stres\nresistor,RM,M,.5", "Did you mean 'stress'?"),
        ("model,style,quality,stress\nresistor,RM,M,NaN", "not a finite number"),
        ('model,style,quality,resistance\nresistor,RM,M,"1,500"', "could be 1500 or 1.5"),
        ("model\n../../fuse", "no library"),
    ],
)
def test_a_faulty_line_is_unresolved_with_its_cause(text, reason):
    (line,) = predict(bom_project(text)).unresolved
    assert reason in line.reason


def test_an_input_of_another_edition_is_left_out_with_a_warning():
    (line,) = predict(bom_project(HEADER + "R1,1,resistor,RJ,,,,,M,,3")).parts
    assert "taps is an input only in another edition, and was left out." in line.result.warnings


def test_a_line_that_keeps_its_own_edition_or_environment_is_reported():
    prediction = predict(bom_project("reference,model,environment\nF1,217f/fuse,\nF2,fuse,GM"))
    assert [line.rate for line in prediction.parts] == pytest.approx([0.020, 0.080])
    assert [each[-3:] for each in prediction.warnings if each.code.startswith("own-")] == ["F2.", "F1."]


def test_rating_again_equals_predicting_afresh():
    project, conditions = bom_project(LIST), {"temperature": "70C", "environment": "AIF", "edition": "217f-n1"}
    predictor = Predictor(project)
    assert Prediction.of(predictor.totals(**conditions)).as_json() == predict(project.under(**conditions)).as_json()
    assert Prediction.of(predictor.totals()).as_json() == predict(project).as_json()
    assert project.edition.library is CATALOG.default_library()


def test_progress_rises_to_the_total():
    seen = []
    predict(bom_project("model\n" + "fuse\n" * 1000), lambda *report: seen.append(report))
    assert seen == [(500, 2000), (1000, 2000), (1500, 2000), (2000, 2000)]
