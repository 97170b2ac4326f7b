import random
import shutil

import pytest

from relmodel.errors import RelmodelError
from relmodel.library.schema import load_schema
from relmodel.project.read_rules import PROJECT_SCHEMA
from relmodel.web.forms.drafts import submitted_draft
from relmodel.web.forms.sections import SectionForm, sections, unfinished_forms
from relmodel.web.forms.shapes import properties
from relmodel.web.projects.board import Board
from relmodel.web.projects.conditions import CONDITION_KEYS
from relmodel.web.saving.folder import ServedFolder
from tests.support.paths import EXAMPLES
from tests.support.projects import CATALOG
from tests.support.workbench import on_disk, opened

PROJECT = "environment: GF\ntemperature: 40\nbom: bom.csv\n"
BOM = "Ref,Value\nF1,Fuse\nF2,Fuse\nC1,100nF 50V\n"


def fields(controls):
    """The names and texts that a browser would send."""
    for each in controls:
        if each.shape in ("value", "object"):
            yield each.name + ("" if each.shape == "value" else ".~kept"), each.text
        if each.shape == "mapping":
            yield from ((f"{each.name}.{at}.key", row.key) for at, row in enumerate(each.children))
        yield from fields(each.children)


def submit(board, name, changes, assembly=()):
    form = SectionForm(board, name, assembly)
    typed = {key if key.startswith("_") else f"form.{key}": text for key, text in changes.items()}
    form.submit(submitted_draft(dict(fields(form.controls())) | typed))
    return form.error


@pytest.fixture
def demo(tmp_path):
    folder = shutil.copytree(EXAMPLES / "controller", tmp_path.resolve() / "demo")
    return Board(ServedFolder(folder), folder / "project.yaml", CATALOG)


def test_every_key_of_a_project_file_has_a_form():
    covered = {"format", *CONDITION_KEYS, *(key for each in sections().values() for key in each.keys)}
    assert covered.issuperset(properties(load_schema(PROJECT_SCHEMA)))


def test_a_form_that_is_sent_as_it_stands_changes_nothing(demo):
    before = demo.path.read_bytes()
    for name in sections():
        for assembly in ((), ("Power supply",)):
            assert (name, submit(demo, name, {}, assembly)) == (name, "")
    assert demo.path.read_bytes() == before


def test_one_field_changes_one_line_of_the_file(demo):
    before = demo.path.read_text().splitlines()
    submit(demo, "mission", {"mission.0.hours": "1234"})
    changed = [(old, new) for old, new in zip(before, demo.path.read_text().splitlines(), strict=True) if old != new]
    assert [new.replace("1234", "8760") for _, new in changed] == [changed[0][0]]


def test_an_unfinished_phase_is_kept_until_it_is_complete(tmp_path):
    board = opened(tmp_path, PROJECT, BOM)
    submit(board, "mission", {"_add": "form.mission"})
    assert "hours" in submit(board, "mission", {"mission.0.name": "Run"})
    assert ("mission" in on_disk(board), unfinished_forms(board)) == (False, [("mission", ())])
    assert submit(board, "mission", {"mission.0.hours": "100"}) == ""
    assert (on_disk(board)["mission"], unfinished_forms(board)) == ([{"name": "Run", "hours": 100}], [])


def test_items_are_copied_moved_and_removed_with_what_their_cards_do_not_show(tmp_path):
    a, b = (
        {"name": "a", "references": "F1", "rules": [{"class": "fuse", "skip": "x"}]},
        {"name": "b", "references": "F2"},
    )
    board = opened(tmp_path, f"{PROJECT}assemblies: {[a, b]}", BOM)
    submit(board, "assemblies", {"_up": "form.assemblies.1"})
    assert on_disk(board)["assemblies"] == [b, a]
    assert "already an assembly 'b'" in submit(board, "assemblies", {"_copy": "form.assemblies.0"})
    submit(
        board, "assemblies", {"assemblies.1.name": "c", "assemblies.1.references": "C1", "_remove": "form.assemblies.0"}
    )
    assert on_disk(board)["assemblies"] == [{"name": "c", "references": "C1"}, a]


def test_a_form_follows_the_chosen_assembly(tmp_path):
    board = opened(
        tmp_path, PROJECT + "assemblies: [{name: a, assemblies: [{name: b, bom: bom.csv, quantity: 2}]}]", BOM
    )
    submit(board, "redundancy", {"redundancy.0.assemblies": "b", "redundancy.0.needed": "1"}, ("a",))
    assert on_disk(board)["assemblies"][0]["redundancy"] == [{"assemblies": "b", "needed": 1}]


def test_an_empty_entry_stays_until_it_is_removed(tmp_path):
    board = opened(tmp_path, PROJECT + "joints: {}", BOM)
    submit(board, "parts", {"_add": "form.joints"})
    assert on_disk(board)["joints"] == {}
    board.unsaved.clear()
    submit(board, "parts", {"_remove": "form.joints.0"})
    assert "joints" not in on_disk(board)


def test_the_requirement_the_document_and_a_cold_spare(tmp_path):
    board = opened(tmp_path, "environment: GF\nassemblies: [{name: a, bom: bom.csv, quantity: 2}]", BOM)
    group = {"assemblies": "a", "needed": "1", "standby": "cold"}
    assert submit(board, "redundancy", {f"redundancy.0.{key}": text for key, text in group.items()}) == ""
    assert submit(board, "requirement", {"requirement.mtbf": "200"}) == ""
    assert submit(board, "document", {"document.revision": "01", "document.date": "2026-03-02"}) == ""
    saved = on_disk(board)
    assert (saved["redundancy"], saved["requirement"]) == ([group | {"needed": 1}], {"mtbf": 200})
    assert (saved["document"], board.prediction.requirement.met) == ({"revision": "01", "date": "2026-03-02"}, True)


def test_a_name_that_is_given_twice_is_refused(tmp_path):
    rows = {f"assume.{at}.{part}": text for at in (0, 1) for part, text in (("key", "voltage"), ("value", str(at)))}
    assert submit(opened(tmp_path, PROJECT, BOM), "settings", rows) == "voltage is given twice."


def test_a_fides_phase_asks_for_what_the_models_need(tmp_path):
    board = opened(tmp_path, "edition: fides-2022\nbom: bom.csv", "Ref,Value\nC1,100nF 50V X7R\nR1,10k")
    submit(board, "mission", {"_add": "form.mission"})
    asked = {text: name for name, text in fields(SectionForm(board, "mission", ()).controls()) if name.endswith(".key")}
    profile = {"humidity": 30, "cycles": 365, "t_swing": 20, "cycle_hours": 8, "t_peak": 40, "vibration": 0.1}
    profile |= {"pi_application": 2, "protection": "hermetic"}
    assert asked.keys() >= {"humidity", "vibration"}
    typed = {
        f"mission.0.inputs.{at}.{part}": str(text)
        for at, pair in enumerate(profile.items())
        for part, text in zip(("key", "value"), pair, strict=True)
    }
    assert (
        submit(
            board,
            "mission",
            {"mission.0.name": "on", "mission.0.hours": "8760", "mission.0.temperature": "40", **typed},
        )
        == ""
    )
    assert on_disk(board)["mission"][0]["inputs"] == profile
    assert board.prediction.complete


@pytest.mark.parametrize("seed", range(3))
def test_any_text_in_any_field_is_saved_or_refused_in_words(demo, seed):
    rng = random.Random(seed)
    texts = [
        "",
        "0",
        "-1",
        "1e999",
        "[",
        "{a: 1}",
        "[1, [2]]",
        "a, b",
        "é\n#",
        "true",
        "../x",
        "9" * 400,
        "R1-",
        "*",
        "\0",
    ]
    for _ in range(25):
        name = rng.choice(list(sections()))
        names = [each.removeprefix("form.") for each, _ in fields(SectionForm(demo, name, ()).controls())]
        field = rng.choice(names or ["x"]) + rng.choice(["", "", "", ".0", ".x.1"])
        try:
            submit(demo, name, {field: rng.choice(texts)})
        except RelmodelError:
            continue
        demo.unsaved.clear()
        assert Board(demo.served, demo.path, CATALOG).snapshot.is_sound
