"""The range of a total. Expected values are worked out by hand, from models that are simple enough for that."""

import json
import math
import textwrap

import jsonschema
import openpyxl
import pytest

import relmodel
from relmodel.analysis.part_range import _Trials
from relmodel.errors import RelmodelError
from relmodel.resources import GRAMMAR
from tests.support.projects import predicted

LAMP = """
    model lamp "Lamp"
      cite "1"
    input load: real in [0, inf) "Load"
      default 2 because "usual"
      require load <= 6 "Too much."
    input grade: A | B | C
      default B because "usual"
    table pi_Q
      | grade | pi_Q |
      | A     | 1    |
      | B     | 3    |
      | C     | 10   |
    rate = load * pi_Q
"""
WARM = """
    model warm "Warm part"
      cite "2"
    input t_air: real [C]
      default 30 because "usual"
    input t_core: real [C]
      default t_air + 20 because "usual"
    input leak: real in [0, inf)
      default 0 because "usual"
    rate = t_core + leak
"""


@pytest.fixture
def house(tmp_path, library):
    """house(parts, *entries) writes a project that is rated by a library with these plausible values."""

    def write(parts, *entries):
        folder = library(lamp=LAMP, warm=WARM)
        if entries:
            lines = "".join(f"  - {{{each}, reason: We know.}}\n" for each in entries)
            (folder / "plausible.yaml").write_text(f"format: 1\nplausible:\n{lines}")
        (tmp_path / "p.yaml").write_text(f"format: 1\nedition: ./house\nparts: {parts}\n")
        return tmp_path / "p.yaml"

    return write


@pytest.fixture
def board(tmp_path):
    """board(rows, more) writes a project with a BOM, under the shipped default library."""

    def write(rows, more="", conditions="environment: GB\ntemperature: 25\n"):
        (tmp_path / "bom.csv").write_text("Reference,Value,Description\n" + "\n".join(rows) + "\n")
        (tmp_path / "p.yaml").write_text(f"format: 1\nbom: bom.csv\n{conditions}{textwrap.dedent(more)}")
        return tmp_path / "p.yaml"

    return write


def ends(found):
    return pytest.approx((found.low, found.high))


def questions(prediction):
    return {each.name: each for each in prediction.range.questions}


def test_inputs_multiply_in_the_range_and_stand_alone_in_a_question(house):
    parts = "[{reference: L1, model: lamp}, {reference: L2, model: lamp, quantity: 2, inputs: {load: 4}}]"
    prediction = relmodel.predict(house(parts, "inputs: [load], values: [1, 5]", "inputs: [grade], among: [[A, B]]"))
    assert prediction.rate == 6 + 24
    assert ends(prediction.range) == (1 + 8, 15 + 24)
    grade, load = prediction.range.questions
    assert (grade.name, grade.low, grade.high, grade.swing) == ("grade", 10, 30, 20)
    assert [line.label for line in grade.lines] == ["L2", "L1"]
    # With grade B confirmed, the range would be 3 + 24 to 15 + 24. With a load of 2, it would be 2 + 8 to 6 + 24.
    assert (grade.narrowing, load.narrowing) == pytest.approx((30 - 12, 30 - 20))
    assert grade.line_swings == (16, 4)
    assert (grade.choices, grade.reason) == (("A", "B", "C"), "We know.")
    assert (load.low, load.high, load.plausible, load.model) == (27, 39, "1 to 5", "house/lamp")


def test_it_closes_to_a_point_when_all_is_stated(house, cli):
    path = house("[{reference: L1, model: lamp, inputs: {load: 0.1, grade: B}}]")
    prediction = relmodel.predict(path)
    assert prediction.range.low == prediction.rate == prediction.range.high
    assert not prediction.range.questions
    assert "Range  none: no default or guess moves the rate" in cli("predict", path).stdout


def test_a_library_that_declares_nothing_gets_the_fallback(house):
    found = relmodel.predict(house("[{reference: L1, model: lamp}]")).range
    assert ends(found) == (1 * 1, 4 * 10)
    assert all("declares no plausible values" in each.reason for each in found.questions)


def test_a_refused_value_gives_way_to_the_nearest_that_is_accepted(house):
    path = house("[{reference: L1, model: lamp, inputs: {grade: A}}]", "inputs: [load], values: [2, 9]")
    assert 5.85 < relmodel.predict(path).range.high <= 6


def test_a_default_moves_with_the_input_that_it_is_reckoned_from(house):
    entries = "inputs: [t_air], plus: [-10, 10]", "inputs: [t_core], plus: [-15, 40]"
    prediction = relmodel.predict(house("[{reference: W1, model: warm}]", *entries))
    assert ends(prediction.range) == (50 - 10 - 15, 50 + 10 + 40)


def test_an_input_that_cannot_be_varied_is_told_of(house, cli):
    path = house("[{reference: W1, model: warm, inputs: {t_core: 5}}]")
    assert [each.code for each in relmodel.predict(path).range.left_out] == ["input-not-in-range"]
    assert "W1: Not every plausible value of leak can be tried." in cli("predict", path, "--all").stdout


@pytest.mark.parametrize("entry", ["inputs: [load], values: [heavy]", "inputs: [grade], times: [2]", "values: all"])
def test_plausible_values_that_do_not_suit_the_input_are_refused(house, entry):
    with pytest.raises(RelmodelError, match=r"plausible\.yaml:3.*do not suit"):
        _ = relmodel.predict(house("[{reference: L1, model: lamp}]", entry)).range


def test_a_capacitors_stress_swings_by_the_handbooks_factor(board):
    rules = "quality: commercial\nrules: [{references: C1, inputs: {style: CDR}}]"
    prediction = relmodel.predict(board(["C1,100nF,Ceramic capacitor X7R 50V 0603"], rules))
    # 10.1 of Notice 2 has pi_V = (S / .6)^3 + 1 for this style, and Appendix A takes S = .4.
    low, usual, high = ((stress / 0.6) ** 3 + 1 for stress in (0.1, 0.4, 0.9))
    assert ends(prediction.range) == (prediction.rate * low / usual, prediction.rate * high / usual)


def test_a_rated_resistor_is_asked_its_power_and_not_its_stress_too(board):
    asked = questions(relmodel.predict(board(["R1,10k,Resistor 0.25W 1206"])))
    assert asked["power"].plausible == "0.001 to 0.225 W"
    assert "stress" not in asked


def test_the_rival_kinds_of_a_doubtful_part_are_tried_until_it_is_settled(board):
    style = questions(relmodel.predict(board(["C1,10uF,"])))["style"]
    assert {"CDR", "CWR", "CU"} <= set(style.alternatives)
    assert "rival kinds" in style.reason
    assert "style" not in questions(
        relmodel.predict(board(["C1,10uF,"], "rules: [{references: C1, inputs: {style: CU}}]"))
    )


def test_a_rival_with_another_model_is_a_question_of_the_model(board):
    rows = ["U1,XQ4471B,"]
    prediction = relmodel.predict(board(rows))
    other = relmodel.predict(board(rows, "rules: [{references: U1, model: microprocessor}]"))
    assert "microprocessor" in questions(prediction)["model"].choices
    assert prediction.range.low <= other.range.low <= other.range.high <= prediction.range.high
    assert "model" not in questions(other)


def test_a_model_that_only_stands_in_is_told_of(board):
    found = relmodel.predict(board(["X1,25MHz,Crystal oscillator 3.3V"])).range
    assert [each.code for each in found.left_out] == ["model-not-in-range"]


def test_an_assumed_condition_of_a_phase_is_a_question(board):
    def predict(humidity):
        mission = f"""
            edition: fides-2022
            {humidity}
            mission:
              - {{name: use, hours: 8760, temperature: 40, inputs: {{cycles: 365, t_swing: 10, cycle_hours: 24,
                  t_peak: 45, vibration: 0.1, pi_application: 2, protection: hermetic}}}}
              - {{name: "off", hours: 8760, powered: false, temperature: 20, inputs: {{cycles: 365, t_swing: 10,
                  cycle_hours: 24, t_peak: 25, vibration: 0.1, pi_application: 2, protection: hermetic}}}}
        """
        return relmodel.predict(board(["U1,LM358,Op amp SOIC-8"], mission, conditions=""))

    assumed = predict("assume: {humidity: 60}")
    assert ends(questions(assumed)["humidity"]) == tuple(predict(f"assume: {{humidity: {n}}}").rate for n in (40, 80))
    assert ends(questions(assumed)["pi_process"]) == (assumed.rate / 4, assumed.rate * 2)


def test_lines_that_differ_only_in_what_the_rate_never_reads_are_tried_once(board, monkeypatch):
    tried, original = [], _Trials.part_range
    monkeypatch.setattr(_Trials, "part_range", lambda *given: tried.append(1) or original(*given))
    found = relmodel.predict(board([f"R{n},{n}k,Resistor 0.25W 1206" for n in range(1, 60)])).range
    assert len(tried) == 1
    assert len(found.questions[0].lines) == 59


def test_generated_code_gives_the_same_range_as_the_interpreter(house):
    parts = ", ".join(f"{{reference: L{n}, model: lamp, inputs: {{load: {n / 10}}}}}" for n in range(1, 31))
    loads = math.fsum(n / 10 for n in range(1, 31))
    assert ends(relmodel.predict(house(f"[{parts}]")).range) == (loads, 10 * loads)


def test_every_output_has_the_range(house, cli, tmp_path):
    path = house('[{reference: "<b>L1", model: lamp}]', "inputs: [load], values: [1, 5]", "inputs: [grade], values: []")
    outputs = [tmp_path / f"r.{suffix}" for suffix in ("json", "xlsx", "html")]
    text = cli("predict", path, "--unit", "fit", *(word for each in outputs for word in ("-o", each))).stdout
    assert "Range  3,000 to 15,000 FIT, a factor of 5" in text.replace("3000", "3,000")
    assert "not of what the field will show" in text
    data = json.loads(outputs[0].read_text())
    jsonschema.validate(data, json.loads((GRAMMAR / "prediction.schema.json").read_text()))
    assert (data["range"]["low"], data["range"]["high"]) == (3, 15)
    assert data["range"]["questions"][0]["lines"][0]["swing"] == 12
    book = openpyxl.load_workbook(outputs[1])
    assert {row[0]: row[1] for row in book["Summary"].values}["Highest plausible rate"] == 15000
    assert list(book["Questions"].values)[1][:7] == ("load", "house/lamp", "Load", "1 to 5", 3000, 15000, 12000)
    page = outputs[2].read_text()
    assert 'class="chart tornado"' in page
    assert "<b>L1" not in page


def test_an_alternative_may_need_a_guess_that_the_rate_did_not():
    """A rectifier's rate reads no voltage stress, and a signal diode's does."""
    life = "{humidity: 30, cycles: 365, t_swing: 25, cycle_hours: 8, t_peak: 40, vibration: 0.1, pi_application: 2}"
    found = predicted(
        "edition: fides-2022\nparts: [{reference: D1, description: Rectifier, footprint: SMA, inputs: {voltage: 12}}]\n"
        f"mission: [{{name: day, hours: 8760, temperature: 40, inputs: {life}}}]"
    ).range
    assert "signal_diode" in next(each for each in found.questions if each.name == "chip").alternatives
    assert not found.left_out


def test_the_range_of_a_fet_that_is_only_guessed_to_be_small_covers_a_power_fet(tmp_path):
    def rated(number):
        (bom := tmp_path / "bom.csv").write_text(f"Ref,MPN\nQ1,{number}\n")
        return relmodel.predict(bom, environment="GF", temperature=40, quality="JANTX")

    doubtful, small, power = map(rated, ("2SK790", "BSS138", "IRF740"))
    assert doubtful.rate == small.rate
    assert small.range.high < power.rate < doubtful.range.high
    assert "rated_power" in [each.name for each in doubtful.range.questions]
