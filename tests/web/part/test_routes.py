import json
import os
import re
import subprocess
import sys

import pytest

from tests.support.workbench import SOCKET, WIDGET, Session, slow_part, text_of

ADDRESS = "/part/acme/widget"
GIVEN = {"environment": "GB", "size": "2", "finish": "matt"}
NO_NUMBER = "\N{EN DASH}"


@pytest.mark.parametrize(
    ("changes", "rate"),
    [
        ({}, "4"),
        ({"size": "500mW"}, "1"),
        ({"finish": "SLICK"}, "6"),
        ({"coated": "yes"}, "2"),
        ({"t_ambient": "50"}, "8"),
        ({"sockets.1.pins": "2", "sockets.7.pins": "4"}, "7"),
        ({"sockets": "[{pins: 2}]"}, "5"),
        ({"_unit": "fit"}, "4,000"),
        ({"_edition": "acme-2"}, "8"),
    ],
)
def test_every_kind_of_input(web, changes, rate):
    assert text_of(web.get(ADDRESS, **GIVEN | changes), "rate") == rate


def test_the_form_has_labels_defaults_and_the_choice_behind_an_alias(web):
    page = web.get(ADDRESS, **GIVEN | {"finish": "slick"})
    assert '<option value="gloss" selected>gloss \N{EN DASH} Shiny surface' in page.text
    assert 'placeholder="25 (default)"' in page.text
    assert text_of(page, "note-t_ambient") == "Because rooms are warm."


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"size": ""}, "size", "needed"),
        ({"size": "2V"}, "size", "2V"),
        ({"size": "200"}, "size", "out of range"),
        ({"size": "20"}, "size", "ends at 10 W"),
        ({"finish": "rough"}, "finish", "not one of its choices"),
        ({"sise": "3"}, "sise", "Did you mean 'size'"),
        ({"sockets.1.pins": "2", "sockets.2.pins": "2.5"}, "sockets.2.pins", "has a fraction"),
        ({"sockets.1.pins": "2", "sockets.2": "entry"}, "sockets.2.pins", "needed"),
    ],
)
def test_a_fault_stands_beside_its_field_with_no_rate(web, changes, field, words):
    page = web.get(ADDRESS, **GIVEN | changes)
    assert words in text_of(page, f"note-{field}")
    assert text_of(page, "rate") == text_of(page, "mtbf") == NO_NUMBER
    assert "relmodel eval" not in page.text


@pytest.mark.parametrize("query", ["size=1&size=2", "sockets=x&sockets.1.pins=2"])
def test_an_input_given_twice_is_refused(web, query):
    assert "given twice" in text_of(web.get(f"{ADDRESS}?{query}"), "failure")


def test_the_chart_names_what_it_leaves_out(web):
    chart = web.get(slow_part(web.get(ADDRESS, **GIVEN, _against="size", _range="5..15:5")))
    assert "<svg" in chart.text
    assert "Refused at size = 15" in chart.text
    assert "at most 500" in web.get(f"{ADDRESS}/chart", **GIVEN, _against="size", _range="1..9:.01").text


@pytest.mark.skipif(os.name == "nt", reason="The command is quoted for a POSIX shell.")
def test_a_shell_runs_the_command_to_the_same_rate(library, tmp_path):
    folder = library("it's $(touch x); ok", widget=WIDGET, widget_socket=SOCKET)
    values = GIVEN | {"size": "20 W", "sockets.1.pins": "2", "_extrapolate": "on"}
    page = Session(folder).get(f"/part/{folder.name}/widget", **values)
    script = f'relmodel() {{ "$0" -m relmodel "$@"; }}; {text_of(page, "command")} --json'
    printed = subprocess.run(["sh", "-c", script, sys.executable], cwd=tmp_path, capture_output=True, check=True)
    assert json.loads(printed.stdout)["rate"] == float(text_of(page, "rate")) == 41
    assert not (tmp_path / "x").exists()


def test_an_edit_to_a_model_file_is_noticed(library):
    folder = library("acme", widget=WIDGET, widget_socket=SOCKET)
    web = Session(folder)
    assert text_of(web.get(ADDRESS, **GIVEN), "rate") == "4"
    library("acme", widget=WIDGET.replace("2.0 ", "12.0"))
    assert text_of(web.get(ADDRESS, **GIVEN), "rate") == "24"
    library("acme", widget=WIDGET.replace("pi_C *", "pi_X *"))
    assert "pi_X" in text_of(web.get(ADDRESS, **GIVEN), "failure")


def test_a_worked_example_fills_the_form(web):
    page = web.get("/part/217f/hybrid")
    example = re.search(r'<li><a href="([^"]*)">Linear multichip driver', page.text)[1].replace("&amp;", "&")
    # MIL-HDBK-217F, 5.13, example 4, prints 1.3.
    assert float(text_of(web.get(example), "rate")) == pytest.approx(1.3, abs=0.1)
