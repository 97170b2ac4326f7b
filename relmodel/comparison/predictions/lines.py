"""Pairs the lines of two predictions, and says why a line's rate changed. It reads the JSON form, as it is stored."""

import json
import math
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.analysis.json_form import Json
from relmodel.comparison.both import Both
from relmodel.wording import value_text

# Another platform's exp and pow may differ in the last place.
ROUNDING = 1e-12
_STATUSES = {"parts": "evaluated", "skipped": "skipped", "unresolved": "unresolved"}


def _are_numbers(*values: Any) -> bool:
    return all(isinstance(each, int | float) and not isinstance(each, bool) for each in values)


def same_value(old: Any, new: Any) -> bool:
    """Return whether two values are equal, allowing numbers a rounding error."""
    if _are_numbers(old, new):
        return math.isclose(old, new, rel_tol=ROUNDING)
    return bool(old == new)


def ratio_of(old: Any, new: Any) -> float | None:
    """Return new over old, or None if that is not a finite number."""
    return new / old if _are_numbers(old, new) and old and math.isfinite(new / old) else None


class Cause(NamedTuple):
    """One reason why a line differs. `kind` is line, input or factor. A side that lacks the value has None."""

    kind: str
    name: str
    old: Any
    new: Any


@dataclass(frozen=True, eq=False)
class LineShare:
    """All or some of the designators of a line, on one side."""

    line: Json
    status: str
    quantity: float

    @property
    def rate(self) -> float | None:
        if self.status != "evaluated":
            return None
        return float(self.line["rate"] * (self.quantity / self.line["quantity"] if self.line["quantity"] else 1))

    def as_json(self) -> Json:
        keys = ("model", "value", "file", "row", "unit_rate", "reason", "reason_code")
        kept = {key: self.line.get(key) for key in keys}
        return kept | {"status": self.status, "quantity": self.quantity, "rate": self.rate}


@dataclass(frozen=True)
class LineChange:
    """Designators that share a line on each side, and why they differ.

    `old` and `new` are their rates together, or None on a side that gives them no rate.
    """

    references: tuple[str, ...]
    shares: Both[LineShare | None]
    causes: tuple[Cause, ...]

    @property
    def _latest(self) -> Json:
        share = self.shares.new or self.shares.old
        assert share
        return share.line

    @property
    def model(self) -> str:
        return str(self._latest["model"]).rpartition("/")[2]

    @property
    def part_kind(self) -> str:
        """The kind of part, or the model if the line was not classified."""
        lines = [each.line for each in self.shares if each]
        names = (str(line.get(key) or "").rpartition("/")[2] for key in ("kind", "model") for line in lines)
        return next(filter(None, names), "other")

    @property
    def name(self) -> str:
        return ", ".join(self.references) or self._latest["value"] or self.model or f"row {self._latest['row']}"

    @property
    def assembly(self) -> list[str]:
        return list(self._latest["assembly"])

    @property
    def kind(self) -> str:
        return "changed" if all(self.shares) else "removed" if self.shares.old else "added"

    @property
    def old(self) -> float | None:
        return self.shares.old.rate if self.shares.old else None

    @property
    def new(self) -> float | None:
        return self.shares.new.rate if self.shares.new else None

    @property
    def difference(self) -> float:
        return (self.new or 0.0) - (self.old or 0.0)

    @property
    def ratio(self) -> float | None:
        return ratio_of(self.old, self.new)

    @property
    def is_unresolved_on_one_side(self) -> bool:
        """Whether one side could not evaluate the line, so that its difference is no real change of rate."""
        return any(each and each.status == "unresolved" for each in self.shares) and self.old != self.new

    def as_json(self) -> Json:
        old, new = (each and each.as_json() for each in self.shares)
        causes = [each._asdict() | {"ratio": ratio_of(each.old, each.new)} for each in self.causes]
        head = {"references": list(self.references), "assembly": self.assembly, "model": self.model, "kind": self.kind}
        return head | {"old": old, "new": new, "difference": self.difference, "ratio": self.ratio, "causes": causes}


def compare_lines(
    old: Json, new: Json, direct_factors: Mapping[str, set[str]] | None, same_files: bool
) -> list[LineChange]:
    """Pair the lines of two results, and return every pair, changed or not.

    `direct_factors` holds, for each model, the names that its rate reads directly. If it is None, the models are
    unrelated even where they share a name, and their inputs and factors are not compared.
    """
    groups: dict[Both[int], tuple[Both[LineShare | None], list[str]]] = {}
    for reference, shares in _pair_designators(_designators(old), _designators(new), same_files):
        key = Both(*(id(each.line) if each else 0 for each in shares))
        groups.setdefault(key, (shares, []))[1].append(reference)
    found = []
    for shares, references in groups.values():
        count = len(references)
        whole = Both(
            *(each and LineShare(each.line, each.status, _round_if_whole(each.quantity * count)) for each in shares)
        )
        causes = tuple(_causes(whole.old, whole.new, direct_factors)) if whole.old and whole.new else ()
        found.append(LineChange(tuple(filter(None, references)), whole, causes))
    return found


def _round_if_whole(quantity: float) -> float:
    return round(quantity) if same_value(round(quantity), quantity) else quantity


_Designator = tuple[str, LineShare]


def _designators(prediction: Json) -> list[_Designator]:
    """Split the lines of a result into one entry for each designator."""
    return [
        (reference, LineShare(line, status, line["quantity"] / max(len(line["references"]), 1)))
        for key, status in _STATUSES.items()
        for line in prediction[key]
        for reference in line["references"] or [""]
    ]


def _pair_designators(
    old: list[_Designator], new: list[_Designator], same_files: bool
) -> Iterator[tuple[str, Both[LineShare | None]]]:
    """Pair entries by designator.

    A line that has none is paired with an identical one, or else the next of its kind.
    """
    keys: list[Callable[[str, Json], Hashable]] = [
        lambda reference, line: reference or json.dumps([line["value"], line["quantity"], line.get("inputs")]),
        lambda reference, line: reference or (line["value"], line["model"].rpartition("/")[2]),
        lambda reference, line: reference or line["value"] or line["model"].rpartition("/")[2],
    ]
    if same_files:
        keys.insert(0, lambda reference, line: (reference, line["file"], line["row"], line["value"]))
    for key in keys:
        waiting: dict[Hashable, deque[_Designator]] = defaultdict(deque)
        for reference, share in old:
            waiting[tuple(share.line["assembly"]), key(reference, share.line)].append((reference, share))
        unpaired = []
        for reference, share in new:
            if partners := waiting.get((tuple(share.line["assembly"]), key(reference, share.line))):
                yield reference, Both(partners.popleft()[1], share)
            else:
                unpaired.append((reference, share))
        old, new = [entry for entries in waiting.values() for entry in entries], unpaired
    yield from ((reference, Both(share, None)) for reference, share in old)
    yield from ((reference, Both(None, share)) for reference, share in new)


def _derating_limits(line: Json) -> Json:
    """Describe a line's derating rules. They change no rate, but a part that now breaks one is a difference."""
    rules = line.get("derating")
    found: dict[str, list[str]] = {}
    for rule in rules if isinstance(rules, list) else ():
        if isinstance(rule, dict):
            text = value_text(rule.get("limit")) + (" (exceeded)" if rule.get("exceeded") else "")
            found.setdefault(f"derating of {rule.get('name')}", []).append(text)
    return {name: " and ".join(texts) for name, texts in found.items()}


def _causes(old: LineShare, new: LineShare, direct_factors: Mapping[str, set[str]] | None) -> Iterator[Cause]:
    """Yield what differs between two lines: their own fields, then their inputs, derating and factors."""
    before, after = old.line, new.line
    models = [str(line["model"]).rpartition("/")[2] for line in (before, after)]
    own = {"status": (old.status, new.status), "quantity": (old.quantity, new.quantity)}
    own |= {key: (before.get(key), after.get(key)) for key in ("value", "part_number")}
    if old.status == new.status == "evaluated":
        own |= {"model": (models[0], models[1]), "source": (before.get("source"), after.get("source"))}
        own["duty_cycle"] = before.get("duty_cycle", 1), after.get("duty_cycle", 1)
        if "nonoperating_rate" in before and "nonoperating_rate" in after:
            own["nonoperating_rate"] = before["nonoperating_rate"], after["nonoperating_rate"]
        ratios = [line.get("correction", {}).get("nonoperating_ratio", 0) for line in (before, after)]
        own["nonoperating_ratio"] = ratios[0], ratios[1]
    own["overstressed"] = before.get("overstressed"), after.get("overstressed")
    yield from (Cause("line", name, *values) for name, values in own.items() if not same_value(*values))
    if direct_factors is None or not old.status == new.status == "evaluated" or models[0] != models[1]:
        return
    for name, use in after["inputs"].items():
        if name in before["inputs"] and not same_value(before["inputs"][name]["value"], use["value"]):
            yield Cause("input", name, before["inputs"][name]["value"], use["value"])
    was, now = _derating_limits(before), _derating_limits(after)
    yield from (Cause("line", n, was.get(n), now.get(n)) for n in now | was if not same_value(was.get(n), now.get(n)))
    was, now = before["factors"], after["factors"]
    moved = [Cause("factor", n, was.get(n), now.get(n)) for n in now | was if not same_value(was.get(n), now.get(n))]
    direct = direct_factors.get(before["model"], set()) | direct_factors.get(after["model"], set())
    # A factor of 1 that comes or goes is responsible for nothing.
    chief = [each for each in moved if each.name in direct and {each.old, each.new} != {None, 1}]
    if not same_value(before["unit_rate"], after["unit_rate"]):
        yield from chief or moved or [Cause("factor", "rate", before["unit_rate"], after["unit_rate"])]
        return
    yield from (each for each in chief if None not in each)
    if same_value(old.quantity, new.quantity) and not same_value(old.rate, new.rate):
        yield Cause("line", "rate", old.rate, new.rate)
