"""The range of a prediction and its questions, in words."""

from relmodel.analysis.prediction import Prediction
from relmodel.analysis.rate_range import Question, RateRange
from relmodel.prediction.assembly_result import PredictedLine
from relmodel.report.media.quantities import rate_number, rate_text
from relmodel.report.media.terminal import columns, paragraph
from relmodel.report.prediction import findings
from relmodel.report.prediction.mission_text import flag_suffix, groups_section
from relmodel.wording import counted, shortened

RANGE_MEANING = "This is the range of the inputs that nobody has stated, not of what the field will show."


def range_line(prediction: Prediction, unit: str) -> str:
    """Write the line that stands beside the total."""
    found = prediction.range
    if found.low == found.high:
        return f"Range  none: {closed_reason(found)}"
    flag = flag_suffix(prediction.complete, prediction.extrapolated)
    return f"Range  {rate_number(found.low, unit)} to {rate_text(found.high, unit)}{factor_text(found)}{flag}"


def closed_reason(found: RateRange) -> str:
    """Say why a range is a single point."""
    return "nothing that is open can be varied" if found.left_out else "no default or guess moves the rate"


def factor_text(found: RateRange) -> str:
    return "" if found.factor is None else f", a factor of {rate_number(found.factor)}"


def questions_text(prediction: Prediction, unit: str) -> str:
    """Write the questions that would narrow the range most, and what the range leaves out."""
    found = prediction.range
    rows = [
        [
            question_name(each),
            shortened(each.plausible, 28),
            rate_number(each.low, unit),
            rate_number(each.high, unit),
            narrowing_text(each, found),
            lines_text(each),
        ]
        for each in found.questions
    ]
    sections = []
    if rows:
        table = columns([["Input", "Plausible", "Low", "High", "Narrows", "Lines"], *rows], right=(2, 3, 4))
        sections.append(f"{paragraph(f'{RANGE_MEANING} These would narrow it most:')}\n{table}")
    sections.append(groups_section("Not in the range", left_out(found)))
    return "\n\n".join(filter(None, sections))


def left_out(found: RateRange) -> dict[str, list[PredictedLine]]:
    """Return the lines under each sentence that says what the range lacks."""
    return {str(problem): lines for problem, lines in found.left_out.items()}


def question_name(question: Question) -> str:
    """Name a question by its input, and by its model unless it is asked of all."""
    return f"{question.name} of {question.model.rpartition('/')[2]}" if question.model else question.name


def narrowing_text(question: Question, found: RateRange) -> str:
    """Write the share of the range's width that confirming this input would take away."""
    share = question.narrowing / ((found.high - found.low) or 1)
    return "<1%" if share < 0.005 else f"{share:.0%}"


def lines_text(question: Question) -> str:
    """Name the line that swings most, and count the others."""
    first, others = shortened(findings.label(question.lines[0], 2), 30), len(question.lines) - 1
    return f"{first}; {counted(others, 'more line')}" if others else first
