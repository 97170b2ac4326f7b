"""The workbench in a real browser."""

import json
import re
import shlex

import pytest
from playwright.sync_api import expect

from tests.support.paths import EXAMPLES
from tests.support.workbench import BOM

WIDGET = "/part/acme/widget?environment=GB&size=2&finish=matt"


def open_board(page, content=BOM):
    page.goto("/board")
    page.get_by_label("Drop a BOM here").set_input_files({"name": "b.csv", "mimeType": "text/csv", "buffer": content})
    page.get_by_label("Edition").select_option("acme")
    expect(page.get_by_text("Choose the environment")).to_be_visible()
    page.get_by_label("Environment").select_option("GB")


def shows(page, rate):
    expect(page.locator("#rate")).to_have_text(rate)
    expect(page.locator("#rate")).to_be_visible()


def wait_for_requests(page, held, count):
    for _ in range(600):
        if len(held) >= count:
            break
        page.wait_for_timeout(50)
    assert len(held) == count


def test_a_part_is_found_rated_and_explained(page, cli):
    page.goto("/part")
    page.keyboard.type("RM")
    page.get_by_role("link", name=re.compile("^Resistor style RM")).click()
    page.get_by_label("Use environment").select_option("GF")
    page.get_by_label("Quality level").select_option("M")
    for name, text in (("power", "50mW"), ("rated_power", "100 mW"), ("t_case", "60")):
        page.locator(f"[name={name}]").press_sequentially(text, delay=60)
    # .0037 x 1.387 x .05^.39 x .71 exp(.55) x 4, by section 9.1.
    shows(page, "0.00786")
    expect(page.locator("[name=rated_power]")).to_have_value("100 mW")
    expect(page.locator("[name=stress]")).to_have_attribute("placeholder", "0.5 (derived)")
    expect(page.locator("#equation math").first).to_be_visible()
    expect(page.locator("#chart svg")).to_contain_text("Case temperature")

    page.locator("#step-pi_E summary").press("Enter")
    expect(page.locator("#step-pi_E td.taken")).to_have_text("4.0")
    expect(page.locator("#step-pi_E .source")).to_contain_text("MIL-HDBK-217F Notice 2, 9.1")
    page.get_by_label("Use environment").select_option("GB")
    shows(page, "0.00196")
    expect(page.locator("#step-pi_E td.taken")).to_have_text("1.0")
    expect(page.locator("#step-pi_E td.taken")).to_be_visible()

    page.get_by_label("Against").select_option("quality")
    expect(page.locator("#chart svg")).to_contain_text("MIL-SPEC")
    page.reload()
    shows(page, "0.00196")
    expect(page.get_by_label("Against")).to_have_value("quality")
    words = shlex.split(page.locator("#command").inner_text())
    assert json.loads(cli(*words[1:], "--json").stdout)["rate"] == pytest.approx(0.001964, rel=1e-3)


def test_a_long_equation_is_not_cut_off_on_a_tablet(page, cli, tmp_path):
    cli("diff", "217f/bubble_memory", "217f-n1/bubble_memory", "-o", tmp_path / "diff.html")
    page.set_viewport_size({"width": 768, "height": 1024})
    page.set_content((tmp_path / "diff.html").read_text(encoding="utf-8"))
    hidden = page.locator(".sides .equation").evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)")
    assert hidden == [0, 0]


def test_a_list_is_built_from_the_keyboard(page):
    page.goto(WIDGET)
    for place, (pins, rate) in enumerate((("4", "6"), ("10", "11")), 1):
        page.get_by_role("button", name="Add an entry").press("Enter")
        expect(page.locator(f'[id="entry-sockets.{place}"]')).to_be_focused()
        expect(page.locator(f'[id="note-sockets.{place}.pins"]')).to_contain_text("needed")
        page.keyboard.press("Tab")
        page.keyboard.press("Tab")
        page.keyboard.type(f"{pins}\n")
        shows(page, rate)
    page.get_by_role("button", name="Remove entry 1").press("Enter")
    shows(page, "9")
    expect(page.get_by_label("Pins")).to_have_value("10")


def test_no_number_outlives_its_inputs(page):
    page.goto(WIDGET)
    expect(page.locator("#chart svg")).to_be_visible()
    held = []
    page.route(re.compile(r"widget\?_edition.*size=[35]&"), lambda route: held.append(route))

    def release(count):
        wait_for_requests(page, held, count)
        for hidden in ("#rate", "#mtbf", "#chart svg", "#command", "#step-pi_F .amount"):
            expect(page.locator(hidden)).to_be_hidden()
        held[-1].continue_()

    page.get_by_label("Size").fill("3")
    wait_for_requests(page, held, 1)
    page.get_by_label("Size").fill("5")
    release(1)
    release(2)
    shows(page, "10")
    expect(page.get_by_label("Size")).to_have_value("5")

    page.get_by_label("Size").fill("20")
    expect(page.get_by_label("Size")).to_have_accessible_description(re.compile("ends at 10 W"))
    shows(page, "\N{EN DASH}")
    page.get_by_label("Extrapolate").check()
    shows(page, "40")
    expect(page.locator(".figures")).to_contain_text("EXTRAPOLATED")

    page.route("**/part/**", lambda route: route.abort())
    page.get_by_label("Size").fill("1")
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    expect(page.locator("#rate")).to_be_hidden()


def test_a_slow_chart_does_not_replace_a_newer_one(page):
    held = []
    page.route(re.compile(r"/chart\?.*size=2"), lambda route: held.append((route, route.fetch())))
    page.goto(WIDGET)
    wait_for_requests(page, held, 1)
    page.get_by_label("Size").fill("3.33")
    expect(page.locator("#chart svg")).to_contain_text("6.66")
    held[0][0].fulfill(response=held[0][1])
    page.wait_for_timeout(300)
    assert "6.66" in page.locator("#chart svg").text_content()


def test_a_board_is_completed_and_taken_to_the_command_line(page, cli, tmp_path, libraries):
    open_board(page)
    shows(page, "17")
    expect(page.locator("#totals")).to_contain_text("INCOMPLETE")
    expect(page.locator("#chart svg")).to_contain_text("INCOMPLETE")
    page.get_by_label("Ambient").fill("50")
    shows(page, "34")

    page.get_by_role("link", name="Review 3 lines").click()
    editor = page.get_by_role("form", name="U1")
    editor.get_by_label("Model", exact=True).select_option("widget")
    editor.get_by_label("Size").fill("1")
    editor.get_by_label("Finish").select_option("gloss")
    shows(page, "40")
    expect(page.locator("#totals")).not_to_contain_text("INCOMPLETE")
    page.reload()
    shows(page, "40")
    expect(editor.get_by_label("Size")).to_have_value("1")

    editor.get_by_label("Maker's rate").check()
    expect(editor.get_by_role("alert")).to_contain_text("Not saved")
    shows(page, "\N{EN DASH}")
    editor.get_by_label("By a model").check()
    shows(page, "40")

    # The download is asked for while the edit is still on its way.
    editor.get_by_label("Size").fill("2")
    for title, name in (("copy of the project file", "b.yaml"), ("Report", "b-report.html")):
        with page.expect_download() as download:
            page.get_by_role("link", name=title).click()
        assert download.value.suggested_filename == name
        download.value.save_as(tmp_path / name)
    (tmp_path / "b.csv").write_bytes(BOM)
    result = json.loads(cli("predict", tmp_path / "b.yaml", "--models", libraries, "--json").stdout)
    assert (result["rate"], result["complete"]) == (pytest.approx(46), True)
    assert 'id="rate">46<' in (tmp_path / "b-report.html").read_text()


def test_a_project_is_dropped_with_its_bom(page, cli):
    files = {path.name: path.read_text(encoding="utf-8") for path in (EXAMPLES / "controller").glob("*.*")}
    page.goto("/board")
    carried = page.evaluate_handle(
        """(files) => {
          const carried = new DataTransfer();
          for (const [name, text] of Object.entries(files)) carried.items.add(new File([text], name));
          return carried;
        }""",
        files,
    )
    page.dispatch_event("h1", "drop", {"dataTransfer": carried})
    rate = json.loads(cli("predict", EXAMPLES / "controller" / "project.yaml", "--json").stdout)["rate"]
    shows(page, f"{rate:.3g}")


def test_two_editions_are_compared_on_the_board(page):
    open_board(page)
    shows(page, "17")
    page.get_by_role("link", name="Editions").click()
    page.get_by_label("Old edition").select_option("acme")
    page.get_by_label("New edition").select_option("acme-2")
    expect(page.locator("#comparison .figures")).to_contain_text(re.compile("17.*→.*25"))
    expect(page.locator("#comparison")).to_contain_text("INCOMPLETE")
    expect(page.locator("#comparison td.old")).to_have_text("2.0")
    expect(page.locator("#comparison td.new")).to_have_text("4.0")
    page.get_by_label("Effect on").select_option("none")
    expect(page.locator("#comparison h1")).to_be_visible()
    expect(page.locator("#comparison .figures")).to_have_count(0)


@pytest.mark.parametrize("width", [768, 1280])
def test_pages_fit_the_screen_and_label_their_fields(page, width):
    def check():
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        fields = page.locator("input:not([type=hidden]), select, textarea")
        assert fields.evaluate_all("all => all.filter(each => !each.labels.length).map(each => each.name)") == []
        assert fields.count() > 1

    page.set_viewport_size({"width": width, "height": 1024})
    for address in ("/part", "/board", f"{WIDGET}&sockets.1.pins=3", "/editions?old=acme&new=acme-2"):
        page.goto(address)
        check()
    open_board(page)
    page.get_by_role("link", name="Review 3 lines").click()
    page.get_by_label("Model", exact=True).select_option("capacitor")
    expect(page.get_by_label("Capacitor style")).to_be_visible()
    check()
    for name in page.locator("#forms a, #to-lines").evaluate_all("all => all.map(each => each.id)"):
        page.locator(f"#{name}").click()
        expect(page.locator(f"#{name}")).to_have_attribute("aria-current", "page")
        check()
