"""The baseline: three models of MIL-HDBK-217F (1991) in plain Python and NumPy, with no validation or defaults."""

from bisect import bisect_left
from math import exp
from typing import Any

import numpy as np

ENVIRONMENTS = ["GB", "GF", "GM", "NS", "NU", "AIC", "AIF", "AUC", "AUF", "ARW", "SF", "MF", "ML", "CL"]


def _by_environment(*factors: float) -> dict[str, float]:
    return dict(zip(ENVIRONMENTS, map(float, factors), strict=True))


GATE_EDGES = (100, 1000, 3000, 10000, 30000)
GATE_C1 = (0.010, 0.020, 0.040, 0.080, 0.16, 0.29)
PACKAGES = {
    "hermetic": (2.8e-4, 1.08),
    "glass_dip": (9.0e-5, 1.51),
    "flatpack": (3.0e-5, 1.82),
    "can": (3.0e-5, 2.01),
    "nonhermetic": (3.6e-4, 1.08),
}
GATE_PI_Q = {"S": 0.25, "B": 1.0, "B-1": 2.0, "commercial": 10.0}
GATE_PI_E = _by_environment(0.5, 2, 4, 4, 6, 4, 5, 5, 8, 8, 0.5, 5, 12, 220)

RESISTOR_EDGES = (1e5, 1e6, 1e7)
RESISTOR_PI_R = (1.0, 1.1, 1.6, 2.5)
RESISTOR_PI_Q = {"S": 0.03, "R": 0.1, "P": 0.3, "M": 1.0, "MIL-SPEC": 5.0, "commercial": 15.0}
RESISTOR_PI_E = _by_environment(1, 3, 8, 5, 13, 4, 5, 7, 11, 19, 0.5, 11, 27, 490)

CAPACITOR_PI_Q = {"S": 0.03, "R": 0.1, "P": 0.3, "M": 1.0, "L": 3.0, "MIL-SPEC": 3.0, "commercial": 10.0}
CAPACITOR_PI_E = _by_environment(1, 2, 9, 5, 15, 4, 4, 8, 12, 20, 0.4, 13, 34, 610)


def gate_array(
    gates: int, t_junction: float, package: str, pins: int, quality: str, environment: str, years: float
) -> float:
    """Rate a digital MOS gate array by section 5.1."""
    c1 = GATE_C1[bisect_left(GATE_EDGES, gates)]
    pi_t = 0.1 * exp(-0.35 / 8.617e-5 * (1 / (t_junction + 273) - 1 / 298))
    scale, power = PACKAGES[package]
    pi_l = 1.0 if years >= 2 else 2.0 if years <= 0.1 else 0.01 * exp(5.35 - 0.35 * years)
    return (c1 * pi_t + scale * pins**power * GATE_PI_E[environment]) * GATE_PI_Q[quality] * pi_l  # type: ignore[no-any-return]


def resistor(t_ambient: float, stress: float, resistance: float, quality: str, environment: str) -> float:
    """Rate a resistor of style RCR by section 9.1."""
    kelvins = t_ambient + 273
    base = 4.5e-9 * exp(12 * kelvins / 343) * exp(stress / 0.6 * kelvins / 273)
    pi_r = RESISTOR_PI_R[bisect_left(RESISTOR_EDGES, resistance)]
    return base * pi_r * RESISTOR_PI_Q[quality] * RESISTOR_PI_E[environment]


def capacitor(
    t_ambient: float, t_rated: float, stress: float, capacitance: float, quality: str, environment: str
) -> float:
    """Rate a capacitor of style CKR by section 10.10."""
    base = 0.0003 * ((stress / 0.3) ** 3 + 1) * exp((t_ambient + 273) / (t_rated + 273))
    return base * 0.41 * (capacitance * 1e6) ** 0.11 * CAPACITOR_PI_Q[quality] * CAPACITOR_PI_E[environment]  # type: ignore[no-any-return]


def _looked_up(table: dict[str, float], codes: Any) -> Any:
    """Look up a table by position, which is how the array functions take a choice."""
    return np.array(list(table.values()))[codes]


def gate_arrays(
    gates: Any, t_junction: Any, package: Any, pins: Any, quality: Any, environment: Any, years: Any
) -> Any:
    c1 = np.array(GATE_C1)[np.searchsorted(GATE_EDGES, gates)]
    pi_t = 0.1 * np.exp(-0.35 / 8.617e-5 * (1 / (t_junction + 273) - 1 / 298))
    scales, powers = np.array(list(PACKAGES.values())).T
    c2 = scales[package] * pins ** powers[package]
    pi_l = np.where(years >= 2, 1.0, np.where(years <= 0.1, 2.0, 0.01 * np.exp(5.35 - 0.35 * years)))
    return (c1 * pi_t + c2 * _looked_up(GATE_PI_E, environment)) * _looked_up(GATE_PI_Q, quality) * pi_l


def resistors(t_ambient: Any, stress: Any, resistance: Any, quality: Any, environment: Any) -> Any:
    kelvins = t_ambient + 273
    base = 4.5e-9 * np.exp(12 / 343 * kelvins) * np.exp(stress / 0.6 * kelvins / 273)
    pi_r = np.array(RESISTOR_PI_R)[np.searchsorted(RESISTOR_EDGES, resistance)]
    return base * pi_r * _looked_up(RESISTOR_PI_Q, quality) * _looked_up(RESISTOR_PI_E, environment)


def capacitors(t_ambient: Any, t_rated: Any, stress: Any, capacitance: Any, quality: Any, environment: Any) -> Any:
    base = 0.0003 * ((stress / 0.3) ** 3 + 1) * np.exp((t_ambient + 273) / (t_rated + 273))
    pi_cv = 0.41 * (capacitance * 1e6) ** 0.11
    return base * pi_cv * _looked_up(CAPACITOR_PI_Q, quality) * _looked_up(CAPACITOR_PI_E, environment)
