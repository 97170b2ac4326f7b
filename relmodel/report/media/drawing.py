"""Matplotlib figures as inline SVG and as files. The same drawing always gives the same bytes."""

from __future__ import annotations

import io
import threading
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from markupsafe import Markup

from relmodel.output import output_format
from relmodel.report.media.svg import INK, MUTED, RULE, label_text

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MATPLOTLIB_SETTINGS: dict[str, Any] = {
    "text.parse_math": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "relmodel",
    "font.size": 9,
    "text.color": INK,
    "axes.labelcolor": MUTED,
    "axes.edgecolor": MUTED,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.limits": (-5, 9),
    "axes.formatter.useoffset": False,
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "grid.color": RULE,
    "grid.linewidth": 0.6,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "legend.frameon": False,
}
# Dates and versions are left out, so that the bytes do not change from run to run.
_METADATA_BY_FORMAT: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None},
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}
# Matplotlib's settings are global, and the workbench draws from several threads.
_DRAWING_LOCK = threading.Lock()


@dataclass(frozen=True)
class Chart:
    """A chart that is drawn when its bytes are asked for.

    A screen reader says `description` in place of the picture. `size` is in inches.
    """

    draw: Callable[[Axes], None]
    description: str
    size: tuple[float, float]

    def svg(self) -> Markup:
        """Return an SVG element that takes its width and font from the page, and has no styles of its own."""
        root = ElementTree.fromstring(self.content("svg"))
        for element in root.iter():
            _clean_svg_element(element)
        for parent in list(root.iter()):
            parent[:] = [child for child in parent if child.tag not in ("metadata", "style")]
        root.attrib = {
            "class": "chart",
            "viewBox": root.attrib["viewBox"],
            "width": "100%",
            "role": "img",
            "aria-label": label_text(self.description, 500),
            "stroke-linejoin": "round",
        }
        return Markup(ElementTree.tostring(root, encoding="unicode"))

    def content(self, file_format: str) -> bytes:
        """Return the chart as the bytes of an svg, png or pdf file."""
        from matplotlib import style
        from matplotlib.figure import Figure

        buffer = io.BytesIO()
        with _DRAWING_LOCK, style.context(["default", _MATPLOTLIB_SETTINGS]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
            figure = Figure(self.size, layout="constrained")
            self.draw(figure.add_subplot())
            figure.savefig(buffer, format=file_format, dpi=160, metadata=_METADATA_BY_FORMAT[file_format])
        return buffer.getvalue()


def chart_format(path: Path) -> str:
    """Return the format that a chart's file name asks for."""
    return output_format(path, _METADATA_BY_FORMAT, "a chart")


def _clean_svg_element(element: ElementTree.Element) -> None:
    """Turn an element's styles into attributes, and drop its namespaces and group id.

    A strict content security policy forbids styles, and the ids of two charts on one page would clash.
    """
    element.tag = element.tag.rpartition("}")[2]
    element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    if element.tag == "g":
        element.attrib.pop("id", None)
    for declaration in element.attrib.pop("style", "").split(";"):
        name, _, value = (part.strip() for part in declaration.partition(":"))
        if name == "font":
            name, value = "font-size", next(word for word in value.split() if word.endswith("px"))
        if value and name != "font-family":
            element.set(name, value)
