import random

import pytest

import relmodel
from relmodel.errors import RelmodelError
from relmodel.library.bom_data import bom_data
from relmodel.web.projects.conditions import model_names
from relmodel.web.rules.editing import edit_lines, rule_writer
from tests.support.projects import CATALOG
from tests.support.workbench import key_of, on_disk, opened

PROJECT = "environment: GF\ntemperature: 40\nbom: bom.csv\n"
BOM = """
    Designator,Value,Footprint,MPN
    R1-R4,10k,R_0603,RC-10K
    R5,10k,R_0805,
    R6,10k,R_1206,
    R7,1k,R_0603,RC-1K
    C1,100nF 50V,C_0402,
    U1,STM32F103,LQFP-48,STM32F103C8T6
    U2,LM317,SOT-223,LM317DCY
    U3,LM317,SOT-223,LM317DCY
    R9,DNP,,
"""
MAKER = {"fit": 500, "source": "Report 7"}
POWER = {"inputs.power": 0.01}


def edit(board, names, settings, **options):
    return edit_lines(board, {key_of(board, name): settings for name in names.split()}, **options)


def rates(board):
    return [line.rate for line in board.lines.values()]


@pytest.mark.parametrize(
    ("names", "settings", "rules"),
    [
        ("R1 R5", POWER, [{"references": "R1-R5", "inputs": {"power": 0.01}}]),
        ("R1 R5 R6 R7", POWER, [{"class": "resistor", "inputs": {"power": 0.01}}]),
        ("U1", MAKER, [{"part_number": "STM32F103C8T6", **MAKER}]),
        ("U2 U3", MAKER, [{"part_number": "LM317DCY", **MAKER}]),
        ("R7", {"inputs.rated_power": 1}, [{"part_number": "RC-1K", "inputs": {"rated_power": 1}}]),
        # Other parts are called 10k too, so the designator is tied to that word.
        ("R5", MAKER, [{"references": "R5", "part_number": "10k", **MAKER}]),
        ("U1", {"fit": 5}, [{"part_number": "STM32F103C8T6", "fit": 5, "source": "not given yet"}]),
    ],
)
def test_a_change_becomes_the_plainest_rule_and_clearing_it_leaves_none(tmp_path, names, settings, rules):
    board = opened(tmp_path, PROJECT, BOM)
    before = board.path.read_text()
    edit(board, names, settings)
    assert on_disk(board)["rules"] == rules
    assert relmodel.predict(board.path).rate == board.prediction.rate
    edit(board, names, dict.fromkeys(settings))
    assert board.path.read_text() == before


def test_a_makers_rate_follows_its_part_through_a_renumbering(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    edit(board, "U1", MAKER)
    bom = tmp_path / "bom.csv"
    bom.write_text(bom.read_text().replace("U1,", "U0,").replace("U2,", "U1,"))
    board.refresh(CATALOG)
    assert [line.references for line in board.lines.values() if line.result.maker] == [("U0",)]


def test_a_fact_says_which_other_lines_it_reached_or_keeps_to_its_own(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    assert edit(board, "U2", MAKER) == "This also changed U3."
    board.undo()
    assert edit(board, "U2", MAKER, by_part=False) == ""
    assert on_disk(board)["rules"] == [{"references": "U2", "part_number": "LM317DCY", **MAKER}]


def test_rules_are_divided_and_joined_in_place(tmp_path):
    rule = "rules:\n  # Measured.\n  - references: R5, R6   # by hand\n    inputs: {power: 0.02}\n"
    board = opened(tmp_path, PROJECT + rule, BOM)
    edit(board, "R7", {"inputs.power": 0.02})
    assert board.path.read_text().rstrip().endswith(rule.replace("R5, R6", "R5-R7").rstrip())
    edit(board, "R6", POWER)
    assert [(each["references"], each["inputs"]["power"]) for each in on_disk(board)["rules"]] == [
        ("R5, R7", 0.02),
        ("R6", 0.01),
    ]


def test_a_value_that_a_stronger_rule_would_hide_gets_a_rule_that_wins(tmp_path):
    board = opened(tmp_path, PROJECT + "rules: [{references: 'R*', inputs: {power: 0.02}}]", BOM)
    edit(board, "R1 R5 R6 R7", POWER)
    assert on_disk(board)["rules"][1:] == [{"references": "R1-R7", "inputs": {"power": 0.01}}]
    assert "power is now as given by project.yaml" in edit(board, "R5", {"inputs.power": None})


def test_a_rule_for_another_handbook_is_left_alone(tmp_path):
    theirs = {"references": "R7", "handbook": "fides-2022", "inputs": {"power": 0.02}}
    board = opened(tmp_path, f"{PROJECT}rules: [{theirs}]", BOM)
    edit(board, "R7", POWER)
    assert on_disk(board)["rules"] == [theirs, {"references": "R7", "inputs": {"power": 0.01}}]


def test_one_way_to_state_a_rate_replaces_another(tmp_path):
    board = opened(tmp_path, PROJECT + "rules: [{references: U1, mtbf: 1000, source: Sheet}]", BOM)
    edit(board, "U1", {"fit": 20})
    assert on_disk(board)["rules"] == [{"part_number": "STM32F103C8T6", "fit": 20, "source": "Sheet"}]


def test_a_split_line_is_edited_piece_by_piece(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    total = board.prediction.rate
    board.keys.split([board.lines[key_of(board, "R2")]])
    board.index_lines()
    assert [line.references for line in board.lines.values()][:4] == [("R1",), ("R2",), ("R3",), ("R4",)]
    assert sum(rates(board)) == pytest.approx(total)
    edit(board, "R2", POWER)
    assert on_disk(board)["rules"] == [{"references": "R2", "inputs": {"power": 0.01}}]


@pytest.mark.parametrize(
    "bom",
    [
        "Ref,Value\nF1,Fuse\nF1,Fuse",
        "Ref,Value\nF1,Fuse\nF?,Fuse",
        "Qty,Description\n1,Fuse\n1,Fuse",
        "Qty,Description\n1,Fuse 1A\n1,Fuse *",
        "model\nfuse\nfuse",
    ],
)
def test_an_edit_reaches_one_line_however_alike_they_are(tmp_path, bom):
    board = opened(tmp_path, PROJECT, bom)
    key = list(board.lines)[1]
    edit_lines(board, {key: MAKER}, by_part=False)
    assert (rates(board), rule_writer(board).settings(board.lines[key])) == (pytest.approx([0.02, 0.5]), MAKER)


@pytest.mark.parametrize("position", range(5))
def test_lines_of_assemblies_and_of_the_file_itself(tmp_path, position):
    text = """
        environment: GF
        bom: bom.csv
        parts: &fuses [{model: fuse}]
        assemblies: [{name: a, bom: bom.csv, parts: *fuses}, {name: b, project: card.yaml}]
    """
    board = opened(tmp_path, text, "Ref,Value\nF1,Fuse", card="bom: bom.csv")
    edit_lines(board, {list(board.lines)[position]: MAKER}, by_part=False)
    assert rates(board) == pytest.approx([0.5 if index == position else 0.02 for index in range(5)])


def test_a_line_of_an_indented_bom(tmp_path):
    board = opened(tmp_path, PROJECT, "Level,Description,Qty\n1,Tray,2\n2,Fuse 1A,4\n2,Fuse 1A,1\n1,Fuse 3A,5")
    (key,) = (key for key, line in board.lines.items() if line.bom_line.row == 4)
    edit_lines(board, {key: {"skip": "spare"}})
    assert {line.assembly: line.quantity for line in board.prediction.parts} == {("Tray",): 8, (): 5}


@pytest.mark.parametrize(
    ("name", "settings", "message"),
    [
        ("C1", {"model": "fuze"}, "Did you mean 'fuse'"),
        ("C1", {"inputs.colour": 1}, "capacitor has no such input"),
        ("C1", {"fit": -1}, "at least 0"),
        ("C1", {"references": "R9"}, "A line has no references"),
        ("R9", MAKER, "only the BOM can change this line"),
    ],
)
def test_a_bad_edit_is_refused_and_changes_nothing(tmp_path, name, settings, message):
    board = opened(tmp_path, PROJECT, BOM)
    with pytest.raises(RelmodelError, match=message):
        edit(board, name, settings)
    assert "rules" not in on_disk(board)


def test_lines_that_cannot_take_a_value_are_named(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    assert edit(board, "C1 R7", {"inputs.peak_ac_voltage": 1}).startswith("R7: not given peak_ac_voltage")
    assert on_disk(board)["rules"] == [{"references": "C1", "inputs": {"peak_ac_voltage": 1}}]


@pytest.mark.parametrize("seed", range(4))
def test_any_run_of_edits_gives_each_part_what_was_last_set(tmp_path, seed):
    rng, names = random.Random(seed), [f"R{n}" for n in range(1, 8)]
    board = opened(tmp_path, PROJECT + "assemblies: [{name: a, references: 'R3, R6'}]", BOM)
    board.keys.split(list(board.lines.values()))
    board.index_lines()
    expected = {name: {} for name in names}
    for _ in range(25):
        chosen, name = rng.sample(names, rng.choice([1, 1, 2, 4, 7])), rng.choice(["power", "t_case"])
        value = rng.choice([0.01, 0.02, 0.03]) * (1 if name == "power" else 2000)
        edit(board, " ".join(chosen), {f"inputs.{name}": value})
        for each in chosen:
            expected[each][name] = value
        for each in names:
            given = board.lines[key_of(board, each)].result.arguments
            assert {key: given[key] for key in ("power", "t_case") if key in given} == expected[each]
    assert len(on_disk(board)["rules"]) <= len(names) + 2


def test_only_stress_models_are_offered(tmp_path):
    names = model_names(opened(tmp_path, PROJECT, BOM).project)
    assert "fuse" in names
    assert "fuse_count" not in names


def test_each_listed_fact_is_an_input_of_some_model():
    libraries = map(CATALOG.named, ("217f-n2", "fides-2022"))
    inputs = {name for each in libraries for model in each.names() for name in each.checked(model).inputs}
    assert inputs.issuperset(bom_data("quantities.yaml")["part_facts"])
