"""Splits text into the words that the index is keyed by."""

import re
import unicodedata

# Chinese and Japanese are written without spaces, so each of their characters counts as a word.
_UNSPACED = "\u3040-\u30ff\u3400-\u9fff"
_TOKEN = re.compile(rf"[^\W_{_UNSPACED}]+|[,;(\n{_UNSPACED}]")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Compound words are indexed by this many final letters.
ENDING = 5
PUNCTUATION = frozenset(",;(\n")


def fold(text: str) -> str:
    """Return the text in capitals and without accents."""
    if text.isascii():
        return text.upper()
    return unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFD", text))).upper()


def with_spaces(text: str) -> str:
    """Return the text with a space on each side of any Chinese or Japanese, which may touch a value."""
    return text if text.isascii() else re.sub(f"[{_UNSPACED}]+", r" \g<0> ", text)


def split_words(folded: str) -> list[str]:
    """Return the words and the punctuation that ends a phrase."""
    return _TOKEN.findall(folded)
