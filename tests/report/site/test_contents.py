import posixpath
import re
from html import unescape

import pytest

from relmodel.language import syntax as s
from relmodel.library.catalog import Catalog
from relmodel.report.site.contents import Site
from relmodel.resources import MODELS


@pytest.fixture(scope="module", params=["217f-n2", "radc-83-108"])
def shipped(request):
    site = Site(Catalog().library(request.param))
    return site, site.files()


def text(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", html.partition('<h2 id="all-files"')[0])).split())


def test_every_link_leads_somewhere_within_the_site(shipped):
    _, files = shipped
    anchors = {name: re.findall(r' id="([^"]*)"', page) for name, page in files.items()}
    for name in (each for each in files if each.endswith(".html")):
        assert len(set(anchors[name])) == len(anchors[name]), name
        assert str(MODELS) not in files[name]
        for link in set(re.findall(r' (?:href|src)="([^"]*)"', files[name])) - {"data:,"}:
            path, _, anchor = link.partition("#")
            target = posixpath.normpath(posixpath.join(posixpath.dirname(name), path)) if path else name
            assert target in files, (name, link)
            assert not anchor or anchor in anchors[target], (name, link)


def test_every_number_of_every_table_is_on_its_models_page(shipped):
    site, files = shipped
    for name in site.library.names():
        model, words = site.library.load(name), set(text(files[f"models/{name}.html"]).split())
        declarations = [each.declaration for each in model.reached.values() if isinstance(each.declaration, s.Table)]
        cells = {cell.text for each in declarations for row in each.rows for cell in row.cells}
        assert {cell for cell in cells if re.fullmatch(r"[0-9.]+", cell)} <= words, name
        assert f'href="models/{name}.html"' in files["index.html"]


def test_checks_show_both_values_and_reach_the_errata_page(library):
    fan = """
        model fan
          cite "1"
        input n: real in (0, inf)
        rate = when n < 9 then n / 3 otherwise gap "The page is torn."
        printed rate
          | n    | 1   | 2       | 4   |
          | rate | .33 | .97 [a] | 7.7 |
          footnote a erratum "A 9 for a 6."
        """
    files = Site(Catalog().library(library(fan=fan, pump='model pump\n  cite "2"\nrate = 1'))).files()
    assert ".33 .333 .97 [a] .667 7.7 1.33 fails" in text(files["models/fan.html"])
    for expected in ("n = 2 .97 .667 A 9 for a 6.", "n = 4 7.7 1.33", "The page is torn."):
        assert expected in text(files["errata.html"])
    assert "No source check" in text(files["models/pump.html"])
    assert "No source check" not in text(files["models/fan.html"])


def test_an_authors_text_stays_text(library):
    words = "<i onload=x>{{ 7 * 7 }}</script>"
    fan = f"""
        model fan "{words}"  # {words}
          cite "{words}"
          note "{words}"
        input kind: choice "{words}"
          | choice | label   |
          | a      | {words} |
          default a because "{words}"
        input size: real [{words}]
          warn when size > 1 "{words}"
        table k "{words}"
          | kind | k        |
          | a    | size [a] |
          footnote a unverified "{words}"
        rate = k
        example "{words}" given size = 1 expect rate = 1
        """
    files = Site(Catalog().library(library(fan=fan))).files()
    for name in ("index.html", "errata.html", "models/fan.html"):
        assert "<i " not in files[name]
        assert words in text(files[name])


def test_names_that_a_file_system_might_confuse_get_pages_of_their_own(library):
    models = {f"m{i}": f'model {name}\n  cite "1"\nrate = 1' for i, name in enumerate(["Fan", "fan", "index"])}
    files = Site(Catalog().library(library(**models))).files()
    assert len({name.lower() for name in files if name.endswith(".html")}) == 5
