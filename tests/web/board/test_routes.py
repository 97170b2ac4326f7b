import hashlib
import json
import re

import pytest
import yaml

from tests.support.workbench import BOM, SOCKET, WIDGET, Session, line_address, slow_part, text_of

CONDITIONS = {"_action": "conditions", "edition": "acme", "environment": "GB", "method": "stress"}
NO_NUMBER = "\N{EN DASH}"
PROJECT = b"format: 1\nedition: acme\nenvironment: GB\nbom: b.csv\n"


@pytest.fixture
def board(web):
    address = web.upload([("b.csv", BOM)]).request.path
    web.post(address, **CONDITIONS)
    yield address
    web.post(f"{address}/close")


def edit(web, board, label, view="review", **form):
    return web.post(line_address(web.get(board, show=view), label), _action="line", **form)


def saved(web, board):
    return yaml.safe_load(web.get(f"{board}/download", format="yaml").data)


def test_lines_are_listed_unresolved_first_and_then_by_share(web):
    bom = b"Reference,Value\nR1,10k\nR2 R3 R4,10k\nZZ1,Zzyzx\n"
    page = web.post(web.upload([("b.csv", bom)]).request.path, **CONDITIONS)
    assert re.findall(r'data-focus="editor-\w+">([^<]*)</a>\n<small>', page.text) == ["ZZ1", "R2-R4", "R1"]


def test_an_incomplete_total_is_marked_wherever_it_stands(web, board):
    page = web.get(board)
    assert text_of(page, "rate") == "17"
    assert re.search(r'id="rate".*INCOMPLETE.*\n?.*id="mtbf".*INCOMPLETE', page.text)
    assert all("INCOMPLETE" in web.get(f"{board}/{part}").text for part in ("chart", "questions"))
    assert re.search(r"17 per.*INCOMPLETE", web.get("/board").text)


def test_an_extrapolated_total_is_marked(web, board):
    assert text_of(edit(web, board, "W3", "rated", size="20"), "rate") == "8"
    page = web.post(board, **CONDITIONS, extrapolate="on")
    assert text_of(page, "rate") == "68"
    assert re.search(r'id="rate".*EXTRAPOLATED', page.text)
    assert "EXTRAPOLATED" in web.get(f"{board}/chart").text


@pytest.mark.parametrize(
    ("form", "rate", "rules"),
    [
        (
            {"_kind": "maker", "_amount": "500", "_measure": "fit", "_source": "A report"},
            "17.5",
            [{"part_number": "Zzyzx", "fit": 500, "source": "A report"}],
        ),
        ({"_kind": "skip", "_skip": "Not fitted"}, "17", [{"references": "U1", "skip": "Not fitted"}]),
        (
            {"_model": "widget", "_inputs_for": "widget", "size": "1.5", "finish": "matt", "sockets.1.pins": "2"},
            "21",
            [
                {"part_number": "Zzyzx", "model": "widget"},
                {"references": "U1", "inputs": {"size": 1.5, "finish": "matt", "sockets": [{"pins": 2}]}},
            ],
        ),
    ],
)
def test_each_way_to_resolve_a_line_becomes_a_rule(web, board, form, rate, rules):
    page = edit(web, board, "U1", **form)
    assert text_of(page, "rate") == rate
    assert "INCOMPLETE" not in page.text
    assert saved(web, board)["rules"] == rules


def test_a_refused_edit_shows_no_number_and_loses_nothing(web, board):
    before = saved(web, board)
    refused = [
        (web.post(board, **CONDITIONS, temperature="warm"), "conditions-error", "temperature"),
        (edit(web, board, "U1", _kind="maker", _source="x"), "outcome", "Give the rate"),
        (edit(web, board, "U1", _kind="maker", _amount="-5", _source="x"), "outcome", "Not saved"),
    ]
    for page, place, words in refused:
        assert words in text_of(page, place)
        assert (page.status_code, text_of(page, "rate")) == (422, NO_NUMBER)
        assert "data-load" not in page.text
        assert "/download" not in page.text
    assert saved(web, board) == before


def test_a_bad_input_of_a_line_stands_beside_its_field(web, board):
    page = edit(web, board, "W3", "rated", size="200")
    assert "out of range" in text_of(page, "note-size")
    assert text_of(page, "rate") == "8"


def test_undo_takes_back_a_run_of_edits_to_one_line(web, board):
    for size in ("1", "1.5"):
        page = edit(web, board, "W3", "rated", size=size)
    assert text_of(page, "rate") == "12.5"
    assert text_of(web.post(board, _action="undo"), "rate") == "17"
    assert web.get(slow_part(page)).status_code == 409


def test_an_edit_keeps_what_the_form_has_no_field_for(web):
    rule = b"rules:\n- {references: W3, factors: {pi_F: 10}, reason: Tested}\n"
    board = web.upload([("p.yaml", PROJECT + rule), ("b.csv", BOM)]).request.path
    assert text_of(edit(web, board, "W3", "rated", size="1"), "rate") == "18"


def test_the_board_itself_can_be_added(web, board):
    page = web.post(board, _action="board")
    assert "plated_through_holes" in text_of(page, "line-model").split()[0]
    assert "board" in saved(web, board)


@pytest.mark.parametrize(("kind", "start"), [("html", b"<!DOCTYPE"), ("xlsx", b"PK")])
def test_reports(web, board, kind, start):
    assert web.get(f"{board}/download", format=kind).data.startswith(start)


def test_the_top_of_several_project_files_is_found(web):
    top = b"format: 1\nedition: acme\nassemblies:\n- {name: Two, project: sub/a.yaml, quantity: 2}\n"
    assert text_of(web.upload([("a.yaml", PROJECT), ("top.yaml", top), ("b.csv", BOM)]), "rate") == "34"


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ([], "Choose a file"),
        ([("b.csv", b"")], "b.csv"),
        ([("a.csv", BOM), ("b.csv", BOM)], "Give one BOM"),
        ([("p.yaml", PROJECT)], "no such file among those given"),
        ([("p.yaml", PROJECT), ("b.csv", BOM), ("b.csv", BOM)], "Several files are called b.csv"),
        (
            [("p.yaml", PROJECT + b"assemblies:\n- {name: Other, bom: other/b.csv}\n"), ("b.csv", BOM)],
            "Several files are called b.csv",
        ),
    ],
)
def test_an_upload_that_cannot_be_read_says_why(web, files, words):
    page = web.upload(files)
    assert page.status_code == 422
    assert words in text_of(page, "refusal")


def test_columns_can_be_named(web):
    page = web.upload([("b.csv", b"Wo,Was\nR1,10k\n")], columns="Wo=reference\r\nWas=value")
    assert "Wo \N{RIGHTWARDS ARROW} reference" in " ".join(page.text.split())


def test_a_board_follows_its_model_files_and_outlives_a_broken_one(library):
    web = Session(library("acme", widget=WIDGET, widget_socket=SOCKET))
    board = web.upload([("p.yaml", PROJECT), ("b.csv", BOM)]).request.path
    library("acme", widget=WIDGET.replace("pi_C *", "pi_X *"))
    assert "pi_X" in web.get(board).text
    assert text_of(web.get(board), "rate") == NO_NUMBER
    library("acme", widget=WIDGET.replace("2.0 ", "12.0"))
    assert text_of(web.get(board), "rate") == "57"


def test_a_closed_board_says_so(web, board):
    web.post(f"{board}/close")
    assert "not open" in text_of(web.get(board), "failure")


def test_each_edition_reads_the_columns_for_itself(library):
    """Model is a maker's word for a part, unless the edition has models of those names."""
    model = 'model {} "M"\n  cite "1"\nrate = 2\n'
    session = Session(library("plain", other=model.format("other")), library("fancy", gizmo_x=model.format("gizmo_x")))
    project = b"format: 1\nedition: plain\nenvironment: GB\nbom: b.csv\n"
    session.upload([("p.yaml", project), ("b.csv", b"Reference,Model,Description\nW1,Gizmo X,Zzyzx\n")])
    page = session.get(slow_part(session.get("/editions", old="plain", new="fancy")))
    assert "<strong>0 \N{RIGHTWARDS ARROW} 2<" in page.text


def test_a_report_records_the_project_file_that_is_downloaded(web):
    address = web.upload([("b.csv", BOM)]).request.path
    web.post(address, **CONDITIONS)
    project, report = (web.get(f"{address}/download", format=kind).data for kind in ("yaml", "json"))
    assert json.loads(report)["files"][0] == {"name": "b.yaml", "sha256": hashlib.sha256(project).hexdigest()}
