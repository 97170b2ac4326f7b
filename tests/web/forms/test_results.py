"""The forms show sections of the report by name, so a section that is renamed must fail here."""

import pytest

from relmodel.web.board.routes import _REPORT_ONLY
from relmodel.web.forms.sections import sections
from tests.support.paths import EXAMPLES
from tests.support.workbench import Session

PROJECT = """\
format: 1
environment: GF
bom: bom.csv
netlist: board.net
assemblies: [{name: Drivers, references: Q1-Q4, quantity: 2}]
redundancy: [{assemblies: Drivers, needed: 1}]
mission: [{name: Running, hours: 1000}]
derating_standard: nasa-pd-ed-1201
requirement: {mtbf: 1000, allocation: equal}
"""


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Gives the HTML of one section for a project that has something for every form."""
    folder = tmp_path_factory.mktemp("results")
    for name in ("bom.csv", "board.net"):
        (folder / name).write_bytes((EXAMPLES / "controller" / name).read_bytes())
    (folder / "p.yaml").write_text(PROJECT)
    web = Session(path=folder / "p.yaml")
    board = web.get("/").request.path

    def html(name):
        response = web.get(f"{board}/results", sections=name)
        assert response.status_code == 200
        return response.text.strip()

    return html


@pytest.mark.parametrize("name", sorted({name for each in sections().values() for name in each.results}))
def test_the_report_has_each_section_that_a_form_shows(results, name):
    assert len(results(name)) > len(results("renamed")), f"Give the new name of {name} in web/forms/sections.py."


# This project has no list among its inputs, and the equations are made only along with the lines.
@pytest.mark.parametrize("name", [name for name in _REPORT_ONLY if name not in ("lists", "models")])
def test_the_report_has_each_section_that_the_screen_leaves_out(results, name):
    assert len(results(name)) > len(results("renamed")), f"Give the new name of {name} in web/board/routes.py."
