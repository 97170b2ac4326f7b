"""Decodes a file's bytes, and normalizes the text of its cells."""

import codecs
import re
import unicodedata

from relmodel.errors import RelmodelError
from relmodel.problems import Problem

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1251", "gb18030", "cp932", "cp949", "big5"]
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
# What Western text does not have: a run of accented letters, or a sign that no parts list uses.
_NOT_WESTERN = re.compile(
    "[\xc0-\xff]{3}|[^\x00-\x7f\xc0-\xff\xa0\xa3\xa7\xa9\xae\xb0-\xb5\xb7\xba\xbc-\xbe"
    "\u2013-\u201e\u2022\u2026\u20ac\u2122]"
)
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_PLAIN_FORMS: dict[int, int | None] = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys((0x2010, 0x2011, 0x2212), ord("-")),
}
# Marks that show nothing: controls, joiners, direction marks, fillers and variation selectors.
# It is slow to compile and most tables do not need it, so that is left to its first use.
_INVISIBLE = (
    "[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u034f\u061c\u115f\u1160\u180b-\u180f\u200b\u200e\u200f\u202a-\u202e"
    "\u2060-\u206f\u2800\u3164\ufe00-\ufe0f\ufeff\uffa0\ufff9-\ufffc\U000e0000-\U000e01ef]"
    # A joiner shapes Persian words and emoji, so it stays between their characters.
    "|(?<![\u0600-\U0010ffff])[\u200c\u200d]+|[\u200c\u200d]+(?![\u0600-\U0010ffff])"
)
_HALF_WIDTH_KANA = re.compile("[\uff61-\uff9f]+")
# How a CSV file keeps a spreadsheet from reading 0402 as a number.
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def decode(data: bytes, name: str, encoding: str = "") -> tuple[str, Problem | None]:
    """Return the text of `data`, and a warning if its encoding had to be guessed."""
    encoding = encoding or _detect_wide_encoding(data)
    if encoding:
        try:
            return data.decode(encoding).removeprefix("\ufeff"), None
        except LookupError:
            raise RelmodelError(f"{name}: there is no text encoding called '{encoding}'.") from None
        except UnicodeError:
            raise RelmodelError(f"{name}: it is not valid {encoding} text. Save it again as UTF-8.") from None
    text = data.decode("utf-8-sig", "surrogateescape")
    strays = 0 if text.isascii() else len(text) - len(data.decode("utf-8-sig", "ignore"))
    if not strays:
        return text, None
    valid_non_ascii = len(text) - len(text.encode("ascii", "ignore")) - strays
    if valid_non_ascii >= strays or data.startswith(codecs.BOM_UTF8):
        repaired = _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), text)
        fact = f"{name}: it is UTF-8 with some bytes of another encoding, which were read as cp1252."
        return repaired, Problem("mixed-encoding", fact)
    western = data.decode("cp1252", "replace")
    if not _NOT_WESTERN.search(western):
        return western, None
    page = _likeliest_code_page(data)
    fact = f"{name}: it is not UTF-8 and was read as {page}."
    return data.decode(page, "replace"), Problem("guessed-encoding", fact, "If wrong, give --encoding.")


def _detect_wide_encoding(data: bytes) -> str:
    """Detect UTF-16 or UTF-32 from a byte order mark or the pattern of zero bytes. Return "" for any other text."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for zeros, others, encoding in ((start[1::2], start[::2], "utf-16-le"), (start[::2], start[1::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 and others.count(0) < len(others) / 10:
            return encoding
    return ""


def _likeliest_code_page(data: bytes) -> str:
    import charset_normalizer

    best = charset_normalizer.from_bytes(data, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else _CODE_PAGES[0]


def normalize_cell(cell: str) -> str:
    """Return the cell on one line, with single spaces, no invisible marks, and look-alikes in their plain form."""
    if cell.isascii() and cell.isprintable():
        if "  " not in cell and "=" not in cell:
            return cell.strip()
    else:
        cell = re.sub(_INVISIBLE, "", _COLOUR_CODE.sub("", cell))
        cell = _HALF_WIDTH_KANA.sub(lambda kana: unicodedata.normalize("NFKC", kana[0]), cell)
        cell = unicodedata.normalize("NFC", cell).translate(_PLAIN_FORMS)
    if cell.startswith('="') and (quoted := _TEXT_FORMULA.fullmatch(cell)):
        cell = quoted[1]
    return " ".join(cell.split())
