"""Saving to real files, through the workbench's own routes."""

import io
import json
import mimetypes
import os
import re

import pytest
import yaml

from relmodel.errors import RelmodelError
from tests.support.workbench import BOM, SOCKET, WIDGET, Session, line_address, text_of

PROJECT = "# A widget board.\nformat: 1\nedition: acme\nenvironment: GB   # indoors\nbom: b.csv\n"
CONDITIONS = {"_action": "conditions", "edition": "acme", "environment": "GF", "method": "stress"}


@pytest.fixture
def path(tmp_path):
    (tmp_path / "job").mkdir()
    (tmp_path / "job" / "b.csv").write_bytes(BOM)
    (tmp_path / "job" / "p.yaml").write_text(PROJECT)
    return tmp_path / "job" / "p.yaml"


def served(path, *libraries):
    web = Session(*libraries, path=path)
    return web, web.get("/").request.path


def version_of(page):
    return re.search(r'data-version="(\w+)"', page.text)[1]


def drop(web, address, name, content, **form):
    return web.post(address, _action="files", files=(io.BytesIO(content), name), **form)


def test_an_edit_is_written_at_once_and_alone(path, libraries):
    web, board = served(path, libraries)
    assert text_of(web.post(board, **CONDITIONS), "rate") == "68"
    assert path.read_text() == PROJECT.replace("GB", "GF")
    assert sorted(each.name for each in path.parent.iterdir()) == ["b.csv", "p.yaml"]
    web.post(board, _action="undo")
    assert path.read_text() == PROJECT
    assert text_of(web.post(board, _action="redo"), "rate") == "68"


@pytest.mark.parametrize("is_noticed_first", [False, True])
def test_an_outside_edit_of_the_same_size_and_time_is_never_overwritten(path, libraries, is_noticed_first):
    web, board = served(path, libraries)
    seen, status = version_of(web.post(board, **CONDITIONS)), path.stat()
    path.write_text(outside := path.read_text().replace("indoors", "outside"))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    if is_noticed_first:
        assert web.get(f"{board}/version").json["version"] != seen
    page = web.post(f"{board}?_seen={seen}", **CONDITIONS, temperature="50")
    assert (page.status_code, "changed elsewhere" in text_of(page, "refused-edit")) == (409, True)
    web.post(board, _action="undo")
    assert path.read_text() == outside


def test_a_board_follows_its_bom_and_outlives_a_broken_file(path, libraries):
    web, board = served(path, libraries)
    (path.parent / "b.csv").write_bytes(BOM.replace(b"widget,3", b"widget,4"))
    assert text_of(web.get(board), "rate") == "20"
    path.write_text(PROJECT + "rules: [")
    assert "not valid YAML" in text_of(web.get(board), "problem")
    assert web.post(board, **CONDITIONS).status_code in (409, 422)
    assert path.read_text().endswith("rules: [")
    path.write_text(PROJECT)
    assert text_of(web.get(board), "rate") == "20"


def test_a_write_that_fails_leaves_the_file_and_the_page_as_they_were(path, libraries):
    web, board = served(path, libraries)
    path.chmod(0o444)
    assert "read-only" in text_of(web.post(board, **CONDITIONS), "conditions-error")
    assert (path.read_text(), text_of(web.get(board), "rate")) == (PROJECT, "17")


def test_dropped_boards_are_listed_at_the_next_start(tmp_path, monkeypatch, libraries):
    monkeypatch.setenv("RELMODEL_DATA", str(tmp_path))
    web = Session(libraries)
    first, second = (web.upload([("b.csv", BOM)]).request.path for _ in range(2))
    web.post(first, **CONDITIONS)
    again = Session(libraries)
    assert all(f'href="{each}"' in again.get("/").text for each in (first, second))
    assert text_of(again.get(first), "rate") == "68"
    again.post(f"{first}/close")
    assert first not in again.get("/board").text
    assert (tmp_path / "boards" / ".removed" / "b" / "b.yaml").is_file()


def test_a_drop_in_a_served_folder_replaces_no_file(path, libraries):
    web = Session(libraries, path=path.parent)
    web.upload([("b.csv", BOM)])
    web.upload([("b.csv", BOM.replace(b"W3", b"W9"))])
    names = sorted(each.relative_to(path.parent).as_posix() for each in path.parent.rglob("*.*"))
    assert names == ["b.csv", "b.yaml", "b/b.csv", "b/b.yaml", "p.yaml"]
    assert (path.parent / "b.csv").read_bytes() == BOM


@pytest.mark.parametrize("name", ["../other.csv", "{outside}", "link.csv"])
def test_no_form_reaches_a_file_outside_the_folder(path, libraries, name):
    (outside := path.parent.parent / "other.csv").write_bytes(BOM.replace(b"Zzyzx", b"Private"))
    (path.parent / "link.csv").symlink_to(outside)
    web, board = served(path, libraries)
    page = web.post(f"{board}?view=files", _action="section", **{"form.bom.file": name.format(outside=outside)})
    assert "outside the served folder" in page.text
    assert path.read_text() == PROJECT


def test_files_above_the_folder_open_if_the_project_names_them_at_the_start(path, libraries):
    above = path.parent.parent
    (path.parent / "b.csv").rename(above / "b.csv")
    (above / "private.csv").write_bytes(BOM)
    (above / "company.csv").write_text("part_number,fit,source\nZzyzx,1000,Sheet\n")
    path.write_text(text := PROJECT.replace("b.csv", "../b.csv") + "tables: ../company.csv\n")
    web, board = served(path, libraries)
    assert text_of(web.get(board), "rate") == "18"
    (above / "company.csv").write_text("part_number,fit,source\nZzyzx,2000,Sheet\n")
    assert text_of(web.get(board), "rate") == "19"

    page = web.post(f"{board}?view=files", _action="section", **{"form.bom.file": "../private.csv"})
    assert ("outside the served folder" in page.text, path.read_text()) == (True, text)
    path.write_text(text.replace("b.csv", "private.csv"))
    assert "outside the served folder" in text_of(web.get(board), "problem")
    path.write_text(text)
    (above / "b.csv").unlink()
    (above / "b.csv").symlink_to(above / "private.csv")
    assert "outside the served folder" in text_of(web.get(board), "problem")


def test_no_form_reaches_a_library_outside_the_folder(path, libraries, library):
    web, board = served(path, libraries)
    folder = library("private", widget=WIDGET, widget_socket=SOCKET)
    page = web.post(f"{board}?view=derating", _action="section", **{"form.derating_standard": str(folder)})
    assert ("outside the served folder" in page.text, path.read_text()) == (True, PROJECT)


def test_an_uploaded_name_stays_within_the_folder(path, libraries):
    web, board = served(path, libraries)
    drop(web, board, "../../c.csv", BOM)
    web.upload([("q.yaml", PROJECT.replace("b.csv", "../d.csv").encode()), ("d.csv", BOM)])
    assert [each.name for each in path.parent.parent.iterdir()] == ["job"]
    assert yaml.safe_load((path.parent / "q.yaml").read_text())["bom"] == "d.csv"


def test_an_edition_that_init_wrote_as_a_path_opens(path, library, cli):
    folder = library("acme", widget=WIDGET, widget_socket=SOCKET)
    path.unlink()
    cli("init", path.parent / "b.csv", "--edition", folder, "--environment", "GB", "-o", path)
    written = yaml.safe_load(path.read_text())["edition"]
    assert written.startswith("../")
    web, board = served(path)
    assert text_of(web.post(board, **CONDITIONS | {"edition": written}), "rate") == "68"
    assert yaml.safe_load(path.read_text())["edition"] == written
    assert web.get("/editions").status_code == 200
    dropped = Session(folder).upload([("p.yaml", path.read_bytes()), ("b.csv", BOM)])
    assert (text_of(dropped, "rate"), "taken to be" in text_of(dropped, "notice")) == ("68", True)


def test_a_new_export_shows_what_changed_and_keeps_the_old_file(path, libraries):
    path.write_text(PROJECT + "rules: [{references: U1, fit: 1000, source: Sheet}]\n")
    web, board = served(path, libraries)
    page = drop(
        web,
        board,
        "b.csv",
        BOM.replace(b"widget,3", b"widget,4").replace(b"W1 W2,2", b"W1,1").replace(b"Zzyzx", b"Qqq"),
    )
    assert text_of(page, "rate") == "17"
    assert all(words in text_of(page, "changes") for words in ("W2 removed", "W3 changed size: 3 → 4"))
    assert "Check the rules for U1" in page.text
    assert ((path.parent / "b.csv").read_bytes(), yaml.safe_load(path.read_text())["bom"]) == (BOM, "b-2.csv")
    assert text_of(web.post(board, _action="undo"), "rate") == "18"


def test_a_file_that_cannot_be_read_is_not_kept(path, libraries):
    web, board = served(path, libraries)
    assert drop(web, board, "c.csv", b"").status_code == 422
    assert not (path.parent / "c.csv").exists()


def test_next_misses_no_line_although_edits_change_their_order(path, libraries):
    rows = "".join(f"W{n},1,widget,{n},matt,\n" for n in range(1, 5))
    (path.parent / "b.csv").write_text(BOM.decode().partition("\n")[0] + "\n" + rows)
    web, board = served(path, libraries)
    # None has a guess, but each is large and rests on defaults.
    address, seen = line_address(web.get(board), "W4"), []
    while address:
        page = web.post(address, _action="line", size="0.5")
        seen.append(text_of(page, "editor-title"))
        address = (found := re.search(r'href="([^"]*)"[^>]*>Next<', page.text)) and found[1].replace("&amp;", "&")
    assert seen == ["W4", "W3", "W2", "W1"]


def test_a_makers_rate_is_saved_before_its_source(path, libraries):
    web, board = served(path, libraries)
    web.post(line_address(web.get(board), "U1"), _action="line", _kind="maker", _amount="1000")
    page = served(path, libraries)[0].get(board, show="review")
    assert (text_of(page, "rate"), "needs its source" in page.text) == ("18", True)


def test_each_cell_of_the_grid_has_its_origin(path, libraries):
    path.write_text(PROJECT + "assume: {coated: false}\nrules: [{references: U1, model: widget}]\n")
    web, board = served(path, libraries)
    data = web.get(f"{board}/grid").json
    first, _, last = (
        {name: cell[:2] for name, cell in data["results"][row["result"]]["cells"].items()} for row in data["rows"]
    )
    assert [first[f"inputs.{name}"] for name in ("size", "t_ambient", "coated")] == [
        ["2", "given"],
        ["25", "default"],
        ["false", "guessed"],
    ]
    assert last["inputs.size"] == ["", "needed"]


@pytest.mark.parametrize("cells", ["", "[]", '{"x": 1}', '{"x": {"fit": 1}}', json.dumps({"x": {"fit": "1"}})])
def test_a_garbled_edit_is_refused(path, libraries, cells):
    web, board = served(path, libraries)
    assert web.post(board, _action="cells", cells=cells).status_code == 422


def test_a_bom_cannot_be_served(path):
    with pytest.raises(RelmodelError, match="not a project file"):
        Session(path=path.parent / "b.csv")


def test_a_script_has_its_type_whatever_the_system_says(web, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    for name, kind in (("workbench.js", "text/javascript"), ("grid.css", "text/css")):
        with web.get(f"/static/{name}") as response:
            assert response.mimetype == kind
