"""Reads a maker's rate, and the keys that make a part follow the temperature, from a rule or a written line."""

from relmodel.bom.input_value import TEMPERATURE_RISE, InputValue, Rank
from relmodel.project.entries import ABSOLUTE_ZERO, ProjectEntry
from relmodel.project.tree import MakerRate
from relmodel.wording import listed

QUOTED_AT, ACTIVATION_ENERGY, LIFE_TEST = "quoted_at", "activation_energy", "life_test"
NONOPERATING_RATE, NONOPERATING_RATIO = "nonoperating_rate", "nonoperating_ratio"
_RATES = ("fit", "rate", "mtbf", LIFE_TEST)
# The keys that are inputs of the same name, each with its unit and least value.
_INPUTS = {
    TEMPERATURE_RISE: ("delta_C", 0.0),
    QUOTED_AT: ("C", ABSOLUTE_ZERO),
    ACTIVATION_ENERGY: ("eV", 0.0),
    NONOPERATING_RATIO: ("", 0.0),
}
# The keys of a life test, each with its input, unit and least value.
_TEST_INPUTS = {
    "device_hours": ("device_hours", "h", 0.0),
    "devices": ("devices", "", 1.0),
    "hours": ("test_hours", "h", 0.0),
    "failures": ("failures", "", 0.0),
    "temperature": ("t_test", "C", ABSOLUTE_ZERO),
}


def read_makers_rate(entry: ProjectEntry, rank: Rank) -> MakerRate | None:
    """Return the entry's operating rate with what the entry says of it, or None if it gives none."""
    data = entry.data
    keys = [key for key in _RATES if key in data]
    if len(keys) > 1:
        raise entry.error(keys[1], f"give only one of {listed(keys)}.")
    if (keys or NONOPERATING_RATE in data) and not entry.text("source"):
        raise entry.error("", "a maker's rate needs a `source` that says where it comes from.")
    if NONOPERATING_RATIO in data and LIFE_TEST in data:
        raise entry.error(
            NONOPERATING_RATIO, "a life test holds no nonoperating time, so leave out nonoperating_ratio."
        )
    if not keys:
        return None
    inputs = _read_inputs(entry, rank, QUOTED_AT, ACTIVATION_ENERGY, NONOPERATING_RATIO)
    if LIFE_TEST in data:
        if QUOTED_AT in data:
            raise entry.error(QUOTED_AT, "a life test has its own temperature, so leave out quoted_at.")
        test = _read_life_test(entry.children(LIFE_TEST)[0], rank)
        return MakerRate(None, entry.text("source"), entry.place(LIFE_TEST), (*test, *inputs))
    return _read_rate(entry, keys[0])._replace(inputs=inputs)


def read_nonoperating_rate(entry: ProjectEntry) -> MakerRate | None:
    return _read_rate(entry, NONOPERATING_RATE) if NONOPERATING_RATE in entry.data else None


def read_thermal_inputs(entry: ProjectEntry, rank: Rank) -> tuple[InputValue, ...]:
    """Return the keys that are inputs of the entry's lines.

    Beside a rate, all but temperature_rise belong to that rate instead, so that they never reach another.
    """
    if TEMPERATURE_RISE in entry.data and TEMPERATURE_RISE in entry.data.get("inputs", {}):
        raise entry.error(TEMPERATURE_RISE, "temperature_rise is also under `inputs`. Give it once.")
    if any(key in entry.data for key in _RATES):
        return _read_inputs(entry, rank, TEMPERATURE_RISE)
    return _read_inputs(entry, rank, TEMPERATURE_RISE, NONOPERATING_RATIO, QUOTED_AT, ACTIVATION_ENERGY)


def _read_inputs(entry: ProjectEntry, rank: Rank, *keys: str) -> tuple[InputValue, ...]:
    return tuple(
        InputValue(key, entry.amount(key, *_INPUTS[key]), rank, entry.place(key)) for key in keys if key in entry.data
    )


def _read_rate(entry: ProjectEntry, key: str) -> MakerRate:
    if key == "mtbf":
        rate = 1e6 / entry.amount(key, "h", 1e-6)
    else:
        rate = entry.amount(key, "fit") / 1000 if key == "fit" else entry.amount(key, "fpmh")
    if rate > 1e12:
        raise entry.error(key, f"{key} is beyond any part's rate.")
    return MakerRate(rate, entry.text("source"), entry.place(key))


def _read_life_test(test: ProjectEntry, rank: Rank) -> list[InputValue]:
    if {"device_hours", "devices", "hours"} & set(test.data) not in ({"device_hours"}, {"devices", "hours"}):
        raise test.error("device_hours", "a life test needs either device_hours, or both devices and hours.")
    if missing := [key for key in ("failures", "temperature", "confidence") if key not in test.data]:
        raise test.error("", f"a life test needs its {listed(missing)}.")
    values = [
        InputValue(name, test.amount(key, unit, least), rank, test.place(key))
        for key, (name, unit, least) in _TEST_INPUTS.items()
        if key in test.data
    ]
    # Reports give 60 or 90, and a spreadsheet holds 60% as 0.6. The model takes nothing below 50%, so they cannot mix.
    level = test.amount("confidence", "")
    level = level / 100 if level > 1 and "%" not in test.text("confidence") else level
    return [*values, InputValue("confidence", level, rank, test.place("confidence"))]
