"""Reads a BOM that is written in a test, without rating it."""

from relmodel.bom.reader import BomOptions, read_bom


def read(content, **options):
    data = content.encode() if isinstance(content, str) else content
    return read_bom(data, "bom", BomOptions(**options), ("resistor", "fuse").__contains__, ("pins",).__contains__)


def counted(content, **options):
    """Return the quantity of each line that counts, by its designators or else its row."""
    lines = read(content, **options).lines
    return {" ".join(line.references) or line.row: line.quantity for line in lines if not (line.skip or line.problem)}


def codes(content, **options):
    """Return the codes of the warnings, then those of the lines that are skipped or unresolved."""
    bom = read(content, **options)
    return [each.code for each in (*bom.warnings, *(line.skip or line.problem for line in bom.lines)) if each]
