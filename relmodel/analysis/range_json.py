"""The `range` of a prediction's JSON."""

from typing import Any

from relmodel.analysis.rate_range import Question, RateRange
from relmodel.prediction.assembly_result import PredictedLine

Json = dict[str, Any]
# Each line of `parts` has its own open inputs, so a question need not repeat thousands of lines.
_MOST_LINES = 20


def range_json(found: RateRange) -> Json:
    return {
        "low": found.low,
        "high": found.high,
        "questions": [_question(each) for each in found.questions],
        "left_out": [
            {
                "code": why.code,
                "reason": str(why),
                "line_count": len(lines),
                "lines": list(map(_line, lines[:_MOST_LINES])),
            }
            for why, lines in found.left_out.items()
        ],
    }


def _question(question: Question) -> Json:
    widest = zip(question.lines[:_MOST_LINES], question.line_swings, strict=False)
    return {
        "input": question.name,
        "title": question.title,
        "unit": question.unit,
        "model": question.model,
        "choices": list(question.choices),
        "low": question.low,
        "high": question.high,
        "swing": question.swing,
        "narrowing": question.narrowing,
        "plausible": question.plausible,
        "alternatives": list(question.alternatives),
        "reason": question.reason,
        "line_count": len(question.lines),
        "lines": [_line(line) | {"swing": swing} for line, swing in widest],
    }


def _line(line: PredictedLine) -> Json:
    return {"assembly": list(line.assembly), "references": list(line.references), "row": line.bom_line.row}
