"""Reads the `failure_modes` and `effects` of a rule or a part."""

import math
import re
from collections.abc import Iterable, Mapping

from relmodel.library.failure_modes import distributions, mode_key, scaled
from relmodel.project.entries import ProjectEntry
from relmodel.project.tree import Effect, StatedModes
from relmodel.wording import suggestion

# Published shares are rounded, so their sum may be this far from 1.
_ROUNDING = 0.0151
# A CSV worksheet has an apostrophe before text such as "+5V lost", so that no spreadsheet runs it.
_FORMULA_GUARD = re.compile(r"^'(?=[=+\-@])")


def read_failure_modes(entry: ProjectEntry) -> StatedModes | None:
    """Read the modes with their shares, or the name of a shipped distribution."""
    if "failure_modes" not in entry.data:
        return None
    written, place = entry.data["failure_modes"], entry.place("failure_modes")
    if not isinstance(written, Mapping):
        name = entry.text("failure_modes").lower()
        known = [each.name for each in distributions().values() if each.operating]
        if name not in known:
            hint = suggestion(name, known) or " Name one, or write {MODE: SHARE, MODE: SHARE}."
            raise entry.error("failure_modes", f"no distribution with shares is called '{name}'.{hint}")
        return StatedModes((), name, place)
    (modes,) = entry.children("failure_modes")
    _refuse_repeats(modes, written)
    shares = tuple((name, _fraction(modes, name)) for name in written)
    if abs((total := math.fsum(share for _, share in shares)) - 1) > _ROUNDING:
        advice = "Give every mode of the part its share, with a mode such as `other` for the rest."
        raise entry.error("failure_modes", f"the shares of the failure modes add up to {total:.4g}, not 1. {advice}")
    return StatedModes(tuple(scaled(shares).items()), "", place)


def read_effects(entry: ProjectEntry) -> tuple[Effect, ...]:
    found = []
    for modes in entry.children("effects"):
        _refuse_repeats(modes, modes.data)
        for mode in modes.data:
            (each,) = modes.children(mode)
            probability = _fraction(each, "probability") if "probability" in each.data else None
            texts = {key: _FORMULA_GUARD.sub("", each.text(key)) for key in each.data if key != "probability"}
            found.append(Effect(mode, each.place(), probability, **texts))
    return tuple(found)


def _fraction(entry: ProjectEntry, key: str) -> float:
    if (value := entry.amount(key, "")) > 1:
        raise entry.error(key, f"{key} is {value:g}, but must be from 0 to 1. For a percentage, add %.")
    return value


def _refuse_repeats(entry: ProjectEntry, names: Iterable[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if (first := seen.setdefault(mode_key(name), name)) != name:
            raise entry.error(name, f"'{name}' and '{first}' are the same failure mode.")
