"""Long work shows a bar on a terminal, and nothing in a pipe."""

import os
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")
CONDITIONS = ["--environment", "GF"]


@pytest.fixture
def bom(tmp_path):
    rows = (f"R{n},{100 + n % 7}k,R_0603" for n in range(1, 1001))
    (tmp_path / "bom.csv").write_text("\n".join(["Designator,Value,Footprint", *rows]))
    return tmp_path / "bom.csv"


def on_terminal(*arguments):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "relmodel", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=theirs), open(ours, "rb", buffering=0) as terminal:
        os.close(theirs)
        shown = b""
        try:
            while chunk := terminal.read(65536):
                shown += chunk
        except OSError:
            pass  # Linux reports the end of a terminal as an error.
    return shown.decode()


def test_a_long_sweep_shows_progress_only_on_a_terminal(bom):
    arguments = ["sweep", str(bom), "temperature=0..55:5", *CONDITIONS]
    shown = on_terminal(*arguments)
    assert "Sweeping" in shown and "50%" in shown and "100%" in shown
    piped = subprocess.run([sys.executable, "-m", "relmodel", *arguments], capture_output=True, text=True, check=True)
    assert "Sweeping" not in piped.stdout + piped.stderr


def test_a_long_report_shows_progress_and_a_short_prediction_none(bom):
    shown = on_terminal("predict", bom, *CONDITIONS, "--temperature", 40, "-o", bom.with_suffix(".html"))
    assert "Writing the report" in shown and "Predicting" not in shown
