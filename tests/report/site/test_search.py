FAN = """
    model fan "Cooling <b>fan</b>"
      cite "5.1"
    input bearing: choice "Bearing"
      | choice | label         | also |
      | ball   | Ball bearing  | BB   |
      | sleeve | Plain bushing |      |
    rate = when bearing is ball then 1 / 3 otherwise 2
    """


def test_search_works_from_the_disk_with_no_network(browser, cli, library, tmp_path):
    cli("docs", library(fan=FAN, pump='model pump "Cooling pump"\n  cite "15.1"\nrate = 1'), "-o", tmp_path / "site")
    with browser.new_page(offline=True) as page:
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
