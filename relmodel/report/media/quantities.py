"""Numbers, rates, percentages and units as every report writes them."""

from relmodel.wording import value_text

# For each unit of rate: what to multiply failures per million hours by, and the unit's name in a sentence.
RATE_UNITS = {"fpmh": (1.0, "failures per million hours"), "fit": (1000.0, "FIT")}
# The significant figures of every rate and MTBF that a person reads. No handbook supports more.
RATE_FIGURES = 3
_UNIT_SYMBOLS = {"C": "\N{DEGREE SIGN}C", "delta_C": "\N{DEGREE SIGN}C", "C/W": "\N{DEGREE SIGN}C/W"}


def rounded_text(value: object, figures: int = 4) -> str:
    """Write a value to so many significant figures. A large number keeps all its whole digits."""
    if isinstance(value, float) and 10**figures <= abs(value) < 1e12:
        return f"{value:,.0f}"
    return value_text(value, figures)


def rate_number(rate: float, unit: str = "fpmh", figures: int = RATE_FIGURES) -> str:
    """Write a rate, given in failures per million hours, as a number in `unit`."""
    return _significant(rate * RATE_UNITS[unit][0], figures)


def mtbf_number(hours: float | None, figures: int = RATE_FIGURES) -> str:
    """Write an MTBF as a number of hours."""
    return "none" if hours is None else _significant(hours, figures)


def _significant(value: float, figures: int) -> str:
    """Write a number to so many significant figures, with zeros for the other whole digits."""
    return rounded_text(float(f"{value:.{figures}g}"), figures)


def rate_text(rate: float, unit: str = "fpmh") -> str:
    """Write a rate, given in failures per million hours, in `unit` and with that unit's name."""
    return f"{rate_number(rate, unit)} {RATE_UNITS[unit][1]}"


def mtbf_text(hours: float | None) -> str:
    return "none, since the rate is zero" if hours is None else f"{mtbf_number(hours)} hours"


def share_text(fraction: float) -> str:
    """Write a fraction of a whole as a percentage. A small share is never rounded to zero."""
    return "<0.1%" if 0 < fraction < 0.0005 else f"{fraction:.1%}"


def percent_change_text(percent: float) -> str:
    """Write a change in percent with its sign, to three significant figures."""
    if percent == 0:
        return "0%"
    return f"{percent:+,.0f}%" if abs(percent) >= 999.5 else f"{percent:+.3g}%"


def unit_symbol(unit: str) -> str:
    """Return a model's unit as a page shows it, with a degree sign for a temperature."""
    return _UNIT_SYMBOLS.get(unit, unit)
