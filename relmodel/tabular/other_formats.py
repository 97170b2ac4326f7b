"""Recognises the files that are given in place of a table, such as a schematic, and says what to give instead."""

import re

from relmodel.errors import RelmodelError
from relmodel.problems import Problem

_EXPORT = "Export a bill of materials from the design as CSV or xlsx, and give that."
_BESIDE_BOM = f"{_EXPORT} This file can go beside it, as --netlist."
_SAVE = "Save it as CSV, TSV, xlsx, xls or ods."
# How each kind of text file starts, what it is, and what to do. The first match decides.
_TEXT_FORMATS = (
    (r"\(kicad_sch\b|EESchema Schematic", "a KiCad schematic", _EXPORT),
    (r"\(kicad_pcb\b|PCBNEW-BOARD", "a KiCad board", _BESIDE_BOM),
    (r"\(kicad_symbol_lib\b|EESchema-LIBRARY|\((footprint|module) \S+\s+\(", "a KiCad library", _EXPORT),
    (r"\(export\s*\(|<\?xml.*<export version", "a KiCad netlist", _BESIDE_BOM),
    (r'\{.*"(board|schematic|pcbnew)"\s*:\s*\{|update=.*\[(general|pcbnew|eeschema)\]', "a KiCad project", _EXPORT),
    (r"<.*<eagle\b", "an Eagle schematic or board", _BESIDE_BOM),
    (r"\|(HEADER|RECORD)=|\[Design\]\s+Version=", "an Altium schematic, board or project", _EXPORT),
    (r'\{.*"(docType|editorVersion)"|\["DOCTYPE"', "an EasyEDA schematic or board", _EXPORT),
    (r"v \d{8} \d\s", "a gEDA schematic", _EXPORT),
    (r"Version 4\S*\s+SHEET ", "an LTspice schematic", _EXPORT),
    (r"<Qucs Schematic|v \{xschem|\(librepcb_|ACCEL_ASCII|[*!]PADS", "a schematic, board or netlist", _EXPORT),
    (r"\(edif\b|\( ?\{ ?OrCAD|FILE_TYPE ?= ?EXPANDED|(\(NETLIST\).*)?\$PACKAGES\s", "a netlist", _EXPORT),
    (r"\[\s*\n\w+\s*\n.*\n\]\s", "a netlist", _EXPORT),
    (r"(C [^\n]*\n)*+P  (JOB|CODE|UNITS|VER)\b", "an IPC-D-356 netlist", _BESIDE_BOM),
    (r"\*[^\n]*\n(.*\n)?\.(?i:end|ends|tran|subckt|model|backanno)\b", "a SPICE netlist", _EXPORT),
    (r"(#[^\n]*\n|FileVersion[^\n]*\n|\s)*+PCB ?[\[(]\"", "a gEDA board", _EXPORT),
    (r"\((pcb|PCB) |\$HEADER\s+GENCAD|<.*<IPC-2581", "a board", _EXPORT),
    (r"G04[ *]|%(FS[LT]|MO(MM|IN)|TF\.)|M48\s", "a Gerber or drill file of a board", _EXPORT),
    (r"ISO-10303-21;", "a STEP model", _EXPORT),
    (r"%PDF", "a PDF document", "Give the file from which it was printed, as CSV, xlsx, xls or ods."),
    (r"<(\?xml|!(?i:doctype)|(?i:html|table))", "XML or HTML inside", "Open it in a spreadsheet and save it as xlsx."),
    (r'\[?\s*\{\s*"[^"\n]*"\s*:|\{\\rtf', "JSON or rich text", _SAVE),
)
# Binary design files have no signature to rely on. Altium's and OrCAD's even start as an xls file does.
_BINARY_FORMATS = {
    **dict.fromkeys(("sch", "schdoc", "dsn", "dch", "schlib"), "a schematic"),
    **dict.fromkeys(("brd", "pcb", "pcbdoc", "dip", "lay6", "pcblib"), "a board"),
    **dict.fromkeys(("fzz", "epro", "eprj", "pdsprj", "f3z", "fsch", "fbrd"), "a schematic or board"),
}
_XLS_STREAM = re.compile(b"(W\0o\0r\0k\0b|B)\0o\0o\0k\0\0\0", re.I)
_CONTROL_CHARACTER = re.compile("[\x01-\x08\x0e-\x1a\ufffd]")


def refuse_other_text(text: str, name: str) -> None:
    """Refuse decoded text that is no table."""
    start = text[:4000].lstrip()
    for signature, what, advice in _TEXT_FORMATS:
        if re.match(signature, start, re.S):
            raise _refusal(name, what, advice)
    if len(_CONTROL_CHARACTER.findall(start)) > 4 + len(start) / 50:
        raise RelmodelError(Problem("not-a-table", f"{name}: it is not a table.", _SAVE))


def refuse_binary_design(data: bytes, name: str) -> None:
    """Refuse a binary file that has the suffix of a schematic or board, unless it is a workbook after all."""
    what = _BINARY_FORMATS.get(name.rpartition(".")[2].lower())
    is_binary = b"\0\0\0\0" in data[:4000] or data.startswith(b"PK\x03\x04")
    if what and is_binary and not (_XLS_STREAM.search(data) or b"xl/workbook" in data):
        raise _refusal(name, what, _EXPORT)


def _refusal(name: str, what: str, advice: str) -> RelmodelError:
    return RelmodelError(Problem("not-a-table", f"{name}: it is {what}, not a table.", advice))
