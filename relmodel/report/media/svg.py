"""Draws charts as inline SVG: scales, axes, text and shapes.

Colours are attributes and not styles, which a strict content security policy forbids. Every text is escaped.
"""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from markupsafe import Markup, escape

from relmodel.wording import printable, shortened

INK, MUTED, RULE, PAPER = "#1c2430", "#5b6675", "#dde2e8", "#fff"
ACCENT, PALE, WASH = "#2b5d8f", "#9dbbd8", "#e8f0f8"
GOOD, WARN, BAD = "#1b6b3f", "#855200", "#a8261d"
# In the units of a drawing, in which text has one size whether a chart takes a page's width or half of it.
FULL_WIDTH, HALF_WIDTH, AXIS_HEIGHT = 860, 420, 42
FONT_SIZE, SMALL_FONT_SIZE = 12.5, 11
# An estimate, since no font is at hand.
CHARACTER_WIDTH = 6.8
_TICKS = 5
Point = tuple[float, float]


class Scale(NamedTuple):
    """Places the values from `low` to `high` between the positions `start` and `end`. `ticks` are those to label."""

    low: float
    high: float
    start: float
    end: float
    ticks: tuple[float, ...]

    @classmethod
    def exact(cls, low: float, high: float, start: float, end: float) -> "Scale":
        """Return a scale that ends at these two values."""
        if high - low <= abs(high) * 5e-5:
            return cls(low, high, start, end, ())
        step = _round_step(high - low)
        counts = range(math.ceil(low / step), math.floor(high / step) + 1)
        return cls(low, high, start, end, tuple(_round_off(step * count) for count in counts))

    @classmethod
    def rounded(cls, low: float, high: float, start: float, end: float) -> "Scale":
        """Return a scale that ends at the nearest round numbers around these two values."""
        span = high - low if high > low else 1.0
        step = _round_step(span * 0.7)
        counts = range(math.floor(low / step), math.ceil((low + span) / step - 1e-9) + 1)
        ticks = tuple(_round_off(step * count) for count in counts)
        return cls(ticks[0], ticks[-1], start, end, ticks)

    def at(self, value: float) -> float:
        return round(self.start + (value - self.low) / ((self.high - self.low) or 1) * (self.end - self.start), 1)


class Drawing:
    """An SVG picture, built one element at a time. A keyword such as `stroke_width` is the attribute `stroke-width`."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._elements: list[str] = []

    def add(self, tag: str, hint: str = "", /, **attributes: object) -> None:
        """Add a shape. `hint` is shown when it is pointed at."""
        self._elements.append(_element(tag, attributes, f"<title>{_escaped(hint)}</title>" if hint else ""))

    def text(self, x: float, y: float, text: str, anchor: str = "start", **attributes: object) -> None:
        if text:
            self._elements.append(_element("text", dict(x=x, y=y, text_anchor=anchor, **attributes), _escaped(text)))

    def line(self, points: Iterable[Point], colour: str, width: float = 1, **attributes: object) -> None:
        self.add("polyline", points=points_text(points), fill="none", stroke=colour, stroke_width=width, **attributes)

    def bar(self, left: float, right: float, middle: float, height: float, colour: str) -> None:
        self.add("rect", x=left, y=middle - height / 2, width=right - left, height=height, fill=colour)

    def x_axis(self, x: Scale, top: float, bottom: float, title: str, tick_text: Callable[[float], str]) -> None:
        """Draw upright grid lines, with their numbers and a title in the `AXIS_HEIGHT` below `bottom`."""
        for value in x.ticks:
            self.line([(x.at(value), top), (x.at(value), bottom + 4)], RULE)
            self.text(x.at(value), bottom + 17, tick_text(value), "middle", fill=MUTED)
        self.line([(x.start, bottom), (x.end, bottom)], MUTED, 0.8)
        half = len(title) * CHARACTER_WIDTH / 2
        self.text(min((x.start + x.end) / 2, self.width - half), bottom + 36, title, "middle", fill=MUTED)

    def y_axis(self, y: Scale, left: float, right: float, title: str, tick_text: Callable[[float], str]) -> None:
        """Draw level grid lines, with their numbers and a title at the left."""
        for value in y.ticks:
            self.line([(left - 4, y.at(value)), (right, y.at(value))], RULE)
            self.text(left - 7, y.at(value) + 4, tick_text(value), "end", fill=MUTED)
        self.text(0, 0, title, "middle", fill=MUTED, transform=f"translate(12 {(y.start + y.end) / 2}) rotate(-90)")

    def svg(self, kind: str, description: str) -> Markup:
        """Return the picture, as wide as its place on the page. A screen reader says `description`."""
        attributes = {"class": f"chart {kind}", "viewBox": f"0 0 {self.width:g} {self.height:g}", "width": "100%"}
        attributes |= {"role": "img", "aria-label": label_text(description, 500)}
        return Markup(_element("svg", {**attributes, "font-size": FONT_SIZE, "fill": INK}, "\n".join(self._elements)))


def label_text(text: str, most: int = 60) -> str:
    """Return `text` as one line of at most `most` characters, all of which XML can hold."""
    return shortened(printable(" ".join(text.split())).replace("\ufffe", "").replace("\uffff", ""), most)


def points_text(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _round_off(value: float) -> float:
    """Drop the error of binary arithmetic from a round number."""
    return float(f"{value:.12g}")


def _round_step(span: float) -> float:
    rough = span / _TICKS
    power = 10.0 ** math.floor(math.log10(rough))
    return next(power * each for each in (1, 2, 5, 10, 20) if power * each >= rough)


def _escaped(value: object) -> str:
    return f"{round(value, 1):g}" if isinstance(value, float) else str(escape(label_text(str(value), 1_000_000)))


def _element(tag: str, attributes: dict[str, object], content: str) -> str:
    pairs = "".join(f' {name.replace("_", "-")}="{_escaped(value)}"' for name, value in attributes.items())
    return f"<{tag}{pairs}>{content}</{tag}>"
