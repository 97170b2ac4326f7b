"""Reliability block diagrams as plain SVG: one for the equipment, and one for each assembly with groups within it."""

from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from relmodel.analysis.prediction import Prediction
from relmodel.prediction.assembly_result import AssemblyResult
from relmodel.prediction.line_result import SKIPPED
from relmodel.project.tree import RedundantGroup
from relmodel.report.media import svg
from relmodel.report.media.quantities import rate_number
from relmodel.report.media.svg import Drawing, label_text
from relmodel.report.prediction import findings
from relmodel.wording import counted

# In the units of the drawing. A stage is a box, or a stack of them in parallel, with room for its wires.
_WIDTH, _MARGIN, _STAGE, _BOX_WIDTH, _BOX_HEIGHT, _PITCH, _CAPTION = 860, 22, 204, 168, 38, 46, 20
_STAGES_IN_ROW, _MOST_BOXES, _MOST_STAGES, _MOST_DIAGRAMS = 4, 5, 40, 12


class Box(NamedTuple):
    """A block's two lines of text. A unit that `waits` is drawn dashed."""

    name: str
    detail: str
    waits: bool = False


class Stage(NamedTuple):
    """Blocks in parallel, under a caption that says how many are needed."""

    boxes: list[Box]
    caption: str = ""


def block_diagrams(prediction: Prediction, unit: str) -> Iterator[tuple[str, Markup]]:
    """Yield each diagram with its caption."""
    drawn = [each for each in prediction.top.walk() if not each.path or _has_groups(each)]
    for each in drawn[:_MOST_DIAGRAMS]:
        stages = list(_stages(each, unit))
        if len(stages) > _MOST_STAGES:
            stages[_MOST_STAGES - 1 :] = [Stage([Box(f"{len(stages) - _MOST_STAGES + 1:,} more", "in series")])]
        yield f"Within one {' / '.join(each.path)}" if each.path else "", _drawing(stages)
    if rest := drawn[_MOST_DIAGRAMS:]:
        yield f"Not drawn: {counted(len(rest), 'more assembly', 'more assemblies')} with the groups below", Markup()


def _has_groups(result: AssemblyResult) -> bool:
    return any(each.groups for each in result.assembly.walk())


def _stages(result: AssemblyResult, unit: str) -> Iterator[Stage]:
    def box(name: str, rate: float, complete: bool, count: int = 1) -> Box:
        times = f"{count:,} \N{MULTIPLICATION SIGN} " if count > 1 else ""
        words = [times + rate_number(rate, unit), findings.unit_name(unit), *findings.flags(complete, False)]
        return Box(label_text(name, 20), " ".join(words))

    def box_of(child: AssemblyResult, count: int = 1) -> Box:
        found = box(child.name, child.unit_rate, child.complete, count)
        times = f"{count:,} copies, " if count > 1 else ""
        return found._replace(detail=f"{times}redundant within") if _has_groups(child) else found

    if lines := [line for line in result.lines if line.status != SKIPPED]:
        rate = sum(line.rate for line in lines) / result.copies
        yield Stage([box("Own parts", rate, not any(line.result.reason for line in lines))])
    children = {child.name: child for child in result.children}
    groups = {name: group for group in result.assembly.groups for name in group.assemblies}
    for name, child in children.items():
        if name not in groups:
            yield Stage([box_of(child, child.quantity)], "all needed" if child.quantity > 1 else "")
        elif name == groups[name].assemblies[0]:
            members = (children[each] for each in groups[name].assemblies)
            yield _group_stage(groups[name], [box_of(each) for each in members for _ in range(each.quantity)])


def _group_stage(group: RedundantGroup, units: list[Box]) -> Stage:
    boxes = [each._replace(waits=group.cold and place >= group.needed) for place, each in enumerate(units)]
    if len(boxes) > _MOST_BOXES:
        rest = boxes[_MOST_BOXES - 1 :]
        boxes[_MOST_BOXES - 1 :] = [Box(f"{len(rest)} more", "", all(each.waits for each in rest))]
    return Stage(boxes, f"{group.needed} of {group.copies} needed" + (", cold standby" if group.cold else ""))


def _drawing(stages: list[Stage]) -> Markup:
    """Lay the stages out in rows, with a wire from the end of each row to the start of the next."""
    boxes, captions, wires = [], [], []
    top, x, y = 0, _MARGIN - 12, 0
    ends = []
    for first in range(0, len(stages), _STAGES_IN_ROW):
        row = stages[first : first + _STAGES_IN_ROW]
        height = _PITCH * max(len(each.boxes) for each in row)
        middle = top + _CAPTION + height // 2
        wires.append(f"M{x} {y}h8V{top}H{_MARGIN - 12}V{middle}h12" if first else f"M{x} {middle}h12")
        ends += [] if first else [(x, middle)]
        x, y = _MARGIN, middle
        for stage in row:
            left, reach = x + (_STAGE - _BOX_WIDTH) // 2, _PITCH * (len(stage.boxes) - 1) // 2
            wires.append(f"M{x} {y}h8m0 {-reach}v{2 * reach}M{x + _STAGE} {y}h-8m0 {-reach}v{2 * reach}")
            for place, each in enumerate(stage.boxes):
                wires.append(f"M{x + 8} {y - reach + _PITCH * place}h{_STAGE - 16}")
                boxes.append((left, y - reach + _PITCH * place - _BOX_HEIGHT // 2, each))
            captions.append((x + _STAGE // 2, y - reach - _BOX_HEIGHT // 2 - 6, stage.caption))
            x += _STAGE
        top += _CAPTION + height + 8
    spoken = (f"{', '.join(dict.fromkeys(box.name for box in each.boxes))} {each.caption}".strip() for each in stages)
    drawing = Drawing(_WIDTH, top)
    drawing.add("path", d="".join(wires), fill="none", stroke=svg.MUTED, stroke_width=1.2)
    for across, down in [*ends, (x, y)]:
        drawing.add("circle", cx=across, cy=down, r=3.5)
    for across, down, box in boxes:
        paint = {"fill": svg.PAPER, "stroke_dasharray": "4 3"} if box.waits else {"fill": svg.WASH}
        drawing.add("rect", x=across, y=down, width=_BOX_WIDTH, height=_BOX_HEIGHT, rx=3, stroke=svg.ACCENT, **paint)
        middle = across + _BOX_WIDTH // 2
        drawing.text(middle, down + (16 if box.detail else 23), box.name, "middle", font_weight=600)
        drawing.text(middle, down + 31, box.detail, "middle", font_size=svg.SMALL_FONT_SIZE, fill=svg.MUTED)
    for across, down, text in captions:
        drawing.text(across, down, text, "middle", font_size=svg.SMALL_FONT_SIZE)
    return drawing.svg("blocks", f"In series: {'; '.join(spoken)}.")
