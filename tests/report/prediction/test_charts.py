from xml.etree import ElementTree

import pytest

from relmodel.analysis.other_conditions import ConditionPoint
from relmodel.report.media.svg import Drawing, Scale
from relmodel.report.prediction import charts
from tests.support.reports import RACK, WIDGET, predicted


def texts(picture):
    return [element.text for element in ElementTree.fromstring(str(picture)).iter("text")]


def test_a_pareto_chart_ranks_its_lines_and_gathers_the_rest(library):
    parts = ", ".join(f"{{reference: M{n}, rate: {n}, source: Maker}}" for n in range(1, 14))
    picture = charts.lines_pareto(
        predicted(library(widget=WIDGET), f"format: 1\nedition: house\nparts: [{parts}]"), "fpmh"
    )
    found = texts(picture)
    # The rates add up to 91.
    first = found.index("Running") + 1
    assert found[first].startswith("M13") and found[first + 1 : first + 4] == ["13", "14.3%", "14.3%"]
    assert found[-4:] == ["3 others", "6", "6.6%", "100.0%"]
    widths = [float(each.get("width")) for each in ElementTree.fromstring(str(picture)).iter("rect")]
    assert [13 * each / widths[0] for each in widths] == pytest.approx([*range(13, 3, -1), 6], abs=0.01)


def test_a_broken_bar_keeps_its_true_value_off_the_scale(library):
    points = [ConditionPoint(name, rate, 0, True, False) for name, rate in [("GB", 1.0), ("GF", 2.0), ("CL", 987.0)]]
    found = texts(charts.environment_chart(predicted(library(widget=WIDGET), RACK), points, "fpmh"))
    assert "987" in found and max(map(float, found[: found.index("Failures per million hours")])) < 3


@pytest.mark.parametrize("label", ["<script>a</script>", '"><a', "电阻 &amp;"])
def test_a_label_stays_text(label):
    drawing = Drawing(10, 10)
    drawing.text(0, 0, label)
    drawing.add("circle", label)
    assert texts(drawing.svg("any", label)) == [label]


def test_scales():
    assert Scale.exact(43.3, 53.9, 0, 100).ticks == (45, 50)
    assert Scale.exact(2, 2, 0, 100).at(2) == 0
    rounded = Scale.rounded(0, 0.66, 100, 0)
    assert (rounded.high, rounded.at(0.35)) == (0.7, 50)
