"""Runs the examples of the README and the docs, each page in a folder of its own with a copy of examples/.

In a `console` block, lines that start with `$ ` are run, and the lines below each must appear in its output in that
order. `...` stands for anything. Exit status 2 is a failure unless the command ends with `# refused`. A block marked
`file=NAME` is written to that file. A `python` block is run, and any other `rel` block must pass `relmodel check`.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.paths import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", ROOT / "models" / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r"^```(\w*)(?: file=(\S+))?\n(.*?)^```$", re.M | re.S)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def run(arguments, folder):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        arguments,
        cwd=folder,
        env={**os.environ, "PATH": path},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    assert "Traceback" not in done.stdout, done.stdout
    return done.returncode, done.stdout


def assert_shows(output, expected, command):
    rest = " ".join(output.split())
    for piece in re.split(r"\n|\.\.\.", expected):
        _, found, after = rest.partition(words) if (words := " ".join(piece.split())) else ("", True, rest)
        assert found, f"$ {command}\ndoes not show: {piece}\n\n{output}"
        rest = after


@each_page
def test_examples_do_what_the_page_says(page, tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    programs = []
    for number, (language, name, body) in enumerate(BLOCK.findall(page.read_text(encoding="utf-8"))):
        if name or language == "rel":
            target = tmp_path / (name or f"block-{number}/example.rel")
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(body, encoding="utf-8")
            if not name:
                status, output = run(["relmodel", "check", target], tmp_path)
                assert status == 0, output
        elif language == "python":
            programs.append(body)
        elif language == "console":
            for command, expected in COMMAND.findall(body):
                status, output = run(["bash", "-c", command], tmp_path)
                assert status in ((2,) if command.endswith("# refused") else (0, 1)), f"$ {command}\n{output}"
                assert_shows(output, expected, command)
    if programs:
        status, output = run([sys.executable, "-c", "\n".join(programs)], tmp_path)
        assert status == 0, output


@each_page
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)", re.sub(r"`[^`\n]*`", "", text)):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w\- ]", "", each.lower()).replace(" ", "-") for each in headings], anchor
