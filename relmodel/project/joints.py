"""Counts an assembly's solder joints from the pins of its parts."""

from collections.abc import Iterator
from dataclasses import replace

from relmodel.bom.input_value import PINS, strongest
from relmodel.bom.lines import BomLine
from relmodel.problems import Problem
from relmodel.project.line_spec import LineSpec
from relmodel.project.tree import Assembly, Rule
from relmodel.wording import counted, listed


def count_joints(joints: BomLine, spec: LineSpec, mounted: list[tuple[BomLine, LineSpec]]) -> tuple[BomLine, LineSpec]:
    """Return the line of joints with the number of pins of the `mounted` parts as its quantity."""
    total, guessed, unknown = 0, 0, []
    for line, part in mounted:
        if part.skip:
            continue
        pins = strongest(*(each for each in part.inputs if not each.problem)).get(PINS)
        if pins and str(pins.value).isdecimal() and len(str(pins.value)) < 9:
            count = int(pins.value) * line.quantity
            total += count
            guessed += count if pins.guessed else 0
        else:
            unknown.append(line.references[0] if line.references else f"row {line.row}")
    note = f"The quantity is the number of pins of the assembly's parts, of which {guessed:,} are guessed."
    if unknown:
        note += f" It leaves out {counted(len(unknown), 'line')} with no pin count: {listed(unknown, most=5)}."
    no_pins = Problem("no-pin-count", "No part of this assembly has a known pin count. Give the quantity.")
    warnings = (*spec.warnings, Problem("joints-counted", note))
    return replace(joints, quantity=total), spec._replace(warnings=warnings, problem=None if total else no_pins)


def warn_of_assemblies_without_joints(assembly: Assembly, joints: Rule) -> Iterator[Problem]:
    """Warn of assemblies that take designators out of this one's BOM, and with them pins, but count no joints."""
    names = [
        f"'{child.name}'"
        for child in assembly.children
        if child.lines and not child.bom and all(each.key != "joints" for each in child.written)
    ]
    if names:
        yield Problem(
            "joints-left-out",
            f"{joints.place}: these joints leave out the pins of {listed(names, most=5)}. Add `joints` there too.",
        )
