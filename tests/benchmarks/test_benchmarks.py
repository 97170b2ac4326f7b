"""That the benchmarks still compare like with like. Nothing here depends on a time."""

from dataclasses import replace

import pytest

import relmodel
from benchmarks import arrays, boms, peer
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


def test_the_parts_list_has_the_total_of_the_hand_written_functions(tmp_path):
    parts = list(peer.parts_list(30))
    prediction = relmodel.predict(boms.written(tmp_path / "parts.csv", peer.as_csv(parts)), edition="217f")
    assert prediction.rate == pytest.approx(peer.total_by_hand(parts), rel=1e-9)


def test_fides_rates_every_line_of_the_cad_bom(tmp_path):
    boms.written(tmp_path / "bom.csv", boms.cad_bom(16))
    prediction = relmodel.predict(boms.written(tmp_path / "fides.yaml", boms.fides_project("bom.csv")))
    assert len(prediction.parts) == 16 and len(prediction.mission.phases) == 6


def test_the_page_has_one_place_for_each_figure():
    names = ["machine", "commands", "growth", "memory", "peer", "edits", "arrays", "lsp", "differences"]
    page = with_figures(PAGE.read_text(encoding="utf-8"), dict.fromkeys(names, "FIGURE"))
    assert page.count("FIGURE") == len(names) and "not met**" not in page
