"""Weighs the clues of a line: first between the families, then between the kinds within the one that wins."""

from typing import NamedTuple

from relmodel.parts.index import PartIndex
from relmodel.parts.part import Clue

DESIGNATOR = "designator"
_SERIES_SORTS = ("series", "broad_series")


class Step(NamedTuple):
    """The choice of a family, or of one kind among its siblings. `scores` has every candidate, the best first."""

    kind: str
    settled: bool
    rivals: tuple[str, ...]
    scores: tuple[tuple[str, int], ...] = ()
    # The attributes that made the choice, if clues did not.
    by_attributes: tuple[str, ...] = ()


def weigh(index: PartIndex, clues: tuple[Clue, ...], allowed: frozenset[str] | None = None) -> tuple[Step, ...]:
    """Return the steps from the family down to the narrowest kind that has a clue. Only `allowed` kinds compete."""
    steps: list[Step] = []
    least, sure, margin = (index.thresholds[name] for name in ("least", "sure", "margin"))
    while scores := _scores(index, clues, steps[-1].kind if steps else "", allowed):
        (kind, best), others = scores[0], scores[1:]
        if not steps and allowed is None and (best < least or (others and best == others[0][1] < sure)):
            break
        if steps and best <= index.weights["aside"]:
            break
        rivals = tuple(other for other, score in others if best - score < margin)
        if steps:
            settled = best >= sure
        elif allowed is None:
            own = [clue for clue in clues if index.paths[clue.kind][0] == kind]
            has_designator = any(clue.sort == DESIGNATOR for clue in own)
            # Hints do not add up to a certainty.
            settled = best >= sure and (has_designator or any(index.weights[clue.sort] >= sure for clue in own))
            if index.kinds[kind]["skip"] and not has_designator:
                # A skipped part is lost from the total, so any name of one casts doubt, however far behind it is.
                named = (
                    index.paths[each.kind][0]
                    for each in clues
                    if each.sort != "qualifier" and index.weights[each.sort] >= index.weights["later_word"]
                )
                rivals = tuple(each for each in dict.fromkeys((*rivals, *named)) if each != kind)
        else:
            # Whoever names a line's model has settled its family.
            settled = True
        steps.append(Step(kind, settled and not rivals, rivals, scores))
    return tuple(steps)


def _scores(
    index: PartIndex, clues: tuple[Clue, ...], parent: str, allowed: frozenset[str] | None
) -> tuple[tuple[str, int], ...]:
    """Return the score of each child of `parent`, or of each family, that has a clue."""
    depth = len(index.paths[parent]) if parent else 0
    by_candidate: dict[str, list[Clue]] = {}
    for clue in clues:
        path = index.paths[clue.kind]
        if len(path) <= depth or (parent and path[depth - 1] != parent):
            continue
        if clue.sort == "qualifier" and len(path) != depth + 1:
            continue
        if clue.sort == "other_designator" and (parent or not _is_backed(index, clue, clues)):
            continue
        if allowed is None or path[depth] in allowed:
            by_candidate.setdefault(path[depth], []).append(clue)
    scores = {candidate: _total(index, own) for candidate, own in by_candidate.items()}
    if not parent and allowed is None and any(clue.sort == DESIGNATOR for clue in clues):
        for family, own in by_candidate.items():
            if all(clue.role != DESIGNATOR for clue in own):
                scores[family] += index.weights["wrong_designator"]
    if len(scores) < 2:
        return tuple(scores.items())
    return tuple(sorted(scores.items(), key=lambda each: (-each[1], index.kinds[each[0]]["skip"] != "")))


def _is_backed(index: PartIndex, designator: Clue, clues: tuple[Clue, ...]) -> bool:
    """Whether the text speaks for a kind that this designator is sometimes used for."""
    return any(
        each.role != DESIGNATOR and each.sort != "qualifier" and designator.kind in index.paths[each.kind]
        for each in clues
    )


def _total(index: PartIndex, clues: list[Clue]) -> int:
    """Add up the greatest weight from each place. A part number counts once, in however many cells it stands."""
    if len(clues) == 1:
        return index.weights[clues[0].sort]
    by_place: dict[str, list[Clue]] = {}
    for clue in clues:
        place = "series" if clue.sort in _SERIES_SORTS else clue.sort if clue.sort == "package" else clue.role
        by_place.setdefault(place if clue.text else "quantity", []).append(clue)
    total = 0
    for place, own in by_place.items():
        total += max(index.weights[clue.sort] for clue in own)
        if place in ("value", "description") and len({clue.text for clue in own if clue.sort != "aside"}) > 1:
            total += index.weights["agreement"]
    return total
