"""That the benchmarks still compare like with like. Nothing here depends on a time."""

from dataclasses import replace

import pytest

import relmodel
from benchmarks import arrays
from benchmarks.__main__ import PAGE, with_figures
from benchmarks.cases import CASES


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_the_model_has_the_rate_of_the_hand_written_function(case):
    assert relmodel.load(case.model)(**case.kind, **case.part) == pytest.approx(case.function(**case.part), rel=1e-9)


def test_arrays_are_timed_only_if_they_agree(monkeypatch):
    assert len(arrays.measure(rows=2000, rounds=1)["arrays"]) == 1 + 2 * len(CASES)
    monkeypatch.setattr(arrays, "CASES", [replace(CASES[1], kind={"style": "RL"})])
    with pytest.raises(SystemExit, match="Nothing was timed"):
        arrays.measure(rows=2000, rounds=1)


def test_the_page_has_one_place_for_each_figure():
    names = ["machine", "calls", "traces", "arrays", "processes", "scale", "lsp", "differences"]
    page = with_figures(PAGE.read_text(encoding="utf-8"), dict.fromkeys(names, "FIGURE"))
    assert page.count("FIGURE") == len(names) and "not met**" not in page
