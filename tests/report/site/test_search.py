import shutil

import pytest
from playwright.sync_api import sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
FAN = """
    model fan "Cooling <b>fan</b>"
      cite "5.1"
    input bearing: choice "Bearing"
      | choice | label         | also |
      | ball   | Ball bearing  | BB   |
      | sleeve | Plain bushing |      |
    rate = when bearing is ball then 1 / 3 otherwise 2
    """


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
def test_search_works_from_the_disk_with_no_network(cli, library, tmp_path):
    cli("docs", library(fan=FAN, pump='model pump "Cooling pump"\n  cite "15.1"\nrate = 1'), "-o", tmp_path / "site")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=CHROMIUM).new_page(offline=True)
        problems = []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("requestfailed", lambda request: problems.append(request.url))
        page.goto((tmp_path / "site" / "models" / "pump.html").as_uri())

        def found(query):
            page.get_by_role("searchbox").fill(query)
            return [text.split("\n")[0] for text in page.locator(".results > *").all_inner_texts()]

        assert found("cool") == ["Cooling <b>fan</b>", "Cooling pump"]
        assert found("5.1") == found("cooling bb") == ["Cooling <b>fan</b>"]
        assert found("(valve") == ["Nothing matches."]
        found("bushing")
        page.keyboard.press("Enter")
        page.wait_for_url("**/models/fan.html#bearing")
        above, below = (each.bounding_box() for each in page.locator("#rate mfrac > *").all())
        assert above["y"] + above["height"] <= below["y"]
        assert problems == []
