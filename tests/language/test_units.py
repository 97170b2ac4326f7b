import pytest

from relmodel.language.units import UnitError, read_quantity


@pytest.mark.parametrize(
    ("text", "unit", "number"),
    [
        ("75mW", "W", 0.075),
        ("100nF", "uF", 0.1),
        ("100 n", "uF", 0.1),
        ("4u7", "uF", 4.7),
        ("4.7\u00b5F", "uF", 4.7),
        ("4k7", "ohm", 4700),
        ("0R15", "ohm", 0.15),
        ("3V3", "V", 3.3),
        ("48C", "C", 48),
        ("300K", "C", 26.85),
        ("104degF", "C", 40),
        ("10K", "delta_C", 10),
        ("64K", "bit", 65536),
        ("50%", "", 0.5),
        ("2.4GHz", "MHz", 2400),
        ("25.4mm", "in", 1),
        ("1in^2", "mil^2", 1e6),
        ("50fit", "fpmh", 0.05),
        ("12", "W", 12),
    ],
)
def test_a_value_is_converted_exactly(text, unit, number):
    assert read_quantity(text, unit) == number


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("5V", "W", "unit of voltage, but power"),
        ("104F", "C", "unit of capacitance.*Fahrenheit is degF"),
        ("16mhz", "Hz", "millihertz"),
        ("16m", "MHz", "millihertz"),
        ("100MF", "uF", "megafarads"),
        ("10uf", "uF", "Letter case matters"),
        ("1/4", "W", "is a fraction"),
        ("1,500", "W", "comma"),
        ("5 apples", "W", "cannot be converted"),
        ("5W", "", "plain number"),
        ("high", "W", "not a number"),
    ],
)
def test_a_doubtful_value_is_refused(text, unit, cause):
    with pytest.raises(UnitError, match=cause):
        read_quantity(text, unit)
