import io
import json
import re
import subprocess
import sys
from math import exp, log

import jsonschema
import openpyxl
import pytest

from relmodel.errors import RelmodelError
from relmodel.report.prediction.files import report_bytes
from relmodel.report.prediction.page import sections_html
from relmodel.report.prediction.text import prediction_text
from relmodel.resources import GRAMMAR
from tests.support.projects import predicted

PART = "parts: [{rate: 50, nonoperating_rate: 5, source: x}]\n"
STORED = "powered: false, environment: GB, temperature: 20, power_cycles: 0"
MISSION = f"mission: [{{name: use, hours: 1000}}, {{name: off, hours: 2000, {STORED}}}]\n"
BOARD = "environment: GF\ntemperature: 40\nbom: bom.csv\n"
RATINGS = "intricacy: {}, state_of_the_art: 2, operating_time: 10, environment: 5"
THREE = f"""
assemblies:
  - name: a
    parts: [{{rate: 10, quantity: 3, source: x}}]
    allocation_weights: {{{RATINGS.format(6)}}}
  - name: b
    quantity: 2
    parts: [{{rate: 5, source: x}}]
    allocation_weights: {{modules: 6, importance: 0.5, {RATINGS.format(1)}}}
parts: [{{rate: 40, source: x}}]
allocation_weights: {{{RATINGS.format(2)}}}
"""


@pytest.mark.parametrize(
    ("requirement", "figure", "met"),
    [
        ("mtbf: 20000", 20000, True),
        ("mtbf: 20001", 20000, False),
        ("mtbf: 2y", 20000, True),
        ("rate: 50", 50, True),
        ("rate: 49.9", 50, False),
        ("fit: 50001", 50000, True),
        ("fit: 51", 50000, False),
        ("reliability: 95%, hours: 1000", exp(-0.05), True),
        ("reliability: 0.95", exp(-0.06), False),
    ],
)
def test_each_measure(requirement, figure, met):
    found = predicted(f"{PART}{MISSION}requirement: {{{requirement}}}").requirement
    assert (found.predicted, found.met, found.range_met) == (pytest.approx(figure), met, met)


def test_only_a_reliability_takes_credit_for_redundancy():
    pair = f"assemblies: [{{name: a, quantity: 2, {PART}  }}]\nredundancy: [{{assemblies: a, needed: 1}}]\n"
    found = predicted(pair + "requirement: {reliability: 0.99, hours: 1000}").requirement
    assert (found.predicted, found.met) == (pytest.approx(1 - (1 - exp(-0.05)) ** 2), True)
    assert not predicted(pair + "requirement: {mtbf: 15000}").requirement.met


def test_a_requirement_within_the_range_is_met_but_not_by_all_of_it():
    plain = predicted(BOARD)
    between = (plain.rate + plain.range.high) / 2
    for requirement in (f"rate: {between}", f"reliability: {exp(-between / 1000)}, hours: 1000"):
        found = predicted(f"{BOARD}requirement: {{{requirement}}}").requirement
        assert (found.met, found.range_met) == (True, False)
    assert found.worst == pytest.approx(exp(-plain.range.high / 1000), rel=1e-12)


@pytest.mark.parametrize(("rate", "verdict"), [(1000, "unknown"), (1, "not met")])
def test_an_incomplete_prediction_never_meets_it(rate, verdict):
    parts = "[{rate: 50, source: x}, {reference: Z1, description: qqq}]"
    found = predicted(f"assemblies: [{{name: a, parts: {parts}}}]\nrequirement: {{rate: {rate}, allocation: equal}}")
    found = found.requirement
    assert (found.met, found.range_met, found.verdict, found.allocation[0].verdict) == (False, False, verdict, verdict)


@pytest.mark.parametrize(
    ("method", "budgets"),
    [("equal", [40, 80, 40]), ("arinc", [60, 20, 80]), ("agree", [30, 240, 10]), ("feasibility", [96, 32, 32])],
)
def test_each_allocation(method, budgets):
    found = predicted(f"{THREE}requirement: {{rate: 160, allocation: {method}}}").requirement.allocation
    assert [each.rate for each in found] == pytest.approx(budgets)
    assert [(each.path, each.predicted_rate) for each in found] == [(("a",), 30), (("b",), 10), ((), 40)]
    assert found[2].verdict == ("met" if budgets[2] >= 40 else "not met")


def test_a_reliability_is_allocated_as_a_mean_over_the_mission():
    (found,) = predicted(f"""
        assemblies: [{{name: a, {PART.strip()}}}]
        {MISSION}
        requirement: {{reliability: 0.9, allocation: equal}}
    """).requirement.allocation
    assert (found.rate, found.predicted_rate) == pytest.approx((-log(0.9) / 3000 * 1e6, 20))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("requirement: {}", "exactly one of mtbf, rate, fit or reliability"),
        ("requirement: {mtbf: 1, fit: 1}", "exactly one"),
        ("requirement: {mtbf: 0}", "above"),
        ("requirement: {mtbf: 1, hours: 1}", "hours go with a required reliability"),
        ("requirement: {reliability: 95, hours: 1}", "add %"),
        ("requirement: {reliability: 0.9}", "over a time"),
        ("requirement: {rate: 1, allocation: equal}", "no assemblies"),
        (
            f"requirement: {{rate: 1, allocation: feasibility}}\nassemblies: [{{name: a, {PART} }}]",
            "to 'a' and the top",
        ),
        ("allocation_weights: {intricacy: 2}", "Add state_of_the_art, operating_time and environment"),
        ("revision: B", "It is a key of `document`"),
    ],
)
def test_a_faulty_requirement_is_refused(text, message):
    with pytest.raises(RelmodelError, match=message):
        predicted(PART + text)


def test_a_near_miss_shows_the_digits_that_decide_it():
    text = prediction_text(predicted("parts: [{mtbf: 19999, source: x}]\nrequirement: {mtbf: 20000}"))
    assert "Requirement NOT MET. An MTBF of at least 20,000 hours is required. The prediction is 19,999 hours." in text


def test_every_report_has_the_verdict_the_budgets_and_the_document():
    document = 'document: {number: "=A1</style>", revision: 1.10, date: 2026-03-02}\n'
    groups = "redundancy: [{assemblies: b, needed: 1}]\nrepair_hours: 4\n"
    prediction = predicted(f"{THREE}{document}{groups}requirement: {{rate: 40, allocation: arinc}}")
    entries = {"number": "=A1</style>", "revision": "1.10", "date": "2026-03-02"}
    result = json.loads(report_bytes(prediction, "json", "fpmh"))
    jsonschema.validate(result, json.loads((GRAMMAR / "prediction.schema.json").read_text()))
    assert (result["document"], result["requirement"]["met"]) == (entries, False)
    book = openpyxl.load_workbook(io.BytesIO(report_bytes(prediction, "xlsx", "fit")))
    summary = {row[0].value: row[1] for row in book["Summary"]}
    assert (summary["Number"].value, summary["Number"].data_type) == ("=A1</style>", "s")
    assert summary["Requirement"].value == "not met"
    assert [row[6] for row in book["Allocation"].values] == ["budget", 15000, 5000, 20000]
    page = report_bytes(prediction, "html", "fpmh").decode()
    assert "Requirement NOT MET" in page.partition("<section")[0]
    assert "=A1&lt;/style&gt;" in page
    assert "".join(f"\\{ord(each):06x}" for each in "revision 1.10") in page
    drawings = sections_html(prediction, "fpmh", lambda name: name == "blocks")
    assert "1 of 2 needed" in drawings
    assert sum(len(each.split()) > 2 for each in re.findall('<polyline points="(.*?)"', drawings)) == 3


@pytest.mark.parametrize(("mtbf", "status"), [(10000, 0), (30000, 1)])
def test_the_exit_status(tmp_path, mtbf, status):
    (tmp_path / "p.yaml").write_text(f"format: 1\n{PART}requirement: {{mtbf: {mtbf}}}")
    done = subprocess.run([sys.executable, "-m", "relmodel", "predict", "p.yaml"], cwd=tmp_path, capture_output=True)
    assert (done.returncode, b"Requirement" in done.stdout) == (status, True)


def test_a_phase_that_would_not_meet_the_requirement_is_named():
    found = predicted(
        f"{PART}requirement: {{rate: 60}}\n"
        "mission: [{name: idle, hours: 9}, {name: flight, hours: 1, rules: [{rate: 70, source: x}]}]"
    )
    text = " ".join(prediction_text(found).split())
    assert found.requirement.met and "NOT MET at the rate of the phase 'flight'." in text
