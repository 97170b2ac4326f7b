import json
import subprocess
import sys

import pytest

# MIL-HDBK-217F, 19.1: .013 * 1^.23 * 2.1 * 3.0
CRYSTAL = ("eval", "crystal", "frequency=1MHz", "quality=lower", "environment=GF")


def test_eval_as_json(cli):
    found = json.loads(cli(*CRYSTAL, "--json").stdout)
    assert (found["model"], found["rate"], found["warnings"]) == ("217f-n2/crystal", pytest.approx(0.0819), [])
    assert found["factors"] == {"lambda_b": 0.013, "pi_Q": 2.1, "pi_E": 3}
    assert (found["inputs"]["frequency"]["value"], found["inputs"]["frequency"]["origin"]) == (1, "given")


def test_the_unit_changes_the_rate_but_not_the_mtbf(cli):
    plain, in_fit = cli(*CRYSTAL).stdout, cli(*CRYSTAL, "--unit", "fit").stdout
    assert "rate = lambda_b * pi_Q * pi_E" in plain
    assert "0.0819 " in plain
    assert "81.9 FIT" in in_fit
    assert "12,200,000 hours" in plain
    assert "12,200,000 hours" in in_fit


def test_eval_of_cached_files_loads_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "relmodel", *CRYSTAL]
    subprocess.run(command, check=True, capture_output=True)
    imports = subprocess.run(command, check=True, capture_output=True, text=True).stderr
    packages = {line.rpartition("|")[2].strip() for line in imports.splitlines()}
    assert "click" in packages
    assert not packages & {"lark", "numpy", "sympy", "jsonschema", "jinja2", "matplotlib"}
