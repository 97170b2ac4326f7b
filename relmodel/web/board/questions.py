"""The open questions of a board's range, each with the keys of its lines."""

from typing import NamedTuple

from relmodel.analysis.rate_range import Question
from relmodel.web.projects.board import Board
from relmodel.web.rules.settings import INPUTS


class OpenQuestion(NamedTuple):
    """A question, with the setting that answers it."""

    question: Question
    setting: str
    keys: list[str]


def open_questions(board: Board, most: int = 6) -> list[OpenQuestion]:
    """Return the questions that would narrow the range most."""
    found = []
    for question in board.prediction.range.questions[:most] if board.prediction else ():
        # A line that the user has split is several here, and one in the prediction.
        asked = {(each.assembly, each.bom_line.row, each.result) for each in question.lines}
        keys = [key for key, each in board.lines.items() if (each.assembly, each.bom_line.row, each.result) in asked]
        found.append(OpenQuestion(question, "model" if question.name == "model" else INPUTS + question.name, keys))
    return found
