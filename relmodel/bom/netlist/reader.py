"""Recognises a netlist's format from its content, and reads it."""

import re

from relmodel.bom.netlist.components import Netlist
from relmodel.bom.netlist.eagle import EAGLE_TAGS, read_eagle
from relmodel.bom.netlist.ipc_d_356 import read_ipc_d_356
from relmodel.bom.netlist.kicad import BOARD_TAGS, NETLIST_TAGS, read_kicad_board, read_kicad_netlist
from relmodel.bom.netlist.trees import parse_s_expression, parse_xml
from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.tabular import limits
from relmodel.tabular.decoding import decode

_FORMATS = "Give a KiCad netlist or board, an Eagle schematic or board (version 6 or later), or an IPC-D-356 file."
_IPC_RECORD = re.compile(r"^(P  (JOB|CODE|UNITS|VER)\b|3[12]7.{23}-)", re.M)


def read_netlist(data: bytes, file: str) -> Netlist:
    """Read the content of a netlist or board. `file` is its name in messages."""
    if len(data) > limits.FILE_BYTES:
        raise limits.exceeded(f"{file}: it has more than {limits.FILE_BYTES:,} bytes")
    text = decode(data, file)[0].replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\0")
    start = text[:4000].lstrip()
    if not text.strip():
        raise RelmodelError(Problem("empty-netlist", f"{file}: it is empty.", "Export it again."))
    if re.match(r"\(\s*export\b", start):
        return read_kicad_netlist(parse_s_expression(text, file, NETLIST_TAGS), file)
    if re.match(r"\(\s*kicad_pcb\b", start):
        return read_kicad_board(parse_s_expression(text, file, BOARD_TAGS), file)
    if start.startswith("<") and re.search(r"<eagle\b", start):
        return read_eagle(parse_xml(text, file, EAGLE_TAGS), file)
    if start.startswith("<") and re.search(r"<export\b", start):
        return read_kicad_netlist(parse_xml(text, file, NETLIST_TAGS), file)
    if re.match(r"\(kicad_sch\b|EESchema Schematic", start):
        fact = f"{file}: it is a KiCad schematic, which does not list its nets."
        raise RelmodelError(Problem("not-a-netlist", fact, "Give the .kicad_pcb file, or use File > Export > Netlist."))
    if _IPC_RECORD.search(text):
        return read_ipc_d_356(text, file)
    raise RelmodelError(Problem("not-a-netlist", f"{file}: it is not a netlist that relmodel reads.", _FORMATS))
