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

from relmodel.output import output_format, write_file
from relmodel.wording import printable, shortened

if TYPE_CHECKING:
    from matplotlib.axes import Axes

INK, MUTED, RULE = "#1c2430", "#5b6675", "#dde2e8"
_SETTINGS: dict[str, Any] = {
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
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None},
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}
# Matplotlib's settings are global, and the workbench draws from several threads.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class Chart:
    """`description` is read out in place of the picture. `size` is in inches."""

    draw: Callable[[Axes], None]
    description: str
    size: tuple[float, float]

    def svg(self) -> Markup:
        """An element for a page, as wide as its container and in its font. It has no stylesheet or style attribute."""
        root = ElementTree.fromstring(self.content("svg"))
        for element in root.iter():
            _simplify(element)
        for parent in list(root.iter()):
            parent[:] = [child for child in parent if child.tag not in ("metadata", "style")]
        root.attrib = {
            "class": "chart",
            "viewBox": root.attrib["viewBox"],
            "width": "100%",
            "role": "img",
            "aria-label": plain(self.description, 500),
            "stroke-linejoin": "round",
        }
        return Markup(ElementTree.tostring(root, encoding="unicode"))

    def save(self, path: Path) -> None:
        write_file(path, self.content(chart_format(path)))

    def content(self, file_format: str) -> bytes:
        from matplotlib import style
        from matplotlib.figure import Figure

        buffer = io.BytesIO()
        with _DRAWING, style.context(["default", _SETTINGS]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
            figure = Figure(self.size, layout="constrained")
            self.draw(figure.add_subplot())
            figure.savefig(buffer, format=file_format, dpi=160, metadata=_UNDATED[file_format])
        return buffer.getvalue()


def chart_format(path: Path) -> str:
    return output_format(path, _UNDATED, "a chart")


def plain(text: str, most: int = 60) -> str:
    """One line that XML can hold."""
    return shortened(printable(" ".join(text.split())).replace("\ufffe", "").replace("\uffff", ""), most)


def _simplify(element: ElementTree.Element) -> None:
    """Attributes in place of styles pass a strict content security policy. Group ids would clash between charts."""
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
