"""Finds the curve that a limit follows along a part's temperature, by working the limit out at each degree."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any

from relmodel.analysis.derating.checks import Curve
from relmodel.analysis.derating.readings import Reader
from relmodel.language import syntax, tree

COLDEST, HOTTEST = -65, 300
# A curve that drops at a whole degree has another value just above it.
_JUST_ABOVE = 1e-6
Point = tuple[float, float]


class CurveFinder:
    """Finds the curves of one file's limits."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self.key_of = cache(self._key_of)
        self._curves = cache(self._trace)

    def _key_of(self, limit: str) -> str:
        """Return the temperature along which a table behind this limit is interpolated, or "" if there is none."""
        file, needs = self._reader.file, self._reader.needs(limit)
        tables = (each.declaration for name, each in file.definitions.items() if name in needs)
        keys = (option.value.text for each in tables for option in each.clauses_of(syntax.Option, "interpolate"))
        return next((key for key in keys if key in file.inputs and file.inputs[key].unit == "C"), "")

    def curve(self, limit: str, supplies: Mapping[str, Any]) -> Curve | None:
        """Return the limit's curve for a part, or None if it has none or it cannot be worked out."""
        key = self.key_of(limit)
        reading = self._reader.read(limit, {**supplies, key: 0.0}) if key else None
        if not reading or key not in reading.origins:
            return None
        # What the temperature might be derived from plays no part, so that parts of one type share a curve.
        others = self._without_key(limit, key)
        return self._curves(limit, tuple((name, value) for name, value in sorted(supplies.items()) if name in others))

    def _without_key(self, limit: str, key: str) -> set[str]:
        return tree.reachable(self._reader.file.uses | {key: ()}, [limit]) - {key}

    def _trace(self, limit: str, supplies: tuple[tuple[str, Any], ...]) -> Curve | None:
        key, file = self.key_of(limit), self._reader.file
        points: list[Point] = []
        read: dict[str, str] = {}

        def value_at(degrees: float) -> float | None:
            reading = self._reader.read(limit, {**dict(supplies), key: degrees})
            read.update(reading.origins)
            return None if reading.value is None else float(reading.value)

        for degrees in range(COLDEST, HOTTEST + 1):
            here, above = value_at(float(degrees)), value_at(degrees + _JUST_ABOVE)
            if here is not None:
                _extend(points, (degrees, here))
                if above is not None and not math.isclose(here, above, rel_tol=1e-3, abs_tol=1e-4):
                    _extend(points, (degrees, above))
        cases = tuple(_case_text(file.inputs[name], value) for name, value in supplies if name in read)
        return Curve(file.title or file.name, tuple(filter(None, cases)), key, tuple(points)) if points else None


def _case_text(definition: tree.Input, value: Any) -> str:
    if isinstance(value, bool):
        return definition.name if value else ""
    return (
        value.replace("_", " ") if isinstance(value, str) else f"{definition.name} {value:g} {definition.unit}".strip()
    )


def _extend(points: list[Point], point: Point) -> None:
    """Add a point to a line, in place of the last one if that is no corner."""
    if len(points) > 1:
        (x0, y0), (x1, y1) = points[-2:]
        if math.isclose((y1 - y0) * (point[0] - x1), (point[1] - y1) * (x1 - x0), rel_tol=1e-7, abs_tol=1e-12):
            points.pop()
    points.append(point)
