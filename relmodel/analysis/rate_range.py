"""The range of a total over the plausible values of its open inputs, and the questions that would narrow it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from relmodel.analysis.part_range import PartRanges, Swing
from relmodel.analysis.rival_kinds import RivalFinder
from relmodel.compile.evaluation import HOURS_PER_RATE_UNIT
from relmodel.compile.model import Model
from relmodel.language.domains import Booleans, Choices, Numbers
from relmodel.prediction.assembly_result import AssemblyResult, PredictedLine
from relmodel.prediction.line_result import EVALUATED, LineResult
from relmodel.prediction.totals import Totals
from relmodel.problems import Problem
from relmodel.progress import Progress, with_progress
from relmodel.project.project import Project
from relmodel.wording import listed, value_text

# The name of the question of which model rates a line. A rule or a table answers it under the same name.
MODEL = "model"
_RIVALS = "The text does not settle the kind of part, so its rival kinds are tried."
_STAND_IN = Problem("model-not-in-range", "Its model is a guess, and no other can be tried.")
# The lines that share a result, each with its quantity.
_Quantities = list[tuple[PredictedLine, int]]


@dataclass(frozen=True)
class Question:
    """An input that is a default or a guess for some lines, and how far it alone can move the total.

    `model` is empty if one answer serves the lines of every model. `choices` are all the answers that are allowed,
    and are empty for a number. `lines` come with the widest first, and `line_swings` are their parts of the `swing`.
    `low` and `high` are totals. `alternatives` are the values that were tried for the first line, `plausible` puts
    them into words, and `reason` says why those. `narrowing` is about how much the range would shrink if the values
    in use were confirmed. It exceeds the swing where the input multiplies other open ones.
    """

    name: str
    title: str
    unit: str
    model: str
    choices: tuple[str, ...]
    lines: tuple[PredictedLine, ...]
    line_swings: tuple[float, ...]
    low: float
    high: float
    swing: float
    plausible: str
    reason: str
    alternatives: tuple[Any, ...]
    narrowing: float


@dataclass(frozen=True)
class RateRange:
    """The lowest and highest total that the open inputs allow, in failures per million hours.

    The `questions` that would narrow it most come first. `left_out` has each doubt that it lacks, with its lines.
    """

    low: float
    high: float
    questions: tuple[Question, ...]
    left_out: dict[Problem, list[PredictedLine]]

    @property
    def factor(self) -> float | None:
        """`high` over `low`, or None if the rate may be zero."""
        return self.high / self.low if self.low else None


class _Doubt(NamedTuple):
    """How far one question can lower and raise one part's rate. `swing` is None if the model is in question."""

    name: str
    model: Model
    down: float
    up: float
    swing: Swing | None = None
    other_models: tuple[str, ...] = ()
    narrowing: float = 0.0


class _LineRange(NamedTuple):
    low: float
    high: float
    doubts: list[_Doubt]
    left_out: list[Problem]


def find_range(totals: Totals, progress: Progress | None = None) -> RateRange:
    """Return the range of a prediction's total. Each line takes its own lowest or highest rate."""
    lines_of: dict[LineResult, list[PredictedLine]] = defaultdict(list)
    for line in totals.parts:
        lines_of[line.result].append(line)
    parts, rivals = PartRanges(totals.project.edition), RivalFinder(totals.project)
    lows: list[float] = []
    highs: list[float] = []
    asked: dict[tuple[str, str], list[tuple[_Doubt, _Quantities]]] = defaultdict(list)
    left_out: dict[Problem, list[PredictedLine]] = defaultdict(list)
    for result, lines in with_progress(lines_of.items(), progress):
        found = _line_range(lines[0], result, parts, rivals)
        quantities = [(line, line.quantity) for line in lines]
        lows += [found.low * each for _, each in quantities]
        highs += [found.high * each for _, each in quantities]
        for doubt in found.doubts:
            if doubt.down or doubt.up:
                shared = doubt.swing and doubt.swing.input.entry.shared
                asked[doubt.name, "" if shared else doubt.model.name].append((doubt, quantities))
        for problem in dict.fromkeys(found.left_out):
            left_out[problem] += lines
    questions = [_question(name, model, doubts, totals.rate) for (name, model), doubts in asked.items()]
    questions.sort(key=lambda each: (-each.narrowing, each.name, each.model))
    return RateRange(math.fsum(lows), math.fsum(highs), tuple(questions), dict(left_out))


def highest_own_rates(project: Project, top: AssemblyResult) -> dict[tuple[str, ...], float]:
    """Return what `top.own_rates()` would be with every line at the top of its range."""
    parts, rivals = PartRanges(project.edition), RivalFinder(project)
    lines = {line.result: line for line in top.with_status(EVALUATED)}
    highs = {result: _line_range(line, result, parts, rivals).high for result, line in lines.items()}
    return {
        each.path: math.fsum(highs.get(line.result, 0.0) * line.bom_line.quantity for line in each.lines)
        / HOURS_PER_RATE_UNIT
        for each in top.walk()
    }


def _line_range(line: PredictedLine, result: LineResult, parts: PartRanges, rivals: RivalFinder) -> _LineRange:
    """Return the range of one part of a line."""
    rate, model = result.rate or 0.0, result.model
    if shares := result.shares:
        return _weighted(rate, [(share, each, _line_range(line, each, parts, rivals)) for share, each in shares])
    if model is None:
        return _LineRange(rate, rate, [], [])
    values, others, with_more_inputs = rivals.find(line, result)
    low, high, swings, untried = parts.of(result, values)
    doubts = [_Doubt(each.input.definition.name, model, rate - each.low, each.high - rate, each) for each in swings]
    left_out = [Problem("input-not-in-range", f"Not every plausible value of {name} can be tried.") for name in untried]
    asked = {*result.guessed, *result.defaulted}
    for fuller in with_more_inputs:
        wider = parts.of(fuller)
        for swing in wider.swings:
            if (name := swing.input.definition.name) in fuller.guessed and name not in asked:
                asked.add(name)
                down, up = max(rate - swing.low, 0), max(swing.high - rate, 0)
                doubts.append(_Doubt(name, model, down, up, swing._replace(from_rivals=True)))
        low, high = min(low, wider.low), max(high, wider.high)
    if others:
        rates = [rate, *(each.rate or 0.0 for each in others)]
        names = tuple(dict.fromkeys(each.spec.model for each in (result, *others)))
        doubts.append(_Doubt(MODEL, model, rate - min(rates), max(rates) - rate, None, names))
        ranges = [parts.of(each) for each in others]
        low, high = min(low, *(each.low for each in ranges)), max(high, *(each.high for each in ranges))
    elif result.model_guessed and not values:
        left_out.append(_STAND_IN)
    doubts = [_Doubt(*each[:-1], _narrowing(each, rate, low, high)) for each in doubts]
    return _LineRange(low, high, doubts, left_out)


def _narrowing(doubt: _Doubt, rate: float, low: float, high: float) -> float:
    """Estimate how much of a part's range goes with one doubt, taking it to be a factor of the rate."""
    least, most = rate - doubt.down, rate + doubt.up
    from_above = min(high * doubt.up / most, high - rate) if most else 0.0
    from_below = min(low * doubt.down / least, rate - low) if least else doubt.down
    return from_above + from_below


def _weighted(rate: float, shares: list[tuple[float, LineResult, _LineRange]]) -> _LineRange:
    """Return the range of a rate that is a weighted sum, such as a mean of several, each for its share of the time."""
    # A term that is taken away raises the sum when it falls.
    shares = [(share, result, found if share >= 0 else _reversed(found)) for share, result, found in shares]
    down = math.fsum(share * ((result.rate or 0.0) - found.low) for share, result, found in shares)
    up = math.fsum(share * (found.high - (result.rate or 0.0)) for share, result, found in shares)
    doubts = [
        doubt._replace(down=share * doubt.down, up=share * doubt.up, narrowing=share * doubt.narrowing)
        for share, _, found in shares
        for doubt in found.doubts
    ]
    return _LineRange(
        max(rate - down, 0.0), rate + up, doubts, [each for _, _, found in shares for each in found.left_out]
    )


def _reversed(found: _LineRange) -> _LineRange:
    doubts = [each._replace(down=-each.up, up=-each.down) for each in found.doubts]
    return _LineRange(found.high, found.low, doubts, found.left_out)


def _question(name: str, model: str, doubts: list[tuple[_Doubt, _Quantities]], total: float) -> Question:
    swings: dict[PredictedLine, float] = defaultdict(float)
    downs, ups, narrowing = [], [], 0.0
    for doubt, lines in doubts:
        quantity, width = 0, doubt.down + doubt.up
        for line, count in lines:
            quantity += count
            swings[line] += width * count
        downs.append(doubt.down * quantity)
        ups.append(doubt.up * quantity)
        narrowing += doubt.narrowing * quantity
    ordered = sorted(swings, key=swings.__getitem__, reverse=True)
    first = next(doubt for doubt, lines in doubts if lines[0][0].result is ordered[0].result)
    down, up = math.fsum(downs), math.fsum(ups)
    title, unit, choices, values, reason = "Model of the part", "", first.other_models, first.other_models, _RIVALS
    plausible = listed(values, "or")
    if swing := first.swing:
        definition = swing.input.definition
        title, unit, choices = definition.title, definition.unit, tuple(_choices([doubt for doubt, _ in doubts]))
        values, plausible = swing.values, _values_text(swing)
        reason = f"{swing.input.entry.reason} {_RIVALS}" if swing.from_rivals else swing.input.entry.reason
    line_swings = tuple([swings[line] for line in ordered])
    low, high = max(total - down, 0.0), total + up
    return Question(
        name,
        title,
        unit,
        model,
        choices,
        tuple(ordered),
        line_swings,
        low,
        high,
        down + up,
        plausible,
        reason,
        values,
        narrowing,
    )


def _choices(doubts: list[_Doubt]) -> Iterator[str]:
    """Yield the answers that the model of every line accepts."""
    domains = list({doubt.model: doubt.swing.input.definition.domain for doubt in doubts if doubt.swing}.values())
    if isinstance(domains[0], Booleans):
        yield from map(value_text, domains[0].values)
    elif isinstance(domains[0], Choices):
        for choice in domains[0].choices:
            spellings = (choice.name, *choice.aliases)
            common = (s for s in spellings if all(isinstance(d, Choices) and d.find(s) for d in domains))
            if found := next(common, None):
                yield found


def _values_text(swing: Swing) -> str:
    definition = swing.input.definition
    if not isinstance(definition.domain, Numbers):
        return listed(map(value_text, swing.values), "or", most=6)
    ends = dict.fromkeys(_number_text(each) for each in (min(swing.values), max(swing.values)))
    return f"{' to '.join(ends)} {definition.unit.removeprefix('delta_')}".rstrip()


def _number_text(number: float) -> str:
    return f"{number:,.0f}" if abs(number) >= 1000 else value_text(number, 3)
