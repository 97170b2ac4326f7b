"""A one-sheet Excel 97 workbook, built record by record, since no dependency writes the format."""

import struct

_SECTOR, _SECTORS = 512, 8
_FREE, _END, _TABLE = -1, -2, -3


def xls(rows):
    def start(kind):
        return _record(0x0809, struct.pack("<4H2I", 0x0600, kind, 0, 0, 0, 0))

    def head(sheet_at):
        return start(0x05) + _record(0x0085, struct.pack("<IHBB", sheet_at, 0, 3, 0) + b"BOM") + _record(0x000A, b"")

    cells = b"".join(_cell(r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row))
    return _compound_file(head(len(head(0))) + start(0x10) + cells + _record(0x000A, b""))


def _record(kind, body):
    return struct.pack("<HH", kind, len(body)) + body


def _cell(row, column, value):
    place = struct.pack("<3H", row, column, 0)
    if isinstance(value, str):
        return _record(0x0204, place + struct.pack("<HB", len(value), 1) + value.encode("utf-16-le"))
    return _record(0x0203, place + struct.pack("<d", value))


def _compound_file(stream):
    """The allocation table, the directory, then the stream, padded so that it needs no small sectors."""
    size = _SECTOR * _SECTORS
    assert len(stream) <= size
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(16)
    header += struct.pack("<5H6x10i", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, size, _END, 0, _END, 0, 0)
    table = struct.pack(f"<{2 + _SECTORS}i", _TABLE, _END, *range(3, 2 + _SECTORS), _END)
    directory = _entry("Root Entry", 5, 1, _END, 0) + _entry("Workbook", 2, _FREE, 2, size)
    sectors = (header.ljust(_SECTOR, b"\xff"), table.ljust(_SECTOR, b"\xff"), directory.ljust(_SECTOR, b"\0"))
    return b"".join(sectors) + stream.ljust(size, b"\0")


def _entry(name, kind, child, start, size):
    written = f"{name}\0".encode("utf-16-le")
    return struct.pack("<64sHBB3i36xiQ", written, len(written), kind, 1, _FREE, _FREE, child, start, size)
