"""Whole jobs on a board in a real browser. After each, `relmodel predict` on the saved files gives the page's total."""

import json
import re

import pytest
import yaml
from playwright.sync_api import expect

from relmodel.report.media.quantities import rate_number
from tests.support.paths import EXAMPLES
from tests.support.workbench import serving, watched_page

PROJECT = (
    "# Widgets.\nformat: 1\nedition: acme\nenvironment: GB\nbom: b.csv\nassemblies: [{name: Lid, references: W5}]\n"
)
# Each part's rate is twice its size: 2 x 2 + 2 x 2 + 2 x 3 + 2 x 4 = 22.
BOM = """\
Reference,Model,size,finish,MPN
W1 W2,widget,1,matt,WA-1
W3,widget,2,matt,WB-2
W4,widget,3,matt,WC-3
W5,widget,4,matt,WD-4
"""


def settled(page):
    expect(page.locator("main")).not_to_have_attribute("aria-busy", "true")
    if page.locator("#grid").count():
        expect(page.locator("#grid")).to_have_attribute(
            "data-ready", page.locator("#grid").get_attribute("data-source")
        )


def shows(page, rate):
    expect(page.locator("#rate")).to_have_text(rate)
    settled(page)


def go(page, view):
    page.locator(f"#to-{view}").click()
    expect(page.locator(f"#to-{view}")).to_have_attribute("aria-current", "page")
    settled(page)


def cell(page, line, column):
    row = page.locator(".tabulator-row", has=page.get_by_text(line, exact=True))
    return row.locator(f'[tabulator-field="{column}"]')


def lines(page):
    return page.locator('.tabulator-row [tabulator-field="references"]')


def fill(page, texts):
    for name, text in texts.items():
        field = page.locator(f'[name="form.{name}"]')
        if field.evaluate("each => each.matches('select')"):
            field.select_option(text)
        else:
            field.fill(text)
            field.press("Tab")
    settled(page)


def agrees(page, cli, path, *options):
    settled(page)
    result = json.loads(cli("predict", path, "--json", *options).stdout)
    expect(page.locator("#rate")).to_have_text(rate_number(result["rate"]))
    return result


@pytest.fixture(scope="module")
def folder_server(libraries, tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    with serving(folder, "--models", libraries) as (_, address):
        yield folder, address


@pytest.fixture
def grid(browser, folder_server, request, cli, libraries):
    """A page that shows the grid of a new project, and that project's file."""
    folder, address = folder_server
    path = folder / request.node.name[5:30] / "p.yaml"
    path.parent.mkdir()
    path.with_name("b.csv").write_text(BOM)
    path.write_text(PROJECT)
    with watched_page(browser, address) as page:
        page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        page.goto("/")
        page.locator("tr", has_text=path.parent.name).get_by_role("link").click()
        go(page, "lines")
        page.get_by_text("Columns").click()
        for name in ("size", "finish"):
            page.get_by_role("checkbox", name=name, exact=True).check()
        page.keyboard.press("Escape")
        yield page, path
        agrees(page, cli, path, "--models", libraries)


def test_the_grid_is_worked_from_the_keyboard(grid):
    page, path = grid
    press = page.keyboard.press
    cell(page, "W1, W2", "inputs.size").click()
    press("ArrowDown")
    page.keyboard.type("5\n")
    page.keyboard.type("6\n")
    shows(page, "34")
    press("Control+z")
    shows(page, "28")
    press("Control+y")
    shows(page, "34")

    for key in ("ArrowUp", "ArrowUp", "Shift+ArrowDown", "Shift+ArrowDown", "Control+d"):
        press(key)
    shows(page, "34")
    expect(cell(page, "W5", "inputs.size")).to_have_text("5")
    page.keyboard.type("2\n")
    shows(page, "16")
    assert path.read_text() == PROJECT + "rules:\n  - references: W3-W5\n    inputs: {size: 2}\n"
    press("Delete")
    shows(page, "22")
    assert path.read_text() == PROJECT

    press("Alt+Enter")
    expect(page.get_by_role("form", name="W3")).to_be_focused()
    cell(page, "W4", "value").click()
    expect(page.get_by_role("form", name="W4")).to_be_visible()
    press("Tab")
    assert not page.evaluate("document.activeElement.matches('.tabulator-tableholder')")


def test_a_block_is_pasted_and_copied(grid):
    page, _ = grid
    page.evaluate("navigator.clipboard.writeText('5\\r\\n6 W\\r\\n')")
    cell(page, "W5", "inputs.size").click()
    page.keyboard.press("Control+v")
    expect(page.locator("#trouble")).to_contain_text("does not fit")
    cell(page, "W3", "inputs.size").click()
    page.keyboard.press("Control+v")
    shows(page, "34")
    page.keyboard.press("Shift+ArrowDown")
    page.keyboard.press("Control+c")
    assert page.evaluate("navigator.clipboard.readText()") == "5\n6"
    page.get_by_role("button", name="Undo").click()
    shows(page, "22")
    blocks = page.evaluate(
        "async (texts) => texts.map((await import('/static/grid-editing.js')).parseBlock)",
        ["a\t\tb\n\tc\t\n", '"x\ty"\t"say ""z"""', '5"\t1'],
    )
    assert blocks == [[["a", "", "b"], ["", "c", ""]], [["x\ty", 'say "z"']], [['5"', "1"]]]


def test_lines_are_sorted_filtered_and_split_and_stay_put(grid):
    page, path = grid
    page.get_by_label("Sort by").select_option("line_rate")
    expect(lines(page).first).to_have_text("W5")
    cell(page, "W5", "inputs.size").click()
    page.keyboard.type("0.5\n")
    shows(page, "15")
    expect(lines(page).first).to_have_text("W5")
    expect(cell(page, "W5", "line_rate")).to_have_text("1")

    page.get_by_label("Filter the lines").fill("w2")
    expect(lines(page)).to_have_text(["W1, W2"])
    page.get_by_role("button", name="Split").click()
    expect(lines(page)).to_have_text(["W1", "W2"])
    cell(page, "W2", "inputs.finish").dblclick()
    page.locator("#cell-editor").fill("gloss")
    page.keyboard.press("Enter")
    shows(page, "16")
    assert yaml.safe_load(path.read_text())["rules"][-1] == {"references": "W2", "inputs": {"finish": "gloss"}}
    page.get_by_label("Filter the lines").fill("nothing like it")
    expect(lines(page)).to_have_count(0)
    page.get_by_label("Filter the lines").fill("")
    page.locator("#tree").get_by_text("Lid").click()
    expect(lines(page)).to_have_text(["W5"])


def test_values_typed_down_a_split_line_reach_their_own_parts(grid):
    page, path = grid
    path.with_name("b.csv").write_text(BOM.replace("W1 W2", "W1 W2 W6 W7"))
    shows(page, "26")
    cell(page, "W3", "inputs.size").click()
    page.keyboard.type("3\n")
    shows(page, "28")
    cell(page, "W1, W2, W6, W7", "inputs.size").click()
    page.get_by_role("button", name="Split").click()
    expect(lines(page)).to_have_count(7)
    page.keyboard.press("Control+z")
    expect(lines(page)).to_have_count(4)
    shows(page, "28")
    page.keyboard.press("Control+y")
    cell(page, "W2", "inputs.size").click()
    for size, total in (("2", "30"), ("3", "34")):
        page.keyboard.type(f"{size}\n")
        shows(page, total)
    expect(lines(page)).to_have_text(["W1", "W2", "W6", "W7", "W3", "W4", "W5"])
    expect(cell(page, "W6", "inputs.size")).to_have_text("3")
    page.keyboard.type("big\n")
    expect(page.locator("#notice")).to_contain_text("No rate for W7")


def test_no_style_of_the_workbench_narrows_a_section_of_the_report(grid):
    page, _ = grid
    go(page, "results")
    expect(page.locator("#results #range")).to_be_visible()
    widths = page.locator("#results section").evaluate_all("all => all.map(each => each.offsetWidth)")
    assert len(set(widths)) == 1


def test_edits_wait_for_a_server_that_does_not_answer(grid):
    page, _ = grid
    page.route("**/board/**", lambda route: route.abort())
    cell(page, "W3", "inputs.size").click()
    page.keyboard.type("5\n6\n")
    expect(page.locator("#trouble")).to_contain_text("Not saved yet")
    expect(page.locator("#rate")).to_be_hidden()
    page.unroute("**/board/**")
    shows(page, "34")
    expect(page.locator("#trouble")).to_be_hidden()


def test_a_makers_rate_goes_to_a_table_and_outlives_a_new_export(grid):
    page, path = grid
    cell(page, "W3", "fit").click()
    page.keyboard.type("1000")
    page.keyboard.press("Tab")
    shows(page, "19")
    expect(cell(page, "W3", "source")).to_have_attribute("data-origin", "needed")
    page.keyboard.type("Report 7\n")
    expect(cell(page, "W3", "source")).to_have_text("Report 7")
    cell(page, "W3", "fit").click()
    page.get_by_role("button", name="Move the selected").click()
    expect(page.locator("#notice")).to_contain_text("now in parts-library.csv")

    renumbered = BOM.replace("W3", "W9").replace("W4", "W3")
    page.locator("#files").set_input_files({"name": "b.csv", "mimeType": "text/csv", "buffer": renumbered.encode()})
    expect(page.locator("#changes")).to_contain_text("W9 added")
    go(page, "lines")
    expect(cell(page, "W9", "fit")).to_have_text("1000")
    shows(page, "19")

    path.write_text(path.read_text().replace("GB", "GF"))
    shows(page, "73")


def test_from_a_bom_and_netlist_to_a_report_and_on_after_a_crash(browser, cli, tmp_path):
    path = tmp_path / "boards" / "bom" / "bom.yaml"
    with serving(RELMODEL_DATA=str(tmp_path)) as (process, address), watched_page(browser, address) as page:
        page.goto("/board")
        page.get_by_label("Drop a BOM").set_input_files(
            [EXAMPLES / "controller" / name for name in ("bom.csv", "board.net")]
        )
        page.get_by_label("Environment").select_option("GF")
        page.get_by_label("Ambient").fill("40")
        expect(page.locator("#rate-range")).to_contain_text(" to ")
        before = agrees(page, cli, path)

        answer = page.locator(".questions tr", has=page.locator("input[name=answer]")).first
        answer.locator("input[name=answer]").fill("60")
        page.locator("input[name=answer]").nth(1).fill("2")
        answer.get_by_role("button", name="Set").click()
        assert agrees(page, cli, path)["range"] != before["range"]
        answer.locator("input[name=answer]").fill("3")
        go(page, "lines")
        rules = yaml.safe_load(path.read_text())["rules"]
        assert {value for rule in rules for value in rule["inputs"].values()} == {60, 2, 3}
        go(page, "review")
        page.locator(".questions td a[data-live]").first.click()
        expect(page.locator(".tabulator-range-selected[data-origin]").first).to_have_attribute(
            "data-origin", re.compile("default|guessed")
        )

        go(page, "rails")
        page.get_by_role("button", name="Confirm").click()
        expect(page.get_by_role("button", name="Confirm")).to_have_count(0)

        go(page, "mission")
        page.get_by_role("button", name="Add a phase").click()
        expect(page.locator('[name="form.mission.0.name"]')).to_be_focused()
        fill(page, {"mission.0.name": "Running"})
        expect(page.get_by_role("alert")).to_contain_text("Not saved yet")
        go(page, "derating")
        expect(page.locator("#to-mission")).to_contain_text("not saved")
        fill(page, {"derating_standard": "nasa-pd-ed-1201"})
        expect(page.locator("#results")).to_contain_text("PD-ED-1201")
        go(page, "mission")
        fill(page, {"mission.0.hours": "4000"})
        page.get_by_role("button", name="Add a phase").click()
        stored = {
            "name": "Stored",
            "hours": "4760",
            "powered": "false",
            "environment": "GB",
            "temperature": "20",
            "power_cycles": "0",
        }
        fill(page, {f"mission.1.{key}": text for key, text in stored.items()})
        expect(page.locator("#results")).to_contain_text("8,760")
        result = agrees(page, cli, path)
        assert [each["name"] for each in result["mission"]["phases"]] == ["Running", "Stored"]
        with page.expect_download() as download:
            page.get_by_role("link", name="Report").click()
        assert all(words in download.value.path().read_text() for words in ("Stored", "PD-ED-1201", "board.net"))
        process.kill()

    with serving(RELMODEL_DATA=str(tmp_path)) as (_, address), watched_page(browser, address) as page:
        page.goto("/")
        page.get_by_role("link", name="bom", exact=True).click()
        shows(page, rate_number(result["rate"]))
        go(page, "assemblies")
        page.get_by_role("button", name="Add an assembly").click()
        fill(page, {"assemblies.0.name": "Drivers", "assemblies.0.references": "Q1-Q4", "assemblies.0.quantity": "2"})
        expect(page.locator("#tree")).to_contain_text("Drivers")
        go(page, "redundancy")
        page.get_by_role("button", name="Add a group").click()
        fill(page, {"redundancy.0.assemblies": "Drivers", "redundancy.0.needed": "1"})
        expect(page.locator("#results")).to_contain_text("1 of 2")
        go(page, "effects")
        row = page.locator(".effects tbody tr").first
        row.get_by_label("End effect").fill("A valve stays open")
        row.get_by_label("Severity").select_option("II")
        expect(row.locator("td").last).to_contain_text(re.compile("[0-9]"))
        assert agrees(page, cli, path)["rate"] > result["rate"]
        modes = json.loads(cli("fmeca", path, "--json").stdout)["modes"]
        assert [(each["effect"], each["severity"]) for each in modes if each["severity"]] == [
            ("A valve stays open", "II")
        ]
