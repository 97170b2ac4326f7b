import gc
import os
import shutil
import textwrap

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from relmodel.cli.main import relmodel

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_sessionfinish():
    # Collecting every model that was loaded takes so long that a parallel worker would be interrupted.
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def _apart_from_the_users_settings(tmp_path_factory):
    os.environ.pop("RELMODEL_PATH", None)
    os.environ["RELMODEL_CACHE"] = str(tmp_path_factory.mktemp("cache"))
    os.environ["RELMODEL_DATA"] = str(tmp_path_factory.mktemp("data"))
    os.environ["COLUMNS"] = "120"
    # A crash must fail a test, and not pass for a refusal because both exit with 2.
    os.environ["RELMODEL_DEBUG"] = "1"


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if not chromium:
        pytest.skip("The browser tests need Chromium, and there is none on PATH.")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def cli():
    """cli("eval", "fuse", ...) gives a result with exit_code, stdout and stderr."""
    return lambda *words: CliRunner().invoke(relmodel, [str(word) for word in words], catch_exceptions=False)


@pytest.fixture
def library(tmp_path):
    """library("acme", extends="217f", lamp="model lamp ...") writes a library and gives its folder."""

    def write(name="house", /, extends=None, **files):
        folder = tmp_path / name
        folder.mkdir(parents=True, exist_ok=True)
        parent = f"extends: {extends}\n" if extends else ""
        (folder / "library.yaml").write_text(f"format: 1\ntitle: Test rules\ndocument: QA-1\n{parent}")
        for stem, text in files.items():
            (folder / f"{stem}.rel").write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return folder

    return write
