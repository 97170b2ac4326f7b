import json

import pytest

import relmodel
from relmodel.language.digest import digest
from relmodel.language.units import UnitError, convert, read_quantity
from tests.support import forms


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
        ("40\u00baC", "C", 40),
        ("40 \u02da C", "C", 40),
        ("40 \u00b0\u0421", "C", 40),
        ("40 deg. c", "C", 40),
        ("104 \u2109", "C", 40),
        ("\u221240\u00a0\u00b0C", "C", -40),
        ("\u200e\uff14\uff10\u2103", "C", 40),
        ("20 \u00baC/W", "C/W", 20),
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
        ("110 C", "degF", 230),
        ("-40 C", "degF", -40),
        ("0 C", "degR", 491.67),
        ("10 K", "delta_F", 18),
        ("1.5 ksi", "psi", 1500),
        ("1 lbf/in^2", "psi", 1),
        ("1 psi", "Pa", 6894.757293168362),
        ("1 atm", "mbar", 1013.25),
        ("2 N/mm\u00b2", "MPa", 2),
        ("1 lbf", "N", 4.4482216152605),
        ("36 km/h", "m/s", 10),
        ("60 mph", "ft/s", 88),
        ("3000 rpm", "Hz", 50),
        ("5/h", "1/d", 120),
        ("40 K/W", "C/W", 40),
        ("9 degF/W", "C/W", 5),
        ("3 W/(m*K)", "W/cm/C", 0.03),
        ("48 cycles/day", "cycles/h", 2),
        ("1 L", "cm^3", 1000),
        ("2 N/mm2", "MPa", 2),
        ("2 MPa", "N/mm2", 2),
        ("5m2", "cm^2", 50000),
        ("5m2", "mm", 5200),
        ("1 sq in", "mm2", 645.16),
        ("3 Nm", "N*m", 3),
        ("250 mNm", "Ncm", 25),
        ("3 N m", "Nm", 3),
        ("3 N.m", "N-m", 3),
        ("3 N\u22c5m", "kNm", 0.003),
        ("1 ft-lb", "lbf in", 12),
        ("16 oz-in", "in-lb", 1),
        ("9 m/s2", "m s-2", 9),
        ("120 min\u207b\u00b9", "Hz", 2),
        ("1 kWh", "MJ", 3.6),
        ("500 mAh", "As", 1800),
        ("2 kVA", "VA", 2000),
        ("3 W/mK", "W/(m*K)", 3),
        ("3 W/m\u00b2K", "W/(m2 K)", 3),
        ("48 cycles per day", "cycles/h", 2),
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
        ("5 nm", "Nm", "unit of length"),
        ("5 mN", "Nm", "unit of force"),
        ("5 W/m K", "W/(m*K)", "cannot be converted"),
        ("5 V2", "V", "cannot be converted"),
        ("5 apples", "W", "cannot be converted"),
        ("5W", "", "plain number"),
        ("5 N", "psi", "unit of force, but pressure"),
        ("5k", "psi", "cannot be converted"),
        ("5k", "rpm", "cannot be converted"),
        ("13 mPa", "psi", "Megapascals"),
        ("10 delta_C", "C", "unit of temperature difference"),
        ("3 W/m*K", "W/m/K", "cannot be converted"),
        ("high", "W", "not a number"),
    ],
)
def test_a_doubtful_value_is_refused(text, unit, cause):
    with pytest.raises(UnitError, match=cause):
        read_quantity(text, unit)


HEADER = 'model part "Part"\n  cite "1"\n'
TYPED = "input k: real in [0, inf)\n"


@pytest.fixture
def part(library):
    def write(body, units="", name="house"):
        folder = library(name, part=HEADER + body + "\n")
        with (folder / "library.yaml").open("a") as manifest:
            manifest.write(f"units: {{{units}}}\n")
        return folder / "part.rel"

    return write


def diagnostics(cli, path):
    return [(d["severity"], d["message"]) for d in json.loads(cli("check", path, "--json").stdout)["diagnostics"]]


def test_a_number_is_converted_from_one_unit_to_another():
    assert (convert(35, "C", "degF"), convert(25.0, "C", "K"), convert(0.1, "C", "C")) == (95, 298.15, 0.1)
    with pytest.raises(UnitError):
        convert(25, "C", "delta_C/W")


@pytest.mark.parametrize(
    "rate",
    [
        "rate [fit] = base * k",
        "factor rate [FIT] = base * k",
        'rate [fit] = when k < 9 then base * k otherwise gap "Torn."',
        "table rate [fit]\n  | k | rate |\n  | < 9 | base * k |\n  | >= 9 | n/a |",
    ],
)
def test_a_rate_declared_in_fit_is_given_in_fpmh(part, cli, rate):
    path = part(f"{TYPED}factor base [fit] = 50\n{rate}\nexample\n  given k = 2\n  expect rate = 100")
    assert diagnostics(cli, path) == [] and cli("fmt", path).exit_code == 0
    model, parts = relmodel.load(path), [{"k": 2}, {"k": 10}]
    assert model(k=2) == 0.1
    outcomes = [forms.outcome(model, each) for each in parts]
    for agrees in (forms.assert_traced_agrees, forms.assert_array_agrees, forms.assert_symbolic_agrees):
        agrees(model, parts, outcomes)


def test_a_caller_gets_the_converted_rate(library):
    caller = 'model caller "Caller"\n  cite "2"\nrate = 1 + part(k = 2)'
    folder = library(part=f"{HEADER}{TYPED}rate [fit] = 50 * k", caller=caller)
    assert relmodel.load(folder / "caller.rel")() == 1.1


@pytest.mark.parametrize(
    ("body", "message"),
    [
        *(
            (f"factor base [{label}] = 50\nrate = base * k", "Did you mean [fit]?")
            for label in ("FITs", "Fit", "1e-9/h")
        ),
        ("factor base [failures per 10^9 hours] = 50\nrate = base * k", "1,000 times too high"),
        ("factor base [pro Gh] = 50\nfactor both = base * k\nrate = both", "as a failure rate in fpmh"),
        ("factor base [1/h] = 5e-8\nrate = base * k", "as a failure rate in fpmh"),
        ("factor base [fit] = 50\nrate = base * k / 100", "lacks their conversion, a factor of 0.001"),
        ("factor base [fit] = 50\nrate = base * k * 1000", "lacks their conversion"),
        ("factor t [Celsius] = 50\nrate = t * k", "Did you mean [C]?"),
        ("factor p [Mpa] = 50\nrate = p * k", "Did you mean [MPa]?"),
        ("factor p [psi] = 50\nfactor q [bar] = 5\nrate = k * sqrt(p / q)", "in psi and in bar"),
        ("factor v [mph] = 50\nfactor w [m/s] = 5\nfactor r = v / w\nrate = k * r", "a factor of 0.44704"),
    ],
)
def test_a_likely_slip_still_opens_but_is_never_silent(part, cli, body, message):
    path = part(TYPED + body)
    found = diagnostics(cli, path)
    assert {severity for severity, _ in found} == {"warning"} and any(message in text for _, text in found)
    model = relmodel.load(path)
    for warnings in (model.evaluate(k=1).warnings, model.evaluate_batch({"k": [1]}).warnings):
        assert any(each.code == "doubtful-unit" and message in each for each in warnings)
    with pytest.warns(UserWarning) as caught:
        model(k=1)
    assert any(message in str(each.message) for each in caught)


def test_an_undeclared_label_warns_the_author_alone(part, cli):
    path = part("input dose: real [krad]\nrate = 2 * dose")
    assert ["declare it under 'units'" in text for _, text in diagnostics(cli, path)] == [True]
    assert cli("check", path).exit_code == 0
    assert relmodel.load(path).evaluate(dose="3 krad").warnings == []


def test_a_library_declares_units_of_its_own(part, cli, library):
    path = part(
        "input dose: real [krad/y]\ninput p: real [psi]\nrate = dose * (1 + 0 * p)",
        "rad: base, krad: 1000 rad, at: 1 kgf/cm^2",
    )
    assert diagnostics(cli, path) == []
    assert relmodel.load(path)(dose="1 rad/h", p=0) == 8.76
    assert relmodel.load(path).batch({"dose": ["500 rad/y"]}, p="1 at")[0] == 0.5
    assert relmodel.load(f"{library('later', extends='./../house')}/part")(dose="20 rad/y", p=0) == 0.02
    with pytest.raises(relmodel.InvalidInput):
        relmodel.load(part("input p: real [psi]\nrate = 2 * p", name="other"))(p="1 at")


@pytest.mark.parametrize("body", ["input p: real [psi]\nrate = 2 * p", "rate [own] = 2"])
def test_a_changed_unit_changes_the_digest_and_shows_in_diff(part, cli, body):
    old, new = (part(body, f"at: {size} bar, own: {size} fit", f"v{size}") for size in (1, 2))
    assert digest(relmodel.load(old).checked) != digest(relmodel.load(new).checked)
    assert cli("diff", old.parent, new.parent).exit_code == 1


@pytest.mark.parametrize(
    ("units", "message"),
    [
        ("fit: 1 fpmh", "is a unit already"),
        ("a: 2 b2", "not a known unit"),
        ("a: 0 N", "positive number"),
        ("a: 2 C", "multiple of a temperature"),
        ("a/b: base", "cannot be a unit's symbol"),
    ],
)
def test_a_faulty_declaration_is_refused_at_its_place(part, units, message):
    with pytest.raises(relmodel.ModelError, match=f"library.yaml:4:.*{message}"):
        relmodel.load(part("rate = 1", units))
