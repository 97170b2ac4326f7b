from relmodel.web.board.effects import state_effect, worksheet
from tests.support.workbench import Session, key_of, on_disk, opened

PROJECT = """
environment: GF
bom: bom.csv
rules:
  - {part_number: X1, fit: 2000, source: Sheet, failure_modes: {open: 0.4, short: 0.6}}
  - {references: U1, effects: {open: {effect: No output, severity: III}}}
"""
BOM = "Ref,MPN\nU1,X1\n"


def test_an_effect_is_stated_and_cleared_beside_those_of_other_modes(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    before, row = on_disk(board), {"lines": key_of(board, "U1"), "mode": "short"}
    state_effect(board, row | {"effect": "Fire", "severity": "I", "probability": "0.5"})
    short, opens = worksheet(board, (), "").rows
    # 2 failures in a million hours x 0.6 x 0.5.
    assert (round(short.mode.criticality, 9), opens.texts["effect"]) == (0.6, "No output")
    state_effect(board, row | {"effect": "", "severity": ""})
    assert on_disk(board) == before


def test_the_fmeca_is_downloaded(tmp_path):
    web = Session(path=opened(tmp_path, PROJECT, BOM).path)
    board = web.get("/").request.path
    assert "No output" in web.get(f"{board}/fmeca", format="html").text
    assert web.get(f"{board}/fmeca", format="xlsx").data.startswith(b"PK")
