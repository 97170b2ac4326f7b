"""Two editions side by side, and what the move does to an open board."""

from typing import NamedTuple

from flask import Blueprint, request

from relmodel.library.library import Library
from relmodel.web.board.routes import find_board
from relmodel.web.commands import diff_command
from relmodel.web.projects.board import Board
from relmodel.web.rendering import link, rate_unit, render
from relmodel.web.workbench import current_workbench, release_lock

routes = Blueprint("editions", __name__, url_prefix="/editions")
NO_BOARD = "none"


class EditionPair(NamedTuple):
    """The two editions to compare, and the board, if any, on which to show the effect."""

    old: Library
    new: Library
    token: str
    board: Board | None


@routes.get("")
def page() -> str:
    """Show the form. The browser then loads the comparison, which is slower."""
    chosen, unit, everything = _requested_editions(), rate_unit(request.args), request.args.get("everything", "")
    old, new, token, board = chosen
    state = {"old": old.name, "new": new.name, "board": token, "_unit": unit, "everything": everything}
    return render(
        "editions.html",
        chosen=chosen,
        unit=unit,
        everything=everything,
        libraries=current_workbench().libraries,
        boards=current_workbench().boards.open,
        comparison_link=link(".comparison", state | {"revision": str(board.revision) if board else ""}),
        command=diff_command(old.name, new.name, str(board.path) if board else "", current_workbench().model_paths),
    )


@routes.get("/comparison")
def comparison() -> str:
    """Render the comparison, without holding the workbench's lock."""
    old, new, _, board = _requested_editions()
    project, comparison_cache = board.project if board else None, current_workbench().comparison_cache
    release_lock()
    abandoned = request.environ.get("waitress.client_disconnected", lambda: False)
    everything = bool(request.args.get("everything"))
    return comparison_cache.html(old.name, new.name, project, rate_unit(request.args), everything, abandoned)


def _requested_editions() -> EditionPair:
    """Read the editions and the board from the URL.

    The defaults are the newest board, its edition, and the edition before that, or else the one after.
    """
    workbench = current_workbench()
    rated = [token for token, board in workbench.boards.open.items() if board.prediction]
    token = request.args.get("board") or (rated[-1] if rated else NO_BOARD)
    board = None if token == NO_BOARD else find_board(token)
    edition = board.project.edition.library if board and board.project else workbench.library("")
    # An edition that a project names by its path cannot be chosen by name, so its nearest ancestor stands for it.
    edition = next(
        (each for each in edition.lineage() if each.name in workbench.catalog.names()), workbench.library("")
    )
    later = next((each for each in workbench.libraries if each.parent is edition), edition)
    old, new = (edition.parent, edition) if edition.parent else (edition, later)
    names = request.args.get("old") or old.name, request.args.get("new") or new.name
    return EditionPair(workbench.library(names[0]), workbench.library(names[1]), token, board)
