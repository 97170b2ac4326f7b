"""Which of a board's lines its page lists, and in what order."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED

REVIEW = "review"
PAGE_LINES = 100


def needs_review(line: PredictedLine) -> bool:
    """Whether a line is unresolved, or rests on a guess."""
    return line.status == UNRESOLVED or (line.status == EVALUATED and line.result.has_guess)


_VIEWS: dict[str, tuple[str, Callable[[PredictedLine], bool]]] = {
    REVIEW: ("To review", needs_review),
    "rated": ("Rated", lambda line: line.status == EVALUATED),
    "skipped": ("Skipped", lambda line: line.status == SKIPPED),
}


@dataclass(frozen=True)
class Listing:
    """One page of one view of a board's lines.

    `lines` are by key, `views` has each view's title and length, and `next_to_review` is a line's key.
    """

    view: str
    views: dict[str, tuple[str, int]]
    lines: dict[str, PredictedLine]
    page: int
    pages: int
    next_to_review: str


def listing(lines: Mapping[str, PredictedLine], view: str, page: str, selected: str) -> Listing:
    """Choose a page of lines, by falling rate. Unresolved lines come first, since their share is unknown."""
    ordered = sorted(lines, key=lambda key: (lines[key].status != UNRESOLVED, -lines[key].rate))
    keys = {name: [key for key in ordered if belongs(lines[key])] for name, (_, belongs) in _VIEWS.items()}
    view = view if view in keys else REVIEW if keys[REVIEW] else "rated"
    pages = max(1, -(-len(keys[view]) // PAGE_LINES))
    number = min(max(int(page), 1), pages) if page.isdecimal() and len(page) < 9 else 1
    waiting = keys[REVIEW]
    later = waiting[waiting.index(selected) + 1 :] if selected in waiting else waiting
    return Listing(
        view,
        {name: (title, len(keys[name])) for name, (title, _) in _VIEWS.items()},
        {key: lines[key] for key in keys[view][(number - 1) * PAGE_LINES : number * PAGE_LINES]},
        number,
        pages,
        later[0] if later else "",
    )
