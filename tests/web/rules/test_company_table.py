import pytest

from relmodel.errors import RelmodelError
from relmodel.web.rules.company_table import move_to_table
from tests.support.workbench import key_of, on_disk, opened

BOM = "Designator,Value,MPN\nU1,STM32F103,STM32F103C8T6\nR1,10k,RC-10K\n"
PROJECT = """
environment: GF
bom: bom.csv
rules:
  - {part_number: STM32F103C8T6, fit: 2.5, source: "Report 7, page 2"}
  - {references: R1, inputs: {rated_power: 0.25, power: 0.1}}
"""


def move(board, table, *names):
    return move_to_table(board, [board.lines[key_of(board, name)] for name in names], table)


def test_facts_move_to_a_new_table_and_stresses_stay(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    total = board.prediction.rate
    move(board, "", "U1", "R1")
    assert (tmp_path / "parts-library.csv").read_text().splitlines() == [
        "part_number,source,fit,rated_power",
        'STM32F103C8T6,"Report 7, page 2",2.5,',
        "RC-10K,,,0.25",
    ]
    assert on_disk(board)["rules"] == [{"references": "R1", "inputs": {"power": 0.1}}]
    assert board.prediction.rate == pytest.approx(total)


def test_a_table_keeps_its_form_and_its_other_rows(tmp_path):
    before = b'Part number;FIT;Source\r\n"X1";1,5;Old\r\nSTM32F103C8T6;9,5;Older\r\nX2;3,5;Old'
    (tmp_path / "company.csv").write_bytes(before)
    board = opened(tmp_path, PROJECT + "tables: company.csv", BOM)
    move(board, "company.csv", "U1")
    assert (tmp_path / "company.csv").read_bytes() == before.replace(b"9,5;Older", b"2,5;Report 7, page 2") + b"\r\n"
    board.undo()
    assert (tmp_path / "company.csv").read_bytes() == before


def test_a_move_that_would_change_a_rate_is_refused(tmp_path):
    (tmp_path / "company.csv").write_text(before := "Part number,Rated power [kW]\nX1,1\n")
    board = opened(tmp_path, PROJECT + "tables: company.csv", BOM)
    with pytest.raises(RelmodelError, match="would change a rate"):
        move(board, "company.csv", "R1")
    assert (tmp_path / "company.csv").read_text() == before
