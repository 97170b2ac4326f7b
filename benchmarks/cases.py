"""The three parts, as relmodel, the hand-written functions and RAMSTK each take them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import exp
from typing import Any

from benchmarks import by_hand


@dataclass(frozen=True)
class Difference:
    """The reason why RAMSTK has another value for a factor. `value` is what that cause gives, computed here."""

    factor: str
    attribute: str
    value: float
    cause: str


@dataclass(frozen=True)
class Case:
    """One benchmarked part.

    `kind` are the inputs that the hand-written functions have built in. `ranges` are for the rows of a table.
    """

    name: str
    model: str
    kind: dict[str, str]
    part: dict[str, Any]
    function: Callable[..., float]
    array_function: Callable[..., Any]
    ranges: dict[str, tuple[float, float]]
    choices: dict[str, Sequence[str]]
    attributes: dict[str, Any]
    differences: Sequence[Difference]


_STRESS_METHOD = {"hardware_id": 1, "hazard_rate_method_id": 2, "hazard_rate_active": 0.0}

MICROCIRCUIT = Case(
    "Microcircuit",
    "217f/logic_array",
    {"technology": "CMOS", "function": "digital"},
    {"gates": 250, "t_junction": 50.0, "package": "glass_dip", "pins": 24, "quality": "B", "environment": "AIC"}
    | {"years": 3.0},
    by_hand.gate_array,
    by_hand.gate_arrays,
    {"gates": (1, 60000), "t_junction": (25.0, 150.0), "pins": (3, 64), "years": (0.0, 5.0)},
    {"package": [*by_hand.PACKAGES], "quality": [*by_hand.GATE_PI_Q], "environment": by_hand.ENVIRONMENTS},
    _STRESS_METHOD
    | {"category_id": 1, "subcategory_id": 2, "technology_id": 11, "family_id": 1, "type_id": 1, "application_id": 1}
    | {"n_elements": 250, "package_id": 4, "n_active_pins": 24, "quality_id": 2, "environment_active_id": 6}
    | {"temperature_case": 50.0, "temperature_junction": 50.0, "power_operating": 0.0, "theta_jc": 28.0}
    | {"years_in_production": 3.0},
    [
        Difference(
            "C1",
            "C1",
            0.010,
            "It takes the band whose top is nearest, so 250 gates fall in 1 to 100. Example 1 of 5.13 has .020.",
        ),
        Difference(
            "pi_T",
            "piT",
            0.1 * exp(-0.4 / 8.617e-5 * (1 / 323 - 1 / 296)),
            "It refers to 296 K, not 298 K, and its lowest energy for digital logic is .4 eV, where MOS has .35. "
            "The example has .29.",
        ),
        Difference(
            "pi_L",
            "piL",
            0.01 * exp(5.35 - 0.35 * 3),
            "It follows the equation past two years, where the table of 5.10 stays at 1.0. The example has 1.",
        ),
    ],
)

RESISTOR = Case(
    "Resistor",
    "217f/resistor",
    {"style": "RCR"},
    {"t_ambient": 50.0, "stress": 0.4, "resistance": 4700.0, "quality": "M", "environment": "GF"},
    by_hand.resistor,
    by_hand.resistors,
    {"t_ambient": (0.0, 100.0), "stress": (0.05, 1.0), "resistance": (10.0, 2e7)},
    {"quality": [*by_hand.RESISTOR_PI_Q], "environment": by_hand.ENVIRONMENTS},
    _STRESS_METHOD
    | {"category_id": 3, "subcategory_id": 1, "specification_id": 1, "type_id": 1, "family_id": 1, "n_elements": 1}
    | {"temperature_active": 50.0, "power_ratio": 0.4, "resistance": 4700.0}
    | {"quality_id": 4, "environment_active_id": 2},
    [
        Difference(
            "pi_R",
            "piR",
            1.1,
            "It finds the band, then reads the next entry of its own table, whose first entry is 1.0.",
        )
    ],
)

CAPACITOR = Case(
    "Capacitor",
    "217f/capacitor",
    {"style": "CKR"},
    {"t_ambient": 50.0, "t_rated": 125.0, "stress": 0.4, "capacitance": 0.1, "quality": "M", "environment": "GF"},
    by_hand.capacitor,
    by_hand.capacitors,
    {"t_ambient": (0.0, 100.0), "stress": (0.05, 1.0), "capacitance": (0.001, 1.0)},
    {"quality": [*by_hand.CAPACITOR_PI_Q], "environment": by_hand.ENVIRONMENTS},
    _STRESS_METHOD
    | {"category_id": 4, "subcategory_id": 10, "style_id": 1, "piCV": 1.0, "quality_id": 4, "environment_active_id": 2}
    | {"temperature_active": 50.0, "temperature_rated_max": 125.0, "voltage_ratio": 0.4, "capacitance": 1e-7},
    [
        Difference(
            "pi_CV",
            "piCV",
            0.41 * 1e-7**0.11,
            "Its capacitance is in farads, as its own defaults show, but goes into an equation that is in picofarads.",
        ),
        Difference("pi_E", "piE", 6.0, "It has one table of pi_E for all 19 capacitor sections."),
    ],
)

CASES = (MICROCIRCUIT, RESISTOR, CAPACITOR)
