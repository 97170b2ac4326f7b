from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import pytest

from relmodel.errors import RelmodelError
from relmodel.report.media.charts import Series, bar_chart, line_chart
from relmodel.report.media.drawing import chart_format


def texts(chart):
    return [element.text for element in ElementTree.fromstring(str(chart.svg())).iter("text")]


@pytest.mark.parametrize("label", [r"$\alpha_1$", r"$\nonsense{$", "<script>a</script>", "_under", "电阻 &amp;"])
def test_a_label_stays_text(label):
    assert label in texts(bar_chart([label], [1], value_label="rate"))
    series = [Series(label, [1, 2], [1, 2]), Series("other", [1, 2], [2, 1])]
    assert label in texts(line_chart(series, x_label="x", y_label="y"))


def test_characters_that_xml_cannot_hold_are_replaced():
    assert "a\ufffdb c" in texts(bar_chart(["a\x01b\nc\uffff"], [1], value_label="rate"))


def test_a_logarithmic_axis_has_plain_numbers():
    found = texts(line_chart([Series("", [1, 2, 3], [1, None, 1000])], x_label="x", y_label="y", log_y=True))
    assert {"10", "100", "1000"} <= set(found)


def test_inline_svg_brings_no_styles_into_a_page():
    svg = str(bar_chart(["a"], [1], value_label="rate").svg())
    assert svg.startswith("<svg") and "style" not in svg and "http" not in svg


def test_neither_settings_nor_threads_change_a_chart():
    chart = bar_chart(["a", "b"], [1, 2], value_label="rate")
    first = chart.svg()
    with matplotlib.rc_context({"font.size": 30, "text.usetex": True}), ThreadPoolExecutor(3) as pool:
        assert set(pool.map(lambda _: chart.svg(), range(3))) == {first}


@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.SVG", b"<?xml"), ("a.pdf", b"%PDF")])
def test_a_file_is_repeatable_and_of_the_kind_that_its_name_says(tmp_path, name, start):
    chart = bar_chart(["a"], [1], value_label="rate")
    content = chart.content(chart_format(tmp_path / name))
    assert content == chart.content(name[2:].lower())
    assert content.startswith(start)


def test_an_unknown_kind_of_file_is_refused(tmp_path):
    with pytest.raises(RelmodelError, match=r"must end in \.svg, \.png or \.pdf"):
        chart_format(tmp_path / "a.gif")
