"""Predictions under made-up handbooks, which share nothing with the shipped ones."""

import json
import textwrap

import openpyxl
import pytest

PUMP = """
    model pump "Pump"
      cite "2.1"
    input t_ambient: real [K] in (0, inf) "Air temperature"
    input speed: real [rpm] in [0, inf) "Speed"
      default 1000 because "it is the reference"
    input quality: basic | commercial "Grade"
      default basic because "it is the usual grade"
    factor pi_Q "Grade factor" =
      when quality is basic then 1
      otherwise 7
    rate = t_ambient / 100 * speed / 1000 * pi_Q
"""
VARIANT = """
    model pump_{0} "Pump, {0}"
      cite "3"
    input t_ambient: real [K] in (0, inf) "Air temperature"
    rate = t_ambient / {1}
"""
STINT = """
    item stint "A phase"
      cite "1"
    input hours: real [h] in (0, inf) "Length"
    input powered: boolean "Whether it is on"
    input t_ambient: real [degF] in (-459, inf) "Air temperature"
    input starts: real in [0, inf) "Starts"
    factor heat "Degree hours" =
      when powered then hours * t_ambient
      otherwise 0
"""
# The square root makes the rate of a mission differ from the mean of its phases.
MOTOR = """
    model motor "Motor"
      cite "2"
    input stints: list of stint "Phases"
    rate = sum(heat of stints) / sum(hours of stints) + sqrt(sum(starts of stints))
"""
PROCEDURE = """
    notice: Made up for a test.
    methods:
      stress: {title: detailed}
      quick: {title: quick look, suffix: _rough}
    unpowered: {title: shelf, suffix: _shelf, needs: [temperature]}
    unlisted:
      board: {models: [pump], absent: Every plant has a priming pump.}
    cautions: {points: [{title: Water is wet., text: Mind the floor.}]}
    checklist: {topics: [{title: The pumps add up, evidence: total}]}
    conditions: {temperature: {start: 12, assume: true}}
    init: {sections: {mission: {comment: A year of pumping., text: "mission: [{name: wet, hours: 8760}]"}}}
"""
TWO_PHASES = """
    mission:
      - {name: run, hours: 100, temperature: 10, inputs: {starts: 9}}
      - {name: rest, hours: 300, powered: false, temperature: 0, inputs: {starts: 16}}
"""


@pytest.fixture
def handbook(library):
    def write(procedure=None, name="plant", extends=None, **files):
        files = files or {"pump": PUMP, "rough": VARIANT.format("rough", 10), "shelf": VARIANT.format("shelf", 1000)}
        folder = library(name, extends, **files)
        if procedure is not None:
            (folder / "prediction.yaml").write_text("format: 1\n" + textwrap.dedent(procedure))
        return folder

    return write


@pytest.fixture
def predict(cli, tmp_path):
    def run(text, *options, model="pump"):
        top = f"format: 1\nedition: plant\nparts: [{{reference: P1, model: {model}}}]\n"
        (tmp_path / "p.yaml").write_text(top + textwrap.dedent(text))
        return cli("predict", tmp_path / "p.yaml", *options)

    return run


def answer(result):
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_a_library_with_no_procedure_has_its_own_units_and_defaults_and_no_other_handbooks_words(
    handbook, predict, tmp_path
):
    handbook()
    found = answer(predict("temperature: 26.85", "--json", "-o", tmp_path / "r.html"))
    assert found["rate"] == pytest.approx(3)
    assert (found["omissions"], found["warnings"]) == ([], [])
    page = (tmp_path / "r.html").read_text()
    assert not [word for word in ("217F", "Section 16", "RADC", "VHSIC", "Table 4-1") if word in page]


def test_an_assemblys_rise_and_a_sweep_are_in_celsius(handbook, predict, cli, tmp_path):
    handbook()
    text = "temperature: 26.85\nassemblies: [{name: hot, temperature_rise: 50, parts: [{model: pump}]}]"
    assert answer(predict(text, "--json"))["rate"] == pytest.approx(3 + 3.5)
    swept = cli("sweep", tmp_path / "p.yaml", "temperature=126.85,226.85", "--json")
    assert [point["rate"] for point in answer(swept)["points"]] == pytest.approx([4 + 4.5, 5 + 5.5])
    assert "stated temperature" not in swept.stdout + swept.stderr


def test_a_condition_that_reaches_no_model_is_reported_and_is_not_in_the_heading(handbook, predict, tmp_path):
    handbook()
    result = predict("temperature: 20", "--environment", "ZZ", "-o", tmp_path / "r.html")
    assert "environment (ZZ) reaches no model" in result.stderr
    assert "ZZ" not in result.stdout
    assert "ZZ" not in (tmp_path / "r.html").read_text().partition("</header>")[0]


def test_a_library_declares_its_methods_and_its_unpowered_time(handbook, predict):
    handbook(PROCEDURE)
    assert answer(predict("temperature: 26.85", "--json", "--method", "quick"))["rate"] == pytest.approx(30)
    assert "stress or quick" in predict("temperature: 20", "--method", "count").stderr
    mission = "temperature: 20\nmission: [{name: store, hours: 1, powered: false%s}]"
    assert answer(predict(mission % ", temperature: 126.85", "--json"))["mission"]["phases"][0]["rate"] == 0.4
    assert "needs its own temperature." in predict(mission % "").stderr


def test_a_library_that_is_silent_on_unpowered_time_gives_no_rate_for_it(handbook, predict):
    handbook()
    found = json.loads(predict("temperature: 20\nmission: [{name: off, hours: 1, powered: false}]", "--json").stdout)
    assert not found["mission"]["complete"]
    assert "does not say how pump is rated while unpowered" in found["mission"]["phases"][0]["unresolved"][0]["reason"]


def test_a_phases_inputs_are_converted_printed_and_reported_if_unused(handbook, predict, tmp_path):
    handbook()
    text = "temperature: 26.85\nmission: [{name: fast, hours: 1, inputs: {speed: 2500 rpm, sped: 1}}]"
    found = answer(predict(text, "--json", "-o", tmp_path / "r.xlsx"))
    assert found["mission"]["phases"][0]["rate"] == pytest.approx(7.5)
    assert (
        "sped reaches no model in the phase 'fast', so it has no effect. Did you mean 'speed'?" in found["warnings"][0]
    )
    header, row = openpyxl.load_workbook(tmp_path / "r.xlsx")["Mission"].values
    assert (header[-2:], row[-2:]) == (("speed [rpm]", "sped"), ("2500 rpm", "1 (not used)"))


@pytest.mark.parametrize("suffix", ["html", "csv", "json"])
def test_the_notice_is_in_every_report_even_of_a_later_edition(handbook, predict, tmp_path, suffix):
    handbook(PROCEDURE, "base")
    handbook("notice: Our own.", extends="../base", other=VARIANT.format("other", 1))
    result = predict("temperature: 20", "-o", tmp_path / f"r.{suffix}")
    for text in (result.stdout, (tmp_path / f"r.{suffix}").read_text()):
        assert "Made up for a test." in text
        assert "Our own." in text


def test_the_report_has_the_librarys_own_words(handbook, predict, tmp_path):
    handbook(PROCEDURE.replace("models: [pump]", "models: [pump_rough]"))
    predict("temperature: 20", "-o", tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    for words in ("detailed method", "Every plant has a priming pump", "Water is wet.", "The pumps add up"):
        assert words in page


def test_init_writes_what_the_library_declares(handbook, cli, tmp_path):
    folder = handbook(PROCEDURE)
    (tmp_path / "b.csv").write_text("reference,model\nP1,pump\n")
    assert cli("init", tmp_path / "b.csv", "--edition", folder, "-o", tmp_path / "new.yaml").exit_code == 0
    text = (tmp_path / "new.yaml").read_text()
    assert "# A year of pumping." in text
    assert "GF" not in text
    assert answer(cli("predict", tmp_path / "new.yaml", "--json"))["rate"] == pytest.approx(2.8515)


def test_list_has_one_row_for_a_part_and_keeps_every_model_in_the_json(handbook, cli):
    folder = handbook(PROCEDURE)
    rows = [line.split() for line in cli("list", folder).stdout.splitlines() if line.startswith("  pump")]
    assert rows == [["pump", "none", "stress", "quick", "nonoperating", "Pump", "(2.1)"]]
    found = answer(cli("list", folder, "--json"))
    assert len(found["models"]) == 3
    assert found["parts"] == {"pump": {"stress": "pump", "quick": "pump_rough", "nonoperating": "pump_shelf"}}


def test_a_whole_mission_is_rated_at_once_and_not_as_a_mean(handbook, predict, tmp_path):
    handbook("mission: {input: stints}", stint=STINT, motor=MOTOR)
    found = answer(predict(TWO_PHASES, "--json", "-o", tmp_path / "r.html", model="motor"))
    # 10 C is 50 F, for a quarter of the hours, and there are 25 starts.
    assert found["rate"] == found["mission"]["service_life_rate"] == pytest.approx(50 / 4 + 5)
    assert [phase["rate"] for phase in found["mission"]["phases"]] == pytest.approx([50 + 3, 4])
    assert found["warning_codes"] == ["phases-do-not-add-up"]
    page = (tmp_path / "r.html").read_text()
    assert "= (5000; 0)" in page
    lists = page.partition('id="list-1"')[2].partition("</table>")[0]
    assert all(words in lists for words in ("t_ambient [degF]", ">50<", ">32<", ">rest<"))


def test_a_library_that_needs_a_mission_says_so(handbook, predict):
    handbook("mission: {input: stints}", stint=STINT, motor=MOTOR)
    result = predict("temperature: 20", model="motor")
    assert result.exit_code == 2
    assert "rates each part over a whole mission" in result.stderr


@pytest.mark.parametrize("suffix", ["html", "csv"])
def test_a_list_that_a_line_states_is_printed_in_full(handbook, cli, tmp_path, suffix):
    handbook(stint=STINT, motor=MOTOR)
    stints = "[{hours: 7, powered: true, t_ambient: 61.5, starts: 4}, {hours: 1, powered: false, starts: 12345}]"
    (tmp_path / "p.yaml").write_text(
        f"format: 1\nedition: plant\nparts: [{{model: motor, inputs: {{stints: {stints}}}}}]"
    )
    assert cli("predict", tmp_path / "p.yaml", "-o", tmp_path / f"r.{suffix}").exit_code == 0
    text = (tmp_path / f"r.{suffix}").read_text()
    assert ("61.5" in text, "12345" in text, "2 entries" in text) == (True, True, False)


@pytest.mark.parametrize(
    ("procedure", "message"),
    [
        ("methods: {quick: {suffix: _fast}}", "No model's name ends in '_fast'."),
        ("methods: {quick: {suffix: _rough, combine: {model: pump, with: slow}}}", "There is no method 'slow'."),
        ("unlisted: {board: {models: [pmup]}}", "has no model 'pmup'. Did you mean 'pump'?"),
        ("mission: {input: speed}", "No model has a list input 'speed'."),
        ("init: {rules: '- {a: '}", "This example is not valid YAML"),
        ("caution: {}", "cautions"),
    ],
)
def test_check_finds_the_faults_of_a_procedure(handbook, cli, procedure, message):
    result = cli("check", handbook(procedure))
    assert result.exit_code == 1
    assert "prediction.yaml:2:" in result.stdout
    assert message in result.stdout
