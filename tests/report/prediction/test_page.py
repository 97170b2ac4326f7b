import hashlib

import pytest

import relmodel
from relmodel.report.prediction import page as prediction_page
from relmodel.report.prediction.page import prediction_html
from tests.support.paths import EXAMPLES
from tests.support.reports import RACK, WIDGET, Page, predicted

MISSION = "mission: [{name: Run, hours: 1000}, {name: Sprint, hours: 100, environment: GM}]\nrepair_hours: 2\n"
SPARES = "redundancy: [{assemblies: Card, needed: 1}]\n"
PROCEDURE = """
format: 1
checklist:
  topics: [{title: The parts add up, evidence: total}]
"""


@pytest.fixture
def house(library):
    folder = library(widget=WIDGET)
    (folder / "prediction.yaml").write_text(PROCEDURE)
    return folder


@pytest.fixture
def page(house):
    return lambda *texts, unit="fpmh", **options: Page(prediction_html(predicted(house, *texts, **options), unit))


def test_the_totals_the_tree_and_the_workings(page):
    found = page()
    assert "31.8 failures per million hours" in found.text[""] and "31,400 hours" in found.text[""]
    assert found.row("assemblies", "Card") == ["Card", "2", "GF", "60 °C", "6.4", "12.8", "12.8", "40.3%", "156,000"]
    assert found.row("lines", "W1-W3") == ["W1-W3", "", "widget", "3", "6", "18", "56.6%"]
    assert "λb = 2 πT = 1.5 πE = 2 environment GF t_ambient 50 °C" in found.text["lines"]
    assert "Maker's note 7" in found.row("assumptions", "M1")[1]
    assert found.row("models", "Temperature factor")[1] == "πT=1+TA100"
    assert hashlib.sha256(RACK.encode()).hexdigest() in found.text["record"]
    assert "3 evaluated lines sum to 31.8" in found.text["checklist"]
    assert not any(word in found.text[""] + found.text["lines"] for word in ("INCOMPLETE", "EXTRAPOLATED"))


def test_the_first_page_answers_alone(page):
    extra = "requirement: {mtbf: 40000}\ndocument: {number: RP-7}\nrules: [{class: widget, derating: {t_ambient: 55}}]"
    found = page(RACK + extra)
    for words in ("RP-7", "Requirement NOT MET", "Derating FAILED", "Past a limit: W9", "fixed factor is used for M1"):
        assert words in found.text[""]
    assert [row[-2] for row in found.rows[""][1:4]] == ["18", "12.8", "1"]
    assert [row[0] for row in found.rows[""][-3:]] == ["Prepared", "Checked", "Approved"]


def test_without_the_appendix_every_failed_limit_stays_and_no_link_breaks(house):
    parts = ", ".join(f"{{reference: W{n}, model: widget, inputs: {{t_ambient: {n}}}}}" for n in range(41, 71))
    project = f"format: 1\nedition: house\nenvironment: GF\nparts: [{parts}]\n"
    prediction = predicted(house, project + "rules: [{class: widget, derating: {t_ambient: 55}}]")
    short, whole = Page(prediction_html(prediction, appendix=False)), Page(prediction_html(prediction))
    assert [row[-1] for row in short.rows["stress"] if len(row) == 7][1:] == ["fail"] * 15 + ["pass"] * 6
    assert "And 9 more rows, which the xlsx report lists" in short.text["stress"]
    assert len([row for row in whole.rows["margins"] if len(row) == 7]) == 31
    assert not {"margins", "lines", "models"} & set(short.text)
    targets = {f"#{value}" for name, value in short.attributes if name == "id"}
    assert {value for name, value in short.attributes if name == "href"} <= targets | {"data:,"}


def test_sensitivity(page):
    # Five widgets each gain 2 * 2 / 100 a degree: 0.2 of 31.8, of which W1-W3 have 0.12.
    assert page().row("conditions", "Every part 1 °C")[1:] == ["+0.629%", "W1-W3 +0.377%; W9 +0.252%"]


def test_fit_changes_the_rates_and_not_the_mtbf(page):
    found = page(unit="fit")
    assert "31,800 FIT" in found.text[""] and "31,400 hours" in found.text[""]
    assert found.row("lines", "W1-W3")[4:6] == ["6,000", "18,000"]


@pytest.mark.parametrize(("extrapolate", "flag"), [(False, "INCOMPLETE"), (True, "EXTRAPOLATED")])
def test_every_total_carries_the_flag(page, extrapolate, flag):
    found = page(RACK + MISSION + SPARES, temperature=75, extrapolate=extrapolate)
    totals = [("assemblies", "Rack"), ("assemblies", "Card"), ("service", "Run"), ("service", "Service life")]
    for section, start in [*totals, ("lines", "Total"), ("phases", "Total"), ("checklist", "The parts add")]:
        assert flag in " ".join(found.row(section, start)), (section, start)
    assert f"million hours {flag} MTBF" in found.text[""] and f"redundancy {flag} Range" in found.text[""]
    assert found.text["drivers"].count(f"million hours, {flag}") == 2
    assert found.text["conditions"].count(f"million hours, {flag}") == 2
    # Two phases, their mean, and two figures with every part needed.
    assert found.text["service"].count(flag) == 5
    assert f"{flag} Reliability over the mission" in found.text["blocks"]
    assert "Beyond a limit" in found.row("stress", "W9")[1]


def test_a_phase_can_be_incomplete_by_itself(page):
    found = page(RACK + "mission: [{name: Shot, hours: 1, environment: CL}]")
    assert "The mission is INCOMPLETE" in found.text[""] and "million hours MTBF" in found.text[""]
    assert "No rate in the phase 'Shot'" in found.row("omitted", "W1-W3")[1]
    assert found.row("phases", "W1-W3")[2] == "no rate"


def test_overstress_in_one_phase_is_reported(page):
    rule = "rules: [{class: widget, derating: {t_ambient: 65}}]\n"
    found = page(RACK + rule + "mission: [{name: Noon, hours: 1, temperature: 60}]")
    assert "Overstress: W9." in found.text[""]
    assert found.row("stress", "W9 in Card")[1].startswith("In the phase 'Noon': t_ambient is 70 C")


def test_a_condition_that_moves_nothing_gets_words_and_no_chart(page):
    found = page("format: 1\nedition: house\nparts: [{reference: M1, rate: 2, source: Maker}]")
    assert "No line's rate follows the ambient" in found.text["conditions"]
    assert "Rate against" not in found.text["conditions"]


def test_a_report_with_no_evaluated_line(page):
    found = page("format: 1\nedition: house\nenvironment: GF\nparts: [{reference: W1, model: widget}]")
    assert "0 of 1" in found.text[""] and "INCOMPLETE" in found.text[""]
    assert "t_ambient" in found.row("omitted", "W1")[-1] and "t_ambient" in found.row("unrated", "W1")[-1]


def test_lines_beyond_the_limit_are_still_in_the_sum(page, monkeypatch):
    monkeypatch.setattr(prediction_page, "MOST_LISTED_LINES", 1)
    rows = page(RACK + MISSION).rows
    assert [row[-2] for row in rows["lines"] if "lower rates" in row[0]] == ["1", "12.8"]
    assert ["2 other lines", "13.8", "33"] in rows["phases"]


def test_users_text_stays_text_everywhere(page):
    text = '</style></title><script>a()</script>"><img onerror=a() src=x>{{ 7*7 }}'
    named = RACK.replace("Rack", f"'{text}'").replace("Card", f"'{text}.'").replace("Maker's note 7", f"'{text}'")
    named += f"bom: bom.csv\nmission: [{{name: '{text}', hours: 1}}]\n"
    named += f"rules: [{{references: W1, factors: {{pi_E: 3}}, reason: '{text}'}}]"
    cell = '"' + text.replace('"', '""') + '"'
    found = page(named, {"bom.csv": f"reference,value,model\nW7,{cell},widget\nZ1,{cell},{cell}\n"})
    assert not found.tags & {"script", "img"} and "onerror" not in dict(found.attributes)
    for section in ("", "assemblies", "service", "assumptions", "unrated", "lines", "phases"):
        assert text in found.text[section], section


def test_the_example_is_self_contained_repeatable_and_adds_up():
    prediction = relmodel.predict(EXAMPLES / "controller" / "project.yaml")
    html = prediction_html(prediction)
    assert html == prediction_html(prediction) and str(EXAMPLES) not in html
    found = Page(html)
    assert "Table 4-1" in found.text["checklist"]
    targets = {f"#{value}" for name, value in found.attributes if name == "id"}
    assert {value for name, value in found.attributes if name in ("href", "src")} <= targets | {"data:,"}
    rates = [float(row[5]) for row in found.rows["lines"][1:] if len(row) == 7]
    assert sorted(rates) == sorted(float(f"{line.rate:.3g}") for line in prediction.parts)


@pytest.mark.parametrize("method", ["count", "ballpark"])
def test_the_other_methods(method):
    prediction = relmodel.predict(EXAMPLES / "controller" / "project.yaml", method=method)
    found = Page(prediction_html(prediction))
    assert f"{method} method" in found.text[""]
    assert ("Mean of these MTBFs" in found.text["service"]) == (method == "ballpark")
