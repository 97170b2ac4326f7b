from relmodel.web.grid.columns import columns
from relmodel.web.grid.review import keys_to_review
from relmodel.web.rules.editing import edit_lines
from tests.support.workbench import Session, key_of, on_disk, opened, text_of

PROJECT = "environment: GF\ntemperature: 40\nbom: bom.csv\n"
FIDES = """
edition: fides-2022
mission: [{name: Running, hours: 8760, temperature: 30}]
parts: [{description: Module, fit: 5, source: Sheet}]
"""
CAPACITORS = """
Ref,Model,style,capacitance,quality,rated_voltage,voltage
C1,capacitor,CDR,0.1uF,M,50,10
C2,capacitor,CDR,0.1uF,M,50,
"""


def shown(board):
    return {each["title"] for each in columns(board, "fpmh") if each["shown"]}


def test_a_default_is_to_review_only_if_it_can_move_the_total(tmp_path):
    board = opened(tmp_path, PROJECT, CAPACITORS)
    assert "peak_ac_voltage" in board.lines[key_of(board, "C1")].result.defaulted
    assert keys_to_review(board) == {key_of(board, "C2")}
    assert "peak_ac_voltage" not in shown(board)


def test_a_column_stays_once_it_is_filled_in(tmp_path):
    board = opened(tmp_path, PROJECT, "Ref,Value\nQ1,2N7002\n")
    assert "t_junction" in shown(board)
    edit_lines(board, {key_of(board, "Q1"): {"inputs.t_junction": 85}})
    assert "t_junction" in shown(board)


def test_a_line_with_a_word_for_its_designator_keeps_its_stress_when_its_row_moves(tmp_path):
    board = opened(tmp_path, PROJECT, "Ref,Model,MPN\nQ1,fet,A-1\nSWITCH,fet,B-2\n")
    edit_lines(board, {key_of(board, "SWITCH"): {"inputs.t_junction": 85}})
    assert on_disk(board)["rules"] == [{"part_number": "B-2", "inputs": {"t_junction": 85}}]


def test_amendments_are_shown_for_a_board_and_a_part(web):
    bom = b"Reference,Model,size,finish\nW1,widget,2,matt\n"
    board = web.upload([("p.yaml", b"format: 1\nedition: acme-2\nenvironment: GB\nbom: b.csv\n"), ("b.csv", bom)])
    for view in ("review", "results"):
        assert "by acme-2" in text_of(web.get(board.request.path, view=view), "amended")
    part = web.get("/part/acme-2/widget", environment="GB", size="2", finish="matt")
    assert "Not the handbook's alone" in text_of(part, "verdict")


def test_the_report_can_be_had_without_its_appendix(tmp_path):
    web = Session(path=opened(tmp_path, PROJECT, CAPACITORS).path)
    board = web.get("/").request.path
    assert "appendix=no" in web.get(board, view="results").text
    short, whole = (web.get(f"{board}/download", format="html", appendix=each).text for each in ("no", ""))
    assert ('id="lines"' in short, 'id="lines"' in whole) == (False, True)


def test_a_phase_that_lacks_an_input_is_pointed_to_its_form(tmp_path):
    text = FIDES.partition("parts:")[0] + "bom: bom.csv"
    problem = text_of(Session(path=opened(tmp_path, text, "Ref,Value\nR1,10k\nR2,1k\n").path).get("/"), "problem")
    assert ("under Mission" in problem, "mission:" in problem) == (True, False)


def test_a_librarys_notice_is_shown_with_the_review_and_the_results(tmp_path):
    board = opened(tmp_path, FIDES, "")
    (notice, *_), web = board.prediction.notices, Session(path=board.path)
    for view in ("review", "results"):
        assert notice in text_of(web.get(web.get("/").request.path, view=view), f"view-{view}")
