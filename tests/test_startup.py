"""The short cuts that make a command start quickly change nothing that it gives."""

import os
import subprocess
import sys

import jinja2
import pytest

from relmodel import cache
from relmodel.library.yaml_file import ShippedDocument, read_yaml
from relmodel.report.media.built_templates import BuiltTemplateLoader, store_template
from relmodel.resources import MODELS


def test_a_bare_bom_is_predicted_without_the_slow_imports(tmp_path):
    (tmp_path / "bom.csv").write_text("Designator,Value,Footprint\nR1,10k,R_0603\n")
    command = [sys.executable, "-X", "importtime", "-m", "relmodel", "predict", "bom.csv", "--environment", "GF"]
    settings = os.environ | {cache.VARIABLE: str(tmp_path / "cache")}
    for _ in ("fill the cache", "use it"):
        run = subprocess.run(command, cwd=tmp_path, env=settings, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"yaml", "jsonschema", "lark", "numpy", "jinja2", "relmodel.analysis.fmeca"}


@pytest.mark.parametrize("path", sorted(MODELS.glob("*/library.yaml")), ids=lambda path: path.parent.name)
def test_a_shipped_manifest_reads_as_a_users_would(path):
    shipped, parsed = ShippedDocument(path), read_yaml(path)
    assert shipped.data == parsed.data
    assert shipped.place("title") == parsed.place("title") != parsed.place()


class TestBuiltTemplates:
    @pytest.fixture(autouse=True)
    def stored(self, tmp_path, monkeypatch):
        """A template whose stored form was compiled with escaping, which tells it from one compiled later."""
        monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
        (tmp_path / "page.html").write_text("{{ word }}")
        store_template(jinja2.Environment(autoescape=True), tmp_path / "page.html")

    @pytest.fixture
    def in_wheel(self, tmp_path, monkeypatch):
        monkeypatch.setattr(cache, "BUILT_CACHE", (tmp_path / "cache").rename(tmp_path / "built"))

    def rendered(self, folder):
        return jinja2.Environment(loader=BuiltTemplateLoader(folder)).get_template("page.html").render(word="<")

    def test_the_wheels_is_used(self, tmp_path, in_wheel):
        assert self.rendered(tmp_path) == "&lt;"

    def test_one_in_the_users_cache_is_not_run(self, tmp_path):
        assert self.rendered(tmp_path) == "<"

    def test_an_edit_takes_effect(self, tmp_path, in_wheel):
        (tmp_path / "page.html").write_text("{{ word }}!")
        assert self.rendered(tmp_path) == "<!"

    def test_another_jinja_compiles_afresh(self, tmp_path, in_wheel, monkeypatch):
        monkeypatch.setattr(jinja2, "__version__", "99")
        assert self.rendered(tmp_path) == "<"
