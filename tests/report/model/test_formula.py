import json
import shutil
import subprocess

import pytest

from relmodel.report.model.formula import formula_of
from tests.support.parts import shipped_model, shipped_model_names


def test_fixed_inputs_choose_the_rows_and_the_rest_stay_symbols(cli):
    result = cli("show", "217f-n2/resistor", "style=RM", "environment=GF", "rated_power=100mW", "--latex", "--json")
    answer = json.loads(result.stdout)
    lines = [line.removesuffix(r" \\") for line in answer["latex"].splitlines()]
    assert sorted(answer["free"]) == ["power", "quality", "t_case"]
    assert r"\lambda_{\mathrm{b}} &= .0037" in lines
    assert r"\pi_{\mathrm{E}} &= 4.0" in lines
    assert r"\mathrm{stress} &= \frac{\mathrm{power}}{\mathrm{rated\_power}}" in lines
    assert r"&\text{provided that } \mathrm{power} \le \mathrm{rated\_power}" in lines
    assert any(line.startswith(r"\pi_{\mathrm{Q}} &= \begin{cases}") for line in lines)


def test_with_every_input_fixed_it_is_a_worked_calculation(cli):
    inputs = ("style=RM", "environment=GF", "power=1", "stress=0", "t_case=25", "quality=M")
    assert f"= {0.0037 * 0.71 * 4:.6g}" in cli("show", "217f-n2/resistor", *inputs, "--latex").stdout.splitlines()[1]


@pytest.mark.parametrize(
    ("words", "message"),
    [(["stress=2", "--latex"], "stress <= 1"), (["styl=RM", "--latex"], "Did you mean"), (["style=RM"], "--latex")],
)
def test_refusals(cli, words, message):
    result = cli("show", "217f-n2/resistor", *words)
    assert result.exit_code == 2
    assert message in result.stderr


def test_every_model_of_the_last_edition_has_balanced_latex():
    for model in filter(None, (shipped_model(name) for name in shipped_model_names() if name.startswith("217f-n2/"))):
        latex = formula_of(model, {}).latex.replace(r"\{", "").replace(r"\}", "")
        assert latex.count("{") == latex.count("}"), model.name
        assert latex.count(r"\begin") == latex.count(r"\end"), model.name


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="There is no pdflatex on PATH.")
def test_long_tables_and_equations_stay_on_the_page(tmp_path):
    names = [
        "217f-n2/relay",
        "217f-n2/capacitor",
        "217f-n2/resistor_count",
        "217f/vhsic_detailed",
        "radc-84-83/general",
    ]
    body = "\n\n".join(formula_of(shipped_model(name), {}).latex for name in names)
    (tmp_path / "all.tex").write_text(
        rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{body}\end{{document}}"
    )
    run = subprocess.run(["pdflatex", "-halt-on-error", "all.tex"], cwd=tmp_path, capture_output=True, check=True)
    assert b"Overfull" not in run.stdout
