"""Which of a board's lines the review lists, and in what order."""

from dataclasses import dataclass

from relmodel.prediction.assembly_result import PredictedLine
from relmodel.prediction.line_result import EVALUATED, SKIPPED, UNRESOLVED
from relmodel.web.grid.review import keys_to_review
from relmodel.web.projects.board import Board

REVIEW = "review"
PAGE_LINES = 50
_TITLES = {REVIEW: "To review", "rated": "Rated", "skipped": "Skipped"}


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


def listing(board: Board, view: str, page: str, selected: str) -> Listing:
    """Choose a page of lines, by falling rate. Unresolved lines come first, since their share is unknown.

    While a line is `selected` the order is held, so that its edits do not move it past lines that are yet to be seen.
    """
    lines, waiting = board.lines, keys_to_review(board)
    ordered = sorted(lines, key=lambda key: (lines[key].status != UNRESOLVED, -lines[key].rate))
    if selected in lines:
        ordered = list(dict.fromkeys(key for key in (*board.review_order, *ordered) if key in lines))
    board.review_order = ordered
    keys = {
        REVIEW: [key for key in ordered if key in waiting or (key == selected and view == REVIEW)],
        "rated": [key for key in ordered if lines[key].status == EVALUATED],
        "skipped": [key for key in ordered if lines[key].status == SKIPPED],
    }
    counts = {name: len(each) for name, each in keys.items()} | {REVIEW: len(waiting)}
    view = view if view in keys else REVIEW if waiting else "rated"
    pages = max(1, -(-len(keys[view]) // PAGE_LINES))
    number = min(max(int(page), 1), pages) if page.isdecimal() and len(page) < 9 else 1
    later = ordered[ordered.index(selected) + 1 :] if selected in lines else ordered
    return Listing(
        view,
        {name: (title, counts[name]) for name, title in _TITLES.items()},
        {key: lines[key] for key in keys[view][(number - 1) * PAGE_LINES : number * PAGE_LINES]},
        number,
        pages,
        next((key for key in later if key in waiting), ""),
    )
