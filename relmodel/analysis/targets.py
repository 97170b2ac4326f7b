"""Reads a target that is written as a rate, in FIT or as an MTBF."""

from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.errors import InvalidInput
from relmodel.language.units import UnitError, read_quantity
from relmodel.wording import printable, shortened

_UNITS = {"rate": "fpmh", "fit": "fit", "mtbf": "h"}
_FIT_PER_RATE_UNIT = 1000


def read_target(kind: str, written: str) -> float:
    """Return a target in failures per million hours. `kind` is rate, fit or mtbf."""
    try:
        number = read_quantity(written, _UNITS[kind])
        if not 1e-100 < number < 1e100:
            raise UnitError("must be above 0 and finite")
    except UnitError as error:
        raise InvalidInput(printable(f"--{kind} '{shortened(written)}' {error}.")) from None
    return {"rate": number, "fit": number / _FIT_PER_RATE_UNIT, "mtbf": HOURS_PER_RATE_UNIT / number}[kind]
