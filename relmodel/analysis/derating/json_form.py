"""The `derating` list of each line in a prediction's JSON."""

from functools import lru_cache
from typing import Any

from relmodel.analysis.derating.assessment import Derating
from relmodel.analysis.derating.checks import LimitCheck
from relmodel.prediction.assembly_result import PredictedLine


class LineChecks:
    """Gives a line's checks as JSON data. Lines that are alike share it."""

    def __init__(self, derating: Derating | None, over_mission: bool) -> None:
        self._by_line = derating.by_line if derating else {}
        self._over_mission = over_mission
        self._as_json = lru_cache(4096)(LimitCheck.as_json)

    def __call__(self, line: PredictedLine) -> dict[str, Any]:
        return {"derating": [self._entry(check, line) for check in self._by_line.get(line, ())]}

    def _entry(self, check: LimitCheck, line: PredictedLine) -> dict[str, Any]:
        entry = self._as_json(check)
        own = (each for each in line.result.derating if each.name == check.name)
        found = next(own, None) if check.rule and check.phase and not self._over_mission else None
        if found is None or (found.value is None and check.value is not None):
            return entry
        # For a rule's limit these keys have always been those of the project's own conditions, and not of a phase.
        return entry | {"limit": found.limit, "value": found.value, "exceeded": found.exceeded}
