"""The open questions of a board's range, each with the keys of its lines."""

from typing import NamedTuple

from relmodel.analysis.rate_range import Question
from relmodel.web.projects.board import Board
from relmodel.web.projects.lines import keys_of
from relmodel.web.rules.settings import INPUTS


class OpenQuestion(NamedTuple):
    """A question, with the setting that answers it."""

    question: Question
    setting: str
    keys: list[str]


def open_questions(board: Board, most: int = 6) -> list[OpenQuestion]:
    """Return the questions that would narrow the range most."""
    questions = board.prediction.range.questions[:most] if board.prediction else ()
    return [
        OpenQuestion(each, "model" if each.name == "model" else INPUTS + each.name, keys_of(board.lines, each.lines))
        for each in questions
    ]
