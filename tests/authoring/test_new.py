"""`relmodel new`, and the workflow that it writes."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml


@pytest.mark.parametrize("base", ["", "217f-n2", "fides-2022", "nasa-pd-ed-1201", "radc-84-83"])
def test_a_new_library_passes_at_once(base, tmp_path, cli):
    folder = tmp_path / "2024"
    assert cli("new", folder, *(["--extends", base] if base else [])).exit_code == 0
    checked = cli("check", folder, "--strict")
    assert (checked.exit_code, "1 example" in checked.stdout) == (0, True)
    assert cli("fmt", "--check", folder).exit_code == 0


def test_it_extends_a_library_of_your_own(tmp_path, cli):
    cli("new", tmp_path / "base")
    cli("new", tmp_path / "site", "--extends", tmp_path / "base")
    assert "amend first_model" in (tmp_path / "site/first_model.rel").read_text()
    assert cli("check", tmp_path / "site", "--strict").exit_code == 0


def test_nothing_is_replaced(tmp_path, cli):
    (tmp_path / "first_model.rel").write_text("mine")
    assert cli("new", tmp_path).exit_code == 2
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("first_model.rel", "mine")]


@pytest.mark.skipif(os.name == "nt", reason="the workflow's steps are for bash")
@pytest.mark.parametrize("within", [".", "models/acme"])
def test_the_steps_of_the_workflow_report_a_change(within, tmp_path, cli):
    root = tmp_path / "repository"
    root.mkdir()
    env = os.environ | {"BASE": "HEAD", "RUNNER_TEMP": str(tmp_path), "GITHUB_STEP_SUMMARY": str(tmp_path / "summary")}
    env["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}"

    def run(script):
        subprocess.run(["bash", "-e", "-c", script], cwd=root, env=env, check=True)

    run("git init -q")
    cli("new", root / within)
    run("git add . && git -c user.name=A -c user.email=a@example.com commit -qm first")
    model = root / within / "first_model.rel"
    model.write_text(model.read_text().replace("| 1.0 ", "| 1.5 "))
    workflow = yaml.safe_load((root / within / ".github/workflows/models.yml").read_text())
    env |= workflow["env"]
    for step in workflow["jobs"]["check"]["steps"]:
        if step.get("name", "").startswith(("Check", "Compare")):
            run(step["run"])
    assert all(text in (tmp_path / "diff.md").read_text() for text in ("screened", "1.5"))
