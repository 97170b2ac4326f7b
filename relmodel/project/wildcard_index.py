"""Finds which of many words with wildcards match a text, without trying each."""

import fnmatch
import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import Generic, TypeVar

T = TypeVar("T")
_WILDCARD = re.compile(r"[*?]")
_LONGEST_START = 60


def has_wildcard(word: str) -> bool:
    return "*" in word or "?" in word


def wildcard_pattern(words: Iterable[str]) -> re.Pattern[str] | None:
    """Return one pattern for the words with a `*` or `?`. Brackets are plain text, since part numbers have them."""
    sources = [fnmatch.translate(word.replace("[", "[[]")) for word in words if has_wildcard(word)]
    return re.compile("|".join(sources), re.I) if sources else None


def specificity(word: str) -> float:
    """Return how narrowly a word selects: by its plain characters, and most of all if it has no wildcard."""
    return len(word) - word.count("*") - word.count("?") / 2 if has_wildcard(word) else float("inf")


class WildcardIndex(Generic[T]):
    """Items filed under words, which may have `*` and `?`. Letter case is ignored.

    A word with wildcards is filed under one run of its plain characters, and is tried only on a text that has that run.
    """

    def __init__(self) -> None:
        self._plain: dict[str, list[T]] = defaultdict(list)
        self._patterns: dict[str, list[T]] = {}
        # From a run, and whether it starts the word, to the words that are filed under it.
        self._by_run: dict[tuple[str, bool], list[str]] = defaultdict(list)
        self._run_lengths: set[tuple[int, bool]] = set()

    def __bool__(self) -> bool:
        return bool(self._plain or self._patterns)

    def add(self, word: str, item: T) -> None:
        word = word.casefold()
        if not has_wildcard(word):
            self._plain[word].append(item)
            return
        if word not in self._patterns:
            runs = [(run, position == 0) for position, run in enumerate(_WILDCARD.split(word)) if run] or [("", True)]
            # The least used run keeps thousands of words such as GRM*104K* from all being tried on each GRM part.
            run, leads = min(runs, key=lambda key: (len(self._by_run.get(key, ())), not key[1], -len(key[0])))
            self._by_run[run, leads].append(word)
            self._run_lengths.add((len(run), leads))
        self._patterns.setdefault(word, []).append(item)

    def find(self, text: str) -> list[T]:
        """Return the item of each word that matches the whole text, always in the same order."""
        text = text.casefold()
        found = list(self._plain.get(text, ()))
        if self._patterns:
            for word in sorted(self._candidates(text)):
                if _matches(word, text):
                    found += self._patterns[word]
        return found

    def find_start(self, text: str, shortest: int) -> T | None:
        """Return the item of the longest word without wildcards that the text starts with, if any."""
        text = text.casefold()[:_LONGEST_START]
        starts = (text[:length] for length in range(len(text), shortest - 1, -1))
        return next((self._plain[start][0] for start in starts if start in self._plain), None)

    def _candidates(self, text: str) -> set[str]:
        return {
            word
            for length, leads in self._run_lengths
            for start in range(1 if leads else len(text) - length + 1)
            for word in self._by_run.get((text[start : start + length], leads), ())
        }


def _matches(word: str, text: str) -> bool:
    if word.endswith("*") and not has_wildcard(word[:-1]):
        return text.startswith(word[:-1])
    pattern = _compiled(word)
    return bool(pattern and pattern.match(text))


@lru_cache(maxsize=20_000)
def _compiled(word: str) -> re.Pattern[str] | None:
    return wildcard_pattern([word])
