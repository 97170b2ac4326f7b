"""Runs the examples of the manual, each page in a folder of its own with a copy of examples/.

CONTRIBUTING.md says how to write an example. UPDATE_SNAPSHOTS=1 rewrites the console blocks from real output.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.console_blocks import refreshed, shows
from tests.support.paths import EXAMPLES, ROOT

MANUAL = sorted((ROOT / "docs").rglob("*.md"))
PAGES = [*sorted(ROOT.glob("*.md")), ROOT / "models" / "README.md", *sorted(EXAMPLES.rglob("*.md")), *MANUAL]
BLOCK = re.compile(r"^```(\w*)(?: file=(\S+))?\n(.*?)^```$", re.M | re.S)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
EXIT_STATUS = re.compile(r"# exit status (\d+)$")


def links(page):
    """List the file and the anchor of each link that stays within the project."""
    text = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text(encoding="utf-8")))
    found = re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)", text)
    return [((page.parent / path if path else page).resolve(), anchor) for path, anchor in found]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text(encoding="utf-8")), re.M)
    return [re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings]


def run(command, cli):
    """Give a command's exit status and its lines. A plain relmodel command runs in this process, which is quicker."""
    program, *words = shlex.split(command.replace("\\\n", ""), comments=True)
    if program == "relmodel" and not {">", ">>", "|", "&&"} & set(words):
        result = cli(*words)
        status, output = result.exit_code, result.output
    else:
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        done = subprocess.run(
            ["bash", "-o", "pipefail", "-c", command],
            env={**os.environ, "PATH": path},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )
        status, output = done.returncode, done.stdout
    return status, [line.rstrip() for line in output.splitlines()]


def run_console_block(body, cli):
    """Run each command and compare it with the page. Give the block's text, refreshed if that was asked for."""
    assert body.startswith("$ "), f"A console block starts with a command:\n{body}"
    lines = []
    for command, text in COMMAND.findall(body):
        status, output = run(command, cli)
        transcript = "\n".join([f"$ {command}", *output])
        stated = EXIT_STATUS.search(command)
        assert status == (int(stated[1]) if stated else 0), f"The exit status is {status}:\n{transcript}"
        shown = refreshed(text.splitlines(), output) if os.environ.get("UPDATE_SNAPSHOTS") else text.splitlines()
        assert shows(shown, output), f"The page shows:\n{text}\nbut the output is:\n{transcript}"
        lines += [f"$ {command}", *shown]
    return "".join(f"{line}\n" for line in lines)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_a_page_has_true_examples_and_working_links(page, tmp_path, monkeypatch, cli):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    python_names = {}

    def run_block(block):
        language, name, body = block.groups()
        if name or language == "rel":
            target = Path(name or f"block-{block.start()}/example.rel")
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_text(body, encoding="utf-8")
            if not name:
                result = cli("check", target)
                assert result.exit_code == 0, result.output
        elif language == "python":
            exec(compile(body, f"<a Python block of {page.name}>", "exec"), python_names)
        elif language == "console":
            return f"```console\n{run_console_block(body, cli)}```"
        return block[0]

    text = page.read_text(encoding="utf-8")
    if (new_text := BLOCK.sub(run_block, text)) != text:
        page.write_text(new_text, encoding="utf-8")
    for target, anchor in links(page):
        assert target.exists(), target
        assert not anchor or anchor in anchors(target), f"{target.name} has no heading #{anchor}"


def test_the_index_lists_every_page():
    index = ROOT / "docs" / "README.md"
    assert {page.resolve() for page in MANUAL if page != index} - {target for target, _ in links(index)} == set()


@pytest.mark.parametrize("page", ["CONTRIBUTING.md", "docs/architecture.md"])
def test_the_contributors_pages_name_only_files_that_exist(page):
    names = re.findall(r"`([\w./]+(?:/|\.py|\.html|\.json|\.lark)|\w+/[\w/]+\.yaml)`", (ROOT / page).read_text("utf-8"))
    assert names
    assert [name for name in names if not (ROOT / name).exists() and not (ROOT / "relmodel" / name).exists()] == []


def test_the_source_names_only_pages_that_exist():
    files = [path for folder in ("relmodel", "models", "grammar", "benchmarks") for path in (ROOT / folder).rglob("*")]
    missing = [
        f"{path.relative_to(ROOT)}: {name}"
        for path in files
        if path.suffix in (".py", ".html", ".yaml", ".rel", ".json", ".lark")
        for name in re.findall(r"(?<![\w/])docs/[\w/-]+\.md", path.read_text(encoding="utf-8"))
        if not (ROOT / name).exists()
    ]
    assert missing == []


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        ("a|b 1|c", True),
        ("...|b 1|...", True),
        ("a|...", True),
        ("a|c", False),
        ("a|b 1", False),
        ("...|b|...", False),
        ("...|b ...|...", False),
        ("...|c|...|a|...", False),
    ],
)
def test_only_whole_lines_in_order_match(shown, expected):
    assert shows(shown.split("|"), ["a", "b 1", "c"]) == expected


@pytest.mark.parametrize(
    ("shown", "expected"),
    [
        ("", "Title|pi_E 4|new|pi_Q 10|Inputs|Rate 0.25"),
        ("...|Rate 0.21", "...|Rate 0.25"),
        ("Title|...|Rate 0.21", "Title|...|Rate 0.25"),
        ("...|pi_E 2|pi_Q 10|...", "...|pi_E 4|new|pi_Q 10|..."),
        ("...|gone|Inputs|...", "...|Inputs|..."),
    ],
)
def test_refreshing_keeps_the_cuts(shown, expected):
    output = ["Title", "pi_E 4", "new", "pi_Q 10", "Inputs", "Rate 0.25"]
    assert refreshed(shown.split("|") if shown else [], output) == expected.split("|")


def test_refreshing_refuses_to_drop_an_excerpt():
    with pytest.raises(LookupError, match="Overstress"):
        refreshed(["...", "Overstress", "..."], ["Title", "Rate 0.25"])
