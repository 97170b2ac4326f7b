"""Splits text into the words that the index is keyed by."""

import re
import unicodedata

_TOKEN = re.compile(r"[^\W_]+|[,;(\n]")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Chinese and Japanese are written without spaces, so their words are looked for inside the text.
UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff]")
# Compound words are indexed by this many final letters.
ENDING = 5
PUNCTUATION = frozenset(",;(\n")


def fold(text: str) -> str:
    """Return the text in capitals and without accents."""
    if text.isascii():
        return text.upper()
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text))).upper()


def split_words(folded: str) -> list[str]:
    """Return the words and the punctuation that ends a phrase."""
    return _TOKEN.findall(folded)
