import pytest

from relmodel.analysis.other_conditions import vary_conditions
from tests.support.reports import WIDGET, predicted


def test_other_conditions_are_whole_predictions(library):
    found = vary_conditions(predicted(library(widget=WIDGET)))
    heat = {point.setting: point for point in found.temperatures}
    assert heat[0].rate == pytest.approx(3 * 4 + 1 + 2 * 4.4)
    assert [heat[degrees].lost_lines for degrees in (70, 80, 90)] == [0, 1, 2]
    assert (heat[80].complete, heat[80].extrapolated) == (False, False)
    assert [point.rate for point in found.environments] == pytest.approx([16.4, 31.8, 78, 1])
    assert (found.environments[-1].complete, found.environments[-1].extrapolated) == (False, False)
    assert found.constant_share == pytest.approx(1 / 31.8)
