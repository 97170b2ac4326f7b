"""A long `check` or `diff` shows a bar on a terminal, and nothing in a pipe."""

import io
import sys

import pytest

from relmodel.cli.main import relmodel
from relmodel.cli.progress_bar import progress_bar


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def libraries(tmp_path):
    for name, rate in (("old", 1), ("new", 2)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "library.yaml").write_text(f"format: 1\ntitle: {name}\n")
        for number in range(110):
            factors = "".join(f"factor k{each} = {rate}\n" for each in range(5))
            text = f'model m{number} "M"\n  cite "p. 1"\n{factors}rate = k0 * k1 * k2 * k3 * k4\n'
            (tmp_path / name / f"m{number}.rel").write_text(text)
    return str(tmp_path / "old"), str(tmp_path / "new")


def messages(stream, monkeypatch, *arguments):
    monkeypatch.setattr(sys, "stderr", stream)
    relmodel.main(arguments, standalone_mode=False)
    return stream.getvalue()


def test_a_long_check_shows_progress_only_on_a_terminal(libraries, monkeypatch):
    shown = messages(Terminal(), monkeypatch, "check", libraries[0])
    assert all(text in shown for text in ("Checking", " 50%", "100%"))
    assert messages(io.StringIO(), monkeypatch, "check", libraries[0]) == ""
    assert messages(Terminal(), monkeypatch, "check", f"{libraries[0]}/m1.rel") == ""


def test_a_long_diff_shows_progress_only_on_a_terminal(libraries, monkeypatch):
    bars = messages(Terminal(), monkeypatch, "diff", *libraries).strip().split("\n")
    assert len(bars) == 2
    assert all(label in bar and "100%" in bar for label, bar in zip(("Comparing", "Finding parts"), bars, strict=True))
    assert messages(io.StringIO(), monkeypatch, "diff", *libraries) == ""


def test_work_that_starts_again_gets_a_new_bar(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := Terminal())
    with progress_bar("Working") as progress:
        for done in (1000, 19_000, 1000, 10_000):
            progress(done, 20_000)
    assert terminal.getvalue().count("\n") == terminal.getvalue().count("100%") == 2
